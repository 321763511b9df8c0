package org.plotbench.plot.ivy.internal;

import java.util.List;
import java.util.Optional;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.TableBuilder;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Batch;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.ivy.LeafShape;
import org.plotbench.plot.ivy.internal.draw.FrequencyStrip;
import org.plotbench.plot.ivy.internal.draw.IvyStyle;
import org.plotbench.plot.ivy.internal.draw.Leaves;
import org.plotbench.plot.ivy.internal.stack.Foliage;
import org.plotbench.plot.ivy.internal.stack.Stacking;
import org.plotbench.plot.ivy.internal.stack.Stacks;
import org.plotbench.stats.DistinctValues;

/**
 * {@code IVYplot}, after Nguyen, Rashid and Sarkar, "IVY Plot: Enhancing a Dot Plot by Representing
 * Observations as Leaflets".
 */
public final class IvyPlot implements Plot {
  private static final int MOST_STACKS = 100;
  private static final Parameter<Value> VALUES =
      Parameter.required("data0", Batch.TYPE, StackPlots.VALUES_HELP).labelled("Values");
  private static final Parameter<Integer> MULTIPLE =
      Parameter.optional(
              "multiple",
              Types.whole(1, Integer.MAX_VALUE),
              "The observations of a leaflet; by default just enough that no stack needs more than 20 leaves.")
          .labelled("Rows per leaflet");
  private static final Parameter<Double> DELTA =
      Parameter.optional(
              "delta",
              Types.POSITIVE,
              "Values move to the nearest multiple of it; by default only if more than 100 are distinct.")
          .labelled("Round to");

  static final PlotSignature SIGNATURE =
      PlotSignature.of(
              "IVY plot",
              "A dot plot whose ties are quick to count: five leaflets to a leaf, and five leaves to a bunch.")
          .family("ivy")
          .positional(VALUES)
          .positional(IvyOptions.SHOW_FREQUENCIES, IvyOptions.FREQUENCY_SIZE)
          .positional(
              MULTIPLE,
              DELTA,
              StackPlots.LOWEST,
              StackPlots.HIGHEST,
              Parameter.DATA,
              Common.MAIN,
              Common.XLAB)
          .named(IvyOptions.LEAF)
          .options(
              List.of(
                  IvyOptions.LEAF_COLOUR,
                  IvyOptions.FREQUENCY_COLOUR,
                  SharedOptions.BASIC_LINE_WIDTH))
          .table(
              "stacks",
              "A line for each stack that is shown: group, value, freq, leaflets, complete leaves, the rest of the leaflets, and the observations in the top one.")
          .table(
              "leaves",
              "A line for each leaf: group, value, leaf, its leaflets, and the height of its base.")
          .table("members", StackPlots.MEMBERS_HELP)
          .table("summary", "One line: n, missing, hidden, distinct, delta, multiple, limA, limB.")
          .example("Waiting for Old Faithful", "IVYplot(waiting, data=faithful, delta=2)")
          .example("Sepal widths by species", "IVYplot(Sepal.Width ~ Species, data=iris)")
          .example(
              "Several observations to a leaflet", "IVYplot(DAX, data=EuStockMarkets, delta=250)")
          .suggest(
              Suggestion.of("IVY plot", 55, "IVYplot({1}, data={data})", Suggestion.Role.NUMBER))
          .suggest(
              Suggestion.of(
                  "IVY plot",
                  42,
                  "IVYplot({1} ~ {2}, data={data})",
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
    Stacking rule =
        call.find(DELTA)
            .<Stacking>map(width -> Stacking.Rounding.of(width, range, DELTA.name()))
            .orElseGet(
                () ->
                    DistinctValues.exceed(batch.values(), MOST_STACKS)
                        ? Stacking.Rounding.suiting(range)
                        : new Stacking.Ties(DistinctValues.of(batch.values())));
    Stacks stacks = StackPlots.stacks(call, batch, rule);
    double delta =
        rule instanceof Stacking.Rounding rounding && batch.size() > 0
            ? rounding.width()
            : Double.NaN;
    if (stacks.keyCount() > MOST_STACKS) {
      call.notes()
          .add(
              "delta = "
                  + Numbers.exact(delta)
                  + " gives "
                  + Notes.count(stacks.keyCount(), "stack")
                  + "; more than 100 are hard to read.");
    }
    int multiple =
        call.find(MULTIPLE)
            .filter(given -> batch.size() > 0)
            .orElse(Foliage.multipleFor(stacks.largestFrequency()));
    Figure.Builder figure =
        call.figure()
            .subtitle(subtitle(multiple, delta))
            .table("stacks", () -> stackTable(stacks, multiple))
            .table("leaves", () -> leafTable(stacks, multiple))
            .table(
                "summary",
                () ->
                    StackPlots.counts(
                            new TableBuilder(
                                "n",
                                "missing",
                                "hidden",
                                "distinct",
                                "delta",
                                "multiple",
                                "limA",
                                "limB"),
                            stacks)
                        .add(DistinctValues.of(batch.values()).count())
                        .add(delta)
                        .add(multiple)
                        .add(stacks.limits().low())
                        .add(stacks.limits().high())
                        .build());
    boolean counted = call.get(IvyOptions.SHOW_FREQUENCIES);
    figure
        .action(StackPlots.switchTo(call, "Show as dot plot", "dotplot", DotPlot.SIGNATURE))
        .action(
            Action.edit(
                counted ? "Hide frequencies" : "Show frequencies",
                call.edited(
                    call.parameterOf(IvyOptions.SHOW_FREQUENCIES),
                    counted ? Expr.Keyword.FALSE : Expr.Keyword.TRUE)));
    StackPlots.offerWidths(call, figure, DELTA, range, "Round to");
    var strip =
        new FrequencyStrip(
            call.get(IvyOptions.FREQUENCY_SIZE), call.colour(IvyOptions.FREQUENCY_COLOUR));
    var leaves =
        new Leaves(
            call.catalogue().require(LeafShape.POINT, call.get(IvyOptions.LEAF)),
            multiple,
            Pen.of(call.colour(IvyOptions.LEAF_COLOUR), call.get(SharedOptions.BASIC_LINE_WIDTH)));
    return StackPlots.finish(
        call,
        figure,
        "IVY plot",
        stacks,
        new IvyStyle(stacks, leaves, Optional.of(strip).filter(unused -> counted), delta));
  }

  private static String subtitle(int multiple, double delta) {
    return "A leaflet is "
        + (multiple == 1
            ? "one observation"
            : Notes.count(multiple, "observation") + ", the top one of a stack possibly fewer")
        + (Double.isNaN(delta)
            ? ""
            : (multiple == 1 ? "; values are" : ";")
                + " rounded to the nearest "
                + Numbers.exact(delta));
  }

  private static DataSet stackTable(Stacks stacks, int multiple) {
    var table = new TableBuilder("group", "value", "freq", "leaflets", "leaves", "rest", "top");
    stacks
        .shown()
        .forEach(
            stack -> {
              var foliage = new Foliage(stacks.frequency(stack), multiple);
              int complete = foliage.leaflets() / Foliage.FULL_LEAF;
              stacks
                  .startLine(table, stack)
                  .add(foliage.frequency())
                  .add(foliage.leaflets())
                  .add(complete)
                  .add(foliage.leaflets() % Foliage.FULL_LEAF)
                  .add(foliage.top());
            });
    return table.build();
  }

  private static DataSet leafTable(Stacks stacks, int multiple) {
    var table = new TableBuilder("group", "value", "leaf", "leaflets", "base");
    stacks
        .shown()
        .forEach(
            stack -> {
              var foliage = new Foliage(stacks.frequency(stack), multiple);
              for (int leaf = 0; leaf < foliage.leaves(); leaf++) {
                stacks
                    .startLine(table, stack)
                    .add(leaf + 1)
                    .add(foliage.leafletsOf(leaf))
                    .add(Foliage.base(leaf));
              }
            });
    return table.build();
  }
}
