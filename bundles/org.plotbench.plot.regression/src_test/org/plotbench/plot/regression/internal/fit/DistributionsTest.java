package org.plotbench.plot.regression.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.plotbench.stats.Moments;
import org.plotbench.stats.RowNoise;

class DistributionsTest {
  /** The figures are those of R's pnorm with log.p. */
  @Test
  void normalTailStaysAccurateFarOut() {
    Map.of(
            -9.0,
            -1.128588405953841e-19,
            -3.0,
            -0.001350809964748194,
            0.3,
            -0.9621028181688508,
            2.5,
            -5.08164827727869,
            7.9,
            -34.20622817098172,
            8.1,
            -35.83050289080148,
            40.0,
            -804.6084420137538,
            300.0,
            -45006.62273211866)
        .forEach(
            (z, logarithm) -> {
              assertEquals(1, Tail.NORMAL.logProbability(z) / logarithm, 1e-12);
              assertEquals(z, Tail.NORMAL.quantile(logarithm), 1e-9);
            });
  }

  @Property(tries = 300, seed = "1")
  void quantileInvertsTheTail(
      @ForAll Tail tail, @ForAll @DoubleRange(min = -30, max = 600) double value) {
    assertEquals(value, tail.quantile(tail.logProbability(value)), 1e-8);
  }

  @Test
  void drawsHaveTheMeansAndVariancesOfTheirDistributions() {
    var draws = new Draws(new RowNoise(1));
    for (double mean : new double[] {0.3, 20, 30, 1e6}) {
      check(() -> draws.poisson(mean), mean, mean);
      check(() -> draws.gamma(mean), mean, mean);
    }
    for (double trials : new double[] {1, 25, 1000}) {
      check(() -> draws.binomial(trials, 0.2), 0.2 * trials, 0.16 * trials);
    }
  }

  private static void check(DoubleSupplier draw, double mean, double variance) {
    double[] values = DoubleStream.generate(draw).limit(40_000).toArray();
    assertEquals(mean, Moments.mean(values), 4 * Math.sqrt(variance / values.length));
    assertEquals(1, Moments.standardDeviation(values) / Math.sqrt(variance), 0.04);
  }
}
