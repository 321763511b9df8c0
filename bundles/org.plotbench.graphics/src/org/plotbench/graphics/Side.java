package org.plotbench.graphics;

/** A side of a box, in the order of R's margins. */
public enum Side {
  /** Below. */
  BOTTOM,
  /** To the left. */
  LEFT,
  /** Above. */
  TOP,
  /** To the right. */
  RIGHT;

  /** Whether the side runs from left to right. */
  public boolean isHorizontal() {
    return this == BOTTOM || this == TOP;
  }
}
