package org.plotbench.plot.product.internal.table;

import java.util.Arrays;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.plot.Variable;

/** The levels that a product plot gives a column. */
final class Categories {
  private static final int MOST_DISTINCT = 20;

  private Categories() {}

  /** A factor as it is; numbers and dates by their values if these are few, and else in bins. */
  static FactorColumn of(Variable variable, Notes notes) {
    Column column = variable.column();
    if (column instanceof FactorColumn || column instanceof LogicalColumn) {
      return column.asFactor();
    }
    double[] values = column.numbers();
    double[] distinct = fewDistinct(values);
    if (distinct.length > MOST_DISTINCT) {
      notes.add(
          "%1$s has more than 20 distinct values, so it is taken as bin(%1$s); factor(%1$s) prevents this."
              .formatted(variable.name()));
      return Bins.cut(column, Bins.usual(values), true);
    }
    FactorColumn levels =
        (column instanceof DateColumn ? DateColumn.of(distinct) : NumberColumn.of(distinct))
            .asFactor();
    return FactorColumn.generate(
            levels.levels(),
            values.length,
            row ->
                Double.isNaN(values[row])
                    ? -1
                    : levels.code(Arrays.binarySearch(distinct, values[row] + 0.0)))
        .withAttributes(column.attributes());
  }

  /** The distinct values in order; the search ends as soon as there are too many. */
  private static double[] fewDistinct(double[] values) {
    double[] distinct = new double[MOST_DISTINCT + 1];
    int count = 0;
    for (int row = 0; row < values.length && count <= MOST_DISTINCT; row++) {
      // Adding zero turns -0 into 0.
      double value = values[row] + 0.0;
      if (!Double.isNaN(value) && Arrays.binarySearch(distinct, 0, count, value) < 0) {
        distinct[count++] = value;
        Arrays.sort(distinct, 0, count);
      }
    }
    return Arrays.copyOf(distinct, count);
  }
}
