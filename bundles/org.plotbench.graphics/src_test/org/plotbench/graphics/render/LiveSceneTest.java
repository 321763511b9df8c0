package org.plotbench.graphics.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.data.RowStates;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Scene;

class LiveSceneTest {
  private static final TextStyle TEXT = new TextStyle(12, TextStyle.Face.REGULAR, Colour.INK);
  private static final int WHITE = 0xFFFFFFFF;

  /** A normal cloud about (100, 100) whose last row is an outlier at (280, 20). */
  private record Cloud(RowIndex rows, double[] x, double[] y) {
    static Cloud of(int size) {
      var random = new Random(1);
      double[] x =
          DoubleStream.generate(() -> 100 + 15 * random.nextGaussian()).limit(size).toArray();
      double[] y =
          DoubleStream.generate(() -> 100 + 15 * random.nextGaussian()).limit(size).toArray();
      x[size - 1] = 280;
      y[size - 1] = 20;
      return new Cloud(RowIndex.fresh(size), x, y);
    }

    Scene scene(RowStates states) {
      var canvas = new Canvas(TEXT);
      canvas.add(
          Points.of(
              rows.withStates(states),
              row -> x[row],
              row -> y[row],
              new PointLook(Symbol.DOT, Colour.rgb(0x0072B2), 4)));
      return canvas.toScene(300, 200);
    }
  }

  @ParameterizedTest
  @CsvSource({"500, 1", "500, 2", "1000000, 1", "1000000, 2"})
  void aLoneOutlierShowsAndCanBePicked(int size, int scale) {
    Cloud cloud = Cloud.of(size);
    var live = new LiveScene(cloud.scene(RowStates.NONE), scale, Theme.LIGHT);
    assertTrue(new Colour(live.picture().getRGB(280 * scale, 20 * scale)).lightness() < 0.8);
    Selection picked = live.rowsAt(281, 21);
    assertEquals(RowSet.of(size - 1), picked.of(cloud.rows.origin()));
    assertEquals("Row " + size, live.tooltipAt(281, 21, picked));
    assertEquals(
        Colour.SELECTION.argb(),
        live.highlight(picked, Selection.NONE).getRGB(280 * scale, 20 * scale));
  }

  @ParameterizedTest
  @ValueSource(ints = {5000, 300_000})
  void aBrushTakesTheRowsThatAPlainScanTakes(int size) {
    Cloud cloud = Cloud.of(size);
    var live = new LiveScene(cloud.scene(RowStates.NONE), 1, Theme.LIGHT);
    var rectangle = new Rectangle2D.Double(90, 95, 30, 20);
    assertEquals(
        RowSet.where(size, row -> rectangle.contains(cloud.x[row], cloud.y[row])),
        live.rowsIn(rectangle).of(cloud.rows.origin()));

    RowSet lassoed = live.rowsIn(new Ellipse2D.Double(80, 80, 40, 40)).of(cloud.rows.origin());
    RowSet inside =
        RowSet.where(size, row -> Math.hypot(cloud.x[row] - 100, cloud.y[row] - 100) < 20);
    lassoed
        .toggle(inside)
        .forEach(row -> assertEquals(20, Math.hypot(cloud.x[row] - 100, cloud.y[row] - 100), 1.5));
  }

  @Test
  void aDenseRegionShowsItsDensity() {
    BufferedImage picture =
        new LiveScene(Cloud.of(1_000_000).scene(RowStates.NONE), 1, Theme.LIGHT).picture();
    double[] outwards =
        IntStream.of(100, 120, 135, 150)
            .mapToDouble(x -> new Colour(picture.getRGB(x, 100)).lightness())
            .toArray();
    for (int step = 1; step < outwards.length; step++) {
      assertTrue(outwards[step] > outwards[step - 1] + 0.02, Arrays.toString(outwards));
    }
  }

  @Test
  void manySelectedPointsTintTheOthersByTheirShare() {
    Cloud cloud = Cloud.of(400_000);
    var live = new LiveScene(cloud.scene(RowStates.NONE), 1, Theme.LIGHT);
    RowSet selected =
        RowSet.where(
            400_000,
            row -> cloud.x[row] < 95 || cloud.x[row] < 105 && row % 10 == 0 || cloud.x[row] > 250);
    BufferedImage lit = live.highlight(Selection.NONE.plus(cloud.rows, selected), Selection.NONE);
    IntUnaryOperator red = x -> lit.getRGB(x, 100) >> 16 & 255;
    assertTrue(red.applyAsInt(90) > red.applyAsInt(100) + 80);
    assertTrue(red.applyAsInt(100) > red.applyAsInt(110) + 40);
    assertEquals(live.picture().getRGB(110, 100), lit.getRGB(110, 100));
    assertNotEquals(live.picture().getRGB(280, 20), lit.getRGB(280, 20));
  }

  @Test
  void rowStatesHideColourAndLabel() {
    Cloud cloud = Cloud.of(100);
    RowSet outlier = RowSet.of(99);
    var hidden = new LiveScene(cloud.scene(RowStates.NONE.withHidden(outlier)), 1, Theme.LIGHT);
    assertEquals(WHITE, hidden.picture().getRGB(280, 20));
    assertEquals(Selection.NONE, hidden.rowsAt(280, 20));
    assertEquals(
        0xFFFF0000,
        new LiveScene(cloud.scene(RowStates.NONE.withColour(outlier, "red")), 1, Theme.LIGHT)
            .picture()
            .getRGB(280, 20));
    assertTrue(
        FormatTest.svg(cloud.scene(RowStates.NONE.withLabelled(outlier))).contains(">100</text>"));
  }

  @Test
  void aBarIsFilledByItsSelectedShareOfWeight() {
    RowIndex rows = RowIndex.fresh(3);
    var canvas = new Canvas(TEXT);
    canvas.add(
        Region.of(
            new Box(0, 0, 10, 100),
            Cells.of(rows, 1, row -> 0).weightedBy(row -> row == 0 ? 3 : 3.5).group(0),
            Side.BOTTOM));
    var live = new LiveScene(canvas.toScene(10, 100), 1, Theme.LIGHT);
    Selection first = Selection.NONE.plus(rows, RowSet.of(0));
    BufferedImage lit = live.highlight(first, Selection.NONE);
    assertEquals(30, IntStream.range(0, 100).filter(y -> lit.getRGB(5, y) != WHITE).count());
    assertEquals("3 rows, 1 selected", live.tooltipAt(5, 5, first));
  }

  @Test
  void vectorFilesOfLargePlotsStaySmall() throws IOException {
    Scene scene = Cloud.of(500_000).scene(RowStates.NONE);
    for (Format format : List.of(Format.SVG, Format.PDF)) {
      assertTrue(FormatTest.bytes(format, scene).length < 300_000);
    }
  }

  @Test
  void theDarkThemeExchangesPageAndInk() {
    assertTrue(Theme.DARK.adapt(Colour.WHITE).lightness() < 0.2);
    assertTrue(Theme.DARK.adapt(Colour.INK).lightness() > 0.8);
  }
}
