package org.plotbench.plot.regression.internal.call;

import java.util.List;
import java.util.Optional;
import org.plotbench.data.Notes;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Layer;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Placement;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.regression.Quantity;
import org.plotbench.plot.regression.RegressionOptions;
import org.plotbench.plot.regression.internal.fit.Model;
import org.plotbench.plot.regression.internal.panel.DiagnosticFigure;
import org.plotbench.plot.regression.internal.panel.Segments;
import org.plotbench.plot.scatter.InnerRange;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.PointStyle;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.plot.scatter.ScatterPanel;

/** The plot {@code plres2x}. */
public final class TwoInputsPlot implements Plot {
  private static final Parameter<Value.Formula> FORMULA =
      Parameter.required(
              "x",
              Types.FORMULA.editedBy(new Editor.Formula("", "two inputs", "", false)),
              "The two variables, as in ~x1 + x2.")
          .alias("formula")
          .labelled("Variables");
  private static final Parameter<Model> MODEL =
      Parameter.required("reg", ModelPlot.MODELS, ModelPlot.MODEL.help())
          .alias("model")
          .labelled("Model");

  /** Empty stands for the residuals' inner range. */
  private static final Parameter<Optional<Double>> BOUND =
      Parameter.of(
              "restrict",
              Types.POSITIVE
                  .map(Optional::of)
                  .or(
                      Types.LOGICAL.map(
                          inner ->
                              inner
                                  ? Optional.<Double>empty()
                                  : Optional.of(Double.POSITIVE_INFINITY)))
                  .offering("TRUE", "FALSE"),
              "TRUE",
              "The residual that gets the longest segment; TRUE is the limit of their inner range, FALSE the largest.")
          .labelled("Longest residual");

  private static final Parameter<Double> SIZE =
      Parameter.of("size", Types.POSITIVE, "1", "A factor on the lengths of the segments.")
          .labelled("Segment length");
  private static final double PALE = 0.6;

  /** The share of the plot range that is added at each end for segments of size 1. */
  private static final double ROOM = 0.04;

  @Override
  public PlotSignature signature() {
    return ModelPlot.signature(
            "Residuals against two inputs",
            "The residuals of a model as slanted segments in the plane of two inputs, where a missing interaction shows.")
        .positional(FORMULA, MODEL, Parameter.DATA, BOUND, SIZE)
        .named(
            RowArguments.COLOUR,
            RowArguments.SYMBOL,
            RowArguments.SIZE,
            RowArguments.LABEL,
            ModelPlot.CONDITIONAL,
            ModelPlot.TYPE,
            Common.XLIM,
            Common.YLIM)
        .named(RegressionOptions.MARK_EXTREMES)
        .options(ScatterOptions.FRAMES)
        .options(ScatterOptions.POINTS)
        .options(List.of(ScatterOptions.REFERENCE))
        .options(ScatterOptions.REFERENCE_LINES.all())
        .table(
            "segments",
            "A line for each point: its residual, and the signed length of its segment.")
        .example(
            "An interaction of wind and temperature",
            "plres2x(~Wind + Temp, lm(Ozone ~ Wind + Temp, data=airquality))")
        .suggest(
            Suggestion.of(
                "Residuals against two inputs",
                20,
                "plres2x(~{2} + {3}, lm({1} ~ {2} + {3}, data={data}))",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    Value.Formula formula = call.get(FORMULA);
    List<Expr> terms = formula.rightTerms();
    if (formula.left() != null
        || formula.given() != null
        || terms.size() != 2
        || terms.get(0).label().equals(terms.get(1).label())) {
      throw new Refusal(
          "plres2x needs two variables, as in ~x1 + x2, but has "
              + formula.toExpr().source()
              + ".");
    }
    var plot = new ModelPlot(call, call.get(MODEL), TwoInputsPlot::jittered);
    DiagnosticFigure diagnostics = plot.figure();
    PlotVariable residual = diagnostics.variable(Quantity.RESIDUAL);
    double bound =
        call.get(BOUND)
            .map(given -> Double.isFinite(given) ? given : largest(residual.whole()))
            .orElse(largest(residual.range().inner()));
    double size = call.get(SIZE);

    ScatterPanel panel =
        diagnostics.open(
            "res2x",
            axis(plot, terms.get(0), true, size),
            axis(plot, terms.get(1), false, size),
            false,
            frame -> {
              frame.addPoints(
                  frame.y(),
                  new PointStyle(
                      RowSet.EMPTY, RowSet.all(frame.data().size()), Optional.empty(), PALE));

              frame.addLabelsBeside(
                  frame.y(),
                  frame.data().find(RowArguments.LABEL).isPresent()
                      ? RowSet.EMPTY
                      : diagnostics.marked());
            });
    if (panel.count(panel.y()) == 0) {
      throw new Refusal(
          "There is no row to draw: none has a value in both "
              + panel.x().name()
              + " and "
              + panel.y().name()
              + ".");
    }
    var segments = new Segments(panel, residual.values(), bound, size);
    panel.add(ScatterPanel.Depth.SMOOTH, segments);
    if (panel.count(panel.y()) > Segments.SINGLE_UP_TO) {
      call.notes()
          .add(
              "With more than "
                  + Notes.count(Segments.SINGLE_UP_TO, "row")
                  + ", each segment shows the mean of the rows around it.");
    }
    Figure.Builder figure = plot.fill("Residuals").legend(segments.legend());
    diagnostics.place(figure, Placement.next(call.arguments().session(), 1), List.of(panel));
    diagnostics.finish(figure);
    return figure.table("segments", segments::table).build();
  }

  private static double largest(Range range) {
    return Math.max(Double.MIN_NORMAL, Math.max(-range.low(), range.high()));
  }

  /** Segments at one place would hide each other, however few they are. */
  private static PlotData jittered(PlotData data) {
    return data.options().layer(ScatterOptions.JITTER) == Layer.DEFAULT
        ? data.with(ScatterOptions.JITTER, Value.of(true))
        : data;
  }

  private static PlotVariable axis(ModelPlot plot, Expr term, boolean horizontal, double size) {
    PlotVariable variable = plot.onAxis(plot.variable(term), horizontal, true);
    InnerRange range = variable.range();
    Range wide = range.plot().padded(Math.min(0.4, ROOM * size * size));
    return variable.withRange(
        new InnerRange(
            range.inner(),
            range.low(),
            range.high(),
            range.margin(),
            new Range(
                (range.low() == InnerRange.End.LIMIT ? range.plot() : wide).low(),
                (range.high() == InnerRange.End.LIMIT ? range.plot() : wide).high())));
  }
}
