package org.plotbench.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Notes;
import org.plotbench.io.Reading;
import org.plotbench.io.internal.cells.DateCells;
import org.plotbench.io.internal.cells.DateOrder;
import org.plotbench.io.internal.columns.ColumnNotes;
import org.plotbench.io.internal.columns.ColumnReader;
import org.plotbench.io.internal.columns.Parsed;
import org.plotbench.io.internal.layout.Hints;
import org.plotbench.io.internal.layout.Layout;
import org.plotbench.io.internal.layout.Separators;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;

/** The decisions on a text, each as the argument that would give it. */
final class Choices {
  private final List<Reading.Choice> all = new ArrayList<>();

  List<Reading.Choice> all() {
    return all;
  }

  void addLayout(char separator, long skipped, Layout layout) {
    add(
        TextParameters.SEP,
        Value.ofText(String.valueOf(separator)),
        Separators.describe(separator));
    add(
        TextParameters.SKIP,
        Value.of(skipped),
        skipped == 0
            ? "the table starts at the top"
            : Notes.count(skipped, "line") + " above the table");
    add(
        TextParameters.HEADER,
        Value.of(layout.header().isPresent()),
        layout.header().isPresent() ? "the first row has the names" : "no names");
    if (layout.rowNames()) {
      add(TextParameters.ROW_NAMES, Value.of(true), "each row starts with its name");
    }
    if (layout.units().isPresent()) {
      add(TextParameters.UNITS, Value.of(true), "a row of units under the names");
    }
  }

  void addFootnotes() {
    add(TextParameters.FOOTNOTES, Value.of(true), "remarks under the data are left out");
  }

  void addCells(ColumnReader reader, ColumnNotes notes, Hints hints, boolean totals) {
    if (totals) {
      add(TextParameters.TOTALS, Value.of(true), "totals under the data are left out");
    }
    add(
        TextParameters.DEC,
        Value.ofText(String.valueOf(reader.mark().mark())),
        reader.mark().mark() == ',' ? "decimal comma" : "decimal point");
    add(
        TextParameters.NA_STRINGS,
        Value.ofText(hints.missing().words().toArray(new String[0])),
        "missing values are empty or " + String.join(", ", hints.missing().words()));
    addDates(reader.columns(), notes.hasDoubtfulDates());
    List<String> names = notes.keptAsText();
    if (!names.isEmpty()) {
      add(
          TextParameters.COL_CLASSES,
          new Value.Vector(FactorColumn.ofText(names.size(), index -> "text"), names, null),
          Notes.count(names.size(), "column") + " kept as text");
    }
  }

  private void addDates(List<Parsed> columns, boolean doubtful) {
    DateCells found = null;
    for (Parsed parsed : columns) {
      if (parsed.format().orElse(null) instanceof DateCells dates
          && (found == null || found.order() == DateOrder.YEAR_FIRST)) {
        found = dates;
      }
    }
    if (found == null && !doubtful) {
      return;
    }
    List<Value> orders =
        Stream.of(DateOrder.values()).<Value>map(order -> Value.ofText(order.format())).toList();
    String name = TextParameters.DATE_FORMAT.name();
    if (found == null || doubtful) {
      all.add(new Reading.Choice(name, Value.NULL, "dates in no certain order stay text", orders));
    } else {
      String format =
          found.packed() ? found.order().format().replaceAll("[-/]", "") : found.order().format();
      all.add(
          new Reading.Choice(
              name, Value.ofText(format), "dates " + found.order().description(), orders));
    }
  }

  private void add(Parameter<?> parameter, Value value, String description) {
    all.add(new Reading.Choice(parameter.name(), value, description, List.of()));
  }
}
