package org.plotbench.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Named, immutable columns of equal length, whose rows remember where they came from. */
public final class DataSet {
  private final Map<String, Column> columns;
  private final RowIndex rows;

  private DataSet(Map<String, Column> columns, RowIndex rows) {
    columns.forEach(
        (name, column) -> {
          if (column.size() != rows.size()) {
            throw new Refusal(
                "Column %s has %s, but the data set has %s."
                    .formatted(
                        name,
                        Notes.count(column.size(), "value"),
                        Notes.count(rows.size(), "row")));
          }
        });
    this.columns = Collections.unmodifiableMap(columns);
    this.rows = rows;
  }

  /** A data set as loaded, with a new identity; the columns keep the map's order. */
  public static DataSet of(Map<String, Column> columns) {
    int size = columns.isEmpty() ? 0 : columns.values().iterator().next().size();
    return of(columns, RowIndex.fresh(size));
  }

  /** A data set whose rows are those of another. */
  public static DataSet of(Map<String, Column> columns, RowIndex rows) {
    return new DataSet(new LinkedHashMap<>(columns), rows);
  }

  /** The number of rows. */
  public int size() {
    return rows.size();
  }

  /** Where the rows came from. */
  public RowIndex rows() {
    return rows;
  }

  /** The columns by name, in order. */
  public Map<String, Column> columns() {
    return columns;
  }

  /** The names of the columns, in order. */
  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  /** The column of that name. */
  public Optional<Column> find(String name) {
    return Optional.ofNullable(columns.get(name));
  }

  /** The column of that name; refuses with the nearest name if there is none. */
  public Column column(String name) {
    return find(name).orElseThrow(() -> Spelling.unknown("column", name, columns.keySet()));
  }

  /** This data set with a column added at the end, or replaced in its place. */
  public DataSet with(String name, Column column) {
    var changed = new LinkedHashMap<>(columns);
    changed.put(name, column);
    return new DataSet(changed, rows);
  }

  /** Just these columns, in this order. */
  public DataSet select(List<String> names) {
    var chosen = new LinkedHashMap<String, Column>();
    names.forEach(name -> chosen.put(name, column(name)));
    return new DataSet(chosen, rows);
  }

  /** The rows at these positions, which keep their identity. */
  public DataSet take(int[] positions) {
    var taken = new LinkedHashMap<String, Column>();
    columns.forEach((name, column) -> taken.put(name, column.take(positions)));
    return new DataSet(taken, rows.take(positions));
  }

  /** The same data with other row states. */
  public DataSet withStates(RowStates states) {
    return new DataSet(columns, rows.withStates(states));
  }

  /** The first text column whose entries all differ, which names the rows. */
  public Optional<FactorColumn> labels() {
    for (Column column : columns.values()) {
      if (column instanceof FactorColumn text
          && text.levels().size() >= size()
          && Arrays.stream(text.counts()).filter(count -> count == 1).count() == size()) {
        return Optional.of(text);
      }
    }
    return Optional.empty();
  }

  /** The table {@code columns}: each column's type, missing values, levels and range. */
  public DataSet summary() {
    var table = new TableBuilder("column", "type", "missing", "levels", "min", "max");
    boolean dated = columns.values().stream().anyMatch(DateColumn.class::isInstance);
    columns.forEach(
        (name, column) -> {
          table.add(name).add(column.type().label()).add(column.missingCount());
          table.add(column instanceof FactorColumn f ? f.levels().size() : Double.NaN);
          boolean ordered = column instanceof NumberColumn || column instanceof DateColumn;
          Range range = ordered ? Range.of(column.numbers()) : Range.EMPTY;
          for (double end : new double[] {range.low(), range.high()}) {
            if (dated && !Double.isNaN(end)) {
              table.add(column instanceof DateColumn ? Dates.iso(end) : Numbers.exact(end));
            } else {
              table.add(end);
            }
          }
        });
    return table.build();
  }
}
