package org.plotbench.plot.product.internal.fourfold;

import org.plotbench.data.Range;

/**
 * A stratum as it is drawn.
 *
 * @param stratum its counts
 * @param radii the radius of each quarter
 * @param lower the radii at the lower limit of the odds ratio, NaN if there are no rings
 * @param upper likewise at the upper limit
 * @param limits those limits
 */
record Quarters(Stratum stratum, double[] radii, double[] lower, double[] upper, Range limits) {
  /** The limits lie so many standard errors from the estimate; NaN gives none. */
  static Quarters of(
      Stratum stratum, Stratum.Standard standard, double largestOfAll, double errors) {
    var limits = new Range(stratum.limit(-errors), stratum.limit(errors));
    double[] none = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
    return new Quarters(
        stratum,
        stratum.radii(standard, largestOfAll),
        limits.isEmpty() ? none : stratum.radiiAt(limits.low(), standard, largestOfAll),
        limits.isEmpty() ? none : stratum.radiiAt(limits.high(), standard, largestOfAll),
        limits);
  }
}
