package org.plotbench.stats;

import java.util.Arrays;
import org.plotbench.data.Progress;
import org.plotbench.data.RowSet;

/** Sorting by position, without an object per value. */
public final class Ranks {
  private static final int BITS = 11;
  private static final int BUCKETS = 1 << BITS;

  private Ranks() {}

  /**
   * The positions of the values that are not NaN, in ascending order of value, equal ones in their
   * given order. A radix sort, so the time is linear.
   */
  public static int[] order(double[] values) {
    int[] order = RowSet.where(values.length, index -> !Double.isNaN(values[index])).toArray();
    long[] keys = new long[order.length];
    for (int index = 0; index < keys.length; index++) {
      long bits = Double.doubleToLongBits(values[order[index]] + 0.0);
      keys[index] = bits < 0 ? ~bits : bits | Long.MIN_VALUE;
    }
    int[] nextOrder = new int[order.length];
    long[] nextKeys = new long[keys.length];
    for (int shift = 0; shift < Long.SIZE; shift += BITS) {
      Progress.checkCancelled();
      if (distribute(keys, order, nextKeys, nextOrder, shift)) {
        int[] spareOrder = order;
        long[] spareKeys = keys;
        order = nextOrder;
        keys = nextKeys;
        nextOrder = spareOrder;
        nextKeys = spareKeys;
      }
    }
    return order;
  }

  /** The rank of each value from 1, ties getting their mean rank; NaN stays NaN. */
  public static double[] mean(double[] values) {
    int[] order = order(values);
    double[] ranks = new double[values.length];
    Arrays.fill(ranks, Double.NaN);
    int start = 0;
    while (start < order.length) {
      int end = start + 1;
      while (end < order.length && values[order[end]] == values[order[start]]) {
        end++;
      }
      for (int tied = start; tied < end; tied++) {
        ranks[order[tied]] = (start + 1.0 + end) / 2;
      }
      start = end;
    }
    return ranks;
  }

  /** Returns false, having moved nothing, if all keys share this digit. */
  private static boolean distribute(
      long[] keys, int[] order, long[] toKeys, int[] toOrder, int shift) {
    int[] starts = new int[BUCKETS + 1];
    for (long key : keys) {
      starts[(int) (key >>> shift & BUCKETS - 1) + 1]++;
    }
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      if (starts[bucket + 1] == keys.length) {
        return false;
      }
      starts[bucket + 1] += starts[bucket];
    }
    for (int index = 0; index < keys.length; index++) {
      int place = starts[(int) (keys[index] >>> shift & BUCKETS - 1)]++;
      toKeys[place] = keys[index];
      toOrder[place] = order[index];
    }
    return true;
  }
}
