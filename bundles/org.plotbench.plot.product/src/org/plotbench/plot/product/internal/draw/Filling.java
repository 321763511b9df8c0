package org.plotbench.plot.product.internal.draw;

import java.util.List;
import org.plotbench.graphics.scene.Canvas;

/** What cells hold besides their colour: a mesh, a picture or another plot. */
public interface Filling {
  /** Draws inside the cells that are not empty. */
  void draw(Canvas canvas, List<Patch> cells);

  /** What the reader must know of it at this size; empty if nothing. */
  default String remark(List<Patch> cells) {
    return "";
  }
}
