package org.plotbench.plot.scatter;

import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Parallel;
import org.plotbench.data.Range;
import org.plotbench.stats.Moments;
import org.plotbench.stats.OrderStatistics;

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
    Range whole = whole(size, value);
    return new Range(Math.max(ends.low(), whole.low()), Math.min(ends.high(), whole.high()));
  }

  /** The range of the finite values. */
  public static Range whole(int size, IntToDoubleFunction value) {
    return Parallel.mapChunks(
            size,
            (from, to) -> {
              double low = Double.POSITIVE_INFINITY;
              double high = Double.NEGATIVE_INFINITY;
              for (int position = from; position < to; position++) {
                double number = value.applyAsDouble(position);
                if (number < low && Double.isFinite(number)) {
                  low = number;
                }
                if (number > high && Double.isFinite(number)) {
                  high = number;
                }
              }
              return low <= high ? new Range(low, high) : Range.EMPTY;
            })
        .stream()
        .reduce(Range.EMPTY, Range::union);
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
    IntToDoubleFunction distance = position -> Math.abs(value.applyAsDouble(position) - centre);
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
    return Moments.sum(
            size,
            position -> {
              double number = value.applyAsDouble(position);
              return Double.isFinite(number) ? Math.min(Math.max(number, low), high) - low : 0;
            })
        / count;
  }
}
