package org.plotbench.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Progress;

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

  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r].*", Pattern.DOTALL);

  private final char separator;

  CsvWriter(char separator) {
    this.separator = separator;
  }

  /** Writes a table; the writer stays open. */
  public void write(DataSet table, Writer out) throws IOException {
    out.write(
        table.names().stream()
            .map(this::text)
            .collect(Collectors.joining(String.valueOf(separator))));
    out.write('\n');
    List<Column> columns = List.copyOf(table.columns().values());
    for (int row = 0; row < table.size(); row++) {
      Progress.checkCancelled();
      for (int index = 0; index < columns.size(); index++) {
        Column column = columns.get(index);
        out.write(
            column instanceof FactorColumn && !column.isMissing(row)
                ? text(column.text(row))
                : column.text(row));
        out.write(index + 1 < columns.size() ? separator : '\n');
      }
    }
    out.flush();
  }

  private String text(String value) {
    String cell = this != EXACT && FORMULA.matcher(value).matches() ? "'" + value : value;
    boolean plain =
        !cell.isEmpty()
            && !cell.equals("NA")
            && cell.equals(cell.strip())
            && cell.chars().noneMatch(c -> c == separator || c == '"' || c == '\n' || c == '\r');
    return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
  }
}
