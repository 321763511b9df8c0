package org.plotbench.plot.strip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Viewport;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Probe;

class StripChartTest {
  private static Points points(Probe probe) {
    return probe.scene().all(Points.class).get(0);
  }

  @Test
  void overplotLeavesTiesTogetherAndAClickTakesThemAll() {
    Probe probe = Probe.of("stripchart(c(2, 5, 2))");
    assertEquals("0 0 0", probe.cells("points", "offset"));
    assertEquals(Symbol.CIRCLE, points(probe).looks().get(0).symbol());
    assertArrayEquals(new int[] {1, 3}, probe.click(points(probe).x(0), points(probe).y(0)));
  }

  @Test
  void jitterIsUniformRepeatableAndKeepsToItsRow() {
    String call = "stripchart(DAX, 'jitter', 0.4, data=EuStockMarkets";
    double[] offsets = Probe.of(call + ")").numbers("points", "offset");
    assertEquals(-0.4, Range.of(offsets).low(), 0.005);
    assertEquals(0.4, Range.of(offsets).high(), 0.005);
    assertEquals(0.2, Arrays.stream(offsets).map(Math::abs).average().orElseThrow(), 0.01);
    assertEquals(
        offsets[offsets.length - 1], Probe.of(call + "[1860:1, ])").numbers("points", "offset")[0]);
    assertNotEquals(offsets[0], Probe.of(call + ", seed=2)").numbers("points", "offset")[0]);
  }

  @Test
  void eachGroupHasItsOwnTexture() {
    assertArrayEquals(
        new double[] {0.62, -0.74, -0.74, 0.62},
        Probe.of("stripchart(c(3, 2, 1, 4) ~ c(1, 2, 1, 2), method='textured', jitter=1)")
            .numbers("points", "offset"),
        1e-12);
  }

  @Test
  void pilesStartOnOneLineAndTheTallestIsCentred() {
    Probe probe = Probe.of("stripchart(c(0.3, 0.1 + 0.2, 0.3, 2), method='stack', offset=0.8)");
    Points points = points(probe);
    assertEquals("1 2 3 1", probe.cells("points", "tier"));
    assertEquals(points.y(0), points.y(3));
    assertEquals(0.8 * probe.scene().textStyle().height(), points.y(0) - points.y(1), 1e-9);
    assertEquals(probe.scene().all(Viewport.class).get(0).box().centreY(), points.y(1), 1e-9);
  }

  @Test
  void aTallPileIsSqueezedIntoALowLane() {
    Probe probe = Probe.of("stripchart(c(rep(1, 400), 2), method='stack')");
    Box lane = probe.scene().all(Viewport.class).get(0).box();
    assertTrue(lane.height() <= lane.width() / 3 + 1);
    assertTrue(
        lane.contains(points(probe).x(0), points(probe).y(0))
            && lane.contains(points(probe).x(399), points(probe).y(399)));
  }

  @Test
  void lanesRunFromTheBottomOrLeftAndTheirNamesSelect() {
    String script =
        "g <- factor(c('b', 'a', 'b', NA), levels=c('b', 'none', 'a')); stripchart(1:4 ~ g, xlab='amount', xlim=c(0, 9))";
    Probe flat = Probe.of(script);
    assertTrue(
        flat.text("b").y() > flat.text("none").y() && flat.text("none").y() > flat.text("a").y());
    assertArrayEquals(new int[] {1, 3}, flat.click("b"));
    assertTrue(flat.notes().contains("1 row left out"));
    Probe upright = flat.after("Make vertical");
    assertTrue(upright.text("b").x() < upright.text("a").x());
    assertEquals(90, upright.text("amount").degrees());
    assertEquals("0 2 4 6 8", upright.cells("axis", "tick"));
  }

  @Test
  void severalFactorsAreCrossed() {
    assertEquals(
        "x.1 y.2", Probe.of("stripchart(1:2 ~ c('x', 'y') + c(1, 2))").cells("points", "group"));
  }

  @Test
  void theAxisCanCoverJustTheDataOrGivenLimits() {
    assertEquals(
        "10 20 30 40 50 60",
        Probe.of("stripchart(precip, data=precip, expand=FALSE)").cells("axis", "tick"));
    Probe limited = Probe.of("stripchart(c(1, 5, 9), xlim=c(4, NA), ylim=c(0, 1))");
    assertTrue(Double.isNaN(points(limited).x(0)));
    assertTrue(
        limited.notes().contains("1 value beyond xlim")
            && limited.notes().contains("ylim has no effect"));
  }

  @Test
  void symbolsGoByLaneOrRowAndShrinkInCrowds() {
    Points lanes =
        points(
            Probe.of("stripchart(Petal.Width ~ Species, data=iris, col=c('red', 'blue'), pch=17)"));
    assertEquals(
        List.of("#FF0000", "#0000FF", "#FF0000"),
        IntStream.of(0, 50, 100)
            .mapToObj(row -> lanes.looks().get(lanes.lookIndex(row)).colour().hex())
            .toList());
    Points rows = points(Probe.of("stripchart(c(1, NA, 3), pch=c(0, 1, 2), cex=2)"));
    assertEquals(new Symbol(2), rows.looks().get(rows.lookIndex(1)).symbol());
    double few = points(Probe.of("stripchart(1:10)")).looks().get(0).size();
    assertTrue(
        points(Probe.of("stripchart(1:5000)")).looks().get(0).size() < 0.6 * few
            && rows.looks().get(0).size() > 1.5 * few);
  }

  @Test
  void theViewOffersTheOtherMethods() {
    assertEquals(
        "1 2", Probe.of("stripchart(c(1, 1))").after("Method: stack").cells("points", "tier"));
  }

  @Test
  void noValuesGiveAMessageAndEmptyTables() {
    Probe probe = Probe.of("stripchart(c(NA, Inf), method='textured', thin=TRUE)");
    assertTrue(probe.texts().contains("There are no values to show."));
    assertEquals("", probe.cells("points", "row") + probe.cells("axis", "tick"));
  }

  @Test
  void refusesByName() {
    Map.of(
            "stripchart(Species, data=iris)",
            "Species",
            "stripchart(1:3, method='swarm')",
            "method",
            "stripchart(1:3, jitter=1.5)",
            "jitter",
            "stripchart(1:3, offset=0)",
            "offset",
            "stripchart(1:3 ~ c(1, 2))",
            "lengths",
            "stripchart(1:3, col=c('red', 'blue'))",
            "col",
            "stripchart(mpg ~ am | vs, data=mtcars)",
            "bar")
        .forEach((script, word) -> assertTrue(new Bench().refusal(script).contains(word), script));
  }
}
