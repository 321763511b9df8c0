package org.plotbench.graphics.internal;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.plotbench.graphics.TextStyle;

/** The shapes of the plotting symbols, sized to look equally large. */
public final class SymbolShapes {
  private SymbolShapes() {}

  public static Shape of(int number, double radius) {
    double square = 0.89 * radius;
    double diamond = 1.25 * radius;
    double triangle = 1.3 * radius;
    return switch (number) {
      case 0, 15, 22 -> square(square);
      case 1, 16, 21 -> circle(radius);
      case 2, 17, 24 -> triangle(triangle);
      case 3 -> plus(diamond);
      case 4 -> cross(square);
      case 5, 18, 23 -> diamond(diamond);
      case 6, 25 -> triangle(-triangle);
      case 7 -> both(square(square), cross(square));
      case 8 -> both(plus(diamond), cross(square));
      case 9 -> both(diamond(diamond), plus(diamond));
      case 10 -> both(circle(radius), plus(radius));
      case 11 -> both(triangle(triangle), triangle(-triangle));
      case 12 -> both(square(square), plus(square));
      case 13 -> both(circle(radius), cross(radius));
      case 14 -> both(square(square), polygon(0, -square, square, square, -square, square));
      case 19 -> circle(1.15 * radius);
      case 20 -> circle(0.67 * radius);
      case '.' -> circle(Math.max(0.7, radius / 4));
      default -> letter(number, radius);
    };
  }

  private static Shape circle(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }

  private static Shape square(double half) {
    return new Rectangle2D.Double(-half, -half, 2 * half, 2 * half);
  }

  private static Shape diamond(double half) {
    return polygon(0, -half, half, 0, 0, half, -half, 0);
  }

  private static Shape triangle(double radius) {
    return polygon(0, -radius, 0.866 * radius, radius / 2, -0.866 * radius, radius / 2);
  }

  private static Shape plus(double half) {
    return both(new Line2D.Double(-half, 0, half, 0), new Line2D.Double(0, -half, 0, half));
  }

  private static Shape cross(double half) {
    return both(
        new Line2D.Double(-half, -half, half, half), new Line2D.Double(-half, half, half, -half));
  }

  private static Shape letter(int code, double radius) {
    Shape outline = Fonts.outline(Character.toString(code), TextStyle.Face.REGULAR, 3.4 * radius);
    Rectangle2D bounds = outline.getBounds2D();
    return AffineTransform.getTranslateInstance(-bounds.getCenterX(), -bounds.getCenterY())
        .createTransformedShape(outline);
  }

  private static Shape polygon(double... corners) {
    var path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int at = 2; at < corners.length; at += 2) {
      path.lineTo(corners[at], corners[at + 1]);
    }
    path.closePath();
    return path;
  }

  private static Shape both(Shape first, Shape second) {
    var path = new Path2D.Double(first);
    path.append(second, false);
    return path;
  }
}
