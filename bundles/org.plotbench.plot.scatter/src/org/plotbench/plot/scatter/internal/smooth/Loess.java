package org.plotbench.plot.scatter.internal.smooth;

import org.plotbench.plot.scatter.Smoother;

/**
 * Robust local quadratic regression, after Cleveland, "Robust locally weighted regression and
 * smoothing scatterplots".
 */
public final class Loess implements Smoother {
  private static final int EXACT_UP_TO = 2000;

  /** Below this the exact method is the faster one. */
  private static final int ROUGH_FROM = 100;

  @Override
  public Fitter prepare(Design design) {
    return design.count() <= (design.rough() ? ROUGH_FROM : EXACT_UP_TO)
        ? new ExactLoess(design)
        : new BinnedLoess(design);
  }
}
