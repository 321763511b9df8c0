package org.plotbench.plot.product;

import java.util.List;
import org.plotbench.lang.extension.ExtensionPoint;

/**
 * A primitive of product plots: a way to divide a rectangle among the levels of one or two
 * variables. Children must lie inside their parent and must not overlap. Instances are shared
 * between threads and hold no state.
 */
public interface Divider {
  /** The extension point. */
  ExtensionPoint<Divider> POINT =
      new ExtensionPoint<>("org.plotbench.plot.product.dividers", Divider.class, "divider");

  /** How children stand in their parent, which decides where their names go. */
  enum Arrangement {
    /** Side by side from the left; they are named below or above the plot. */
    COLUMNS,
    /** One above another from the bottom; they are named beside the plot. */
    ROWS,
    /** In the columns and rows of two variables. */
    GRID,
    /** Anywhere; they are named inside. */
    FREE
  }

  /** One piece for each child, in the same order. */
  List<Piece> divide(Division division);

  /** How the children of a parent of this width and height stand. */
  Arrangement arrangement(double width, double height);

  /** The number of variables that it takes: 1 or 2. */
  default int variables() {
    return 1;
  }

  /** The offset for a call that gives none. */
  default double defaultOffset() {
    return 0;
  }

  /**
   * Whether children rise from a common base line to their share over the largest, so that a scale
   * can be read.
   */
  default boolean isBar() {
    return false;
  }

  /**
   * Whether the pieces depend on the parent's shape, so that the plot must keep its {@code aspect}.
   */
  default boolean dependsOnShape() {
    return false;
  }
}
