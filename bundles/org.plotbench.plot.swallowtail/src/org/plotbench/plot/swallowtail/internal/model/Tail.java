package org.plotbench.plot.swallowtail.internal.model;

/**
 * Two line ends that lie on the same side.
 *
 * @param side -1 for the left tail, +1 for the right one
 * @param ofX the link of the unit at the end of x
 * @param ofY the link of the unit at the neighbouring end of y
 */
public record Tail(int side, Link ofX, Link ofY) {
  /** What the two links look like. */
  public enum Form {
    DUCK,
    SWALLOW,
    DEGENERATE
  }

  public String name() {
    return side < 0 ? "left" : "right";
  }

  public Form form() {
    if (ofX.position() == ofY.position()) {
      return Form.DUCK;
    }
    return ofX.runsBack() || ofY.runsBack() ? Form.DEGENERATE : Form.SWALLOW;
  }
}
