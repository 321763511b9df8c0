package org.plotbench.plot.swallowtail.internal.diagonal;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.plotbench.data.Numbers;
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

/** A histogram with Sturges' number of bins, from the smallest to the largest value. */
public final class HistogramDiagonal implements DiagonalPanel {
  @Override
  public BiConsumer<Canvas, Panel> painter(StandardLine line, Colour colour, Options options) {
    int count = (int) Math.ceil(Math.log(line.size()) / Math.log(2)) + 1;
    double low = line.z(Landmark.Rank.MIN);
    double width = (line.z(Landmark.Rank.MAX) - low) / count;
    Cells bins =
        Cells.of(
            line.rows(),
            count,
            at -> Math.min(count - 1, (int) ((line.z(at) - low) / width + 1e-9)));
    int[] counts = bins.totals().counts();
    double tallest = Arrays.stream(counts).max().orElseThrow();
    return (canvas, panel) -> {
      for (int bin = 0; bin < count; bin++) {
        double from = low + bin * width;
        Box bar =
            Box.between(
                panel.x().pixel(from),
                panel.y().pixel(0),
                panel.x().pixel(from + width),
                Math.min(panel.y().pixel(0) - 1, panel.y().pixel(0.92 * counts[bin] / tallest)));
        if (counts[bin] > 0) {
          canvas.fill(bar.shape(), colour.paled(0.6));
          Tint.fill(canvas, bins.group(bin), bar, Side.BOTTOM);
          canvas.stroke(bar.shape(), Pen.of(colour, 0.6));
          canvas.add(
              Region.of(bar, bins.group(bin), Side.BOTTOM)
                  .describedBy(
                      () ->
                          line.label()
                              + " from "
                              + value(line, from)
                              + " to "
                              + value(line, from + width)));
        }
      }
    };
  }

  private static String value(StandardLine line, double z) {
    return Numbers.rounded(line.mean() + z * line.deviation(), 4);
  }
}
