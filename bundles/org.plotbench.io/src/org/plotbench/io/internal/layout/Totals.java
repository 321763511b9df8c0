package org.plotbench.io.internal.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plotbench.data.Column;
import org.plotbench.data.NumberColumn;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.cells.Numeral;
import org.plotbench.io.internal.records.Row;

/** Rows of totals or means below the data. */
public final class Totals {
  private static final Set<String> LABELS =
      Set.of(
          "total",
          "totals",
          "grand total",
          "sum",
          "sums",
          "mean",
          "means",
          "average",
          "avg",
          "summe",
          "gesamt",
          "mittelwert",
          "totaal",
          "totale",
          "suma",
          "somme",
          "moyenne",
          "итого",
          "всего",
          "合計",
          "合计",
          "总计",
          "합계");

  private Totals() {}

  /** Whether the first cell with content calls a row a total, sum or mean. */
  public static boolean isLabelled(Row row) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty()) {
        return isLabel(cell);
      }
    }
    return false;
  }

  /** Whether a cell says total, sum or mean. */
  public static boolean isLabel(String cell) {
    return LABELS.contains(CellText.folded(cell.replace(":", "")));
  }

  /**
   * Whether the numbers of a row are, to their last digit, the sums or means of the columns above
   * them.
   */
  public static boolean agree(Row row, List<Column> columns, char mark) {
    int checked = 0;
    for (int place = 0; place < Math.min(row.count(), columns.size()); place++) {
      Optional<Numeral> stated = Numeral.of(row.cell(place), mark);
      if (stated.isPresent() && columns.get(place) instanceof NumberColumn column) {
        if (!agrees(stated.get(), column.numbers())) {
          return false;
        }
        checked++;
      }
    }
    return checked > 0;
  }

  private static boolean agrees(Numeral stated, double[] values) {
    DoubleSummaryStatistics present =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    double noise = 1e-9 * Math.abs(stated.value());
    // A spreadsheet adds the values before it rounds them.
    double rounding =
        stated.step() < 1 ? stated.step() * Math.sqrt(present.getCount()) : stated.step();
    return Math.abs(present.getSum() - stated.value()) <= rounding / 2 + noise
        || present.getCount() > 0
            && Math.abs(present.getAverage() - stated.value()) <= stated.step() / 2 + noise;
  }
}
