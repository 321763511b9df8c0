package org.plotbench.io.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plotbench.data.Attributes;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.Spelling;
import org.plotbench.io.internal.cells.CellType;
import org.plotbench.io.internal.cells.Missing;
import org.plotbench.io.internal.columns.ColumnNotes;
import org.plotbench.io.internal.columns.Parsed;
import org.plotbench.io.internal.layout.Layout;
import org.plotbench.io.internal.layout.Units;
import org.plotbench.io.internal.records.Row;

/** Names the columns that were read, and makes a data set of them. */
record Assembly(Layout layout, List<Parsed> columns, List<CellType> types, Notes notes) {
  /** The names with V and the position for empty ones, and with repeats numbered. */
  static List<String> completed(List<String> written) {
    List<String> names = new ArrayList<>(written);
    for (int index = 0; index < names.size(); index++) {
      if (names.get(index).isEmpty()) {
        names.set(index, "V" + (index + 1));
      }
    }
    return Spelling.unique(names);
  }

  DataSet dataSet(ColumnNotes columnNotes) {
    List<String> written = layout.names();
    int rows = columns.get(0).column().size();
    int first = 0;
    int end = columns.size();
    RowOrigin origin = new RowOrigin(rows);
    if (layout.rowNames() && columns.get(0).column() instanceof FactorColumn rowNames) {
      if (rowNames.levels().size() == rows && end > 1) {
        origin = new RowOrigin(rows, rowNames::text);
        first++;
      } else {
        notes.add("The names of the rows are not all different, so they are kept as a column.");
        written.set(0, written.get(0).isEmpty() ? "row.names" : written.get(0));
      }
    }
    int kept = end - first;
    while (end > first + 1 && isVoid(written, end - 1)) {
      end--;
    }
    while (first + 1 < end && isVoid(written, first)) {
      first++;
    }
    if (kept > end - first) {
      notes.add(
          "Left out: "
              + Notes.count(kept - end + first, "column")
              + " with neither name nor values.");
    }
    List<String> names = completed(written.subList(first, end));
    Map<String, Column> named = new LinkedHashMap<>();
    for (int place = first; place < end; place++) {
      String name = names.get(place - first);
      if (layout.header().isPresent() && !name.equals(written.get(place))) {
        columnNotes.remark(name, "the name stands for an empty or repeated one");
      }
      named.put(
          name,
          labelled(columnNotes.review(name, columns.get(place), types.get(place)), name, place));
    }
    return DataSet.of(named, RowIndex.of(origin));
  }

  private boolean isVoid(List<String> written, int place) {
    Column column = columns.get(place).column();
    return written.get(place).isEmpty()
        && !Row.column(layout.sample(), place).contains("NA")
        && column.missingCount() == column.size();
  }

  private Column labelled(Column column, String name, int place) {
    String unit = layout.units().isPresent() ? layout.units().get().cell(place) : "";
    return Missing.isPlaceholder(unit)
        ? column
        : column.withAttributes(
            column
                .attributes()
                .with(Attributes.LABEL, FactorColumn.ofText(Units.label(name, unit))));
  }
}
