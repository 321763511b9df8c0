package org.plotbench.plot.swallowtail.internal.draw;

import java.awt.geom.Point2D;
import org.plotbench.graphics.chart.Scale;

/**
 * Where a standardised line lies in a picture.
 *
 * @param x the pixel of its zero
 * @param y likewise
 * @param scale pixels for each standard deviation
 * @param cos of its direction, counter-clockwise from the right
 * @param sin likewise
 */
public record Ray(double x, double y, double scale, double cos, double sin) {
  /** A horizontal line on a scale of z. */
  public static Ray along(Scale z, double y) {
    return new Ray(z.pixel(0), y, z.pixel(1) - z.pixel(0), 1, 0);
  }

  public double x(double z) {
    return x + z * scale * cos;
  }

  public double y(double z) {
    return y - z * scale * sin;
  }

  public Point2D at(double z) {
    return new Point2D.Double(x(z), y(z));
  }

  /** A point some pixels beyond a value, and some to the left of the line. */
  Point2D near(double z, double beyond, double aside) {
    return new Point2D.Double(x(z) + beyond * cos - aside * sin, y(z) - beyond * sin - aside * cos);
  }

  double direction() {
    return Math.atan2(sin, cos);
  }
}
