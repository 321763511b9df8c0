package org.plotbench.project.view;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.render.Selection;
import org.plotbench.stats.Ranks;

/** The lines of a table view: its rows in some order, perhaps only the selected ones. Immutable. */
public final class TableRows {
  private final DataSet data;
  private final @Nullable RowOrigin origin;
  private final IntUnaryOperator rowAt;
  private final int @Nullable [] order;

  private TableRows(
      DataSet data, @Nullable RowOrigin origin, IntUnaryOperator rowAt, int @Nullable [] order) {
    this.data = data;
    this.origin = origin;
    this.rowAt = rowAt;
    this.order = order;
  }

  /** The rows of a data set. */
  public static TableRows of(DataSet data) {
    return new TableRows(data, data.rows().origin(), data.rows()::row, null);
  }

  /**
   * The lines of a plot's or model's table, linked through its column {@code row} if it has one.
   */
  public static TableRows of(DataSet table, Optional<RowOrigin> origin) {
    if (origin.isPresent() && table.find("row").orElse(null) instanceof NumberColumn numbers) {
      return new TableRows(
          table,
          origin.get(),
          position ->
              numbers.number(position) >= 1 && numbers.number(position) <= origin.get().size()
                  ? (int) numbers.number(position) - 1
                  : -1,
          null);
    }
    return new TableRows(table, null, position -> -1, null);
  }

  /** All rows, in their own order. */
  public DataSet data() {
    return data;
  }

  /** The data set that the lines are linked to. */
  public Optional<RowOrigin> origin() {
    return Optional.ofNullable(origin);
  }

  /** The number of lines. */
  public int size() {
    int[] lines = order;
    return lines == null ? data.size() : lines.length;
  }

  /** The position in {@link #data} that a line shows. */
  public int position(int line) {
    int[] lines = order;
    return lines == null ? line : lines[line];
  }

  /** The row of the origin that a line stands for, or -1. */
  public int row(int line) {
    return rowAt.applyAsInt(position(line));
  }

  /** The lines as they are shown. */
  public DataSet shown() {
    int[] lines = order;
    return lines == null ? data : data.take(lines);
  }

  /** All rows, sorted by a column, with missing values last and ties in their own order. */
  public TableRows sortedBy(String name, boolean descending) {
    Column column = data.column(name);
    double[] keys =
        descending
            ? NumberColumn.generate(column.size(), i -> -column.number(i)).numbers()
            : column.numbers();
    int[] sorted =
        IntStream.concat(
                Arrays.stream(Ranks.order(keys)),
                Arrays.stream(RowSet.where(keys.length, column::isMissing).toArray()))
            .toArray();
    return new TableRows(data, origin, rowAt, sorted);
  }

  /** Only the lines whose rows are selected. */
  public TableRows only(Selection selection) {
    RowSet selected = origin().map(selection::of).orElse(RowSet.EMPTY);
    int[] lines = RowSet.where(size(), line -> selected.contains(row(line))).toArray();
    Arrays.setAll(lines, index -> position(lines[index]));
    return new TableRows(data, origin, rowAt, lines);
  }

  /** The rows of the lines from one to another, both included. */
  public Selection rowsBetween(int line, int otherLine) {
    int[] rows =
        IntStream.rangeClosed(Math.min(line, otherLine), Math.max(line, otherLine))
            .map(this::row)
            .filter(row -> row >= 0)
            .toArray();
    return origin()
        .map(linked -> Selection.NONE.with(linked, RowSet.of(rows)))
        .orElse(Selection.NONE);
  }
}
