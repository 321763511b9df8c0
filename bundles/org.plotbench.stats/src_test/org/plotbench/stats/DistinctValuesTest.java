package org.plotbench.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DistinctValuesTest {
  @Test
  void binaryNoiseTiesButARunDoesNotCreep() {
    DistinctValues found =
        DistinctValues.of(
            new double[] {0.1 + 0.2, 1, 0.3, 0.5, 0.5 + 0.8e-13, 0.5 + 1.6e-13, -0.0, 0});
    assertEquals(5, found.count());
    assertEquals(0.3, found.get(found.indexOf(0.1 + 0.2)));
    assertEquals(0.5, found.get(found.indexOf(0.5 + 0.8e-13)));
    assertEquals(3, found.indexOf(0.5 + 1.6e-13));
  }

  @Test
  void agreesWithSortingAcrossChunks() {
    double[] values = new Random(1).ints(200_000, -9000, 9000).asDoubleStream().toArray();
    double[] expected = Arrays.stream(values).sorted().distinct().toArray();
    DistinctValues found = DistinctValues.of(values);
    assertArrayEquals(
        expected, IntStream.range(0, found.count()).mapToDouble(found::get).toArray());
    assertTrue(Arrays.stream(values).allMatch(value -> found.get(found.indexOf(value)) == value));
  }

  @Test
  void theFirstValuesDoNotMislead() {
    assertTrue(
        DistinctValues.exceed(
            IntStream.range(0, 6000).mapToDouble(index -> Math.max(0, index - 5800)).toArray(),
            100));
    assertFalse(
        DistinctValues.exceed(
            IntStream.range(0, 6000).mapToDouble(index -> index == 5999 ? 1e20 : index).toArray(),
            100));
  }
}
