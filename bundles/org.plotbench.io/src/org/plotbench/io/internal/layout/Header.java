package org.plotbench.io.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plotbench.io.internal.cells.DateCells;
import org.plotbench.io.internal.cells.Missing;
import org.plotbench.io.internal.cells.Numeral;
import org.plotbench.io.internal.cells.Typing;
import org.plotbench.io.internal.records.Row;

/**
 * Tells titles, names, units and data apart among the first rows, by how they differ from the later
 * ones.
 */
final class Header {
  private static final int JUDGED = 12;
  private static final int LONGEST_UNIT = 30;

  private final List<Row> rows;
  private final int width;

  /** The columns that have content in the later rows. */
  private final BitSet used = new BitSet();

  /** Those of them that have mostly numbers, dates or logicals. */
  private final BitSet typed = new BitSet();

  Header(List<Row> rows) {
    this.rows = rows;
    this.width = usualWidth(rows);
    List<Row> later = rows.subList(Math.max(rows.size() / 2, rows.size() - JUDGED), rows.size());
    for (int column = 0; column < width; column++) {
      List<String> cells = Row.column(later, column);
      used.set(column, Collections.frequency(cells, "") < cells.size());
      int balance = 0;
      boolean any = false;
      for (String cell : Missing.USUAL.present(cells)) {
        boolean value = Typing.isValue(cell);
        balance += value ? 1 : -1;
        any |= value;
      }
      typed.set(column, any && balance >= 0);
    }
  }

  /**
   * The commonest number of cells in the later half of some rows; the larger if two are as common.
   */
  static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Row row : rows.subList(rows.size() / 2, rows.size())) {
      counts.put(row.count(), counts.getOrDefault(row.count(), 0) + 1);
      int lead = counts.getOrDefault(row.count(), 0) - counts.getOrDefault(usual, 0);
      usual = lead > 0 || lead == 0 && row.count() > usual ? row.count() : usual;
    }
    return usual;
  }

  /** The index of the table's first row, below any titles, comments and group names. */
  int first() {
    int first = 0;
    for (int next = successor(first); next > first; next = successor(first)) {
      first = next;
    }
    return first;
  }

  /** A later row that has a better claim to start the table, or else this one. */
  private int successor(int index) {
    Row row = rows.get(index);
    if (index + 1 == rows.size()) {
      return index;
    }
    if (Preamble.isFence(row) || isComment(row, rows.get(index + 1))) {
      return index + 1;
    }
    boolean sparse = row.filled() < used.cardinality();
    for (int later = index + 1; later < rows.size(); later++) {
      Row other = rows.get(later);
      if (sparse && other.filled() > row.filled()) {
        return displaces(later, row) ? later : index;
      }
      if (standsApart(later) && hasNames(other) && other.filled() >= used.cardinality()) {
        return later;
      }
      if (isData(other) && other.count() >= width && other.filled() >= used.cardinality()) {
        break;
      }
    }
    return index;
  }

  /** A line such as {@code # x, y} or {@code #,name} is the header if nothing better follows. */
  private boolean isComment(Row row, Row next) {
    if (!row.cell(0).startsWith("#") || row.quoted().get(0)) {
      return false;
    }
    if (width == 1) {
      return row.cell(0).startsWith("# ") && !Typing.isValue(next.cell(0)) || hasNames(next);
    }
    return row.filled() < used.cardinality()
        || row.count() > width
        || hasNames(next)
        || typed.isEmpty() && row.cell(0).startsWith("# ");
  }

  private boolean displaces(int index, Row above) {
    Row row = rows.get(index);
    if (hasNames(row) || standsApart(index) && !isData(row)) {
      return true;
    }
    if (above.filled() == 1 && used.cardinality() > 2
        || above.filled() == 1 && standsApart(index)) {
      return true;
    }
    boolean sparse = 2 * above.filled() <= row.filled() + (above.count() == row.count() ? 1 : 0);
    return sparse
        && !lacksOnlyCorner(above, row)
        && (typed.isEmpty() || above.filled() > 1 && hasYears(row));
  }

  /** Whether a row is a header over rows that start with their names, as R and pandas write it. */
  private static boolean lacksOnlyCorner(Row header, Row row) {
    return header.count() + 1 == row.count() && header.isAllQuoted() && row.quoted().get(0)
        || header.cell(0).isEmpty() && header.filled() + 1 == row.filled();
  }

  /** Whether a row follows an empty line in a text that is not double-spaced. */
  private boolean standsApart(int index) {
    return rows.get(index).afterGap() && index + 1 < rows.size() && !rows.get(index + 1).afterGap();
  }

  /** Whether a row has text, and no value, over the columns of values. */
  private boolean hasNames(Row row) {
    int names = 0;
    for (int column = typed.nextSetBit(0); column >= 0; column = typed.nextSetBit(column + 1)) {
      if (Typing.isValue(row.cell(column))) {
        return false;
      }
      names += Missing.isPlaceholder(row.cell(column)) ? 0 : 1;
    }
    return names > 0;
  }

  private boolean hasYears(Row row) {
    return !typed.isEmpty()
        && typed.stream().allMatch(column -> row.cell(column).matches("(19|20)\\d\\d"));
  }

  /** Whether a row has values, and no text, in the columns of values. */
  boolean isData(Row row) {
    for (int column = typed.nextSetBit(0); column >= 0; column = typed.nextSetBit(column + 1)) {
      if (!Missing.isPlaceholder(row.cell(column)) && !Typing.isValue(row.cell(column))) {
        return false;
      }
    }
    return !typed.isEmpty();
  }

  /** Whether the first row of a table names its columns: unless it is all numbers and dates. */
  static boolean isHeader(List<Row> table) {
    Row first = table.get(0);
    List<String> cells = Missing.USUAL.present(first.cells());
    for (String cell : cells) {
      if (!Numeral.isNumber(cell) && !DateCells.isShaped(cell)) {
        return true;
      }
    }
    List<Row> rest = table.subList(1, table.size());
    boolean corner =
        first.cell(0).isEmpty() && !rest.isEmpty() && !Row.column(rest, 0).contains("");
    return cells.isEmpty()
        || corner
        || first.isAllQuoted() && !rest.stream().allMatch(Row::isAllQuoted);
  }

  /** Whether a row has units over columns that are all numbers in the rows below it. */
  static boolean hasUnits(Row row, List<Row> below, Missing missing) {
    return hasOnlyDashes(row, below) && !missing.matches("-") || namesUnits(row, below, missing);
  }

  /** A dash is the unit of a pure number, unless the data use it for missing values. */
  private static boolean hasOnlyDashes(Row row, List<Row> below) {
    return Collections.frequency(row.cells(), "-") == row.filled()
        && row.count() > 1
        && below.stream().noneMatch(other -> other.cells().contains("-"))
        && below.stream().anyMatch(other -> Numeral.isNumber(other.cell(row.cells().indexOf("-"))));
  }

  private static boolean namesUnits(Row row, List<Row> below, Missing missing) {
    List<String> units = new ArrayList<>();
    boolean labelled = false;
    for (int column = 0; column < row.count(); column++) {
      String cell = row.cell(column);
      if (Numeral.isNumber(cell) || DateCells.isShaped(cell)) {
        return false;
      }
      if (!Missing.isPlaceholder(cell) && !missing.matches(cell)) {
        List<String> values = missing.present(Row.column(below, column));
        if (values.contains(cell)) {
          return false;
        }
        if (!values.isEmpty() && values.stream().allMatch(Numeral::isNumber)) {
          units.add(cell);
        } else {
          labelled = true;
        }
      }
    }
    // Beside a label, a single word over numbers may as well be a remark in the first row of data.
    boolean convincing =
        !labelled
            || units.stream().distinct().count() > 1
            || units.stream().allMatch(Units::isWellKnown);
    return !units.isEmpty()
        && convincing
        && units.stream().allMatch(unit -> unit.length() <= LONGEST_UNIT && Units.isPossible(unit));
  }
}
