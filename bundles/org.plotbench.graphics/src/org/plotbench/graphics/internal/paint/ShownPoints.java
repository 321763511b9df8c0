package org.plotbench.graphics.internal.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.plotbench.data.Parallel;
import org.plotbench.data.Progress;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.RowLooks;

/** A layer of points as it is painted: hidden rows left out, and coloured rows in their colour. */
public final class ShownPoints {
  /**
   * Beyond so many points a layer is shaded by density, and embedded as an image in vector files.
   */
  public static final int DENSE = 50_000;

  private static final int OPAQUE_UP_TO = 600;

  private final Points points;
  private final RowIndex rows;
  private final RowSet hidden;
  private final RowSet[] coloured;
  private final List<PointLook> looks;
  private final int ownLooks;
  private final int count;

  public ShownPoints(Points points) {
    this.points = points;
    rows = points.rows();
    hidden = rows.states().hidden();
    coloured = rows.states().colours().values().toArray(RowSet[]::new);
    looks = new ArrayList<>(points.looks());
    ownLooks = looks.size();
    for (Colour colour : RowLooks.of(rows).colours()) {
      points
          .looks()
          .forEach(
              look ->
                  looks.add(
                      new PointLook(
                          look.symbol().equals(Symbol.CIRCLE) ? Symbol.DOT : look.symbol(),
                          colour,
                          look.size())));
    }
    count = countUpToDense();
  }

  /** Stops as soon as the layer is known to be dense. */
  private int countUpToDense() {
    int found = 0;
    for (int position = 0; position < rows.size() && found <= DENSE; position++) {
      found += isDrawn(position) ? 1 : 0;
    }
    return found;
  }

  public Points points() {
    return points;
  }

  public int size() {
    return rows.size();
  }

  public boolean isDense() {
    return count > DENSE;
  }

  public List<PointLook> looks() {
    return looks;
  }

  /** Crowded points are translucent, so that overlap shows. */
  public double opacity() {
    return count <= OPAQUE_UP_TO ? 1 : Math.max(0.3, Math.pow((double) OPAQUE_UP_TO / count, 0.27));
  }

  public boolean isDrawn(int position) {
    return lookIndex(position) >= 0 && !Double.isNaN(points.x(position) + points.y(position));
  }

  /** A point's place in {@link #looks}, or -1. */
  public int lookIndex(int position) {
    int own = points.lookIndex(position);
    if (own < 0 || hidden.isEmpty() && coloured.length == 0) {
      return own;
    }
    int row = rows.row(position);
    for (int colour = 0; colour < coloured.length && !hidden.contains(row); colour++) {
      if (coloured[colour].contains(row)) {
        return own + (colour + 1) * ownLooks;
      }
    }
    return hidden.contains(row) ? -1 : own;
  }

  /** The look of a drawn point, in its own size. */
  public PointLook look(int position) {
    PointLook look = looks.get(lookIndex(position));
    return points.hasSizes() ? look.withSize(look.size() * points.sizeFactor(position)) : look;
  }

  /** Visits the drawn points in order. */
  public void forEach(IntConsumer action) {
    for (int position = 0; position < rows.size(); position++) {
      if (position % Parallel.CHUNK == 0) {
        Progress.checkCancelled();
      }
      if (isDrawn(position)) {
        action.accept(position);
      }
    }
  }
}
