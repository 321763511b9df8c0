package org.plotbench.plot.strip.internal.listing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.plotbench.data.Column;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.data.NumberColumn;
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

/** {@code listvalues}: a few numbers are best shown as numbers. */
public final class ListValues implements Plot {
  private static final int MOST_UNSORTED = 3;
  private static final Parameter<Value.Vector> X =
      Parameter.required("x", Types.column(ColumnType.NUMBER), "The numbers.").labelled("Values");
  private static final Parameter<Boolean> SORT =
      Parameter.optional(
              "sort",
              Types.LOGICAL,
              "Whether they are sorted; by default if there are more than three.")
          .labelled("Sorted");

  @Override
  public PlotSignature signature() {
    return declareTable(
            PlotSignature.of("List of values", "The values as text, aligned and in order.")
                .family("strip")
                .positional(X, SORT)
                .positional(StripOptions.COLUMNS)
                .positional(Parameter.DATA))
        .example("Fuel use of 32 cars", "listvalues(mpg, ncol=8, data=mtcars)")
        .suggest(
            Suggestion.of(
                "List of values", 10, "listvalues({1}, data={data})", Suggestion.Role.NUMBER))
        .build();
  }

  /** Adds what {@link #figure} yields. */
  public static PlotSignature.Builder declareTable(PlotSignature.Builder builder) {
    return builder.table(
        "values", "A line for each listed value, in reading order: row, value, line, column.");
  }

  @Override
  public Figure compute(PlotCall call) {
    return figure(call, Batch.of(call, X), call.find(SORT));
  }

  /** The listing of a batch without groups. */
  public static Figure figure(PlotCall call, Batch batch, Optional<Boolean> sort) {
    int[] order =
        (sort.orElse(batch.size() > MOST_UNSORTED)
                ? batch.sortedByGroup()
                : batch.positionsByGroup())
            [0];
    int columns = call.get(StripOptions.COLUMNS);
    Figure.Builder figure =
        call.figure()
            .rows(batch.rows())
            .name(batch.name())
            .table("values", () -> table(batch, order, columns));
    call.find(Common.YLAB)
        .ifPresent(unused -> call.notes().add("ylab has no effect on a list of values."));
    String heading = call.find(Common.XLAB).orElse(batch.variable().label());
    return (order.length == 0
            ? figure.emptyPage("There are no values to show.")
            : figure.page(new Listing(batch, order, Math.min(columns, order.length), heading)))
        .build();
  }

  private static DataSet table(Batch batch, int[] order, int width) {
    Map<String, Column> columns = new LinkedHashMap<>();
    columns.put("row", batch.rows().take(order).numbers());
    columns.put("value", NumberColumn.of(batch.values()).take(order));
    columns.put("line", NumberColumn.generate(order.length, place -> place / width + 1));
    columns.put("column", NumberColumn.generate(order.length, place -> place % width + 1));
    return DataSet.of(columns);
  }
}
