package org.plotbench.io.internal.columns;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.io.internal.cells.CellFormat;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.cells.LogicalCells;
import org.plotbench.io.internal.cells.Missing;

/**
 * A column as read.
 *
 * @param format how its values were written; absent for text
 * @param placeholders the cells such as N/A that were taken as missing
 */
public record Parsed(Column column, Optional<CellFormat> format, Set<String> placeholders) {
  static Parsed text(FactorColumn column) {
    return new Parsed(column, Optional.empty(), Set.of());
  }

  /** Text converted level by level. */
  static Parsed converted(FactorColumn text, CellFormat format, Missing missing) {
    List<String> levels = text.levels();
    double[] values =
        NumberColumn.generate(
                levels.size(),
                level ->
                    missing.matches(levels.get(level))
                        ? Double.NaN
                        : format.parse(levels.get(level)))
            .numbers();
    Set<String> placeholders = new TreeSet<>();
    for (int level = 0; level < values.length; level++) {
      String cell = CellText.strip(levels.get(level));
      if (Double.isNaN(values[level]) && !missing.matches(cell)) {
        placeholders.add(cell);
      }
    }
    IntToDoubleFunction value = row -> text.code(row) < 0 ? Double.NaN : values[text.code(row)];
    Column column =
        format instanceof LogicalCells
            ? LogicalColumn.generate(text.size(), value)
            : format.column(NumberColumn.generate(text.size(), value).numbers());
    return new Parsed(column, Optional.of(format), placeholders);
  }
}
