package org.plotbench.plot.strip.internal.lanes;

import org.plotbench.plot.Batch;
import org.plotbench.plot.strip.Spread;
import org.plotbench.plot.strip.SpreadingMethod;

/** Leaves all points on the centre line. */
public final class Overplot implements SpreadingMethod {
  @Override
  public Spread spread(Batch batch, Settings settings) {
    return Spread.NONE;
  }
}
