package org.plotbench.graphics.scene;

import org.plotbench.graphics.Box;
import org.plotbench.graphics.Side;

/**
 * How much of a mark's rows is selected.
 *
 * @param selected the number of selected rows
 * @param total the number of rows
 * @param fraction the selected share of their weight, from 0 to 1
 */
public record Share(int selected, int total, double fraction) {
  /** The selected part of a box, from one side. Any part shows, and any rest too, by a pixel. */
  public Box part(Box box, Side from) {
    double whole = from.isHorizontal() ? box.height() : box.width();
    double depth = fraction * whole;
    if (fraction > 0 && fraction < 1) {
      depth = Math.min(whole, Math.max(1, Math.min(whole - 1, depth)));
    }
    return box.strip(from, depth);
  }
}
