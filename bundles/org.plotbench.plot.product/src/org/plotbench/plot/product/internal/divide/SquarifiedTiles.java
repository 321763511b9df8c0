package org.plotbench.plot.product.internal.divide;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.Division;
import org.plotbench.plot.product.Piece;
import org.plotbench.plot.product.Rect;
import org.plotbench.stats.Ranks;

/**
 * Bruls, Huizing and van Wijk, "Squarified Treemaps": children go by decreasing share into strips
 * along the shorter side of what is free, and a strip ends when one more child would make its worst
 * shape worse. Linear after the sort.
 */
public final class SquarifiedTiles implements Divider {
  private static final double SLACK = 1 + 1e-9;
  private static final Rect CORNER = new Rect(1, 1, 1, 1);

  @Override
  public List<Piece> divide(Division division) {
    int[] order =
        Ranks.order(division.children().stream().mapToDouble(child -> 0 - child.share()).toArray());
    double[] shares =
        Arrays.stream(order)
            .mapToDouble(child -> division.children().get(child).share())
            .filter(share -> share > 0)
            .toArray();
    // Summed from the smallest, so that the last children are not lost in the rounding of the
    // first.
    double[] remaining = new double[shares.length + 1];
    for (int rank = shares.length - 1; rank >= 0; rank--) {
      remaining[rank] = remaining[rank + 1] + shares[rank];
    }
    Rect[] tiles = new Rect[order.length];
    Arrays.fill(tiles, CORNER);
    Rect free = Rect.UNIT;
    int first = 0;
    while (first < shares.length) {
      double width = free.width() * division.width();
      double height = free.height() * division.height();
      boolean alongLeft = width * SLACK >= height;
      int end =
          stripEnd(shares, first, remaining[first] * (alongLeft ? height / width : width / height));
      double strip = Arrays.stream(shares, first, end).sum();
      double thickness = Math.min(1, strip / remaining[first]);
      double start = 0;
      for (; first < end; first++) {
        var tile = new Rect(0, thickness, start, start + shares[first] / strip);
        tiles[order[first]] = (alongLeft ? tile : tile.transposed()).within(free);
        start = tile.top();
      }
      free = (alongLeft ? new Rect(thickness, 1, 0, 1) : new Rect(0, 1, thickness, 1)).within(free);
    }
    return Stream.of(tiles).map(tile -> new Piece(tile, tile, Piece.Growth.UPWARDS)).toList();
  }

  /** The square on the strip's side is given as a share, like the children's areas. */
  private static int stripEnd(double[] shares, int first, double square) {
    double sum = 0;
    double worst = Double.POSITIVE_INFINITY;
    for (int end = first; end < shares.length; end++) {
      sum += shares[end];
      double ratio =
          Math.max(square * shares[first] / (sum * sum), sum * sum / (square * shares[end]));
      if (ratio > worst * SLACK) {
        return end;
      }
      worst = ratio;
    }
    return shares.length;
  }

  @Override
  public Divider.Arrangement arrangement(double width, double height) {
    return Divider.Arrangement.FREE;
  }

  @Override
  public boolean dependsOnShape() {
    return true;
  }
}
