package org.plotbench.graphics.scene;

import org.plotbench.data.RowIndex;

/** The rows that a mark stands for. */
public sealed interface RowGroup {
  /** The one row at a position. */
  static RowGroup of(RowIndex rows, int position) {
    return new One(rows, position);
  }

  /** The index that the rows are part of. */
  RowIndex rows();

  /**
   * A single row.
   *
   * @param rows the index
   * @param position the row's place in it
   */
  record One(RowIndex rows, int position) implements RowGroup {}

  /**
   * The rows of some cells.
   *
   * @param cells the division
   * @param members the numbers of the cells
   */
  record OfCells(Cells cells, int[] members) implements RowGroup {
    @Override
    public RowIndex rows() {
      return cells.rows();
    }
  }
}
