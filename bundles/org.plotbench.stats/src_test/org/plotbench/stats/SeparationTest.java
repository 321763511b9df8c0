package org.plotbench.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.plotbench.data.Range;

class SeparationTest {
  @Test
  void thingsOfDifferentExtentsTouchAndKeepTheirMean() {
    assertArrayEquals(
        new double[] {8.5, 12.5, 30},
        Separation.ofExtents(new double[] {10, 11, 30}, new double[] {2, 6, 4}, new Range(0, 40)),
        1e-9);
  }

  @Test
  void theyStayWhollyWithinTheBoundsAndInTheGivenOrder() {
    assertArrayEquals(
        new double[] {1, 5, 18},
        Separation.ofExtents(new double[] {1, 0, 20}, new double[] {2, 6, 4}, new Range(0, 20)),
        1e-9);
    assertEquals(0, Separation.ofExtents(new double[0], new double[0], new Range(0, 1)).length);
  }
}
