package org.plotbench.plot.swallowtail.internal.draw;

import java.util.Arrays;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.stats.Separation;

/**
 * Labels side by side, each as near its place as the others allow.
 *
 * @param centres their middles
 * @param longest the width to which the longest must be cut
 */
record LabelRow(double[] centres, double longest) {
  /** Lays out labels whose wanted middles ascend. */
  static LabelRow of(double[] wanted, double[] widths, Box box, double gap) {
    double longest = longest(widths, box.width() - gap * (wanted.length - 1));
    double[] extents = Arrays.stream(widths).map(width -> Math.min(longest, width) + gap).toArray();
    return new LabelRow(
        Separation.ofExtents(
            wanted, extents, new Range(box.left() - gap / 2, box.right() + gap / 2)),
        longest);
  }

  /** Short labels stay whole, and the others share the rest evenly. */
  private static double longest(double[] widths, double room) {
    double[] ascending = Arrays.stream(widths).sorted().toArray();
    double left = room;
    for (int index = 0; index < ascending.length; index++) {
      double share = left / (ascending.length - index);
      if (ascending[index] > share) {
        return Math.max(0, share);
      }
      left -= ascending[index];
    }
    return room;
  }
}
