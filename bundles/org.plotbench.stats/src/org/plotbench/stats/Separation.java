package org.plotbench.stats;

import java.util.Arrays;
import org.plotbench.data.Range;

/**
 * Moves values as little as possible, in the least-squares sense, so that none are closer than a
 * given distance, keeping their order. After Ihaka, "Displaying a Simple Batch of Numbers".
 * Clusters merge backwards along a stack, so the time is linear.
 *
 * @param positions the new position of each value, NaN for a value that was not finite
 * @param clusters the cluster of each value, from 1 upwards; 0 for a value that was not finite
 */
public record Separation(double[] positions, int[] clusters) {
  /** Separates values without bounds. */
  public static Separation of(double[] values, double distance) {
    return of(values, distance, Range.EMPTY);
  }

  /**
   * Separates values within bounds, of which a NaN end is absent. The lower one wins a conflict.
   */
  public static Separation of(double[] values, double distance, Range bounds) {
    int[] order =
        Arrays.stream(Ranks.order(values)).filter(i -> Double.isFinite(values[i])).toArray();
    double[] means = new double[order.length];
    int[] sizes = new int[order.length];
    int top = -1;
    for (int index : order) {
      means[++top] = values[index];
      sizes[top] = 1;
      while (top > 0
          && means[top] - means[top - 1] - (sizes[top] + sizes[top - 1] - 2) / 2.0 * distance
              < distance * (1 - 1e-9)) {
        sizes[top - 1] += sizes[top];
        means[top - 1] += (means[top] - means[top - 1]) * sizes[top] / sizes[top - 1];
        top--;
      }
    }
    Range limits = bounds.orElse(new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    double[] positions = new double[values.length];
    Arrays.fill(positions, Double.NaN);
    int[] clusters = new int[values.length];
    int rank = 0;
    for (int cluster = 0; cluster <= top; cluster++) {
      for (int member = 0; member < sizes[cluster]; member++, rank++) {
        double free = means[cluster] + (member - (sizes[cluster] - 1) / 2.0) * distance;
        double highest = limits.high() - (order.length - 1 - rank) * distance;
        positions[order[rank]] = Math.max(limits.low() + rank * distance, Math.min(free, highest));
        clusters[order[rank]] = cluster + 1;
      }
    }
    return new Separation(positions, clusters);
  }

  /**
   * The centres of things of different extents, such as labels in a row, which keep the order in
   * which they are given and lie wholly within finite bounds. The lower bound wins a conflict.
   */
  public static double[] ofExtents(double[] centres, double[] extents, Range bounds) {
    int count = centres.length;
    if (count == 0) {
      return centres;
    }
    // Each is shifted to where it would be if all needed one large distance, and back afterwards.
    double distance = Range.of(centres).length() + Range.of(extents).high();
    double[] shifts = new double[count];
    for (int index = 1; index < count; index++) {
      shifts[index] = shifts[index - 1] + distance - (extents[index - 1] + extents[index]) / 2;
    }
    double[] shifted = new double[count];
    Arrays.setAll(shifted, index -> centres[index] + shifts[index]);
    var room =
        new Range(
            bounds.low() + extents[0] / 2,
            bounds.high() - extents[count - 1] / 2 + shifts[count - 1]);
    double[] moved = of(shifted, distance, room).positions();
    Arrays.setAll(moved, index -> moved[index] - shifts[index]);
    return moved;
  }
}
