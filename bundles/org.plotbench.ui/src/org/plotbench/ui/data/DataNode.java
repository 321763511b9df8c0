package org.plotbench.ui.data;

import java.util.Optional;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Notes;
import org.plotbench.lang.Value;
import org.plotbench.ui.app.Workspace;

/** A line of the data view: a data set or model, or with a column's name, one of its columns. */
record DataNode(String variable, String column) {
  Value value() {
    return Workspace.analysis().evaluated().variables().getOrDefault(variable, Value.NULL);
  }

  Optional<DataSet> data() {
    return value().plain() instanceof Value.Data data ? Optional.of(data.set()) : Optional.empty();
  }

  Optional<Column> values() {
    return data().flatMap(data -> data.find(column));
  }

  String label() {
    return column.isEmpty() ? variable : column;
  }

  String icon() {
    return values()
        .map(values -> values.type().label())
        .orElse(data().isPresent() ? "table" : "model");
  }

  String tooltip() {
    if (values().orElse(null) instanceof FactorColumn factor) {
      return column + ": factor with " + Notes.count(factor.levels().size(), "level");
    }
    return label()
        + ": "
        + values()
            .map(values -> values.type().label())
            .or(
                () ->
                    data()
                        .map(
                            data ->
                                Notes.count(data.size(), "row")
                                    + ", "
                                    + Notes.count(data.columns().size(), "column")))
            .orElseGet(() -> value().describe());
  }
}
