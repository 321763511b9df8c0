package org.plotbench.plot.strip;

import org.plotbench.lang.extension.ExtensionPoint;
import org.plotbench.plot.Batch;

/**
 * A way to spread the points of a strip chart across their lanes. Instances are shared between
 * threads and hold no state.
 */
public interface SpreadingMethod {
  /** The extension point. */
  ExtensionPoint<SpreadingMethod> POINT =
      new ExtensionPoint<>("org.plotbench.plot.strip.methods", SpreadingMethod.class, "method");

  /**
   * The arguments of the call that concern spreading.
   *
   * @param jitter how far points may stray, from 0 to 1, which is the edge of the lane
   * @param thin whether isolated points should stay on the centre line
   * @param seed the start of any random numbers
   */
  record Settings(double jitter, boolean thin, int seed) {}

  /**
   * Places all points, treating each group by itself. It is called once for a plot, not for each
   * size.
   */
  Spread spread(Batch batch, Settings settings);
}
