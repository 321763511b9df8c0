package org.plotbench.plot.swallowtail;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plotbench.data.Column;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Selection;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Action;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.Page;
import org.plotbench.runtime.ScriptRun;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.PlotChecks;

/** What the pictures show, and how they answer the pointer. */
class PictureTest {
  private static final String PAIR = "swallowtail(Education ~ Examination, data=swiss";
  private static final String MATRIX =
      "swallowmatrix(~Fertility + Agriculture + Education, data=swiss";
  private static final int GENEVA = 44;

  private final Bench bench = new Bench();

  @ParameterizedTest
  @CsvSource({"400, 300", "1400, 300", "320, 900"})
  void bothDirectionsHaveOneScaleAtEveryShape(int width, int height) {
    ScriptRun run = bench.run(PAIR + ")");
    List<Points> lines = run.pages().get(0).layOut(width, height).all(Points.class);
    Column z = run.table("scores").column("z");
    double[] x = step(lines.get(0), z.number(GENEVA) - z.number(0));
    double[] y = step(lines.get(1), z.number(47 + GENEVA) - z.number(47));
    assertEquals(0, x[1], 1e-9);
    assertEquals(x[0], Math.hypot(y[0], y[1]), 1e-9);
    assertEquals(Math.PI / 2 * (1 - 0.6984153), Math.atan2(y[1], y[0]), 1e-6);
  }

  @Test
  void thePairsOfAMatrixShareAScale() {
    ScriptRun run = bench.run(MATRIX + ", diagonal='name')");
    List<Points> lines = run.pages().get(0).layOut(900, 650).all(Points.class);
    Column z = run.table("scores").column("z");
    assertEquals(6, lines.size());
    assertEquals(
        step(lines.get(0), z.number(GENEVA) - z.number(0))[0],
        step(lines.get(4), z.number(47 + GENEVA) - z.number(47))[0],
        1e-9);
  }

  @Test
  void namesExtremesAndTheAngleAreWrittenAndADuckIsStressed() {
    Scene scene = bench.scene(PAIR + ", xlab='Army exam', main='Swiss')");
    assertTrue(
        texts(scene)
            .containsAll(
                List.of("Swiss", "Army exam", "Education", "Conthey +1", "Oron", "r = 0.70, 27°")),
        texts(scene).toString());
    assertEquals(
        List.of(TextStyle.Face.BOLD),
        scene.all(Text.class).stream()
            .filter(text -> text.whole().equals("V. De Geneve"))
            .map(text -> text.style().face())
            .toList());
  }

  @Test
  void linksThatRunBackAreDashedAndNotTinted() {
    Scene scene = bench.scene("swallowtail(1:5, c(4, 1, 2, 3, 5))");
    assertEquals(
        1,
        scene.all(Mark.Stroked.class).stream()
            .filter(line -> line.pen().type() == LineType.DASHED)
            .count());
    assertEquals(
        2,
        scene.all(Mark.Filled.class).stream()
            .filter(area -> area.colour().opacity() < 0.2)
            .count());
  }

  @Test
  void coincidingLinesHaveTheirLabelsOnOppositeSides() {
    Scene scene =
        bench.scene(
            "a <- c(1, 2, 4, 8, 9); b <- -a; swallowtail(a, b, labels=c('p', 'q', 'r', 's', 't'))");
    double middle = scene.all(Points.class).get(0).y(0);
    assertEquals(
        List.of(true, false),
        scene.all(Text.class).stream()
            .filter(text -> text.whole().equals("r"))
            .map(text -> text.y() > middle)
            .toList());
  }

  @Test
  void longLabelsAreShortenedButKeepTheirTiesAndTheirWholeText() {
    String name =
        "a label of many words that cannot possibly stand whole among its four neighbours";
    Scene scene =
        bench.scene("stdlines(c(1, 1, 2, 3, 4, 5, 6, 7, 8), labels=paste(1:9, '" + name + "'))");
    Text first =
        scene.all(Text.class).stream()
            .filter(text -> text.whole().equals("1 " + name + " +1"))
            .findFirst()
            .orElseThrow();
    assertTrue(first.shown().endsWith("… +1"), first.shown());
    assertTrue(live(scene).tooltipAt(first.x(), first.y(), Selection.NONE).contains(name));
  }

  @Test
  void aLabelledUnitIsNamedOnceOnEachLine() {
    String data =
        "d <- rowstates(data.frame(id=paste('unit', 1:9), x=1:9, y=c(2, 1, 4, 3, 6, 5, 8, 7, 9)), labelled=c(2, 4)); ";
    for (String call : List.of("stdlines(d)", "swallowtail(x, y, data=d)")) {
      Scene scene = bench.scene(data + call);
      assertEquals(2, Collections.frequency(texts(scene), "unit 2"), call);
      assertEquals(2, Collections.frequency(texts(scene), "unit 4"), call);
      PlotChecks.checkScene(scene, call);
    }
  }

  @Test
  void aMarkHasTheLastingColourOfItsRow() {
    Scene scene =
        bench.scene("d <- rowstates(data.frame(x=1:9), colours=list(red=9)); stdlines(d)");
    assertEquals(
        1,
        scene.all(Mark.Filled.class).stream()
            .filter(dot -> dot.colour().hex().equals("#FF0000"))
            .count());
  }

  @Test
  void smallPanelsKeepRAndDropUnitLabels() {
    Page page = bench.run(MATRIX + ", diagonal='name')").pages().get(0);
    assertTrue(texts(page.layOut(1400, 900)).contains("V. De Geneve"));
    assertFalse(texts(page.layOut(300, 240)).contains("V. De Geneve"));
    assertEquals(
        3, texts(page.layOut(300, 240)).stream().filter(text -> text.contains("0.")).count());
  }

  @Test
  void argumentsAddTheirPanelsAndLinks() {
    assertEquals(9, bench.scene(MATRIX + ")").all(Points.class).size());
    assertEquals(12, bench.scene(MATRIX + ", lower='scatter')").all(Points.class).size());
    assertEquals(15, bench.scene(MATRIX + ", beside=TRUE)").all(Points.class).size());
    assertEquals(3, links(bench.scene(PAIR + ")")));
    assertEquals(7, links(bench.scene(PAIR + ", quartiles=TRUE)")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"histogram", "box"})
  void theBarsOfADiagonalHoldEveryRowOnce(String diagonal) {
    int rows = 0;
    for (Region region : bench.scene(MATRIX + ", diagonal='" + diagonal + "')").all(Region.class)) {
      if (region.rows() instanceof RowGroup.OfCells bar) {
        rows += bar.cells().totals().counts()[bar.members()[0]];
      }
    }
    assertEquals(3 * 47, rows);
  }

  @Test
  void aClickTakesAllCoincidingPointsAndTheTooltipGivesBothVariables() {
    Scene scene =
        bench.scene(
            "a <- c(1, 1, 5, 9); b <- c(2, 6, 4, 8); swallowtail(a, b, labels=c('p', 'q', 'r', 's'))");
    Points x = scene.all(Points.class).get(0);
    assertEquals(RowSet.of(0, 1), live(scene).rowsAt(x.x(0), x.y(0)).of(x.rows().origin()));
    assertEquals(
        "Row 4 (s): a 9 (z = 1.31), b 8 (z = 1.16)",
        live(scene).tooltipAt(x.x(3), x.y(3), Selection.NONE));
  }

  @Test
  void anyUnitThatIsSelectedOrPointedAtGetsItsLinkInEveryPair() {
    Scene scene = bench.scene(MATRIX + ", diagonal='name')");
    List<Points> lines = scene.all(Points.class);
    int ordinary = 17;
    Selection unit = Selection.NONE.plus(lines.get(0).rows(), RowSet.of(ordinary));
    for (BufferedImage lit :
        List.of(
            live(scene).highlight(unit, Selection.NONE),
            live(scene).highlight(Selection.NONE, unit))) {
      for (int pair = 0; pair < lines.size(); pair += 2) {
        int x = (int) ((lines.get(pair).x(ordinary) + lines.get(pair + 1).x(ordinary)) / 2);
        int y = (int) ((lines.get(pair).y(ordinary) + lines.get(pair + 1).y(ordinary)) / 2);
        var colour = new java.awt.Color(lit.getRGB(x, y));
        assertTrue(colour.getRed() > 220 && colour.getGreen() < 150, colour.toString());
      }
    }
  }

  @Test
  void aDoubleClickOpensThePairOnTheSameRows() {
    for (String matrix :
        List.of(
            "swallowmatrix(airquality, angle='cosine', subset=Month > 5 | Day > 9)",
            "swallowmatrix(~Wind + I(Temp + Day) + log(Day - 1), data=airquality)",
            "swallowmatrix(airquality, use='pairwise')")) {
      Column expected = bench.table(matrix, "angles").column("degrees");
      List<Action> opens =
          bench.scene(matrix).all(Region.class).stream()
              .flatMap(region -> region.actions().get().stream())
              .toList();
      assertEquals(expected.size(), opens.size());
      for (int pair = 0; pair < opens.size(); pair++) {
        assertEquals(
            expected.number(pair),
            bench.table(opens.get(pair).call(), "angles").column("degrees").number(0),
            1e-9,
            opens.get(pair).call());
      }
    }
  }

  @Test
  void everyEditOfAViewChangesItsPicture() {
    for (String call : List.of(PAIR + ")", "swallowtail(hp, mpg, data=mtcars)", MATRIX + ")")) {
      for (Action edit : bench.run(call).figures().get(0).actions()) {
        assertFalse(Arrays.equals(pixels(call), pixels(edit.call())), edit.call());
      }
    }
  }

  private int[] pixels(String call) {
    return live(bench.scene("ploptions(stamp=FALSE); " + call))
        .picture()
        .getRGB(0, 0, 900, 650, null, 0, 900);
  }

  /** The pixels to the right and upwards for each standard deviation along a line. */
  private static double[] step(Points line, double distance) {
    return new double[] {
      (line.x(GENEVA) - line.x(0)) / distance, (line.y(0) - line.y(GENEVA)) / distance
    };
  }

  private static long links(Scene scene) {
    Set<Box> labels = scene.all(Text.class).stream().map(Text::bounds).collect(Collectors.toSet());
    return scene.all(Region.class).stream()
        .filter(region -> region.rows() != null && !labels.contains(Box.around(region.area())))
        .count();
  }

  private static List<String> texts(Scene scene) {
    return scene.all(Text.class).stream().map(Text::whole).toList();
  }

  private static LiveScene live(Scene scene) {
    return new LiveScene(scene, 1, Theme.LIGHT);
  }
}
