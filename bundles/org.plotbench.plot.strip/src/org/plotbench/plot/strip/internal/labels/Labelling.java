package org.plotbench.plot.strip.internal.labels;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.plotbench.data.Column;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.scene.RowLooks;
import org.plotbench.lang.TextTable;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.plot.Frame;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.Variable;
import org.plotbench.plot.strip.internal.StripOptions;
import org.plotbench.plot.strip.internal.Symbols;

/**
 * What the labelled charts share: their rows, the label of each, and how far labels are kept apart.
 *
 * @param frame the rows
 * @param labels the label of each
 * @param delta the least distance on the scale of the values, if it is given
 * @param spacing else the least distance in lines of text
 * @param symbols the points' symbols
 * @param looks which rows are hidden or coloured
 */
record Labelling(
    Frame frame,
    Column labels,
    Optional<Double> delta,
    double spacing,
    Symbols symbols,
    RowLooks looks) {
  static final Parameter<Value.Vector> LABELS =
      Parameter.optional(
              "labels",
              Types.column(ColumnType.FACTOR),
              "The label of each row; by default the first text column whose entries all differ, else the row's number.")
          .labelled("Labels");
  static final Parameter<Double> DELTA =
      Parameter.optional(
              "delta",
              Types.NOT_NEGATIVE,
              "The least distance between labels, on the scale of the values; by default it follows from spacing at each size.")
          .labelled("Least distance");

  /** The values are those that the call gave, before any row was left out. */
  static Labelling of(PlotCall call, Frame frame, Value.Vector values, Optional<Double> delta) {
    Optional<Variable> given =
        call.variable(LABELS)
            .or(
                () ->
                    call.find(Parameter.DATA)
                        .filter(data -> data.size() == values.size())
                        .flatMap(DataSet::labels)
                        .map(text -> new Variable("labels", text, null)))
            .or(
                () ->
                    Optional.of(values.names())
                        .filter(names -> !names.isEmpty())
                        .map(
                            names ->
                                new Variable(
                                    "labels",
                                    FactorColumn.ofText(names.size(), names::get),
                                    null)));
    return new Labelling(
        frame,
        given.isPresent() ? frame.get(given.get()).column() : frame.rows().numbers(),
        delta,
        call.get(StripOptions.SPACING),
        Symbols.inColumn(call, frame),
        RowLooks.of(frame.rows()));
  }

  RowIndex rows() {
    return frame.rows();
  }

  String label(int position) {
    return TextTable.cell(labels, position);
  }

  /** The rows for a layer of points, which need not name the labelled ones a second time. */
  RowIndex rowsOfPoints() {
    return rows().withStates(rows().states().withLabelled(RowSet.EMPTY));
  }

  /** The columns with which the tables start. */
  Map<String, Column> columns() {
    Map<String, Column> columns = new LinkedHashMap<>();
    columns.put("row", rows().numbers());
    columns.put("label", labels);
    return columns;
  }
}
