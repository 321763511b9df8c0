package org.plotbench.plot.scatter;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Parallel;
import org.plotbench.data.Range;
import org.plotbench.stats.Extent;
import org.plotbench.stats.Moments;
import org.plotbench.stats.OrderStatistics;
import org.plotbench.stats.RowValues;

/**
 * The range that holds all but the outliers: a trimmed mean, give or take a multiple of a trimmed
 * mean deviation.
 */
public final class RobustRange {
  private static final int TRIMMED_ONE_IN = 5;

  /** Makes the spread of normal data about their standard deviation. */
  private static final double NORMAL_SPREAD = 0.566;

  private RobustRange() {}

  /**
   * The robust range of the finite values, which lies within their whole range.
   *
   * @param factor its half-width in robust standard deviations
   */
  public static Range of(int size, IntToDoubleFunction value, double factor) {
    Range ends = unbounded(size, value, factor);
    Range whole = Extent.of(size, value).range();
    return new Range(Math.max(ends.low(), whole.low()), Math.min(ends.high(), whole.high()));
  }

  /** The robust range before the data pull its ends in. */
  static Range unbounded(int size, IntToDoubleFunction value, double factor) {
    var everything = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    var values = OrderStatistics.of(size, value);
    int count = values.count();
    int trimmed = count / TRIMMED_ONE_IN;
    int kept = count - trimmed;
    double low = values.at(trimmed);
    double high = values.at(kept - 1);
    if (trimmed == 0) {
      return everything;
    }
    // A trimmed sum is the sum of the clamped values less the trimmed ones, which all lie at the
    // clamps.
    double centre =
        low
            + (clampedMean(size, value, low, high, count) * count - trimmed * (high - low))
                / (kept - trimmed);
    IntToDoubleFunction distance =
        RowValues.of(value)
            .changedBy(
                (block, from, length) -> {
                  for (int index = 0; index < length; index++) {
                    block[index] = Math.abs(block[index] - centre);
                  }
                });
    double farthest = OrderStatistics.of(size, distance).at(kept - 1);
    double spread =
        (clampedMean(size, distance, 0, farthest, count) * count - trimmed * farthest)
            / (kept - 1)
            / NORMAL_SPREAD;
    return spread > 0 && Double.isFinite(spread)
        ? new Range(centre - factor * spread, centre + factor * spread)
        : everything;
  }

  /** The mean height above the lower clamp. */
  private static double clampedMean(
      int size, IntToDoubleFunction value, double low, double high, int count) {
    RowValues values = RowValues.of(value);
    List<Double> parts =
        Parallel.mapChunks(
            size,
            (from, to) -> {
              double[] sum = {0};
              values.scan(
                  from,
                  to,
                  (block, first, length) -> sum[0] += clampedSum(block, length, low, high) / count);
              return sum[0];
            });
    return Moments.sum(parts.size(), parts::get);
  }

  /**
   * Positive doubles are ordered as their bits, which can be clamped without a branch, and faster
   * than by Math.min.
   */
  private static double clampedSum(double[] values, int count, double low, double high) {
    long top = Double.doubleToRawLongBits(Math.abs(high - low));
    double sum = 0;
    for (int index = 0; index < count; index++) {
      if (Double.isFinite(values[index])) {
        long height = Double.doubleToRawLongBits(values[index] - low);
        long excess = (height & ~(height >> 63)) - top;
        sum += Double.longBitsToDouble(top + (excess & excess >> 63));
      }
    }
    return sum;
  }
}
