package org.plotbench.plot.ivy.internal.draw;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.plot.ivy.LeafShape;
import org.plotbench.plot.ivy.internal.stack.Foliage;

/**
 * Draws the leaves of a stack.
 *
 * @param shape their strokes
 * @param multiple the observations of a leaflet
 * @param pen their colour, and a factor on the width of their strokes
 */
public record Leaves(LeafShape shape, int multiple, Pen pen) {
  /** Below so many pixels to a leaf unit, nothing can be counted. */
  private static final double FLATTEST = 1;

  /**
   * Draws the lowest leaflets of a stack, as many as some of its observations need. The box is one
   * leaf unit, standing on the stack's foot.
   */
  void draw(
      Canvas canvas, Box unit, int frequency, int observations, Colour colour, double stress) {
    var part = new Foliage(observations, multiple);
    if (unit.height() < FLATTEST) {
      double height = Math.max(1, part.height() * unit.height());
      canvas.fill(
          new Box(
                  unit.centreX() - 0.3 * unit.width(),
                  unit.bottom() - height,
                  0.6 * unit.width(),
                  height)
              .shape(),
          colour);
      return;
    }
    var whole = new Foliage(frequency, multiple);
    var path = new Path2D.Float();
    for (int leaf = 0; leaf < part.leaves(); leaf++) {
      var placement =
          new AffineTransform(
              unit.width(),
              0,
              0,
              -unit.height(),
              unit.centreX(),
              unit.bottom() - Foliage.base(leaf) * unit.height());
      shape.leaflets(whole.leafletsOf(leaf)).stream()
          .limit(part.leafletsOf(leaf))
          .forEach(leaflet -> path.append(leaflet.getPathIterator(placement), false));
    }
    double width =
        Math.max(0.7, Math.min(2.2, 0.45 + 0.06 * Math.min(unit.width(), unit.height())));
    canvas.stroke(path, Pen.of(colour, pen.width() * width + stress).rounded());
  }
}
