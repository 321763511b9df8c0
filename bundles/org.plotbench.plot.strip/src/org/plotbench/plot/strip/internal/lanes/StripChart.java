package org.plotbench.plot.strip.internal.lanes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.BoundCall;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Batch;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.strip.Spread;
import org.plotbench.plot.strip.SpreadingMethod;
import org.plotbench.plot.strip.internal.StripOptions;
import org.plotbench.plot.strip.internal.Symbols;
import org.plotbench.plot.strip.internal.ValueAxis;

/** {@code stripchart}: every value as a point along one axis, in a lane for each group. */
public final class StripChart implements Plot {
  private static final Parameter<Value> X =
      Parameter.required(
              "x", Batch.TYPE, "The numbers, or values ~ group for a lane for each group.")
          .labelled("Values");

  @Override
  public PlotSignature signature() {
    return declareLanes(
            PlotSignature.of(
                    "Strip chart",
                    "Every value as a point along one axis, in a lane for each group.")
                .family("strip")
                .positional(X)
                .positional(
                    StripOptions.METHOD,
                    StripOptions.JITTER,
                    StripOptions.TIER_DISTANCE,
                    StripOptions.THIN,
                    SharedOptions.SEED,
                    StripOptions.VERTICAL,
                    StripOptions.EXPAND)
                .positional(Parameter.DATA))
        .example(
            "Textured strips", "stripchart(Petal.Length ~ Species, data=iris, method=\"textured\")")
        .example("Stacked strip", "stripchart(waiting, data=faithful, method=\"stack\")")
        .example(
            "Jittered upright strips",
            "stripchart(Temp ~ Month, data=airquality, method=\"jitter\", vertical=TRUE)")
        .example("Plain strips", "stripchart(income ~ division, data=states)")
        .suggest(
            Suggestion.of(
                "Strip chart",
                60,
                "stripchart({1}, data={data}, method=\"textured\")",
                Suggestion.Role.NUMBER))
        .suggest(
            Suggestion.of(
                "Strip chart",
                70,
                "stripchart({1} ~ {2}, data={data}, method=\"textured\")",
                Suggestion.Role.NUMBER,
                Suggestion.Role.FACTOR))
        .build();
  }

  /** Adds what {@link #figure} reads and yields. */
  public static PlotSignature.Builder declareLanes(PlotSignature.Builder builder) {
    return Symbols.declareForLanes(builder)
        .named(Common.XLIM, Common.YLIM)
        .options(SharedOptions.GRID_LINES)
        .table(
            "points",
            "A line for each row: row, group, value, its offset across the lane from -1 to 1, or its tier in a pile.");
  }

  @Override
  public Figure compute(PlotCall call) {
    String method = call.get(StripOptions.METHOD);
    Figure.Builder figure = figure(call, Batch.of(call, X), method);
    call.catalogue().names(SpreadingMethod.POINT).stream()
        .filter(name -> !name.equals(method))
        .forEach(
            name ->
                figure.action(
                    Action.edit(
                            name,
                            call.edited(
                                call.parameterOf(StripOptions.METHOD), new Expr.TextLiteral(name)))
                        .in("Method")));
    return figure.action(turned(call)).build();
  }

  /** The chart of a batch. */
  public static Figure.Builder figure(PlotCall call, Batch batch, String method) {
    Spread spread =
        call.catalogue()
            .require(SpreadingMethod.POINT, method)
            .spread(
                batch,
                new SpreadingMethod.Settings(
                    call.get(StripOptions.JITTER),
                    call.get(StripOptions.THIN),
                    call.get(SharedOptions.SEED)));
    boolean vertical = call.get(StripOptions.VERTICAL);
    Parameter<Range> across = vertical ? Common.XLIM : Common.YLIM;
    call.find(across)
        .ifPresent(
            unused ->
                call.notes()
                    .add(across.name() + " has no effect, as there is no axis across the lanes."));
    ValueAxis axis =
        ValueAxis.of(
            call,
            Range.of(batch.values()),
            call.get(StripOptions.EXPAND),
            vertical,
            batch.variable().label());
    axis.noteOutside(call.notes(), batch.values());
    Figure.Builder figure =
        call.figure()
            .rows(batch.rows())
            .name(batch.name())
            .table("points", () -> points(batch, spread))
            .table("axis", axis::table);
    return batch.size() == 0
        ? figure.emptyPage("There are no values to show.")
        : figure.page(new LaneDrawing(call, batch, spread, axis).drawing());
  }

  /** Limits and titles go with their axis. */
  private static Action turned(PlotCall call) {
    boolean vertical = call.get(StripOptions.VERTICAL);
    BoundCall given = call.arguments().call();
    BoundCall turned =
        given.with(
            call.parameterOf(StripOptions.VERTICAL),
            vertical ? Expr.Keyword.FALSE : Expr.Keyword.TRUE);
    List<Parameter<?>> mirrored = List.of(Common.XLIM, Common.XLAB, Common.YLAB, Common.YLIM);
    for (int index = 0; index < mirrored.size(); index++) {
      turned =
          turned.with(
              mirrored.get(index),
              given.expression(mirrored.get(mirrored.size() - 1 - index)).orElse(null));
    }
    return Action.edit(vertical ? "Make horizontal" : "Make vertical", turned.call().source());
  }

  private static DataSet points(Batch batch, Spread spread) {
    Map<String, Column> columns = new LinkedHashMap<>();
    columns.put("row", batch.rows().numbers());
    columns.put("group", batch.groupColumn());
    columns.put("value", NumberColumn.of(batch.values()));
    columns.put(
        "offset",
        NumberColumn.generate(
            batch.size(),
            position ->
                spread instanceof Spread.Offsets free
                    ? free.offset().applyAsDouble(position)
                    : Double.NaN));
    columns.put(
        "tier",
        NumberColumn.generate(
            batch.size(),
            position ->
                spread instanceof Spread.Tiers piled
                    ? piled.tier().applyAsInt(position)
                    : Double.NaN));
    return DataSet.of(columns);
  }
}
