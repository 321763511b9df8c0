package org.plotbench.plot.scatter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plotbench.plot.scatter.Tables.cells;
import static org.plotbench.plot.scatter.Tables.notes;
import static org.plotbench.plot.scatter.Tables.numbers;
import static org.plotbench.plot.scatter.Tables.requireIn;
import static org.plotbench.plot.scatter.Tables.shown;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.plotbench.data.Range;
import org.plotbench.lang.Value;
import org.plotbench.stats.RowNoise;
import org.plotbench.testkit.Bench;

class AxesTest {
  private static final String OUTLIER = "x <- c(0:10, 13); y <- 1:12; plyx(y ~ x, ";

  @Test
  void squeezesOutliersIntoTheMargin() {
    String script = OUTLIER + "innerrange.limits=list(x=c(-5, 10)), innerrange.ext=0.3, plext=0.1)";
    assertEquals(10 + 3 / (1 + 3.0 / 3), numbers(script, "points", "px")[11], 1e-12);
    assertEquals(-1, numbers(script, "ranges", "plotlow")[0], 1e-12);
    assertEquals(13, numbers(script, "ranges", "plothigh")[0], 1e-12);
    assertEquals("1 0", cells(script, "ranges", "nhigh"));
  }

  @Test
  void sizedPointsGetMoreRoom() {
    assertEquals(
        -0.25 * 13, numbers(OUTLIER + "psize=y, plexttext=0.2)", "ranges", "plotlow")[0], 1e-12);
  }

  @Test
  void fixedLimitsHidePointsThatStillCount() {
    String script = OUTLIER + "xlim=c(NA, 8), ylim=c(0, 20))";
    assertEquals("8 20", cells(script, "ranges", "plothigh"));
    assertEquals("0 1 2 3 4 5 6 7 8 NA NA NA", cells(script, "points", "px"));
    assertEquals(12, numbers(script, "smooth", "y").length);
    requireIn("3 points not shown", notes(script));
  }

  @Test
  void severalYShareTheirMargins() {
    String script =
        "x <- 1:11; a <- c(0:9, 900); b <- 0:10; plyx(a + b ~ x, innerrange.limits=list(a=c(0, 20)))";
    assertEquals("11.5 22 11", cells(script, "ranges", "plothigh"));
  }

  @Test
  void tablesHoldTransformedValuesAndTicksOriginalOnes() {
    String script = "plyx(c(1, 10, 1000), c(0, 4, 81), plscale=c('log', 'sqrt'))";
    assertEquals("0 1 3", cells(script, "points", "x"));
    assertEquals("0 2 9", cells(script, "points", "y"));
    assertTrue(shown(script).containsAll(List.of("10", "100", "1000")));
  }

  @Test
  void logarithmOfZeroBecomesTheStartedOne() {
    String script = "plyx(1:6, c(0, 1, 2, 4, 8, 16), log='y')";
    assertEquals("linear logst", cells(script, "ranges", "scale"));
    // The quartiles of the positive values are 2 and 8, so the threshold is 0.5.
    assertEquals(Math.log10(0.5) - 1 / Math.log(10), numbers(script, "points", "y")[0], 1e-12);
    requireIn("logst", notes(script));
  }

  @Test
  void datesCountDaysAndShareTheirYearInTheLabel() {
    String script = "day <- as.Date(c('1980-02-10', '1980-06-01', '1980-11-20')); plyx(1:3 ~ day)";
    assertEquals("3692 3804 3976", cells(script, "points", "x"));
    assertTrue(shown(script).containsAll(List.of("Mar", "Nov", "day (1980)")));
    assertTrue(
        shown("day <- as.Date(c('1980-07-02', '1980-07-29')); plyx(1:2 ~ day)")
            .contains("day (July 1980)"));
  }

  @Test
  void subsetsKeepStoredRangesUnlessTheCallOverrulesThem() {
    String whole =
        cells("plyx(Ozone ~ Wind, data=airquality, innerrange.factor=2)", "ranges", "plothigh");
    String stored = "d <- genvarattributes(airquality, innerrange.factor=2); ";
    assertEquals(whole, cells(stored + "plyx(Ozone ~ Wind, data=d[1:4, ])", "ranges", "plothigh"));
    assertEquals(
        whole,
        cells(
            stored + "plyx(Ozone ~ Wind, data=genvarattributes(d[1:4, ]))", "ranges", "plothigh"));
    assertEquals(
        "12.6 41",
        cells(
            stored + "plyx(Ozone ~ Wind, data=genvarattributes(d[1:4, ], replace=TRUE))",
            "ranges",
            "innerhigh"));
    assertEquals(
        "12.6 41",
        cells(
            stored + "plyx(Ozone ~ Wind, data=d[1:4, ], innerrange=FALSE)", "ranges", "innerhigh"));
  }

  @Test
  void setAttributesGiveTicksLabelsAndRanges() {
    String set =
        "d <- setvarattributes(mtcars, ticksat=list(wt=c(2, 4)), ticklabels=list(wt=c('light', 'heavy')), varlabel=c(wt='Weight'), innerrange=list(mpg=c(15, 25))); ";
    assertTrue(
        shown(set + "plyx(mpg ~ wt, data=d)").containsAll(List.of("light", "heavy", "Weight")));
    assertEquals(26, numbers(set + "plyx(mpg ~ wt, data=d)", "ranges", "plothigh")[1], 1e-12);
    assertArrayEquals(
        new double[] {5, 6},
        ((Value.Vector) new Bench().run(set + "attr(d$mpg, 'nouter')").last()).column().numbers());
  }

  /**
   * The plain method sorts; the fast one selects in blocks, and must agree also on ties, gaps and
   * wild values.
   */
  @Test
  void robustRangeOfManyValuesIsThatOfTheDefinition() {
    var noise = new RowNoise(3);
    List<IntToDoubleFunction> kinds =
        List.of(
            noise::normal,
            row -> Math.rint(2 * noise.normal(row)) * (row % 2 == 0 ? 1 : -1),
            row -> 1e9 + Math.exp(3 * noise.normal(row)),
            row ->
                row % 7 == 0
                    ? Double.NaN
                    : row % 11 == 0
                        ? Double.NEGATIVE_INFINITY
                        : row % 13 == 0 ? 1e300 : noise.uniform(row));
    for (int size : new int[] {23, 150_001}) {
      for (IntToDoubleFunction kind : kinds) {
        double[] sorted =
            IntStream.range(0, size).mapToDouble(kind).filter(Double::isFinite).sorted().toArray();
        int trimmed = sorted.length / 5;
        int kept = sorted.length - trimmed;
        double mean = Arrays.stream(sorted, trimmed, kept).average().orElseThrow();
        double spread =
            Arrays.stream(sorted).map(value -> Math.abs(value - mean)).sorted().limit(kept).sum()
                / (kept - 1)
                / 0.566;
        Range found = RobustRange.of(size, kind, 2);
        assertEquals(Math.max(sorted[0], mean - 2 * spread), found.low(), 1e-6 * spread);
        assertEquals(
            Math.min(sorted[sorted.length - 1], mean + 2 * spread), found.high(), 1e-6 * spread);
      }
    }
  }

  @Property(tries = 200, seed = "1")
  void marginKeepsTheOrderAndCanBeInverted(
      @ForAll @DoubleRange(min = -300, max = 300) double value,
      @ForAll @DoubleRange(min = 0.01, max = 100) double step) {
    InnerRange range =
        InnerRange.of(new Range(-2, 8), InnerRange.End.MARGIN, InnerRange.End.MARGIN, 0.1, 0.05);
    assertTrue(range.coordinate(value) < range.coordinate(value + step));
    assertTrue(range.plot().contains(range.coordinate(value)));
    assertEquals(value, range.value(range.coordinate(value)), 1e-8);
  }
}
