package org.plotbench.plot.swallowtail.internal.draw;

import java.util.Arrays;
import java.util.stream.IntStream;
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
    int count = wanted.length;
    if (count == 0) {
      return new LabelRow(wanted, 0);
    }
    double longest = longest(widths, box.width() - gap * (count - 1));
    // Separation knows one distance. So each label moves to where it would be if all were that far
    // apart, and back afterwards.
    double distance = box.width() + gap;
    double[] shifts = new double[count];
    for (int index = 1; index < count; index++) {
      shifts[index] =
          shifts[index - 1]
              + distance
              - gap
              - (Math.min(longest, widths[index - 1]) + Math.min(longest, widths[index])) / 2;
    }
    var bounds =
        new Range(
            box.left() + Math.min(longest, widths[0]) / 2,
            box.right() - Math.min(longest, widths[count - 1]) / 2 + shifts[count - 1]);
    double[] moved =
        Separation.of(
                IntStream.range(0, count)
                    .mapToDouble(index -> wanted[index] + shifts[index])
                    .toArray(),
                distance,
                bounds)
            .positions();
    return new LabelRow(
        IntStream.range(0, count).mapToDouble(index -> moved[index] - shifts[index]).toArray(),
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
