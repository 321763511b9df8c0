package org.plotbench.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderStatisticsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 1000, 1_000_000})
  void selectionAgreesWithSorting(int distinct) {
    var random = new SplittableRandom(distinct);
    double[] values =
        random
            .doubles(300_000)
            .map(u -> u < 0.01 ? Double.NaN : Math.floor(u * distinct))
            .toArray();
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    OrderStatistics order = OrderStatistics.of(values);
    for (int rank : new int[] {0, 1, 777, sorted.length / 2, sorted.length - 1}) {
      assertEquals(sorted[rank], order.at(rank));
    }
  }

  @Test
  void quantilesAreThoseOfR() {
    assertEquals(8.05, OrderStatistics.of(new double[] {2.5, 3.5, 3.5, 10}).quantile(0.9), 1e-12);
    assertEquals(Double.NaN, OrderStatistics.of(new double[0]).median());
  }

  @Property(seed = "1", tries = 200)
  void theRadixSortIsStableAndAgreesWithAPlainSort(@ForAll double[] values) {
    int[] expected =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> values[index] + 0.0))
            .mapToInt(index -> index)
            .toArray();
    assertArrayEquals(expected, Ranks.order(values));
  }
}
