package org.plotbench.plot.product.internal.model;

/** The kinds of residual. */
public enum Residuals {
  PEARSON,
  DEVIANCE;

  /** The residual of an observed weight; 0 where none is expected. */
  public double of(double observed, double expected) {
    if (expected == 0) {
      return 0;
    }
    double difference = observed - expected;
    return this == PEARSON
        ? difference / Math.sqrt(expected)
        : Math.signum(difference)
            * Math.sqrt(Math.max(0, 2 * (logRatio(observed, expected) - difference)));
  }

  static double logRatio(double observed, double expected) {
    return observed > 0 ? observed * Math.log(observed / expected) : 0;
  }
}
