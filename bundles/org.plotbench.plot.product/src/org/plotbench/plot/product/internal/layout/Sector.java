package org.plotbench.plot.product.internal.layout;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;

/**
 * A part of the unit disc.
 *
 * @param from the first angle, in degrees clockwise from twelve o'clock
 * @param to the last angle
 * @param inner the smaller radius
 * @param outer the larger radius
 */
public record Sector(double from, double to, double inner, double outer) {
  public double area() {
    return Math.toRadians(to - from) / 2 * (outer * outer - inner * inner);
  }

  /** Its outline on a disc of some radius about a point. */
  public Shape shape(double x, double y, double radius) {
    var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    boolean whole = to - from >= 360 - 1e-9;
    path.append(arc(x, y, radius * outer, from, to), false);
    if (whole) {
      path.closePath();
    }
    if (!whole || inner > 0) {
      path.append(arc(x, y, radius * inner, to, from), !whole);
      path.closePath();
    }
    return path;
  }

  /** An arc about a point, between two angles. */
  public static Shape arc(double x, double y, double radius, double from, double to) {
    return new Arc2D.Double(
        x - radius, y - radius, 2 * radius, 2 * radius, 90 - from, from - to, Arc2D.OPEN);
  }
}
