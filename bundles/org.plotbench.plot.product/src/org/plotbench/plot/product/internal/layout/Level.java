package org.plotbench.plot.product.internal.layout;

import java.util.List;
import org.plotbench.plot.product.Divider;

/**
 * One level of the plot, laid out.
 *
 * @param number from 1, the outermost
 * @param step what made it
 * @param nodes its nodes in order
 * @param arrangement how they stand in their parents; free if that differs between parents
 * @param largestShare the share that fills its place
 */
public record Level(
    int number, Step step, List<Node> nodes, Divider.Arrangement arrangement, double largestShare) {
  /** Whether its nodes leave part of their parents bare, as bars and fluctuations do. */
  public boolean isRagged() {
    return step.divider().isBar() || arrangement == Divider.Arrangement.GRID;
  }
}
