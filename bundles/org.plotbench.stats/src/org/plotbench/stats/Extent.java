package org.plotbench.stats;

import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Parallel;
import org.plotbench.data.Range;

/**
 * What one pass finds out about some values.
 *
 * @param range that of the finite ones
 * @param finite their number
 * @param infinite whether any other is not NaN
 */
public record Extent(Range range, int finite, boolean infinite) {
  private static final Extent NONE = new Extent(Range.EMPTY, 0, false);

  /** The extent of values that are computed from their position. */
  public static Extent of(int size, IntToDoubleFunction value) {
    RowValues values = RowValues.of(value);
    return Parallel.mapChunks(
            size,
            (from, to) -> {
              Extent[] found = {NONE};
              values.scan(
                  from, to, (block, first, count) -> found[0] = found[0].union(of(block, count)));
              return found[0];
            })
        .stream()
        .reduce(NONE, Extent::union);
  }

  private static Extent of(double[] values, int count) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    int finite = count;
    boolean infinite = false;
    for (int index = 0; index < count; index++) {
      double value = values[index];
      if (value >= low && value <= high) {
        continue;
      }
      if (Double.isFinite(value)) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      } else {
        finite--;
        infinite |= !Double.isNaN(value);
      }
    }
    return new Extent(finite > 0 ? new Range(low, high) : Range.EMPTY, finite, infinite);
  }

  private Extent union(Extent other) {
    return new Extent(range.union(other.range), finite + other.finite, infinite || other.infinite);
  }
}
