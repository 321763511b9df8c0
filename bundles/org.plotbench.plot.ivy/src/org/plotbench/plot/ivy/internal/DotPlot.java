package org.plotbench.plot.ivy.internal;

import java.util.List;
import org.plotbench.data.DataSet;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.TableBuilder;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Batch;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.ivy.internal.draw.DotStyle;
import org.plotbench.plot.ivy.internal.stack.Stacking;
import org.plotbench.plot.ivy.internal.stack.Stacks;

/** {@code dotplot}, after Wilkinson, "Dot Plots". */
public final class DotPlot implements Plot {
  private static final int USUAL_BINS = 30;
  private static final Parameter<Value> VALUES =
      Parameter.required("x", Batch.TYPE, StackPlots.VALUES_HELP).labelled("Values");
  private static final Parameter<Double> WIDTH =
      Parameter.optional(
              "binwidth",
              Types.POSITIVE,
              "The width of a stack and of its dots; by default a thirtieth of the range.")
          .labelled("Bin width");

  static final PlotSignature SIGNATURE =
      PlotSignature.of(
              "Dot plot", "A dot for each observation, stacked where values lie close together.")
          .family("ivy")
          .positional(VALUES, WIDTH)
          .positional(IvyOptions.METHOD)
          .positional(
              StackPlots.LOWEST, StackPlots.HIGHEST, Parameter.DATA, Common.MAIN, Common.XLAB)
          .options(List.of(IvyOptions.DOT_COLOUR))
          .table(
              "stacks",
              "A line for each stack that is shown: group, value, freq, and its smallest and largest member, from and to.")
          .table("members", StackPlots.MEMBERS_HELP)
          .table("summary", "One line: n, missing, hidden, binwidth, limA, limB.")
          .example("Rainfall of 70 cities", "dotplot(precip, data=precip)")
          .example(
              "Fuel use by cylinders",
              "dotplot(mpg ~ cyl, data=mtcars, method=\"histodot\", binwidth=1)")
          .suggest(
              Suggestion.of("Dot plot", 50, "dotplot({1}, data={data})", Suggestion.Role.NUMBER))
          .suggest(
              Suggestion.of(
                  "Dot plot",
                  38,
                  "dotplot({1} ~ {2}, data={data})",
                  Suggestion.Role.NUMBER,
                  Suggestion.Role.FACTOR))
          .build();

  @Override
  public PlotSignature signature() {
    return SIGNATURE;
  }

  @Override
  public Figure compute(PlotCall call) {
    Batch batch = Batch.of(call, VALUES);
    Range range = Range.of(batch.values());
    double usual =
        Double.isInfinite(range.length())
            ? range.high() / USUAL_BINS - range.low() / USUAL_BINS
            : range.length() / USUAL_BINS;
    double width = call.find(WIDTH).orElse(usual > 0 ? usual : 1);
    boolean regular = call.get(IvyOptions.METHOD).equals("histodot");
    Stacks stacks =
        StackPlots.stacks(
            call,
            batch,
            regular
                ? Stacking.Rounding.of(width, range, WIDTH.name())
                : Stacking.DotDensity.of(batch, width));
    Figure.Builder figure =
        call.figure()
            .subtitle(
                (regular ? "Values are rounded to the nearest " : "A stack holds values less than ")
                    + Numbers.rounded(width, 3)
                    + (regular ? "" : " apart"))
            .table("stacks", () -> stackTable(stacks))
            .table(
                "summary",
                () ->
                    StackPlots.counts(
                            new TableBuilder("n", "missing", "hidden", "binwidth", "limA", "limB"),
                            stacks)
                        .add(width)
                        .add(stacks.limits().low())
                        .add(stacks.limits().high())
                        .build())
            .action(StackPlots.switchTo(call, "Show as IVY plot", "IVYplot", IvyPlot.SIGNATURE))
            .action(
                Action.edit(
                    regular ? "Let stacks follow the values" : "Stack in equal bins",
                    call.edited(
                        call.parameterOf(IvyOptions.METHOD),
                        new Expr.TextLiteral(regular ? "dotdensity" : "histodot"))));
    StackPlots.offerWidths(call, figure, WIDTH, range, "Bin width");
    return StackPlots.finish(
        call,
        figure,
        "Dot plot",
        stacks,
        new DotStyle(stacks, width, call.colour(IvyOptions.DOT_COLOUR)));
  }

  private static DataSet stackTable(Stacks stacks) {
    var table = new TableBuilder("group", "value", "freq", "from", "to");
    stacks
        .shown()
        .forEach(
            stack ->
                stacks
                    .startLine(table, stack)
                    .add(stacks.frequency(stack))
                    .add(stacks.members(stack).low())
                    .add(stacks.members(stack).high()));
    return table.build();
  }
}
