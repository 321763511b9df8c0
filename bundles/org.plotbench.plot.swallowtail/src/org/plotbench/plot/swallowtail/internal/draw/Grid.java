package org.plotbench.plot.swallowtail.internal.draw;

import org.plotbench.graphics.Box;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.options.Guides;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;

/** The grid lines that the shared options ask for. */
public final class Grid {
  private Grid() {}

  static void draw(Canvas canvas, Panel panel, Options options) {
    drawVertical(canvas, panel, options);
    Box box = panel.box();
    for (double y :
        pixels(
            options.get(SharedOptions.GRID).horizontal(), panel.axes().get(Side.LEFT), panel.y())) {
      canvas.line(box.left(), y, box.right(), y, SharedOptions.gridPen(options));
    }
  }

  public static void drawVertical(Canvas canvas, Panel panel, Options options) {
    Box box = panel.box();
    for (double x :
        pixels(
            options.get(SharedOptions.GRID).vertical(), panel.axes().get(Side.BOTTOM), panel.x())) {
      canvas.line(x, box.top(), x, box.bottom(), SharedOptions.gridPen(options));
    }
  }

  private static double[] pixels(Guides.Lines lines, Axis axis, Scale scale) {
    return lines.at(axis.ticks().stream().map(Tick::value).toList()).stream()
        .filter(axis.range()::contains)
        .mapToDouble(scale::pixel)
        .toArray();
  }
}
