package org.plotbench.graphics.scene;

import java.util.List;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Colour;

/** The rows that a mark stands for. */
public sealed interface RowGroup {
  /** The one row at a position. */
  static RowGroup of(RowIndex rows, int position) {
    return new One(rows, position);
  }

  /** The index that the rows are part of. */
  RowIndex rows();

  /** The lasting colours among these rows, from back to front. */
  List<Tint> tints();

  /**
   * A single row.
   *
   * @param rows the index
   * @param position the row's place in it
   */
  record One(RowIndex rows, int position) implements RowGroup {
    @Override
    public List<Tint> tints() {
      Colour colour = RowLooks.of(rows).colour(position, new Colour(0));
      return colour.opacity() == 0 ? List.of() : List.of(new Tint(colour, new Share(1, 1, 1)));
    }
  }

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

    @Override
    public List<Tint> tints() {
      return cells.tints(members);
    }
  }
}
