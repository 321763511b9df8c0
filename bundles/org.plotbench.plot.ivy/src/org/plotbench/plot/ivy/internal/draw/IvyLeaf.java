package org.plotbench.plot.ivy.internal.draw;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.plotbench.plot.ivy.LeafShape;

/** The leaves I, V, I on V, Y on V and I on that, whose free upper ends count the leaflets. */
public final class IvyLeaf implements LeafShape {
  private static final double FORK = 0.45;

  @Override
  public List<Shape> leaflets(int count) {
    Shape left = new Line2D.Double(0, 0, -0.4, 0.5);
    Shape right = new Line2D.Double(0, 0, 0.4, 0.5);
    var upperLeft = new Path2D.Double(new Line2D.Double(0, 0, 0, FORK));
    upperLeft.lineTo(-0.3, 0.88);
    return switch (count) {
      case 1 -> List.of(new Line2D.Double(0, 0, 0, 0.6));
      case 2, 3 -> List.of(left, right, new Line2D.Double(0, 0, 0, 0.75)).subList(0, count);
      default ->
          List.of(
                  left,
                  right,
                  upperLeft,
                  new Line2D.Double(0, FORK, 0.3, 0.88),
                  new Line2D.Double(0, FORK, 0, 1))
              .subList(0, count);
    };
  }
}
