package org.plotbench.project.view;

import java.util.Arrays;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Range;

/** The bars of the small histogram beside a column's name. */
public final class ColumnSketch {
  private static final int BINS = 14;

  private ColumnSketch() {}

  /** The height of each bar, from 0 to 1. */
  public static double[] of(Column column) {
    double[] counts;
    if (column instanceof FactorColumn || column instanceof LogicalColumn) {
      counts = Arrays.stream(column.asFactor().counts()).limit(BINS).asDoubleStream().toArray();
    } else {
      Range range = Range.of(column.numbers()).widened();
      counts = new double[BINS];
      for (double value : column.numbers()) {
        if (Double.isFinite(value)) {
          counts[Math.min(BINS - 1, (int) ((value - range.low()) / range.length() * BINS))]++;
        }
      }
    }
    double most = Math.max(1, Arrays.stream(counts).max().orElse(0));
    return Arrays.stream(counts).map(count -> count / most).toArray();
  }
}
