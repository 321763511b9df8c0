package org.plotbench.io.internal.columns;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.plotbench.io.internal.cells.CellFormat;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.cells.Missing;
import org.plotbench.io.internal.cells.NumberCells;

/**
 * Parses cells straight into the column's array, on the bet that all have the format of a sample.
 */
final class ValueCollector implements Collector {
  private final CellFormat format;
  private final Missing missing;

  /** The decimal mark if numbers may be parsed before their cell's end is known, or else 0. */
  private final char leadingMark;

  private final double[] values;
  private final Set<String> placeholders = new TreeSet<>();
  private volatile boolean failed;
  private volatile boolean anyValue;

  ValueCollector(CellFormat format, Missing missing, char separator, int rows) {
    this.format = format;
    this.missing = missing;
    // Not where a number such as -99 may be missing, or the separator could pass for a part of a
    // number.
    this.leadingMark =
        format instanceof NumberCells numbers
                && numbers.sign().isEmpty()
                && missing.words().stream().allMatch(Missing::isPlaceholder)
                && ("-0123456789" + numbers.mark()).indexOf(separator) < 0
            ? numbers.mark()
            : 0;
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
    private final int firstRow;

    Values(int firstRow) {
      this.firstRow = firstRow;
    }

    @Override
    public int addLeading(int row, byte[] bytes, int from) {
      int stop =
          leadingMark == 0
              ? -1
              : NumberCells.parseLeading(bytes, from, leadingMark, values, firstRow + row);
      found |= stop >= 0;
      return stop;
    }

    @Override
    public void add(int row, byte[] bytes, int from, int to, boolean quoted) {
      double value = Double.NaN;
      if (!missing.matches(bytes, from, to)) {
        value = format.parseQuickly(bytes, from, to);
        if (Double.isNaN(value) && !unfit) {
          value = parse(CellText.strip(CellText.decode(bytes, from, to, quoted)));
        }
        found |= !Double.isNaN(value);
      }
      values[firstRow + row] = value;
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
