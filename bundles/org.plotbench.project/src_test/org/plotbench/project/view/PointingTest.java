package org.plotbench.project.view;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plotbench.data.DataSet;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.render.Selection;

class PointingTest implements Gesture.Effects {
  private final List<String> effects = new ArrayList<>();
  private final Gesture gesture = new Gesture(this);

  @Override
  public void beginSelection(boolean movesBrush) {
    effects.add(movesBrush ? "go on" : "begin");
  }

  @Override
  public void select(Shape area) {
    java.awt.Rectangle box = area.getBounds();
    effects.add(box.x + "," + box.y + " " + box.width + "x" + box.height);
  }

  @Override
  public void click(double x, double y) {
    effects.add("click");
  }

  @Override
  public void zoom(double x, double y, Box box) {
    effects.add("zoom " + box.width());
  }

  @Override
  public void pan(double x, double y, double right, double downwards, boolean done) {
    effects.add(done ? "pan " + right : "preview");
  }

  private List<String> drag(Gesture.Tool tool, double fromX, double fromY, double toX, double toY) {
    effects.clear();
    gesture.press(fromX, fromY, tool, false);
    gesture.release(toX, toY);
    return effects;
  }

  @Test
  void aRectangleBecomesABrushUntilAClick() {
    assertEquals(List.of("begin", "10,10 20x30"), drag(Gesture.Tool.RECTANGLE, 10, 10, 30, 40));
    assertEquals(List.of("go on", "60,10 20x30"), drag(Gesture.Tool.RECTANGLE, 20, 20, 70, 20));
    assertEquals(List.of("begin", "click"), drag(Gesture.Tool.RECTANGLE, 200, 200, 201, 201));
    assertEquals(Optional.empty(), gesture.outline());
  }

  @Test
  void zoomingAndPanningSelectNothing() {
    assertEquals(List.of("zoom 50.0"), drag(Gesture.Tool.ZOOM, 0, 0, 50, 50));
    assertEquals(List.of("preview", "pan -20.0"), drag(Gesture.Tool.PAN, 50, 0, 30, 0));
  }

  @Test
  void theKeyboardMovesAndResizesTheBrush() {
    var area = new Box(0, 0, 120, 120);
    gesture.nudge(8, 0, false, area);
    gesture.nudge(8, 0, false, area);
    gesture.nudge(0, 8, true, area);
    assertEquals(
        List.of("begin", "50,50 20x20", "go on", "58,50 20x20", "go on", "58,50 20x28"), effects);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "false;false;false;{2, 3}",
        "true;false;false;{1, 2, 3}",
        "false;true;false;{1, 3}",
        "false;false;true;{1}",
        "true;true;false;{2}"
      })
  void keysChooseHowSelectionsCombine(boolean shift, boolean control, boolean alt, String rows) {
    var shown = new RowOrigin(5);
    var other = new RowOrigin(5);
    Selection after =
        SelectionMode.REPLACE
            .modifiedBy(shift, control, alt)
            .apply(
                Selection.NONE.with(shown, RowSet.of(1, 2)).with(other, RowSet.of(0)),
                Selection.NONE.with(shown, RowSet.of(2, 3)),
                Set.of(shown));
    assertEquals(rows, after.of(shown).toString());
    assertEquals(RowSet.of(0), after.of(other));
  }

  @Test
  void aSortedTableStaysLinkedWithMissingValuesLast() {
    DataSet data = DataSet.of(Map.of("x", NumberColumn.of(2, Double.NaN, 9, 5)));
    TableRows sorted = TableRows.of(data).sortedBy("x", true);
    assertArrayEquals(new int[] {2, 3, 0, 1}, IntStream.range(0, 4).map(sorted::row).toArray());
    Selection picked = sorted.rowsBetween(1, 2);
    assertEquals(RowSet.of(0, 3), picked.of(data.rows().origin()));
    assertArrayEquals(new double[] {5, 2}, sorted.only(picked).shown().column("x").numbers());
  }
}
