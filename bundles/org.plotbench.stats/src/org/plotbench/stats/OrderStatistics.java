package org.plotbench.stats;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Parallel;
import org.plotbench.data.RowSet;

/**
 * Quantiles and ranks. Order statistics come by selection: a sample brackets the wanted rank, one
 * parallel pass collects the few values between the brackets, and only those are sorted (after
 * Floyd and Rivest, "Expected time bounds for selection"). The result is exact, and a large input
 * is neither copied nor changed. Values that are not finite are skipped throughout.
 */
public final class OrderStatistics {
  private static final int SORTED_UP_TO = 1 << 16;
  private static final int SAMPLE = 1 << 15;

  /** Five standard deviations of a sample quantile's rank. */
  private static final int SLACK = 460;

  private final int size;
  private final IntToDoubleFunction value;
  private final int count;
  private final double[] sample;

  private OrderStatistics(int size, IntToDoubleFunction value) {
    this.size = size;
    this.value = value;
    boolean small = size <= SORTED_UP_TO;
    var random = new SplittableRandom(size);
    double[] drawn = new double[small ? size : SAMPLE];
    Arrays.setAll(drawn, index -> value.applyAsDouble(small ? index : random.nextInt(size)));
    sample = sorted(drawn);
    count =
        small
            ? sample.length
            : RowSet.where(size, i -> Double.isFinite(value.applyAsDouble(i))).count();
  }

  /** The order statistics of an array. */
  public static OrderStatistics of(double[] values) {
    return new OrderStatistics(values.length, index -> values[index]);
  }

  /** The order statistics of values computed from their position, such as absolute residuals. */
  public static OrderStatistics of(int size, IntToDoubleFunction value) {
    return new OrderStatistics(size, value);
  }

  /** The finite values, ascending, in a new array. */
  public static double[] sorted(double[] values) {
    double[] finite = new double[values.length];
    int count = 0;
    for (double number : values) {
      if (Double.isFinite(number)) {
        finite[count++] = number;
      }
    }
    Arrays.parallelSort(finite, 0, count);
    return count == finite.length ? finite : Arrays.copyOf(finite, count);
  }

  /** The number of finite values. */
  public int count() {
    return count;
  }

  /** The value of a rank counted from 0; NaN if there is none. */
  public double at(int rank) {
    return rank < 0 || rank >= count ? Double.NaN : select(rank, rank)[0];
  }

  /** The median; NaN without values. */
  public double median() {
    return quantile(0.5);
  }

  /** The usual quantile, R's type 7; NaN without values. */
  public double quantile(double probability) {
    if (count == 0) {
      return Double.NaN;
    }
    double position = (count - 1) * probability;
    int below = (int) position;
    double[] pair = select(below, Math.min(below + 1, count - 1));
    double share = position - below;
    return share == 0 || pair[0] == pair[1] ? pair[0] : (1 - share) * pair[0] + share * pair[1];
  }

  private double[] select(int first, int second) {
    if (size <= SORTED_UP_TO) {
      return new double[] {sample[first], sample[second]};
    }
    long centre = (long) first * sample.length / count;
    for (long slack = SLACK; ; slack *= 8) {
      double low = centre - slack < 0 ? -Double.MAX_VALUE : sample[(int) (centre - slack)];
      double high =
          centre + slack >= sample.length ? Double.MAX_VALUE : sample[(int) (centre + slack)];
      List<Bracket> parts = Parallel.mapChunks(size, (from, to) -> bracket(from, to, low, high));
      var all =
          new Bracket(
              parts.stream().mapToInt(Bracket::below).sum(),
              parts.stream().mapToInt(Bracket::atLow).sum(),
              sorted(parts.stream().flatMapToDouble(part -> Arrays.stream(part.between)).toArray()),
              parts.stream().mapToInt(Bracket::atHigh).sum());
      double[] found = {all.at(first, low, high), all.at(second, low, high)};
      if (!Double.isNaN(found[0] + 0 * found[1])) {
        return found;
      }
    }
  }

  private Bracket bracket(int from, int to, double low, double high) {
    int below = 0;
    int atLow = 0;
    int atHigh = 0;
    int kept = 0;
    double[] between = new double[256];
    for (int index = from; index < to; index++) {
      double number = value.applyAsDouble(index);
      below += number < low & number != Double.NEGATIVE_INFINITY ? 1 : 0;
      if (number >= low & number <= high) {
        if (number == low) {
          atLow++;
        } else if (number == high) {
          atHigh++;
        } else {
          between = kept < between.length ? between : Arrays.copyOf(between, 2 * kept);
          between[kept++] = number;
        }
      }
    }
    return new Bracket(below, atLow, Arrays.copyOf(between, kept), atHigh);
  }

  /** Values equal to a bracket are only counted, so that heavy ties cost no memory. */
  private record Bracket(int below, int atLow, double[] between, int atHigh) {
    double at(int rank, double low, double high) {
      int inside = rank - below - atLow;
      if (rank < below || inside >= between.length + atHigh) {
        return Double.NaN;
      }
      return inside < 0 ? low : inside < between.length ? between[inside] : high;
    }
  }
}
