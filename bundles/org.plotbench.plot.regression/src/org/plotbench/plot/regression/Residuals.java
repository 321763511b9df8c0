package org.plotbench.plot.regression;

import java.util.function.IntToDoubleFunction;

/**
 * The residuals of the real data or of one simulation, by position in the plotting data. Only this
 * bundle implements it.
 */
public interface Residuals {
  /** The residuals of the kind that the call asks for. */
  IntToDoubleFunction raw();

  /** The standardized residuals; NaN for a row of leverage 1. */
  IntToDoubleFunction standardized();

  /** Likewise, without the bias that the smooth against the fit has found. */
  IntToDoubleFunction modified();
}
