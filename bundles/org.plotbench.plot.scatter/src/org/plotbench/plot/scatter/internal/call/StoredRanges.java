package org.plotbench.plot.scatter.internal.call;

import java.util.List;
import org.plotbench.data.Attributes;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.options.Options;
import org.plotbench.plot.Variable;
import org.plotbench.plot.scatter.Measurement;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;

/**
 * Writes a column's ranges and ticks into its attributes, so that plots of subsets share their
 * axes.
 */
final class StoredRanges {
  private static final List<String> COMPUTED = List.of("innerrange", "plrange", "nmod");

  private StoredRanges() {}

  static Attributes without(Attributes attributes, List<String> names) {
    Attributes rest = attributes;
    for (String name : names) {
      rest = rest.with(name, null);
    }
    return rest;
  }

  static Attributes withoutRanges(Attributes attributes) {
    return without(attributes, COMPUTED);
  }

  /**
   * The column with the ranges that a plot would give it, and with its ticks if those are wanted
   * and it has none.
   */
  static Column of(
      Arguments arguments,
      Options options,
      DataSet set,
      String name,
      Column column,
      boolean ticks) {
    if (!(column instanceof NumberColumn || column instanceof DateColumn)) {
      return column;
    }
    PlotVariable variable =
        PlotData.of(
                options, arguments.session().library().catalogue(), arguments.notes(), set.rows())
            .variable(Measurement.of(new Variable(name, column, set.rows())));
    if (variable.whole().isEmpty()) {
      return column;
    }
    Range inner = variable.range().inner();
    Range plot = variable.range().plot();
    Attributes attributes =
        column
            .attributes()
            .with("innerrange", NumberColumn.of(inner.low(), inner.high()))
            .with("plrange", NumberColumn.of(plot.low(), plot.high()))
            .with(
                "nmod",
                NumberColumn.of(
                    RowSet.where(set.size(), position -> variable.value(position) < inner.low())
                        .count(),
                    RowSet.where(set.size(), position -> variable.value(position) > inner.high())
                        .count()));
    // The labels of dates depend on what a subset's values share.
    if (ticks && column instanceof NumberColumn && attributes.find("axisat").isEmpty()) {
      attributes =
          attributes
              .with(
                  "axisat",
                  NumberColumn.of(variable.ticks().stream().mapToDouble(Tick::value).toArray()))
              .with(
                  "ticklabels",
                  FactorColumn.ofText(
                      variable.ticks().stream().map(Tick::label).toArray(String[]::new)));
    }
    return column.withAttributes(attributes);
  }
}
