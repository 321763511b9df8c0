package org.plotbench.graphics.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plotbench.data.Range;

class HugeTicksTest {
  @Test
  void zeroAddsNoDigitsToHugeNumbers() {
    assertEquals(
        List.of("0", "1.5e9", "3.0e9"), Ticks.at(0, 1.5e9, 3e9).stream().map(Tick::label).toList());
  }

  @Test
  void theWholeRangeOfDoublesGetsTicks() {
    assertTrue(
        Ticks.linear(new Range(-1.7e308, 1.7e308)).stream()
            .anyMatch(tick -> tick.label().equals("1.0e308")));
  }
}
