package org.plotbench.io;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Progress;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.cells.CellType;
import org.plotbench.io.internal.cells.Missing;
import org.plotbench.io.internal.cells.Numeral;
import org.plotbench.io.internal.cells.Typing;
import org.plotbench.io.internal.layout.Totals;

/**
 * Writes tables as delimited text, with numbers in full precision, NA for missing and ISO dates.
 */
public enum CsvWriter {
  /** CSV with the cells as they are, for programs. */
  EXACT(','),
  /** CSV that reads back the same and that a spreadsheet does not run as formulas. */
  FILE(','),
  /** Likewise with tabs, as spreadsheets paste it. */
  CLIPBOARD('\t');

  private final char separator;

  CsvWriter(char separator) {
    this.separator = separator;
  }

  /** Writes a table; the writer stays open. */
  public void write(DataSet table, Writer out) throws IOException {
    List<String> names = table.names();
    List<Column> columns = List.copyOf(table.columns().values());
    // Blanks would pass for the separator of a single column.
    String special =
        "\"\r\n" + separator + (this == EXACT ? "" : ",;|\t" + (columns.size() == 1 ? " " : ""));
    List<IntFunction<String>> cells = new ArrayList<>();
    for (int index = 0; index < columns.size(); index++) {
      Column column = columns.get(index);
      boolean marked = this != EXACT && column instanceof FactorColumn text && mightBeMisread(text);
      String name = names.get(index);
      out.write(
          text(
              name,
              special,
              marked || this != EXACT && (Typing.isValue(name) || name.startsWith("#"))));
      out.write(index + 1 < columns.size() ? separator : '\n');
      cells.add(
          column instanceof FactorColumn
              ? row -> column.isMissing(row) ? "NA" : text(column.text(row), special, marked)
              : column::text);
    }
    for (int row = 0; row < table.size(); row++) {
      Progress.checkCancelled();
      for (int index = 0; index < cells.size(); index++) {
        out.write(cells.get(index).apply(row));
        out.write(index + 1 < cells.size() ? separator : '\n');
      }
    }
    out.flush();
  }

  /**
   * Text that looks like values, perhaps under a unit, or ends in a total. Such a column is put in
   * quotes, name and all, by which our reader takes it as it is.
   */
  private static boolean mightBeMisread(FactorColumn text) {
    List<String> levels = text.withoutUnusedLevels().levels();
    if (levels.isEmpty()) {
      return false;
    }
    var typing = new Typing('.', Optional.empty(), Missing.USUAL);
    boolean values =
        typing.format(levels, CellType.GUESS).isPresent()
            || levels.stream()
                    .filter(level -> !level.equals(text.text(0)))
                    .allMatch(level -> Numeral.isNumber(level) || Missing.isPlaceholder(level))
                && (levels.size() > 1
                    || Typing.isValue(levels.get(0))
                    || Missing.isPlaceholder(levels.get(0)));
    return values || Totals.isLabel(text.text(text.size() - 1));
  }

  private String text(String value, String special, boolean quoted) {
    String cell = this == EXACT ? value : CellText.guarded(value);
    boolean plain =
        !quoted
            && !Missing.USUAL.matches(cell)
            && cell.equals(CellText.strip(cell))
            && !cell.startsWith("```");
    for (int at = 0; at < special.length() && plain; at++) {
      plain = cell.indexOf(special.charAt(at)) < 0;
    }
    return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }
}
