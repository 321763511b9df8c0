package org.plotbench.plot.scatter.internal.smooth;

import java.util.Arrays;

/** Finds how far from a point one must go to meet a given number of rows. */
final class Neighbourhoods {
  /** A quadratic through fewer distinct x than this can swing far out between them. */
  private static final int FEWEST_IN_A_GAP = 6;

  private final double[] distinct;
  private final int[] upTo;
  private final int total;
  private final int wanted;
  private final double stretch;

  /** Takes the ascending values of x with the number of rows at each. */
  Neighbourhoods(double[] distinct, int[] counts, double span) {
    this.distinct = distinct;
    upTo = counts.clone();
    for (int index = 1; index < upTo.length; index++) {
      upTo[index] += upTo[index - 1];
    }
    total = upTo[upTo.length - 1];
    wanted = (int) Math.max(1, Math.min(total, Math.floor(total * span + 1e-5)));
    stretch = span > 1 ? Math.sqrt(span) : 1;
  }

  /**
   * The nearest rows are a run of neighbours in sorted order, whose start is found by bisection.
   */
  double radius(double centre) {
    int low = 0;
    int high = total - wanted;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (centre - value(middle) > value(middle + wanted) - centre) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return stretch * Math.max(centre - value(low), value(low + wanted - 1) - centre);
  }

  /**
   * Whether an x lies in a gap between the rows, around which they have only a few distinct values.
   */
  boolean isInSparseGap(double x) {
    int above = -Arrays.binarySearch(distinct, x + 0.0) - 1;
    if (above <= 0 || above == distinct.length) {
      return false;
    }
    double middle = distinct[above - 1] / 2 + distinct[above] / 2;
    double radius = radius(middle);
    int near = 0;
    for (int index = Math.max(0, above - FEWEST_IN_A_GAP);
        index < Math.min(distinct.length, above + FEWEST_IN_A_GAP);
        index++) {
      near += Math.abs(distinct[index] - middle) < radius ? 1 : 0;
    }
    return near < FEWEST_IN_A_GAP;
  }

  private double value(int rank) {
    int found = Arrays.binarySearch(upTo, rank + 1);
    return distinct[found >= 0 ? found : -found - 1];
  }
}
