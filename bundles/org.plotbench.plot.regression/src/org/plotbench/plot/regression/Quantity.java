package org.plotbench.plot.regression;

/** What a model gives for each row, as a variable for an axis. Later releases may add more. */
public enum Quantity {
  /** The response as the model sees it. */
  RESPONSE,
  /** The linear predictor. */
  FIT,
  /** The expected response, which differs from the fit in a generalized linear model. */
  MEAN,
  /** The residual. */
  RESIDUAL,
  /** The standardized residual. */
  STANDARDIZED,
  /** The modified residual. */
  MODIFIED,
  /** The absolute modified residual. */
  ABSOLUTE,
  /** The normal quantile of the modified residual's rank. */
  QUANTILE,
  /** The leverage. */
  LEVERAGE,
  /** The weight W. */
  WEIGHT
}
