package org.plotbench.plot.product.internal.layout;

import org.plotbench.plot.product.Rect;

/**
 * The map from the unit square to a disc.
 *
 * @param angleFromX whether x gives the angle and y the radius, or the reverse
 * @param start the first angle, in degrees clockwise from twelve o'clock
 * @param arc the degrees that the square spans
 * @param rings whether each level has a ring of its own
 * @param linear whether the radius omits the root that keeps areas proportional
 */
public record Polar(boolean angleFromX, double start, double arc, boolean rings, boolean linear) {
  /** A node's rectangle, moved to its ring if there are rings. */
  public Rect rectOf(Node node, Layout layout) {
    if (!rings) {
      return node.area();
    }
    double count = layout.levels().size();
    int ring = node.level() - layout.root().level();
    Rect along = angular(node.area());
    return angular(new Rect(along.left(), along.right(), (ring - 1) / count, ring / count));
  }

  /** A rectangle whose x is the angular coordinate; applied twice it gives the original. */
  public Rect angular(Rect rect) {
    return angleFromX ? rect : rect.transposed();
  }

  /** The sector of a rectangle. */
  public Sector sector(Rect rect) {
    Rect along = angular(rect);
    return new Sector(
        start + arc * along.left(),
        start + arc * along.right(),
        radius(along.bottom()),
        radius(along.top()));
  }

  private double radius(double coordinate) {
    return linear ? Math.max(0, coordinate) : Math.sqrt(Math.max(0, coordinate));
  }
}
