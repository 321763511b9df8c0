package org.plotbench.plot.swallowtail.internal.call;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.plotbench.data.Notes;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.chart.Ticks;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Placement;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.swallowtail.Landmark;
import org.plotbench.plot.swallowtail.StandardLine;
import org.plotbench.plot.swallowtail.internal.draw.Grid;
import org.plotbench.plot.swallowtail.internal.draw.Lane;
import org.plotbench.plot.swallowtail.internal.draw.Look;

/** The plot {@code stdlines}. */
public final class StandardLines implements Plot {
  private static final int MOST_LANES = 1000;

  @Override
  public PlotSignature signature() {
    return FigureTables.ofLines(
            PlotSignature.of(
                "Standardised lines",
                "Each variable as a line on a common scale of standard deviations, with its extreme, quartile and median units named."))
        .positional(Inputs.VARIABLES, Inputs.LABELS, Parameter.DATA)
        .named(Common.XLIM)
        .options(SwallowtailOptions.LOOKS)
        .options(List.of(SharedOptions.BASIC_COLOUR, SharedOptions.TICK_INTERVALS))
        .options(SharedOptions.GRID_LINES)
        .example("Swiss provinces on six scales", "stdlines(swiss)")
        .suggest(
            Suggestion.of(
                "Standardised lines", 35, "stdlines(~{1}, data={data})", Suggestion.Role.NUMBERS))
        .suggest(
            Suggestion.of(
                "Standardised lines",
                45,
                "stdlines(~{2}, labels={1}, data={data})",
                Suggestion.Role.LABEL,
                Suggestion.Role.NUMBERS))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    var inputs = new Inputs(call, Inputs.VARIABLES);
    List<Term> terms = inputs.variables(call.arguments().value(Inputs.VARIABLES));
    if (terms.isEmpty() || terms.size() > MOST_LANES) {
      throw new Refusal(
          "x has "
              + Notes.count(terms.size(), "numeric variable")
              + ", but stdlines takes from 1 to 1,000.");
    }
    Units units = inputs.units(terms);
    List<StandardLine> lines = units.ownLines(terms);
    Options options = call.options();
    List<Lane> lanes =
        lines.stream()
            .map(
                line ->
                    new Lane(
                        line,
                        Look.of(options, call.colour(SharedOptions.BASIC_COLOUR), line.size())))
            .toList();
    List<String> names = new ArrayList<>(lines.stream().map(StandardLine::label).toList());
    String name = "Lines of " + String.join(", ", names);
    Collections.reverse(names);
    Axis variables =
        Axis.levels(names)
            .withLabels(Axis.Labels.PERPENDICULAR_NAMES)
            .withoutLine()
            .titled(call.find(Common.YLAB).orElse(""), Common.YLAB.name());
    PanelSpec panel =
        PanelSpec.of(
            zAxis(call, lines), variables, (canvas, area) -> draw(canvas, area, lanes, options));
    return FigureTables.attach(call.figure(), lines)
        .rows(units.frame().rows())
        .name(name)
        .panels(Placement.next(call.arguments().session(), 1), List.of(panel))
        .build();
  }

  private static Axis zAxis(PlotCall call, List<StandardLine> lines) {
    Range all =
        lines.stream()
            .map(line -> new Range(line.z(Landmark.Rank.MIN), line.z(Landmark.Rank.MAX)))
            .reduce(Range::union)
            .orElseThrow()
            .padded(0.06);
    Range range = AxisLimits.of(call, Common.XLIM, all);
    long beyond =
        lines.stream()
            .mapToLong(line -> RowSet.where(line.size(), at -> !range.contains(line.z(at))).count())
            .sum();
    if (beyond > 0) {
      call.notes().add("Not shown: " + Notes.count(beyond, "point") + " beyond xlim.");
    }
    List<Double> intervals = call.get(SharedOptions.TICK_INTERVALS);
    return Axis.of(
            range, Ticks.linear(range, intervals.get(0), intervals.get(intervals.size() - 1)))
        .titled(
            call.find(Common.XLAB).orElse("Standard deviations from the mean (z)"),
            Common.XLAB.name())
        .limitedBy(Common.XLIM.name());
  }

  private static void draw(Canvas canvas, Panel panel, List<Lane> lanes, Options options) {
    Grid.drawVertical(canvas, panel, options);
    Box box = panel.box();
    double height = box.height() / lanes.size();
    boolean named = true;
    for (int index = 0; index < lanes.size(); index++) {
      named &=
          lanes
              .get(index)
              .draw(
                  canvas,
                  new Box(box.left(), box.top() + index * height, box.width(), height),
                  panel.x());
    }
    if (!named && !canvas.isBare()) {
      canvas.note("Some marked units have no room for their labels at this size.");
    }
  }
}
