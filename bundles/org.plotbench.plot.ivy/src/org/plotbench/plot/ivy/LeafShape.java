package org.plotbench.plot.ivy;

import java.awt.Shape;
import java.util.List;
import org.plotbench.lang.extension.ExtensionPoint;

/**
 * The strokes with which an IVY plot counts up to five. Instances are shared between threads and
 * hold no state.
 */
public interface LeafShape {
  /** The extension point. */
  ExtensionPoint<LeafShape> POINT =
      new ExtensionPoint<>("org.plotbench.plot.ivy.leaves", LeafShape.class, "leaf");

  /**
   * The path of each leaflet, in the order in which a selection colours them. The leaf's foot is at
   * (0, 0) and y runs upwards; paths stay within -0.4 to 0.4 in x and 0 to 1 in y, and are drawn
   * with a round pen.
   *
   * @param count the number of leaflets, from 1 to 5
   */
  List<Shape> leaflets(int count);
}
