package org.plotbench.plot.scatter.internal.smooth;

import java.util.Arrays;
import org.plotbench.stats.OrderStatistics;

/** The robustness weights, and the scale that they refer to. */
final class Bisquare {
  /** Residuals beyond so many median absolute residuals get no weight. */
  static final double CUTOFF = 6;

  private Bisquare() {}

  /** The weight of a residual, given as a share of the cutoff. */
  static double weight(double share) {
    if (!(share > 0.001)) {
      return 1;
    }
    double rest = 1 - share * share;
    return share > 0.999 ? 0 : rest * rest;
  }

  /** The median of the values that are not NaN, by Hoare's selection; the array is reordered. */
  static double median(double[] values) {
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        values[count++] = value;
      }
    }
    if (count == 0) {
      return Double.NaN;
    }
    double upper = OrderStatistics.selectInPlace(values, count, count / 2);
    return count % 2 == 1
        ? upper
        : (upper + Arrays.stream(values, 0, count / 2).max().orElse(upper)) / 2;
  }
}
