package org.plotbench.graphics.chart;

import java.util.List;
import java.util.Map;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Viewport;

/**
 * A panel in its place.
 *
 * @param box the area inside its axes
 * @param x its horizontal scale
 * @param y its vertical scale
 * @param axes its axes by side
 */
public record Panel(Box box, Scale x, Scale y, Map<Side, Axis> axes) {
  /** Places a panel with these axes. */
  public static Panel in(Box box, Map<Side, Axis> axes) {
    return new Panel(
        box,
        main(axes, Side.BOTTOM, Side.TOP).scale(Side.BOTTOM, box),
        main(axes, Side.LEFT, Side.RIGHT).scale(Side.LEFT, box),
        axes);
  }

  /** Draws a vertical line at each tick of x. */
  public void drawVerticalGrid(Canvas canvas, Pen pen) {
    for (Tick tick : main(axes, Side.BOTTOM, Side.TOP).ticks()) {
      double at = x.pixel(tick.value());
      if (at > box.left() + 0.5 && at < box.right() - 0.5) {
        canvas.line(at, box.top(), at, box.bottom(), pen);
      }
    }
  }

  /** Draws a horizontal line at each tick of y. */
  public void drawHorizontalGrid(Canvas canvas, Pen pen) {
    for (Tick tick : main(axes, Side.LEFT, Side.RIGHT).ticks()) {
      double at = y.pixel(tick.value());
      if (at > box.top() + 0.5 && at < box.bottom() - 0.5) {
        canvas.line(box.left(), at, box.right(), at, pen);
      }
    }
  }

  /** Draws the box around the panel. */
  public void drawFrame(Canvas canvas) {
    canvas.stroke(box.shape(), Pen.FRAME);
  }

  /** What lets the workbench zoom this panel. A {@link PanelGrid} adds it by itself. */
  public Viewport viewport() {
    return new Viewport(
        box,
        main(axes, Side.BOTTOM, Side.TOP).limits(x),
        main(axes, Side.LEFT, Side.RIGHT).limits(y));
  }

  private static Axis main(Map<Side, Axis> axes, Side usual, Side opposite) {
    return axes.getOrDefault(
        usual, axes.getOrDefault(opposite, Axis.of(new Range(0, 1), List.of())));
  }
}
