package org.plotbench.io.excel.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;

/**
 * An open workbook. The library fails in many ways on a damaged one, and all become one refusal
 * here.
 */
final class Workbook implements AutoCloseable {
  private static final int PROBED_ROWS = 30;

  private final ReadableWorkbook book;

  private Workbook(ReadableWorkbook book) {
    this.book = book;
  }

  static Workbook open(Path file) {
    // The library fails if it is asked for the formats of a workbook without styles.
    var options = new ReadingOptions(Archive.inspect(file).hasStyles(), true);
    return new Workbook(guarded(() -> new ReadableWorkbook(file.toFile(), options)));
  }

  List<Sheet> sheets() {
    List<Sheet> sheets = book.getSheets().toList();
    if (sheets.isEmpty()) {
      throw new Refusal("It has no sheets.");
    }
    return sheets;
  }

  boolean countsFrom1904() {
    return book.isDate1904();
  }

  /**
   * The first of the sheets that look most like a table, so that covers, charts and notes are
   * passed over.
   */
  Sheet firstTable() {
    List<Sheet> sheets = sheets();
    Sheet best = sheets.get(0);
    int highest = -1;
    for (int index = 0;
        index < sheets.size() && sheets.size() > 1 && highest < Likeness.HIGHEST;
        index++) {
      Sheet sheet = sheets.get(index);
      var likeness = new Likeness();
      if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        visit(sheet, likeness::add);
      }
      if (likeness.score() > highest) {
        best = sheet;
        highest = likeness.score();
      }
    }
    return best;
  }

  /** Hands over the rows of a sheet for as long as the visitor returns true. */
  void visit(Sheet sheet, Predicate<Row> visitor) {
    try (Stream<Row> rows = guarded(sheet::openStream)) {
      Iterator<Row> cursor = rows.iterator();
      while (guarded(cursor::hasNext) && visitor.test(cursor.next())) {
        Progress.checkCancelled();
      }
    }
  }

  @Override
  public void close() {
    guarded(
        () -> {
          book.close();
          return book;
        });
  }

  private static <T> T guarded(Callable<T> step) {
    try {
      return step.call();
    } catch (Exception e) {
      Progress.checkCancelled();
      throw Archive.damaged(e);
    }
  }

  /** How much the top of a sheet looks like a table. */
  private static final class Likeness {
    static final int HIGHEST = 3;

    private int rows;
    private int wideRows;
    private int rowsWithNumbers;

    boolean add(Row row) {
      List<Cell> filled =
          row.stream().filter(cell -> cell != null && !cell.getText().isBlank()).toList();
      rows += filled.isEmpty() ? 0 : 1;
      wideRows += filled.size() > 1 ? 1 : 0;
      rowsWithNumbers +=
          filled.stream().anyMatch(cell -> cell.getValue() instanceof BigDecimal) ? 1 : 0;
      return rows < PROBED_ROWS;
    }

    int score() {
      if (rowsWithNumbers > 1 && 2 * rowsWithNumbers >= rows || wideRows == PROBED_ROWS) {
        return HIGHEST;
      }
      return wideRows > 1 ? 2 : Math.min(rows, 1);
    }
  }
}
