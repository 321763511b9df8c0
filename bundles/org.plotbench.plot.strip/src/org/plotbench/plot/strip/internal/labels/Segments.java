package org.plotbench.plot.strip.internal.labels;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plotbench.data.Numbers;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.options.Options;
import org.plotbench.plot.Variable;

/**
 * The segments from before to after. Of many rows, those whose ends nearly coincide share a
 * segment, which is the darker the more it stands for.
 */
final class Segments {
  private static final int MOST_SINGLE = 3000;
  private static final int STEPS = 100;
  private static final List<String> CHANGES = List.of("rises", "stays level", "falls");

  private final Labelling labelling;
  private final Variable before;
  private final Variable after;
  private final double[] from;
  private final double[] to;
  private final List<Colour> colours;
  private final Cells changes;

  Segments(Labelling labelling, Variable before, Variable after, Options options) {
    this.labelling = labelling;
    this.before = before;
    this.after = after;
    from = before.column().numbers();
    to = after.column().numbers();
    colours = List.of(options.groupColour(0), Colour.FRAME, options.groupColour(1));
    changes = Cells.of(labelling.rows(), CHANGES.size(), this::change);
  }

  private int change(int position) {
    if (!Double.isFinite(from[position]) || !Double.isFinite(to[position])) {
      return -1;
    }
    double noise = 1e-13 * Math.max(Math.abs(from[position]), Math.abs(to[position]));
    return to[position] - from[position] > noise
        ? 0
        : from[position] - to[position] > noise ? 2 : 1;
  }

  Legend legend() {
    int[] counts = changes.totals().counts();
    return new Legend(
        "",
        IntStream.range(0, counts.length)
            .filter(change -> counts[change] > 0)
            .mapToObj(
                change ->
                    Legend.Key.line(
                            CHANGES.get(change) + " (" + Numbers.grouped(counts[change]) + ")",
                            Pen.of(colours.get(change), 1.6))
                        .selecting(changes.group(change)))
            .toList());
  }

  void draw(Canvas canvas, double left, double right, Scale scale) {
    if (from.length > MOST_SINGLE) {
      drawBundled(canvas, left, right, scale);
      return;
    }
    double opacity = Math.min(1, Math.max(0.2, Math.sqrt(40.0 / from.length)));
    for (int position :
        RowSet.where(from.length, each -> change(each) >= 0 && !labelling.looks().isHidden(each))
            .toArray()) {
      Pen pen = Pen.of(colours.get(change(position)).faded(opacity), from.length > 30 ? 1 : 1.5);
      segment(
          canvas,
          new Line2D.Double(left, near(scale, from[position]), right, near(scale, to[position])),
          pen,
          RowGroup.of(labelling.rows(), position),
          () ->
              labelling.label(position)
                  + "\n"
                  + before.describe(position)
                  + ", "
                  + after.describe(position));
    }
  }

  /** Far beyond the limits, lines would overflow the painter. */
  private static double near(Scale scale, double value) {
    return Math.max(-1e6, Math.min(1e6, scale.pixel(value)));
  }

  private void drawBundled(Canvas canvas, double left, double right, Scale scale) {
    double step = (scale.end() - scale.start()) / STEPS;
    DoubleToIntFunction stepOf =
        value -> (int) Math.min(STEPS - 1, (scale.pixel(value) - scale.start()) / step);
    Cells bundles =
        Cells.of(
            labelling.rows(),
            STEPS * STEPS * CHANGES.size(),
            position ->
                scale.range().contains(from[position])
                        && scale.range().contains(to[position])
                        && !labelling.looks().isHidden(position)
                    ? (stepOf.applyAsInt(from[position]) * STEPS + stepOf.applyAsInt(to[position]))
                            * CHANGES.size()
                        + change(position)
                    : -1);
    int[] counts = bundles.totals().counts();
    double most = Arrays.stream(counts).max().orElse(1);
    for (int bundle = 0; bundle < counts.length; bundle++) {
      if (counts[bundle] > 0) {
        int ends = bundle / CHANGES.size();
        var line =
            new Line2D.Double(
                left,
                scale.start() + (ends / STEPS + 0.5) * step,
                right,
                scale.start() + (ends % STEPS + 0.5) * step);
        segment(
            canvas,
            line,
            Pen.of(
                colours.get(bundle % CHANGES.size()).faded(0.12 + 0.4 * counts[bundle] / most),
                0.7),
            bundles.group(bundle),
            () -> "");
      }
    }
  }

  private static void segment(
      Canvas canvas, Shape line, Pen pen, RowGroup rows, Supplier<String> tooltip) {
    canvas.stroke(line, pen);
    canvas.add(Region.of(line, pen, rows).describedBy(tooltip));
  }
}
