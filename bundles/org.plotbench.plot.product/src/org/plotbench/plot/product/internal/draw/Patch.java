package org.plotbench.plot.product.internal.draw;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.function.ToDoubleFunction;
import org.plotbench.graphics.Box;
import org.plotbench.plot.product.Rect;
import org.plotbench.plot.product.internal.layout.Node;

/**
 * A node on the page.
 *
 * @param node the node
 * @param rect what is drawn of it, which for a tiny node is more than its area
 * @param projection the map to the page
 * @param tiny whether it was widened to stay visible
 */
public record Patch(Node node, Rect rect, Projection projection, boolean tiny) {
  private static final double THINNEST = 2;
  private static final double NOTHING = 1e-9;
  private static final float REACH = 1.5f;

  static Patch of(Node node, Rect exact, Projection projection) {
    if (node.isEmpty()
        || projection.width(exact) >= THINNEST && projection.height(exact) >= THINNEST) {
      return new Patch(node, exact, projection, false);
    }
    Rect wide = widened(exact, projection::width);
    return new Patch(
        node,
        widened(wide.transposed(), rect -> projection.height(rect.transposed())).transposed(),
        projection,
        true);
  }

  /**
   * Grows about its middle, but not across the base line. Repeated, as polar widths are not linear.
   */
  private static Rect widened(Rect rect, ToDoubleFunction<Rect> pixels) {
    Rect wide = rect;
    for (int round = 0; round < 6 && pixels.applyAsDouble(wide) < THINNEST - 1e-6; round++) {
      double width =
          wide.width() < NOTHING
              ? 2 * NOTHING
              : Math.min(1, wide.width() * THINNEST / pixels.applyAsDouble(wide));
      double left = Math.max(0, rect.centreX() - width / 2);
      wide = new Rect(left, left + width, rect.bottom(), rect.top());
    }
    return wide;
  }

  public Shape shape() {
    return projection.shape(rect);
  }

  /** Where the pointer finds it, which for a tiny node is a little more than is drawn. */
  Shape target() {
    if (!tiny) {
      return shape();
    }
    return projection instanceof Projection.Flat
        ? bounds().inset(-REACH).shape()
        : new BasicStroke(2 * REACH).createStrokedShape(shape());
  }

  public Box bounds() {
    return Box.around(shape());
  }

  public Point2D centre() {
    return projection.point(rect.centreX(), rect.centreY());
  }

  double width() {
    return projection.width(rect);
  }

  double height() {
    return projection.height(rect);
  }

  /**
   * The part that holds a fraction of its area. Any part shows by a pixel, and so does any rest.
   */
  Shape part(double fraction) {
    Rect local =
        switch (node.growth()) {
          case UPWARDS -> new Rect(0, 1, 0, visible(fraction, height()));
          case RIGHTWARDS -> new Rect(0, visible(fraction, width()), 0, 1);
          case DIAGONAL ->
              new Rect(
                  0,
                  visible(Math.sqrt(fraction), width()),
                  0,
                  visible(Math.sqrt(fraction), height()));
        };
    return projection.shape(local.within(rect));
  }

  private static double visible(double fraction, double pixels) {
    double least = Math.min(0.5, 1 / pixels);
    return fraction <= 0 || fraction >= 1
        ? fraction
        : Math.max(least, Math.min(1 - least, fraction));
  }
}
