package org.plotbench.plot.strip.internal.lanes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Points;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.options.Guides;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Batch;
import org.plotbench.plot.Common;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.Variable;
import org.plotbench.plot.strip.Spread;
import org.plotbench.plot.strip.internal.CompactPanel;
import org.plotbench.plot.strip.internal.StripOptions;
import org.plotbench.plot.strip.internal.Symbols;
import org.plotbench.plot.strip.internal.ValueAxis;

/**
 * The lanes of a strip chart. All their points are one layer, so painting or brushing them is one
 * pass.
 */
final class LaneDrawing {
  private static final double BROADEST = 1 / 3.0;
  private static final double NARROWEST = 1 / 7.0;

  private static final Colour BAND = Colour.rgb(0xF5F7F8);

  private final Batch batch;
  private final Spread spread;
  private final ValueAxis values;
  private final Axis lanes;
  private final Symbols symbols;
  private final double tierDistance;
  private final Guides.Lines grid;
  private final Pen gridPen;
  private final int[] tallest;
  private final int tallestOfAll;

  LaneDrawing(PlotCall call, Batch batch, Spread spread, ValueAxis values) {
    this.batch = batch;
    this.spread = spread;
    this.values = values;
    symbols = Symbols.inLanes(call, batch);
    tierDistance = call.get(StripOptions.TIER_DISTANCE);
    Guides guides = call.get(SharedOptions.GRID);
    grid = values.vertical() ? guides.horizontal() : guides.vertical();
    gridPen = SharedOptions.gridPen(call.options());
    Parameter<String> title = values.vertical() ? Common.XLAB : Common.YLAB;
    Cells groups = Cells.of(batch.rows(), batch.groups().size(), batch::groupOf);
    lanes =
        Axis.levels(batch.groups())
            .withLabels(batch.grouping().isPresent() ? Axis.Labels.NAMES : Axis.Labels.HIDDEN)
            .withoutLine()
            .selecting(groups::group)
            .titled(
                call.find(title).or(() -> batch.grouping().map(Variable::label)).orElse(""),
                title.name());
    tallest = new int[batch.groups().size()];
    if (spread instanceof Spread.Tiers piles) {
      for (int position = 0; position < batch.size(); position++) {
        tallest[batch.groupOf(position)] =
            Math.max(tallest[batch.groupOf(position)], piles.tier().applyAsInt(position));
      }
    }
    tallestOfAll = Arrays.stream(tallest).max().orElse(0);
  }

  Drawing drawing() {
    return values.vertical()
        ? new CompactPanel(
            PanelSpec.of(lanes, values.axis(), this::paint),
            Side.LEFT,
            (canvas, box) -> breadth(canvas, box.height()))
        : new CompactPanel(
            PanelSpec.of(values.axis(), lanes, this::paint),
            Side.TOP,
            (canvas, box) -> breadth(canvas, box.width()));
  }

  private double breadth(Canvas canvas, double length) {
    double line = canvas.textStyle().height();
    double piles = (tallestOfAll * tierDistance + 2) * line;
    double wanted =
        spread instanceof Spread.Offsets && spread != Spread.NONE
            ? length
            : Math.max(NARROWEST * length, piles);
    // Upright lanes are not made narrower than their names need.
    double names = values.vertical() ? canvas.textStyle().widest(batch.groups()) + line : 0;
    return batch.groups().size() * Math.min(BROADEST * length, Math.max(wanted, names));
  }

  private void paint(Canvas canvas, Panel panel) {
    Scale along = values.vertical() ? panel.y() : panel.x();
    Scale across = values.vertical() ? panel.x() : panel.y();
    double lane = across.length() / tallest.length;
    // Spread points of neighbouring lanes would otherwise run together.
    for (int group = 1;
        spread != Spread.NONE && tallest.length > 1 && group <= tallest.length;
        group++) {
      double from = across.pixel(group - 0.46);
      double to = across.pixel(group + 0.46);
      canvas.fill(
          (values.vertical()
                  ? Box.between(from, along.start(), to, along.end())
                  : Box.between(along.start(), from, along.end(), to))
              .shape(),
          BAND);
    }
    grid.at(Arrays.stream(values.ticks()).boxed().toList()).stream()
        .filter(values.range()::contains)
        .forEach(
            tick ->
                line(canvas, along.pixel(tick), across.start(), along.pixel(tick), across.end()));
    for (int group = 0; spread == Spread.NONE && lane > 4 && group < tallest.length; group++) {
      line(canvas, along.start(), across.pixel(group + 1), along.end(), across.pixel(group + 1));
    }
    IntToDoubleFunction value = along.pixels(batch.values());
    IntToDoubleFunction offset = offsets(canvas, across, lane);
    double size = Math.min(symbols.size(canvas), Math.max(3, lane));
    Points points =
        values.vertical()
            ? symbols.points(batch.rows(), offset, value, size)
            : symbols.points(batch.rows(), value, offset, size);
    canvas.add(
        points.describedBy(
            position ->
                batch.variable().describe(position)
                    + batch.grouping().map(groups -> ", " + groups.describe(position)).orElse("")));
  }

  private IntToDoubleFunction offsets(Canvas canvas, Scale across, double lane) {
    double sign = Math.signum(across.end() - across.start());
    if (spread instanceof Spread.Tiers piles) {
      double room = Math.max(lane / 2, 0.92 * lane - symbols.size(canvas));
      double step =
          sign
              * Math.min(
                  tierDistance * canvas.textStyle().height(), room / Math.max(1, tallestOfAll - 1));
      double[] feet =
          IntStream.range(0, tallest.length)
              .mapToDouble(group -> across.pixel(group + 1) - step * (tallest[group] + 1) / 2)
              .toArray();
      return position -> feet[batch.groupOf(position)] + step * piles.tier().applyAsInt(position);
    }
    IntToDoubleFunction offset = ((Spread.Offsets) spread).offset();
    double[] centres =
        IntStream.rangeClosed(1, tallest.length).mapToDouble(across::pixel).toArray();
    double reach = sign * lane / 2;
    return position -> centres[batch.groupOf(position)] + reach * offset.applyAsDouble(position);
  }

  private void line(Canvas canvas, double along, double across, double toAlong, double toAcross) {
    if (values.vertical()) {
      canvas.line(across, along, toAcross, toAlong, gridPen);
    } else {
      canvas.line(along, across, toAlong, toAcross, gridPen);
    }
  }
}
