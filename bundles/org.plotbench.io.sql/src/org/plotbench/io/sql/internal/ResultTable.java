package org.plotbench.io.sql.internal;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.Memory;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;

/** Streams a result into columns. */
final class ResultTable {
  private static final int MOST_COLUMNS = 100_000;
  private static final int ROWS_PER_REPORT = 1 << 12;

  private final ResultSet result;
  private final OptionalInt expected;
  private final List<ResultColumn> columns = new ArrayList<>();

  ResultTable(ResultSet result, OptionalInt expected) {
    this.result = result;
    this.expected = expected;
  }

  static List<String> labels(ResultSetMetaData description) throws SQLException {
    if (description.getColumnCount() > MOST_COLUMNS) {
      throw new Refusal("There are more than 100,000 columns, which is the limit.");
    }
    List<String> labels = new ArrayList<>();
    for (int place = 1; place <= description.getColumnCount(); place++) {
      String label = Objects.requireNonNullElse(description.getColumnLabel(place), "").strip();
      labels.add(label.isEmpty() ? "V" + place : label);
    }
    return labels;
  }

  DataSet read(Notes notes, DoubleConsumer progress) throws SQLException {
    ResultSetMetaData description = result.getMetaData();
    List<String> names = Spelling.unique(labels(description));
    for (int place = 1; place <= names.size(); place++) {
      columns.add(
          new ResultColumn(
              names.get(place - 1),
              place,
              description.getColumnType(place),
              description.getColumnTypeName(place),
              description.getPrecision(place)));
    }
    int room = expected.orElse(16);
    reserve(
        room,
        "A table of " + Notes.count(room, "row") + " and " + Notes.count(names.size(), "column"));
    int rows = 0;
    for (; result.next(); rows++) {
      if (rows == room) {
        String what = "A result of more than " + Notes.count(rows, "row");
        room = Memory.requireArray(1.5 * rows + 16, 0, what);
        reserve(room, what);
      }
      if (rows % ROWS_PER_REPORT == 0) {
        Progress.checkCancelled();
        progress.accept(expected.isPresent() ? (double) rows / room : 0);
      }
      for (ResultColumn column : columns) {
        column.read(result, rows);
      }
    }
    if (rows != expected.orElse(rows)) {
      throw new SQLException(
          "it broke off after "
              + Numbers.grouped(rows)
              + " of "
              + Notes.count(expected.getAsInt(), "row")
              + ".");
    }
    Map<String, Column> named = new LinkedHashMap<>();
    for (int index = 0; index < names.size(); index++) {
      named.put(names.get(index), columns.get(index).finish(rows, notes));
    }
    return DataSet.of(named);
  }

  private void reserve(int rows, String what) {
    double growth = columns.stream().mapToDouble(column -> column.bytesToGrow(rows)).sum();
    double largestCopy = expected.isPresent() ? 0 : (double) Double.BYTES * rows;
    try {
      Memory.require(growth + largestCopy, what);
    } catch (Refusal e) {
      throw tooLarge(what);
    }
    columns.forEach(column -> column.resize(rows));
  }

  static Refusal tooLarge(String what) {
    return new Refusal(
        what
            + " is more than the memory can hold. Take fewer columns or rows, let a query count them with GROUP BY, or give Plotbench more memory (for example PLOTBENCH_JAVA_OPTIONS=-Xmx8g).");
  }
}
