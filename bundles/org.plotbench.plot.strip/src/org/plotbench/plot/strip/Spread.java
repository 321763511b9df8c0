package org.plotbench.plot.strip;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Where the points of a batch stand across their lanes. The functions take a position of the batch,
 * and must be quick and pure since all cores call them.
 */
public sealed interface Spread {
  /** All points on the centre line, which needs only a low lane. */
  Spread NONE = new Offsets(position -> 0);

  /**
   * Points anywhere in their lane.
   *
   * @param offset from -1 to 1, the lane's edges
   */
  record Offsets(IntToDoubleFunction offset) implements Spread {}

  /**
   * Points in piles, whose spacing follows the size of the text.
   *
   * @param tier from 1, the foot of a pile
   */
  record Tiers(IntUnaryOperator tier) implements Spread {}
}
