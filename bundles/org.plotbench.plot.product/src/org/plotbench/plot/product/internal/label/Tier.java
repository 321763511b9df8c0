package org.plotbench.plot.product.internal.label;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.AxisLayout;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Text;

/** A band along one side of the plot: names, a scale, or a marginal spine. */
interface Tier {
  Side side();

  /** Fits it to a side of some length, using no more than some depth. */
  Fitted fit(Canvas canvas, double length, double mostDepth);

  /**
   * A tier at one length.
   *
   * @param depth how far it reaches out
   * @param overhang how far it reaches beyond its ends, towards a neighbouring side
   * @param drawing draws it outside a box
   * @param keys the colours that it should explain, but cannot at this length
   */
  record Fitted(
      double depth, ToDoubleFunction<Side> overhang, Drawing drawing, List<Legend.Key> keys) {
    static final Fitted NOTHING = new Fitted(0, side -> 0, (canvas, box) -> {});

    Fitted(double depth, ToDoubleFunction<Side> overhang, Drawing drawing) {
      this(depth, overhang, drawing, List.of());
    }

    Fitted lacking(List<Legend.Key> unexplained) {
      return new Fitted(depth, overhang, drawing, unexplained);
    }
  }

  /** A tier that an ordinary axis serves. */
  record OfAxis(Side side, Axis axis) implements Tier {
    @Override
    public Fitted fit(Canvas canvas, double length, double mostDepth) {
      AxisLayout layout = axis.layOut(canvas, side, length, mostDepth);
      return new Fitted(layout.depth(), layout::overhang, layout::draw);
    }
  }

  /**
   * The point at a distance along a side, from its left or lower end, and a distance out from it.
   */
  static Point2D at(Box box, Side side, double along, double out) {
    double across = box.edge(side) + (side == Side.BOTTOM || side == Side.RIGHT ? out : -out);
    return side.isHorizontal()
        ? new Point2D.Double(box.left() + along, across)
        : new Point2D.Double(across, box.bottom() - along);
  }

  /** Text that runs along a side, centred on such a point. */
  static Text along(String text, Box box, Side side, double along, double out, TextStyle style) {
    Point2D point = at(box, side, along, out);
    return Text.at(text, point.getX(), point.getY(), style).turned(side.isHorizontal() ? 0 : 90);
  }
}
