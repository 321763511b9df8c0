package org.plotbench.plot.product.internal.draw;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Point2D;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.plot.product.Rect;
import org.plotbench.plot.product.internal.layout.Polar;
import org.plotbench.plot.product.internal.layout.Sector;

/** The map from the unit square to the page. */
public sealed interface Projection {
  Shape shape(Rect rect);

  Point2D point(double x, double y);

  /** How many pixels a rectangle spans along x. */
  double width(Rect rect);

  /** How many pixels a rectangle spans along y. */
  double height(Rect rect);

  /**
   * Cartesian coordinates.
   *
   * @param x the horizontal scale
   * @param y the vertical scale
   */
  record Flat(Scale x, Scale y) implements Projection {
    private static final double FARTHEST = 1e5;

    @Override
    public Shape shape(Rect rect) {
      return Box.between(
              near(x.pixel(rect.left())),
              near(y.pixel(rect.bottom())),
              near(x.pixel(rect.right())),
              near(y.pixel(rect.top())))
          .shape();
    }

    private static double near(double pixel) {
      return Math.max(-FARTHEST, Math.min(FARTHEST, pixel));
    }

    @Override
    public Point2D point(double unitX, double unitY) {
      return new Point2D.Double(x.pixel(unitX), y.pixel(unitY));
    }

    @Override
    public double width(Rect rect) {
      return rect.width() / x.range().length() * x.length();
    }

    @Override
    public double height(Rect rect) {
      return rect.height() / y.range().length() * y.length();
    }
  }

  /**
   * Polar coordinates.
   *
   * @param polar the map to the unit disc
   * @param x the centre's x
   * @param y the centre's y
   * @param radius the disc's radius
   */
  record Disc(Polar polar, double x, double y, double radius) implements Projection {
    /** The largest disc whose drawn part fits a box. */
    static Disc in(Box box, Polar polar) {
      Box unit = Box.around(new Area(polar.sector(Rect.UNIT).shape(0, 0, 1)));
      double radius =
          Math.min(
              box.width() / Math.max(unit.width(), 1e-3),
              box.height() / Math.max(unit.height(), 1e-3));
      return new Disc(
          polar,
          box.centreX() - radius * unit.centreX(),
          box.centreY() - radius * unit.centreY(),
          radius);
    }

    /** The point at an angle, and a distance from the centre in radii. */
    public Point2D at(double degrees, double distance) {
      return new Point2D.Double(
          x + radius * distance * Math.sin(Math.toRadians(degrees)),
          y - radius * distance * Math.cos(Math.toRadians(degrees)));
    }

    @Override
    public Shape shape(Rect rect) {
      return polar.sector(rect).shape(x, y, radius);
    }

    @Override
    public Point2D point(double unitX, double unitY) {
      Sector spot = polar.sector(new Rect(unitX, unitX, unitY, unitY));
      return at(spot.from(), spot.outer());
    }

    @Override
    public double width(Rect rect) {
      return span(rect, polar.angleFromX());
    }

    @Override
    public double height(Rect rect) {
      return span(rect, !polar.angleFromX());
    }

    private double span(Rect rect, boolean angular) {
      Sector sector = polar.sector(rect);
      return radius
          * (angular
              ? Math.toRadians(sector.to() - sector.from()) * sector.outer()
              : sector.outer() - sector.inner());
    }
  }
}
