package org.plotbench.stats;

import org.plotbench.data.Refusal;

/**
 * Stahel's started logarithm: log10 above a threshold, continued below it by its tangent, so that
 * zero and negative values keep their order.
 *
 * @param threshold where the logarithm starts; positive
 */
public record StartedLog(double threshold) {
  private static final double LN10 = Math.log(10);

  /** Takes the threshold q1 (q1/q3)^power from the quartiles of the positive values. */
  public static StartedLog calibrated(double[] values, double power, String name) {
    var positive = OrderStatistics.of(values.length, i -> values[i] > 0 ? values[i] : Double.NaN);
    if (positive.count() == 0) {
      throw new Refusal("logst needs a positive value, and " + name + " has none.");
    }
    double upper = positive.quantile(0.75);
    double lower = positive.quantile(0.25);
    lower = lower == upper ? upper / 2 : lower;
    return new StartedLog(lower * Math.pow(lower / upper, power));
  }

  /** The started logarithm of a value. */
  public double apply(double value) {
    return value >= threshold
        ? Math.log10(value)
        : Math.log10(threshold) + (value - threshold) / (threshold * LN10);
  }

  /** The value that has this started logarithm. */
  public double invert(double logarithm) {
    double start = Math.log10(threshold);
    return logarithm >= start
        ? Math.pow(10, logarithm)
        : threshold + (logarithm - start) * threshold * LN10;
  }
}
