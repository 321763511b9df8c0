package org.plotbench.plot.product;

/**
 * What a divider gives one child, in the unit square of its parent.
 *
 * @param area the child's rectangle
 * @param place the room set aside for it, on which its name is centred; a bar fills only part of it
 * @param growth how its selected share is filled
 */
public record Piece(Rect area, Rect place, Growth growth) {
  /** Where the highlight of a rectangle starts. */
  public enum Growth {
    /** At the bottom. */
    UPWARDS,
    /** On the left. */
    RIGHTWARDS,
    /** In the lower left corner, keeping the rectangle's shape. */
    DIAGONAL
  }
}
