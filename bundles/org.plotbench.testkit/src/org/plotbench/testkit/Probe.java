package org.plotbench.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Selection;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Action;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Share;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.Figure;

/**
 * The last plot of a script, as a user meets it: its texts and tables, what a click takes, and what
 * a selection shows. Rows go by their numbers, from 1.
 */
public final class Probe {
  private final Bench bench;
  private final Figure figure;
  private final Scene scene;

  private Probe(Bench bench, Figure figure, double width, double height) {
    this.bench = bench;
    this.figure = figure;
    scene = figure.pages().get(0).layOut(width, height);
    PlotChecks.checkScene(scene, figure.name() + " at " + width + "x" + height);
  }

  /** Runs a script in an empty session, and lays its plot out at 900 by 650. */
  public static Probe of(String script) {
    return of(new Bench(), script);
  }

  /** Likewise in a given session. */
  public static Probe of(Bench bench, String script) {
    List<Figure> figures = bench.run(script).figures();
    return new Probe(bench, figures.get(figures.size() - 1), 900, 650);
  }

  /** The same plot at another size. */
  public Probe at(double width, double height) {
    return new Probe(bench, figure, width, height);
  }

  /** The plot. */
  public Figure figure() {
    return figure;
  }

  /** Its first page. */
  public Scene scene() {
    return scene;
  }

  /** The notes of the session and of this size, a line each. */
  public String notes() {
    return (bench.notes() + "\n" + String.join("\n", scene.notes())).strip();
  }

  /** All texts, as they were before any shortening. */
  public List<String> texts() {
    return scene.all(Text.class).stream().map(Text::whole).toList();
  }

  /** The first text that reads so. */
  public Text text(String whole) {
    return scene.all(Text.class).stream()
        .filter(text -> text.whole().equals(whole))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No text " + whole + " among " + texts()));
  }

  /** A column of a table, as numbers. */
  public double[] numbers(String table, String column) {
    return column(table, column).numbers();
  }

  /** A column of a table, as text with a blank between its cells. */
  public String cells(String table, String column) {
    Column cells = column(table, column);
    return IntStream.range(0, cells.size()).mapToObj(cells::text).collect(Collectors.joining(" "));
  }

  private Column column(String table, String column) {
    return Optional.ofNullable(figure.tables().get(table))
        .orElseThrow(() -> new AssertionError("No table " + table))
        .get()
        .column(column);
  }

  /** The rows that a click takes. */
  public int[] click(double x, double y) {
    return live().rowsAt(x, y).rows().values().stream()
        .flatMapToInt(rows -> Arrays.stream(rows.toArray()))
        .map(row -> row + 1)
        .toArray();
  }

  /** The rows that a click on a text takes. */
  public int[] click(String text) {
    Box box = text(text).bounds();
    return click(box.centreX(), box.centreY());
  }

  /** The tooltip at a point. */
  public String tooltip(double x, double y) {
    return live().tooltipAt(x, y, Selection.NONE);
  }

  /**
   * The marks that regions and overlays add while some rows are selected. Layers of points
   * highlight themselves, and are not among them.
   */
  public Scene highlight(int... numbers) {
    RowSet selected = RowSet.of(Arrays.stream(numbers).map(number -> number - 1).toArray());
    var canvas = new Canvas(scene.textStyle());
    for (Region region : scene.all(Region.class)) {
      RowGroup rows = region.rows();
      Share share =
          rows == null ? new Share(0, 0, 0) : share(rows, rows.rows().positionsOf(selected));
      if (share.selected() > 0) {
        region.highlight().accept(canvas, share);
      }
    }
    scene
        .all(Mark.Overlay.class)
        .forEach(overlay -> overlay.painter().accept(canvas, overlay.rows().positionsOf(selected)));
    return canvas.toScene(scene.width(), scene.height());
  }

  private static Share share(RowGroup rows, RowSet positions) {
    if (!(rows instanceof RowGroup.OfCells group)) {
      int selected = positions.contains(((RowGroup.One) rows).position()) ? 1 : 0;
      return new Share(selected, 1, selected);
    }
    return group.cells().share(group.cells().tally(positions), group.members());
  }

  /** What the view offers, on the whole plot and on its marks. */
  public List<Action> actions() {
    return Stream.concat(
            figure.actions().stream(),
            scene.all(Region.class).stream().flatMap(region -> region.actions().get().stream()))
        .distinct()
        .toList();
  }

  /** The plot after the first action with a label, which may start with its menu and a colon. */
  public Probe after(String label) {
    return of(
        bench,
        actions().stream()
            .filter(
                action ->
                    label.equals(action.label())
                        || label.equals(action.menu() + ": " + action.label()))
            .findFirst()
            .orElseThrow(
                () ->
                    new AssertionError(
                        "No action "
                            + label
                            + " among "
                            + actions().stream().map(Action::label).toList()))
            .call());
  }

  private LiveScene live() {
    return new LiveScene(scene, 1, Theme.LIGHT);
  }
}
