package org.plotbench.plot.scatter;

import java.util.Optional;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Symbol;

/**
 * What a plot decides about its points, beyond the row arguments.
 *
 * @param marked the positions that are labelled as extreme
 * @param setApart the positions that take the following symbol and paling
 * @param symbol their symbol; empty if they keep their own
 * @param pale how much they are paled, from 0 to 1
 */
public record PointStyle(RowSet marked, RowSet setApart, Optional<Symbol> symbol, double pale) {
  /** Points of which some are labelled and none is set apart. */
  public static PointStyle marking(RowSet marked) {
    return new PointStyle(marked, RowSet.EMPTY, Optional.empty(), 0);
  }
}
