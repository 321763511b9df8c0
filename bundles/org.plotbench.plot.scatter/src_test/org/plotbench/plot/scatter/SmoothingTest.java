package org.plotbench.plot.scatter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plotbench.plot.scatter.Tables.cells;
import static org.plotbench.plot.scatter.Tables.distinct;
import static org.plotbench.plot.scatter.Tables.notes;
import static org.plotbench.plot.scatter.Tables.numbers;
import static org.plotbench.plot.scatter.Tables.requireIn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.RowIndex;
import org.plotbench.options.Options;
import org.plotbench.runtime.ScriptRun;
import org.plotbench.stats.OrderStatistics;
import org.plotbench.stats.RowNoise;
import org.plotbench.stats.RowValues;
import org.plotbench.testkit.Bench;

class SmoothingTest {
  @Test
  void reproducesAParabolaDespiteAnOutlier() {
    double[] smooth = numbers("x <- 1:30; y <- x^2; y[15] <- 5000; plyx(y ~ x)", "smooth", "y");
    assertArrayEquals(IntStream.rangeClosed(1, 30).mapToDouble(x -> x * x).toArray(), smooth, 1e-6);
  }

  @Test
  void fitsALineOrAConstantWhereTheNeighboursAllowNoMore() {
    assertEquals(
        "2.5 12.5",
        distinct(
            "plyx(rep(1:2, each=4), c(1:4, 11:14), smooth.par=0.3, smooth.iter=1)", "smooth", "y"));
    assertEquals(
        "2.5 12.5",
        distinct(
            "plyx(rep(1:2, each=4), c(1:4, 11:14), smooth.par=4, smooth.iter=0)", "smooth", "y"));
  }

  @Test
  void needsEnoughPointsAndAnXThatVaries() {
    String small = "plyx(mpg ~ wt, data=mtcars, smooth.group=cyl";
    assertEquals("4 8", distinct(small + ")", "smooth", "group"));
    requireIn("No smooth for cyl 6", notes(small + ")"));
    assertEquals("4 6 8", distinct(small + ", smooth.minobs=7)", "smooth", "group"));
    assertEquals("", cells("plyx(rep(1, 9), 1:9)", "smooth", "y"));
    assertEquals("", cells("plyx(1:9, 1:9, smooth=FALSE)", "smooth", "y"));
  }

  @Test
  void leavesOutTheEnds() {
    assertEquals(
        "FALSE FALSE FALSE TRUE TRUE TRUE TRUE FALSE FALSE FALSE",
        cells("plyx(1:10, (1:10)^3)", "smooth", "drawn"));
    assertEquals(
        "FALSE FALSE TRUE TRUE TRUE TRUE TRUE TRUE FALSE FALSE",
        cells("plyx(1:10, (1:10)^3, smooth.xtrim=0.15)", "smooth", "drawn"));
  }

  @Test
  void straightSmootherIsWeightedAndUntrimmed() {
    String script =
        "plyx(1:9, c(1:8, 90), smooth.function=smoothLm, smooth.weights=c(rep(1, 8), 0))";
    assertEquals("1 2 3 4 5 6 7 8 9", cells(script, "smooth", "y"));
    assertEquals("TRUE", distinct(script, "smooth", "drawn"));
  }

  /**
   * Ties in x let the plain method below handle many rows, and the binned one sees 4,000 distinct
   * values.
   */
  @TestFactory
  Stream<DynamicTest> binnedSmoothStaysWithinAPixelOfTheDefinition() {
    var noise = new RowNoise(5);
    Map<String, DoubleUnaryOperator> designs =
        new TreeMap<>(
            Map.<String, DoubleUnaryOperator>of(
                "even",
                u -> 6 * u,
                "skewed",
                u -> -Math.log(u),
                "with a gap",
                u -> u < 0.4 ? 3 * u : 3 + 3 * u));
    return designs.entrySet().stream()
        .flatMap(
            design ->
                IntStream.of(2500, 80_000)
                    .mapToObj(
                        size ->
                            DynamicTest.dynamicTest(
                                design.getKey() + " " + size,
                                () -> {
                                  double[] x =
                                      IntStream.range(0, size)
                                          .mapToDouble(
                                              row ->
                                                  design
                                                      .getValue()
                                                      .applyAsDouble((row % 1250 + 0.5) / 1250))
                                          .toArray();
                                  double[] y =
                                      IntStream.range(0, size)
                                          .mapToDouble(
                                              row ->
                                                  Math.sin(2 * x[row])
                                                      + 0.5 * noise.normal(row)
                                                      + (row % 23 == 0 ? 9 : 0))
                                          .toArray();
                                  var bench =
                                      new Bench()
                                          .with(
                                              "d",
                                              DataSet.of(
                                                  Map.of(
                                                      "x",
                                                      NumberColumn.of(x),
                                                      "y",
                                                      NumberColumn.of(y))));
                                  ScriptRun run = bench.run("plyx(y ~ x, data=d)");
                                  DataSet table = run.table("smooth");
                                  double allowed =
                                      0.002
                                          * (run.table("ranges").column("innerhigh").number(1)
                                              - run.table("ranges").column("innerlow").number(1));
                                  Map<Double, Double> plain =
                                      plainSmooth(x, y, table.column("span").number(0));
                                  for (int line = 0; line < size; line++) {
                                    if (table.column("drawn").number(line) == 1) {
                                      assertEquals(
                                          plain.get(table.column("x").number(line)),
                                          table.column("y").number(line),
                                          allowed);
                                    }
                                  }
                                })));
  }

  @Test
  void roughSmoothOfFewRowsStaysWithinAPixelOfTheExactOne() {
    List<DoubleUnaryOperator> designs =
        List.of(
            z -> z,
            z -> Math.exp(z),
            z -> Math.rint(2 * z),
            z -> Math.rint(10 * z) / 10 + (z > 0.5 ? 4 : 0));
    List<String> misses = new ArrayList<>();
    for (int size : new int[] {101, 250, 700}) {
      PlotData data =
          PlotData.of(
              Options.BUILT_IN,
              Bench.installation().catalogue(),
              Notes.IGNORE,
              RowIndex.fresh(size));
      for (int trial = 0; trial < 24; trial++) {
        var noise = new RowNoise(size + trial);
        DoubleUnaryOperator design = designs.get(trial % designs.size());
        var x = RowValues.store(size, row -> design.applyAsDouble(noise.normal(row)));
        var y = RowValues.store(size, row -> noise.stream(1).normal(row) * (row % 9 == 0 ? 4 : 1));
        Smooth exact = Smoothing.of(data, Positions.all(size), x, false).orElseThrow().fit(y);
        Smooth rough = Smoothing.of(data, Positions.all(size), x, true).orElseThrow().fit(y);
        double error =
            Arrays.stream(x.values())
                .filter(exact.drawn()::contains)
                .map(
                    at ->
                        Math.abs(exact.curve().applyAsDouble(at) - rough.curve().applyAsDouble(at)))
                .max()
                .orElseThrow();
        double share = error / RobustRange.of(size, y, 4).length();
        if (!(share <= 0.002)) {
          misses.add(size + " rows, trial " + trial + ": " + share);
        }
      }
    }
    assertEquals(List.of(), misses);
  }

  /** Robust local quadratic regression as it is defined, for x whose first 1,250 values repeat. */
  private static Map<Double, Double> plainSmooth(double[] x, double[] y, double span) {
    int nodes = 1250;
    int nearest = (int) Math.ceil(Math.floor(x.length * span + 1e-5) / (x.length / nodes));
    double[] radii =
        IntStream.range(0, nodes)
            .mapToDouble(
                node ->
                    Arrays.stream(x, 0, nodes)
                        .map(other -> Math.abs(other - x[node]))
                        .sorted()
                        .toArray()[nearest - 1])
            .toArray();
    double[] robustness = DoubleStream.generate(() -> 1).limit(x.length).toArray();
    double[] values = new double[nodes];
    for (int fit = 0; fit < 15; fit++) {
      double[] weights = new double[nodes];
      double[] sums = new double[nodes];
      for (int row = 0; row < x.length; row++) {
        weights[row % nodes] += robustness[row];
        sums[row % nodes] += robustness[row] * y[row];
      }
      Arrays.setAll(values, node -> localValue(x, weights, sums, x[node], radii[node]));
      double[] residuals =
          IntStream.range(0, x.length)
              .mapToDouble(row -> Math.abs(y[row] - values[row % nodes]))
              .toArray();
      double cutoff = 6 * OrderStatistics.of(residuals).median();
      Arrays.setAll(
          robustness, row -> Math.pow(Math.max(0, 1 - Math.pow(residuals[row] / cutoff, 2)), 2));
    }
    return IntStream.range(0, nodes)
        .boxed()
        .collect(Collectors.toMap(node -> x[node], node -> values[node]));
  }

  private static double localValue(
      double[] x, double[] weights, double[] sums, double centre, double radius) {
    double[] m = new double[5];
    double[] r = new double[3];
    for (int node = 0; node < weights.length; node++) {
      double u = (x[node] - centre) / radius;
      double kernel = 1 - Math.abs(u * u * u);
      double term = kernel * kernel * kernel;
      for (int power = 0; kernel > 0 && power < 5; power++, term *= u) {
        m[power] += weights[node] * term;
        r[Math.min(power, 2)] += power < 3 ? sums[node] * term : 0;
      }
    }
    double[] cofactors = {
      m[2] * m[4] - m[3] * m[3], m[2] * m[3] - m[1] * m[4], m[1] * m[3] - m[2] * m[2]
    };
    return (r[0] * cofactors[0] + r[1] * cofactors[1] + r[2] * cofactors[2])
        / (m[0] * cofactors[0] + m[1] * cofactors[1] + m[2] * cofactors[2]);
  }
}
