package org.plotbench.io.internal.cells;

import org.plotbench.data.Column;
import org.plotbench.data.LogicalColumn;

/** TRUE and FALSE in any letter case, and T and F if {@code abbreviated}. */
public record LogicalCells(boolean abbreviated) implements CellFormat {
  @Override
  public double parse(String cell) {
    String word = CellText.strip(cell);
    if (word.equalsIgnoreCase("TRUE") || abbreviated && word.equals("T")) {
      return 1;
    }
    return word.equalsIgnoreCase("FALSE") || abbreviated && word.equals("F") ? 0 : Double.NaN;
  }

  @Override
  public Column column(double[] values) {
    return LogicalColumn.generate(values.length, row -> values[row]);
  }

  @Override
  public String kind() {
    return "TRUE or FALSE";
  }

  @Override
  public String remark() {
    return abbreviated ? "T and F are read as TRUE and FALSE; colClasses changes that" : "";
  }
}
