package org.plotbench.io.excel.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.plotbench.data.Notes;
import org.plotbench.io.CellGrid;

/** Puts what the cells of a sheet mean into a grid. */
final class SheetCells {
  private static final double DAY_0_OF_1900 = LocalDate.of(1899, 12, 30).toEpochDay();
  private static final double DAY_0_OF_1904 = LocalDate.of(1904, 1, 1).toEpochDay();
  private static final double END_OF_9999 = LocalDate.of(10_000, 1, 1).toEpochDay();

  /** Excel counts a 29 February 1900, which never was. */
  private static final int FALSE_LEAP_DAY = 60;

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z_/0]+[!?])");

  private final CellGrid grid;
  private final CellRange range;
  private final boolean from1904;
  private final Map<Integer, NumberStyle> styles = new HashMap<>();
  private final Tally errors = new Tally();
  private final Tally uncomputed = new Tally();
  private int hiddenRows;

  SheetCells(CellGrid grid, CellRange range, boolean from1904) {
    this.grid = grid;
    this.range = range;
    this.from1904 = from1904;
  }

  /** Adds a row, and tells whether later ones are wanted. */
  boolean add(Row row) {
    boolean used = false;
    for (int column = range.left();
        column < row.getCellCount() && column <= range.right();
        column++) {
      Cell cell = row.getCell(column);
      if (cell != null && cell.getType() != CellType.EMPTY) {
        // Where a file leaves out row numbers, the library counts rows from 0 but still gets the
        // cells right.
        int number = cell.getAddress().getRow();
        if (number > range.bottom()) {
          return false;
        }
        if (number >= range.top()) {
          add(number, column - range.left(), cell);
          used = true;
        }
      }
    }
    hiddenRows += used && row.isHidden() ? 1 : 0;
    return true;
  }

  private void add(int row, int column, Cell cell) {
    Object value = cell.getValue();
    // The library calls every cell with a formula FORMULA, also when its result is an error.
    if (cell.getType() == CellType.ERROR
        || cell.getType() == CellType.FORMULA && ERROR.matcher(cell.getText()).matches()) {
      errors.add(cell);
      grid.number(row, column, Double.NaN);
    } else if (value instanceof BigDecimal number) {
      add(row, column, number.doubleValue(), style(cell));
    } else if (value instanceof Boolean logical) {
      grid.text(row, column, logical ? "TRUE" : "FALSE");
    } else if (value instanceof String text) {
      grid.text(row, column, unescaped(text));
    } else if (cell.getType() == CellType.FORMULA
        && (cell.getRawValue() == null || !mayBeBlank(cell))) {
      uncomputed.add(cell);
      grid.number(row, column, Double.NaN);
    }
  }

  /**
   * A result that is empty text looks just like one that was never computed, so the formula has to
   * tell.
   */
  private static boolean mayBeBlank(Cell cell) {
    return cell.getFormula() == null || cell.getFormula().contains("\"\"");
  }

  private NumberStyle style(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    return styles.computeIfAbsent(
        id, key -> NumberStyle.of(id, Objects.requireNonNullElse(cell.getDataFormatString(), "")));
  }

  private void add(int row, int column, double value, NumberStyle style) {
    double days =
        value
            + (from1904
                ? DAY_0_OF_1904
                : value < FALSE_LEAP_DAY ? DAY_0_OF_1900 + 1 : DAY_0_OF_1900);
    NumberStyle.Kind kind =
        value < 0 || days >= END_OF_9999 ? NumberStyle.Kind.PLAIN : style.kind();
    if (kind == NumberStyle.Kind.DURATION || kind == NumberStyle.Kind.TIME && value < 1) {
      grid.text(row, column, clock(value));
    } else if (kind == NumberStyle.Kind.DATE || kind == NumberStyle.Kind.TIME) {
      grid.date(row, column, days);
    } else if (style.kind() == NumberStyle.Kind.PADDED && value >= 0 && value == (long) value) {
      grid.text(row, column, String.format(Locale.ROOT, "%0" + style.digits() + "d", (long) value));
    } else {
      grid.number(row, column, value);
    }
  }

  private static String clock(double days) {
    Duration time = Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis()));
    return String.format(
            Locale.ROOT,
            "%02d:%02d:%02d.%03d",
            time.toHours(),
            time.toMinutesPart(),
            time.toSecondsPart(),
            time.toMillisPart())
        .replace(".000", "");
  }

  private static String unescaped(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  void report(Notes notes) {
    if (errors.count > 0) {
      notes.add(
          "Read as missing: "
              + Notes.count(errors.count, "cell")
              + " with an error, the first in "
              + errors.first
              + ".");
    }
    if (uncomputed.count > 0) {
      notes.add(
          "Read as missing: "
              + Notes.count(uncomputed.count, "formula")
              + " without a stored result, the first in "
              + uncomputed.first
              + ". Open the workbook in a spreadsheet and save it.");
    }
    if (hiddenRows > 0) {
      notes.add("The data include " + Notes.count(hiddenRows, "row") + " that the sheet hides.");
    }
  }

  /** The cells of one sort. */
  private static final class Tally {
    private long count;
    private String first = "";

    void add(Cell cell) {
      if (count++ == 0) {
        first =
            cell.getAddress()
                + (ERROR.matcher(cell.getText()).matches() ? " (" + cell.getText() + ")" : "");
      }
    }
  }
}
