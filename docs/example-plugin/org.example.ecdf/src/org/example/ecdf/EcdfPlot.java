package org.example.ecdf;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.PanelGrid;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.scene.Points;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.options.Option;
import org.plotbench.options.OptionSet;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Frame;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.Variable;
import org.plotbench.stats.Ranks;

/** The empirical distribution function: the share of the values at or below each value. */
public final class EcdfPlot implements Plot, OptionSet {
  private static final Parameter<Value.Vector> X =
      Parameter.required("x", Types.column(ColumnType.NUMBER), "The values.");
  private static final Option<Boolean> STEPS =
      Option.of("ecdf.steps", Types.LOGICAL, "TRUE", "Whether a staircase joins the points.");

  @Override
  public List<Option<?>> options() {
    return List.of(STEPS);
  }

  @Override
  public PlotSignature signature() {
    return PlotSignature.of(
            "Distribution function", "The share of the values at or below each value.")
        .family("ecdf")
        .positional(X, Parameter.DATA)
        .named(STEPS)
        .named(Common.XLIM)
        .options(
            List.of(
                SharedOptions.BASIC_COLOUR, SharedOptions.SYMBOL_SIZE, SharedOptions.BASIC_SIZE))
        .table("steps", "A line for each row, in ascending order: row, value, share.")
        .example("Rain in US cities", "ecdf(precip, data=precip)")
        .suggest(
            Suggestion.of(
                "Distribution function", 30, "ecdf({1}, data={data})", Suggestion.Role.NUMBER))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    Variable given = call.variable(X).orElseThrow();
    Frame frame = call.frame(List.of(given)).complete(List.of(given));
    double[] unsorted = frame.get(given).requireNumbers();
    int[] order = Ranks.order(unsorted);
    RowIndex rows = frame.rows().take(order);
    double[] values = NumberColumn.of(unsorted).take(order).numbers();
    double[] shares = new double[values.length];
    for (int rank = values.length - 1; rank >= 0; rank--) {
      boolean tied = rank + 1 < values.length && values[rank] == values[rank + 1];
      shares[rank] = tied ? shares[rank + 1] : (rank + 1.0) / values.length;
    }

    Colour colour = call.colour(SharedOptions.BASIC_COLOUR);
    double size = SharedOptions.symbolScale(call.options(), values.length);
    int corners = call.get(STEPS) ? 2 * values.length : 0;
    Range range =
        call.find(Common.XLIM).orElse(Range.EMPTY).orElse(Range.of(values).widened().padded(0.04));
    PanelSpec panel =
        PanelSpec.of(
            Axis.linear(range)
                .titled(call.find(Common.XLAB).orElse(given.label()), "xlab")
                .limitedBy("xlim"),
            Axis.linear(new Range(0, 1).padded(0.04))
                .titled(call.find(Common.YLAB).orElse("Share at or below"), "ylab"),
            (canvas, at) -> {
              at.drawHorizontalGrid(canvas, Pen.of(Colour.GRID, 1));
              IntToDoubleFunction x = at.x().pixels(values);
              IntToDoubleFunction y = at.y().pixels(shares);
              canvas.polyline(
                  corners,
                  i -> x.applyAsDouble(i / 2),
                  i -> i == 0 ? at.y().pixel(0) : y.applyAsDouble((i - 1) / 2),
                  Pen.of(colour, 1));
              canvas.add(
                  Points.of(
                          rows, x, y, new PointLook(Symbol.DOT, colour, size * canvas.symbolSize()))
                      .describedBy(i -> given.label() + " " + Numbers.rounded(values[i], 7)));
            });
    return call.figure()
        .name("Distribution of " + given.label())
        .page(PanelGrid.of(panel))
        .table(
            "steps",
            () ->
                DataSet.of(Map.of("row", rows.numbers()))
                    .with("value", NumberColumn.of(values))
                    .with("share", NumberColumn.of(shares)))
        .build();
  }
}
