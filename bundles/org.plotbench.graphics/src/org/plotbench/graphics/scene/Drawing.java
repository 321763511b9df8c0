package org.plotbench.graphics.scene;

import org.plotbench.graphics.Box;

/** Something that can be laid out in a box of any size, as often as the size changes. */
@FunctionalInterface
public interface Drawing {
  /** Adds its marks, all inside the box. */
  void draw(Canvas canvas, Box box);
}
