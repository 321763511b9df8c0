package org.plotbench.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds a table cell by cell, line by line. A column's type is that of its present cells. Cells go
 * straight into primitive arrays, so a line per data row is fine.
 */
public final class TableBuilder {
  private final List<String> names;
  private final List<Cells> columns = new ArrayList<>();
  private long added;

  /** Starts a table with these columns; a repeated name gets {@code .1}, {@code .2}. */
  public TableBuilder(String... names) {
    this(List.of(names));
  }

  /** Starts a table with these columns; a repeated name gets {@code .1}, {@code .2}. */
  public TableBuilder(List<String> names) {
    this.names = Spelling.unique(names);
    names.forEach(name -> columns.add(new Cells()));
  }

  /** Adds a number; NaN is a missing cell in a column of any type. */
  public TableBuilder add(double value) {
    return append(ColumnType.NUMBER, value);
  }

  /** Adds a logical. */
  public TableBuilder add(boolean value) {
    return append(ColumnType.LOGICAL, value ? 1 : 0);
  }

  /** Adds text; null is missing. */
  public TableBuilder add(@Nullable String value) {
    Map<String, Integer> levels = current().levels;
    return append(
        ColumnType.FACTOR,
        value == null ? Double.NaN : levels.computeIfAbsent(value, text -> levels.size()));
  }

  /** Adds a value of a column, keeping its type. */
  public TableBuilder add(Column column, int index) {
    if (column instanceof FactorColumn && !column.isMissing(index)) {
      return add(column.text(index));
    }
    return append(column.type(), column.number(index));
  }

  /** Adds a missing cell. */
  public TableBuilder addMissing() {
    return add(Double.NaN);
  }

  /** The table so far, whose last line must be whole. */
  public DataSet build() {
    if (added % columns.size() != 0) {
      throw new IllegalStateException("The last line of the table " + names + " is not whole");
    }
    Map<String, Column> built = new LinkedHashMap<>();
    for (int index = 0; index < names.size(); index++) {
      built.put(names.get(index), columns.get(index).build((int) (added / columns.size())));
    }
    return DataSet.of(built);
  }

  private Cells current() {
    return columns.get((int) (added % columns.size()));
  }

  private TableBuilder append(ColumnType type, double value) {
    current().set((int) (added / columns.size()), type, value);
    added++;
    return this;
  }

  private static final class Cells {
    private final Map<String, Integer> levels = new LinkedHashMap<>();
    private double[] values = new double[16];
    private ColumnType type = ColumnType.NUMBER;
    private boolean typed;

    void set(int line, ColumnType cellType, double value) {
      if (line == values.length) {
        values = Arrays.copyOf(values, Memory.requireArray(1.5 * line, Double.BYTES, "The table"));
      }
      values[line] = value;
      if (!Double.isNaN(value)) {
        if (typed && cellType != type) {
          throw new IllegalStateException("A column mixes " + type + " and " + cellType);
        }
        type = cellType;
        typed = true;
      }
    }

    Column build(int size) {
      return switch (type) {
        case NUMBER -> NumberColumn.of(Arrays.copyOf(values, size));
        case DATE -> DateColumn.of(Arrays.copyOf(values, size));
        case LOGICAL -> LogicalColumn.generate(size, line -> values[line]);
        case FACTOR ->
            FactorColumn.generate(
                List.copyOf(levels.keySet()),
                size,
                line -> Double.isNaN(values[line]) ? -1 : (int) values[line]);
      };
    }
  }
}
