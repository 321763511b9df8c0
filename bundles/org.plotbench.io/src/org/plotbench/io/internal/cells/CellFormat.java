package org.plotbench.io.internal.cells;

import java.util.List;
import org.plotbench.data.Column;
import org.plotbench.data.Parallel;
import org.plotbench.data.Progress;

/** One way of writing the values of a column. */
public sealed interface CellFormat permits NumberCells, DateCells, LogicalCells {
  /** The value of a cell, or NaN if it is not written this way. */
  double parse(String cell);

  /**
   * The value of a cell in the commonest spelling, without making a string; NaN leaves it to {@link
   * #parse}.
   */
  default double parseQuickly(byte[] bytes, int from, int to) {
    return Double.NaN;
  }

  /** The column of these values. */
  Column column(double[] values);

  /** What such a cell is, as in "a number". */
  String kind();

  /**
   * What a note should say after the names of columns that are written this way; empty if it is the
   * plain way.
   */
  String remark();

  default boolean fitsAll(List<String> cells) {
    for (int index = 0; index < cells.size(); index++) {
      if (index % Parallel.CHUNK == 0) {
        Progress.checkCancelled();
      }
      if (Double.isNaN(parse(cells.get(index)))) {
        return false;
      }
    }
    return true;
  }
}
