package org.plotbench.plot.regression.internal.fit;

/**
 * The upper tail of a symmetric standard distribution, in logarithms, so that a tiny probability
 * stays accurate.
 */
public enum Tail {
  NORMAL,
  LOGISTIC;

  /** The logarithm of the probability above a value. */
  public double logProbability(double value) {
    return this == NORMAL
        ? NormalTail.logProbability(value)
        : -Math.max(0, value) - Math.log1p(Math.exp(-Math.abs(value)));
  }

  /** The value above which lies a probability, given as its logarithm. */
  public double quantile(double logProbability) {
    return this == NORMAL
        ? NormalTail.quantile(logProbability)
        : Math.log(-Math.expm1(logProbability)) - logProbability;
  }
}
