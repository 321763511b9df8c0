package org.plotbench.plot.scatter.internal.smooth;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Range;

/**
 * Ascending values of x between which a curve is straight, with an index that finds the interval of
 * an x in a step or two.
 */
final class Knots {
  /** So many fit the ten bits that {@link BinnedLoess} has for them. */
  static final int MOST = 1023;

  private static final int FEWEST_OF_A_KIND = 128;
  private static final int MOST_OF_A_KIND = 440;
  private static final int IN_A_TAIL = 32;
  private static final int SLOTS_PER_KNOT = 8;

  private final double[] at;
  private final int[] firstInSlot;
  private final double origin;
  private final double slotsPerUnit;

  Knots(double[] at) {
    this.at = at;
    firstInSlot = new int[SLOTS_PER_KNOT * at.length + 1];
    // The outermost knots may lie very far out, and would crowd all others into one slot.
    int skipped = at.length / 16;
    origin = at[skipped];
    slotsPerUnit = (firstInSlot.length - 2) / (at[at.length - 1 - skipped] - origin);
    for (double knot : at) {
      firstInSlot[slot(knot) + 1]++;
    }
    for (int slot = 1; slot < firstInSlot.length; slot++) {
      firstInSlot[slot] += firstInSlot[slot - 1];
    }
  }

  /**
   * Knots for a smooth: some at quantiles, for where the rows crowd, and some evenly spaced, for
   * where they are sparse.
   *
   * @param sample ascending values of x
   */
  static Knots suiting(double[] sample, Range whole, Range drawn, double span) {
    int count = (int) Math.max(FEWEST_OF_A_KIND, Math.min(MOST_OF_A_KIND, 56 / span));
    double[] distinct =
        IntStream.range(0, sample.length)
            .filter(index -> index == 0 || sample[index] != sample[index - 1])
            .mapToDouble(index -> sample[index])
            .toArray();
    DoubleStream crowded =
        distinct.length <= count
            ? Arrays.stream(distinct)
            : IntStream.range(0, count)
                .mapToDouble(knot -> sample[(int) ((sample.length - 1L) * knot / (count - 1))]);
    Range near = drawn.padded(1);
    return new Knots(
        Stream.of(
                crowded,
                evenly(drawn.low(), drawn.high(), count),
                evenly(
                    Math.max(whole.low(), near.low()), drawn.low(), Math.min(IN_A_TAIL, count / 8)),
                evenly(
                    drawn.high(),
                    Math.min(whole.high(), near.high()),
                    Math.min(IN_A_TAIL, count / 8)),
                evenly(whole.low(), whole.high(), IN_A_TAIL / 2))
            .flatMapToDouble(knots -> knots)
            .map(knot -> knot + 0.0)
            .filter(whole::contains)
            .sorted()
            .distinct()
            .toArray());
  }

  private static DoubleStream evenly(double from, double to, int intervals) {
    return IntStream.rangeClosed(0, intervals)
        .mapToDouble(
            step -> step == intervals ? to : from + (to / intervals - from / intervals) * step);
  }

  int size() {
    return at.length;
  }

  double at(int knot) {
    return at[knot];
  }

  /** The x at a share of the way from a knot to the next. */
  double at(int knot, double share) {
    return share == 0 || knot + 1 == at.length
        ? at[knot]
        : at[knot] + share * (at[knot + 1] - at[knot]);
  }

  /**
   * The number of the last knot at or below an x, plus the share of the way to the next; x is
   * clamped to the knots.
   */
  double place(double x) {
    int slot = slot(x);
    int low = firstInSlot[slot];
    int high = firstInSlot[slot + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (at[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == 0 || low == at.length) {
      return Math.max(0, low - 1);
    }
    return low - 1 + (x - at[low - 1]) / (at[low] - at[low - 1]);
  }

  /** The broken line through values at the knots. */
  double interpolate(double[] values, double x) {
    if (Double.isNaN(x)) {
      return x;
    }
    double place = place(x);
    int knot = (int) place;
    return place == knot
        ? values[knot]
        : values[knot] + (place - knot) * (values[knot + 1] - values[knot]);
  }

  /** Replaces each NaN among values at the knots by the line between its neighbours. */
  void bridge(double[] values) {
    int previous = -1;
    for (int knot = 0; knot <= at.length; knot++) {
      if (knot < at.length && Double.isNaN(values[knot])) {
        continue;
      }
      for (int gap = previous + 1; gap < knot; gap++) {
        if (previous >= 0 && knot < at.length) {
          values[gap] =
              values[previous]
                  + (values[knot] - values[previous])
                      * ((at[gap] - at[previous]) / (at[knot] - at[previous]));
        } else if (previous >= 0 || knot < at.length) {
          values[gap] = values[previous >= 0 ? previous : knot];
        }
      }
      previous = knot;
    }
  }

  private int slot(double x) {
    return Math.max(0, Math.min(firstInSlot.length - 2, (int) ((x - origin) * slotsPerUnit)));
  }
}
