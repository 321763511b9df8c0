package org.plotbench.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.plotbench.data.Range;

class NumericsTest {
  @Test
  void roundValuesAreThoseOfPrettyInR() {
    assertArrayEquals(new double[] {0, 20, 40, 60, 80, 100}, Pretty.enclosing(new Range(3, 97), 5));
    assertArrayEquals(
        new double[] {-0.5, 0, 0.5, 1, 1.5}, Pretty.enclosing(new Range(-0.3, 1.4), 5));
  }

  @Test
  void momentsSurviveALargeMeanAndHugeValues() {
    assertEquals(1, Moments.standardDeviation(new double[] {1e15 + 1, 1e15 + 2, 1e15 + 3}), 1e-12);
    assertEquals(1e250, Moments.standardDeviation(new double[] {1e250, 2e250, 3e250}), 1e238);
    assertEquals(2, Moments.sum(4, index -> new double[] {1, 1e100, 1, -1e100}[index]));
  }

  @Property(seed = "1", tries = 200)
  void theStartedLogarithmCanBeInverted(@ForAll @DoubleRange(min = -100, max = 100) double value) {
    var logarithm = new StartedLog(2);
    assertEquals(value, logarithm.invert(logarithm.apply(value)), 1e-9);
  }

  @Test
  void noiseIsStandardNormal() {
    double[] draws = IntStream.range(0, 100_000).mapToDouble(new RowNoise(7)::normal).toArray();
    assertEquals(0, Moments.mean(draws), 0.015);
    assertEquals(1, Moments.standardDeviation(draws), 0.01);
    assertEquals(1.96, OrderStatistics.of(draws).quantile(0.975), 0.04);
  }
}
