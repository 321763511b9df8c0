package org.plotbench.plot.scatter.internal.box;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Range;
import org.plotbench.stats.Moments;
import org.plotbench.stats.OrderStatistics;

/**
 * What a multibox needs to know of a group's values.
 *
 * @param count the number of present values
 * @param missing the number of the others
 * @param range from the least to the greatest
 * @param median the ordinary median
 * @param medianDeviation the median distance from it
 * @param meanDeviation the mean distance from it
 * @param interquartile the distance between the ordinary quartiles
 * @param quantiles those suited to rounded data, at the wanted probabilities
 * @param outliers the number of values outside {@link #usual}
 */
record Batch(
    int count,
    int missing,
    Range range,
    double median,
    double medianDeviation,
    double meanDeviation,
    double interquartile,
    double[] quantiles,
    int outliers) {
  /**
   * Takes the present values, and sorts them in place: one sort is cheaper than the twenty
   * selections it replaces.
   */
  static Batch of(double[] values, int missing, double[] probabilities) {
    if (values.length == 0) {
      return new Batch(
          0,
          missing,
          Range.EMPTY,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          Double.NaN,
          new double[0],
          0);
    }
    Arrays.sort(values);
    double median = ordinary(values, 0.5);
    IntToDoubleFunction distance = index -> Math.abs(values[index] - median);
    var range = new Range(values[0], values[values.length - 1]);
    double[] quantiles =
        Arrays.stream(probabilities).map(probability -> forRounded(values, probability)).toArray();
    Range usual = usual(quantiles, range);
    return new Batch(
        values.length,
        missing,
        range,
        median,
        OrderStatistics.of(values.length, distance).median(),
        Moments.sum(values.length, distance) / values.length,
        ordinary(values, 0.75) - ordinary(values, 0.25),
        quantiles,
        below(values, usual.low()) + values.length - below(values, Math.nextUp(usual.high())));
  }

  /** The values that are no outliers. */
  Range usual() {
    return count == 0 ? Range.EMPTY : usual(quantiles, range);
  }

  private static Range usual(double[] quantiles, Range range) {
    double slack = 1e-9 * range.length();
    return new Range(quantiles[0] - slack, quantiles[quantiles.length - 1] + slack);
  }

  private static double ordinary(double[] sorted, double probability) {
    double place = (sorted.length - 1) * probability;
    int rank = (int) place;
    return place == rank
        ? sorted[rank]
        : sorted[rank] + (place - rank) * (sorted[rank + 1] - sorted[rank]);
  }

  /** Spreads the ties of a value from halfway to the one below to halfway to the one above. */
  private static double forRounded(double[] sorted, double probability) {
    double place = sorted.length * probability;
    double value = sorted[Math.min(sorted.length - 1, (int) place)];
    int first = below(sorted, value);
    int end = below(sorted, Math.nextUp(value));
    double offset = (place - (first + (double) end) / 2) / (end - first);
    double neighbour =
        sorted[offset < 0 ? Math.max(0, first - 1) : Math.min(sorted.length - 1, end)];
    return value + Math.abs(offset) * (neighbour - value);
  }

  private static int below(double[] sorted, double limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
