package org.plotbench.plot.swallowtail.internal.draw;

import java.util.stream.IntStream;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;

/** Keeps the highlight of a large selection quick. */
final class Highlights {
  static final int MOST_DOTS = 200;
  static final int MOST_LABELS = 30;

  /** More links than this only fill the wedges between the lines. */
  static final int MOST_LINKS = 1000;

  private Highlights() {}

  /** The positions that are not hidden; evenly thinned if there are too many. */
  static int[] few(RowIndex rows, RowSet positions, int most) {
    int[] all = positions.minus(rows.positionsOf(rows.states().hidden())).toArray();
    return all.length <= most
        ? all
        : IntStream.range(0, most)
            .map(index -> all[(int) ((long) index * all.length / most)])
            .toArray();
  }
}
