package org.plotbench.plot.scatter.internal.smooth;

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

  /** The largest absolute value. */
  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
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
    double lower = count % 2 == 1 ? upper : values[0];
    for (int index = 1; index < count / 2; index++) {
      lower = Math.max(lower, values[index]);
    }
    return lower / 2 + upper / 2;
  }
}
