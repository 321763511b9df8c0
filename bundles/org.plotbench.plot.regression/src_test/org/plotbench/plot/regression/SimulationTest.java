package org.plotbench.plot.regression;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plotbench.data.DataSet;
import org.plotbench.data.Range;
import org.plotbench.runtime.ScriptRun;
import org.plotbench.stats.Moments;
import org.plotbench.stats.OrderStatistics;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Cores;

class SimulationTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void smoothsGoStraightBetweenAFewDistinctFits(int copies) {
    // Two of the six fitted values nearly coincide, and a quadratic through them would shoot far
    // out.
    String script =
        "d <- warpbreaks[rep(1:54, "
            + copies
            + "), ]; plot.regr(glm(breaks ~ wool * tension, poisson, d), plotselect=c(default=0, absresfit=2), xvar=FALSE)";
    assertTrue(Range.of(Tables.numbers(script, "simulated", "y")).high() < 2);
  }

  /** The root mean square of the simulated lines of a panel about a level, near some x. */
  private static double wiggle(DataSet simulated, int panel, Range x, double level) {
    DataSet lines = Tables.ofPanel(simulated, panel);
    return Math.sqrt(
        IntStream.range(0, lines.size())
            .filter(line -> x.contains(lines.column("x").number(line)))
            .mapToDouble(line -> Math.pow(lines.column("y").number(line) - level, 2))
            .average()
            .orElseThrow());
  }

  @Test
  void sameSeedGivesTheSameLines() {
    String script = "plot.regr(glm(carb ~ wt, poisson, mtcars), smooth.sim=3)";
    assertArrayEquals(
        Tables.numbers(script, "simulated", "y"), Tables.numbers(script, "simulated", "y"));
    assertEquals("1 2 3", Tables.distinct(script, "simulated", "sim"));
  }

  /**
   * Refitted residuals are orthogonal to every input, so their weighted least-squares line is 0;
   * rows 1 and n have leverage 1.
   */
  @Test
  void simulatedResidualsAreThoseOfARefit() {
    for (int size : new int[] {40, 70_000}) {
      String script =
          "set.seed(1); n <- %d; x <- runif(n); w <- 1 + 9 * x; i <- 1:n; y <- x^2 + rnorm(n); plresx(lm(y ~ x + I(i == 1) + I(i == n), weights=w), xvar=~x + I(x^2), smooth.function=smoothLm, smooth.weights=TRUE, smooth.sim=3)"
              .formatted(size);
      DataSet simulated = new Bench().table(script, "simulated");
      assertEquals(0, wiggle(simulated, 1, new Range(0, 1), 0), 1e-6);
      assertTrue(wiggle(simulated, 2, new Range(0, 1), 0) > 1e-5);
    }
  }

  /**
   * Against a variable outside the model, the straight smooth of errors of variance s² has variance
   * s² (1 + z²) / n at z standard deviations from the mean, of which the intercept takes the 1. The
   * sizes lie on both sides of the switch to one shuffle.
   */
  @Test
  void simulatedSmoothsWiggleAsTheoryHasIt() {
    for (int size : new int[] {2000, 70_000}) {
      String script =
          "set.seed(2); n <- %d; z <- rep(c(-1, 1), n / 2); y <- 3 * rnorm(n); plresx(lm(y ~ 1), xvar=~z, smooth.function=smoothLm, smooth.sim=150)"
              .formatted(size);
      assertEquals(
          1,
          wiggle(new Bench().table(script, "simulated"), 1, new Range(1, 1), 0)
              / (3 / Math.sqrt(size)),
          0.2);
    }
  }

  @Test
  void generalizedModelsSimulateTheirOwnDistribution() {
    Map<String, Double> spreads =
        Map.of(
            "glm(rep(c(38, 42), each=500) ~ 1, poisson)",
            Math.sqrt(1 / 40.0),
            "glm(cbind(rep(c(29, 31), each=500), rep(c(71, 69), each=500)) ~ 1, binomial)",
            Math.sqrt(1 / 21.0),
            "glm(rep(c(1, 3), each=500) ~ 1, Gamma(log))",
            0.5);
    spreads.forEach(
        (model, spread) -> {
          DataSet simulated =
              new Bench()
                  .table(
                      "z <- rep(c(-1, 1), 500); plresx("
                          + model
                          + ", xvar=~z, smooth.function=smoothLm, smooth.sim=150)",
                      "simulated");
          assertEquals(
              1, wiggle(simulated, 1, new Range(1, 1), 0) / (spread / Math.sqrt(1000)), 0.2, model);
        });
  }

  /**
   * The sizes lie on both sides of the switch from refitting to drawing the sorted values directly.
   */
  @Test
  void bandOfTheQuantilePlotIsThatOfSortedNormalValues() {
    for (int size : new int[] {5000, 100_001}) {
      ScriptRun run =
          new Bench()
              .run(
                  "set.seed(3); x <- runif(%d); y <- x + rnorm(length(x)); plot.regr(lm(y ~ x), plotselect=c(default=0, qq=2), xvar=FALSE, smooth.sim=100)"
                      .formatted(size));
      DataSet lines = run.table("simulated");
      double[] values = run.table("qq").column("value").numbers();
      double median = OrderStatistics.of(values).median();
      double scale =
          1.4826
              * OrderStatistics.of(values.length, index -> Math.abs(values[index] - median))
                  .median();
      double[] errors =
          IntStream.range(0, lines.size())
              .filter(line -> Math.abs(Math.abs(lines.column("x").number(line)) - 3) < 0.03)
              .mapToDouble(
                  line -> lines.column("y").number(line) / scale - lines.column("x").number(line))
              .toArray();
      var normal = new NormalDistribution();
      assertEquals(
          1,
          Moments.standardDeviation(errors)
              / (Math.sqrt(normal.cumulativeProbability(-3) / size) / normal.density(3)),
          0.2);
      assertEquals(
          normal.inverseCumulativeProbability((size / 3 + 0.5) / size),
          run.table("qq").column("quantile").number(size / 3),
          1e-10);
      assertTrue(IntStream.range(1, size).allMatch(rank -> values[rank - 1] <= values[rank]));
    }
  }

  @Test
  void crowdsOfBarsAndSegmentsStaySmallInVectorFiles() throws IOException {
    String model =
        "set.seed(4); a <- rnorm(60000); b <- rnorm(60000); m <- glm(runif(60000) < 1 / (1 + exp(a * b)) ~ a + b, binomial); ";
    assertTrue(Tables.svg(model + "plresx(m)").length() < 2_000_000);
    assertTrue(Tables.svg(model + "plres2x(~a + b, m)").length() < 2_000_000);
  }

  @Test
  void resultsDoNotDependOnTheNumberOfCores() throws Exception {
    Cores.check(
        "set.seed(1); x <- rnorm(70000); y <- x^2 + rnorm(70000); plot.regr(lm(y ~ x), smooth.sim=2); plresx(glm(y > 1 ~ x, binomial), smooth.sim=1); plot.regr(lm(mpg ~ wt, data=mtcars))",
        "coefficients",
        "simulated");
  }
}
