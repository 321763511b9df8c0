package org.plotbench.plot.product.internal.divide;

import java.util.ArrayList;
import java.util.List;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.Division;
import org.plotbench.plot.product.Piece;
import org.plotbench.plot.product.Rect;

/** A grid of two variables, each child in the lower left corner of its place. */
public final class Fluctuation implements Divider {
  @Override
  public List<Piece> divide(Division division) {
    double columns = division.columns();
    double rows = division.rows();
    double full = 1 - division.offset();
    List<Piece> pieces = new ArrayList<>();
    for (Division.Child child : division.children()) {
      var place =
          new Rect(
              child.column() / columns,
              (child.column() + full) / columns,
              child.row() / rows,
              (child.row() + full) / rows);
      double side = Math.sqrt(child.share() / division.largestShare());
      pieces.add(new Piece(new Rect(0, side, 0, side).within(place), place, Piece.Growth.DIAGONAL));
    }
    return pieces;
  }

  @Override
  public Divider.Arrangement arrangement(double width, double height) {
    return Divider.Arrangement.GRID;
  }

  @Override
  public int variables() {
    return 2;
  }

  @Override
  public double defaultOffset() {
    return 0.05;
  }
}
