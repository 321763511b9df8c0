package org.plotbench.io.internal.columns;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.plotbench.io.internal.cells.CellFormat;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.cells.Missing;

/**
 * Parses cells straight into the column's array, on the bet that all have the format of a sample.
 */
final class ValueCollector implements Collector {
  private final CellFormat format;
  private final Missing missing;

  /** Whether a word such as -99 stands for a missing value. */
  private final boolean valuesMayBeMissing;

  private final double[] values;
  private final Set<String> placeholders = new TreeSet<>();
  private volatile boolean failed;
  private volatile boolean anyValue;

  ValueCollector(CellFormat format, Missing missing, int rows) {
    this.format = format;
    this.missing = missing;
    this.valuesMayBeMissing =
        missing.words().stream().anyMatch(word -> !Missing.isPlaceholder(word));
    this.values = new double[rows];
  }

  /** The column, unless a cell did not fit or there are placeholders but no values. */
  Optional<Parsed> result() {
    return failed || !anyValue && !placeholders.isEmpty()
        ? Optional.empty()
        : Optional.of(new Parsed(format.column(values), Optional.of(format), placeholders));
  }

  @Override
  public Part part(int firstRow, int rows) {
    return new Values(firstRow);
  }

  private final class Values implements Part {
    private boolean unfit = failed;
    private boolean found;
    private int row;

    Values(int firstRow) {
      row = firstRow;
    }

    @Override
    public void add(byte[] bytes, int from, int to, boolean quoted) {
      double value = from == to ? Double.NaN : format.parseQuickly(bytes, from, to);
      if (Double.isNaN(value) || valuesMayBeMissing) {
        value =
            missing.matches(bytes, from, to)
                ? Double.NaN
                : Double.isNaN(value) && !unfit
                    ? parse(CellText.strip(CellText.decode(bytes, from, to, quoted)))
                    : value;
      }
      found |= !Double.isNaN(value);
      values[row++] = value;
    }

    private double parse(String cell) {
      if (missing.matches(cell)) {
        return Double.NaN;
      }
      if (Missing.isPlaceholder(cell)) {
        synchronized (placeholders) {
          placeholders.add(cell);
        }
        return Double.NaN;
      }
      double value = format.parse(cell);
      unfit = Double.isNaN(value);
      return value;
    }

    @Override
    public void finish() {
      if (unfit) {
        failed = true;
      }
      if (found) {
        anyValue = true;
      }
    }
  }
}
