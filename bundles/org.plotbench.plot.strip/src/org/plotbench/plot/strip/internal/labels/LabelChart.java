package org.plotbench.plot.strip.internal.labels;

import java.util.List;
import java.util.Map;
import org.plotbench.data.Column;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.plot.Batch;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.strip.internal.StripOptions;
import org.plotbench.plot.strip.internal.Symbols;
import org.plotbench.plot.strip.internal.ValueAxis;

/**
 * {@code labelchart}: points at their true values, with labels that are moved as little as keeps
 * them apart.
 */
public final class LabelChart implements Plot {
  private static final Parameter<Value.Vector> X =
      Parameter.required("x", Types.column(ColumnType.NUMBER), "The numbers.").labelled("Values");

  @Override
  public PlotSignature signature() {
    return Symbols.declare(
            PlotSignature.of(
                    "Labelled chart",
                    "A column of points, each with its label; the labels are moved just enough not to overlap.")
                .family("strip")
                .positional(X, Labelling.LABELS, Labelling.DELTA)
                .positional(StripOptions.SPACING)
                .positional(Parameter.DATA))
        .named(Common.YLIM)
        .table("labels", "A line for each row: row, label, value, and the position of the label.")
        .example("The world's landmasses", "labelchart(log10(area), data=islands)")
        .suggest(
            Suggestion.of(
                "Labelled chart", 25, "labelchart({1}, data={data})", Suggestion.Role.NUMBER))
        .suggest(
            Suggestion.of(
                "Labelled chart",
                80,
                "labelchart({1}, labels={2}, data={data})",
                Suggestion.Role.NUMBER,
                Suggestion.Role.LABEL))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    Batch batch = Batch.of(call, X);
    Labelling labelling =
        Labelling.of(call, batch.frame(), call.get(X), call.find(Labelling.DELTA));
    ValueAxis ticks =
        ValueAxis.of(call, Range.of(batch.values()), true, true, batch.variable().label());
    LabelColumn column = LabelColumn.within(labelling, batch.variable(), ticks);
    ValueAxis axis = ticks.holding(column.extent());
    return new SingleColumn(labelling, column, axis)
        .finish(
            call,
            call.figure()
                .table(
                    "labels",
                    () -> {
                      Map<String, Column> columns = labelling.columns();
                      columns.put("value", NumberColumn.of(batch.values()));
                      columns.put("position", column.positions(axis, List.of(column)));
                      return DataSet.of(columns);
                    }));
  }
}
