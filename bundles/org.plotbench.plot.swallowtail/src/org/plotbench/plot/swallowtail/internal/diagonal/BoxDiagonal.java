package org.plotbench.plot.swallowtail.internal.diagonal;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Tint;
import org.plotbench.options.Options;
import org.plotbench.plot.swallowtail.DiagonalPanel;
import org.plotbench.plot.swallowtail.Landmark;
import org.plotbench.plot.swallowtail.StandardLine;
import org.plotbench.plot.swallowtail.internal.draw.LinePainter;
import org.plotbench.plot.swallowtail.internal.draw.Look;

/** A box plot of the five marks, so its whiskers reach the extreme units. */
public final class BoxDiagonal implements DiagonalPanel {
  @Override
  public BiConsumer<Canvas, Panel> painter(StandardLine line, Colour colour, Options options) {
    Look look = Look.of(options, colour, line.size());
    double[] marks = Stream.of(Landmark.Rank.values()).mapToDouble(line::z).toArray();
    Cells parts =
        Cells.of(line.rows(), 3, at -> line.z(at) < marks[1] ? 0 : line.z(at) > marks[3] ? 2 : 1);
    return (canvas, panel) -> {
      double[] x = Arrays.stream(marks).map(panel.x()::pixel).toArray();
      double y = panel.box().centreY();
      double half = Math.min(0.2 * panel.box().height(), 1.2 * canvas.textStyle().size());
      Box box = Box.between(x[1], y - half, x[3], y + half);
      canvas.line(x[0], y, x[4], y, look.pen(1));
      canvas.fill(box.shape(), colour.paled(0.75));
      Tint.fill(canvas, parts.group(1), box, Side.BOTTOM);
      canvas.stroke(box.shape(), look.pen(1));
      canvas.line(x[2], box.top(), x[2], box.bottom(), Pen.of(look.ink(), 2 * look.weight()));
      for (int end : new int[] {0, 4}) {
        canvas.line(x[end], y - half / 2, x[end], y + half / 2, look.pen(1));
        canvas.add(
            Region.of(
                    new Line2D.Double(x[end], y, x[end == 0 ? 1 : 3], y),
                    look.pen(1),
                    parts.group(end / 2))
                .describedBy(
                    () ->
                        line.label()
                            + (end == 0 ? " below the lower" : " above the upper")
                            + " quartile"));
      }
      canvas.add(
          Region.of(box, parts.group(1), Side.BOTTOM)
              .describedBy(() -> line.label() + " between the quartiles"));
      LinePainter.followSelection(
          canvas,
          line.rows(),
          at -> panel.x().pixel(line.z(at)),
          at -> box.bottom() + 3,
          0.6 * canvas.symbolSize());
    };
  }
}
