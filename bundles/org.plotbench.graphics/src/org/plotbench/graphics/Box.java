package org.plotbench.graphics;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/**
 * A rectangle whose size is never negative.
 *
 * @param left the smaller x
 * @param top the smaller y
 * @param width 0 or more
 * @param height 0 or more
 */
public record Box(double left, double top, double width, double height) {
  /** Makes a negative size 0. */
  public Box {
    width = Math.max(0, width);
    height = Math.max(0, height);
  }

  /** The box with two opposite corners. */
  public static Box between(double x1, double y1, double x2, double y2) {
    return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
  }

  /** The bounds of a shape. */
  public static Box around(Shape shape) {
    Rectangle2D bounds = shape.getBounds2D();
    return new Box(bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight());
  }

  /** The larger x. */
  public double right() {
    return left + width;
  }

  /** The larger y. */
  public double bottom() {
    return top + height;
  }

  /** The x of the middle. */
  public double centreX() {
    return left + width / 2;
  }

  /** The y of the middle. */
  public double centreY() {
    return top + height / 2;
  }

  /** The x or y of a side. */
  public double edge(Side side) {
    return switch (side) {
      case BOTTOM -> bottom();
      case LEFT -> left;
      case TOP -> top;
      case RIGHT -> right();
    };
  }

  /** This box with all sides moved inwards; outwards if the distance is negative. */
  public Box inset(double distance) {
    return new Box(left + distance, top + distance, width - 2 * distance, height - 2 * distance);
  }

  /** This box without a strip along one side. */
  public Box without(Side side, double depth) {
    return switch (side) {
      case BOTTOM -> new Box(left, top, width, height - depth);
      case LEFT -> new Box(left + Math.min(depth, width), top, width - depth, height);
      case TOP -> new Box(left, top + Math.min(depth, height), width, height - depth);
      case RIGHT -> new Box(left, top, width - depth, height);
    };
  }

  /** The strip inside this box along one side. */
  public Box strip(Side side, double depth) {
    return switch (side) {
      case BOTTOM -> new Box(left, bottom() - depth, width, depth);
      case LEFT -> new Box(left, top, depth, height);
      case TOP -> new Box(left, top, width, depth);
      case RIGHT -> new Box(right() - depth, top, depth, height);
    };
  }

  /** The largest box in the middle of this one with a given ratio of width to height. */
  public Box withAspect(double ratio) {
    double wide = Math.min(width, height * ratio);
    return new Box(centreX() - wide / 2, centreY() - wide / ratio / 2, wide, wide / ratio);
  }

  /** Whether a point lies inside or on the edge. */
  public boolean contains(double x, double y) {
    return x >= left && x <= right() && y >= top && y <= bottom();
  }

  /** Whether two boxes share more than an edge. */
  public boolean overlaps(Box other) {
    return left < other.right()
        && other.left < right()
        && top < other.bottom()
        && other.top < bottom();
  }

  /** The box as a shape. */
  public Rectangle2D shape() {
    return new Rectangle2D.Double(left, top, width, height);
  }
}
