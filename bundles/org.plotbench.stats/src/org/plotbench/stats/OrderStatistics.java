package org.plotbench.stats;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Parallel;

/**
 * Quantiles and ranks. Order statistics come by selection: a sample brackets the wanted rank, one
 * parallel pass collects the few values between the brackets, and the rank is sought among those
 * (after Floyd and Rivest, "Expected time bounds for selection"). The result is exact, and a large
 * input is neither copied nor changed. Values that are not finite are skipped throughout.
 */
public final class OrderStatistics {
  private static final int SORTED_UP_TO = 1 << 16;
  private static final int SAMPLE = 1 << 15;

  /** Five standard deviations of a sample quantile's rank. */
  private static final int SLACK = 460;

  private final int size;
  private final RowValues value;
  private final int count;
  private final double[] sample;

  private OrderStatistics(int size, IntToDoubleFunction value) {
    this.size = size;
    this.value = RowValues.of(value);
    boolean small = size <= SORTED_UP_TO;
    var random = new SplittableRandom(size);
    double[] drawn = new double[small ? size : SAMPLE];
    Arrays.setAll(drawn, index -> value.applyAsDouble(small ? index : random.nextInt(size)));
    sample = sorted(drawn);
    count =
        small
            ? sample.length
            : Parallel.mapChunks(size, this::countFinite).stream()
                .mapToInt(Integer::intValue)
                .sum();
  }

  private int countFinite(int from, int to) {
    int[] finite = {to - from};
    value.scan(
        from,
        to,
        (block, first, length) -> {
          for (int index = 0; index < length; index++) {
            if (!Double.isFinite(block[index])) {
              finite[0]--;
            }
          }
        });
    return finite[0];
  }

  /** The order statistics of an array. */
  public static OrderStatistics of(double[] values) {
    return new OrderStatistics(values.length, new RowValues.Stored(values));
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
      var all = new Bracket(low, high);
      Parallel.mapChunks(
              size,
              (from, to) -> {
                var part = new Bracket(low, high);
                value.scan(from, to, part);
                return part;
              })
          .forEach(all::add);
      double[] found = {all.at(first), all.at(second)};
      if (!Double.isNaN(found[0] + 0 * found[1])) {
        return found;
      }
    }
  }

  /**
   * The value of a rank from 0 among the first entries of an array, none of which is NaN, by
   * Hoare's selection. Afterwards no earlier entry is larger, and no later one smaller.
   */
  public static double selectInPlace(double[] values, int count, int rank) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      double pivot = values[rank];
      int left = low;
      int right = high;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (values[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double swapped = values[left];
          values[left++] = values[right];
          values[right--] = swapped;
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
    return values[rank];
  }

  /** Values equal to a bracket are only counted, so that heavy ties cost no memory. */
  private static final class Bracket implements RowValues.Visitor {
    private final double low;
    private final double high;
    private int below;
    private int atLow;
    private int atHigh;
    private int kept;
    private double[] between = new double[RowValues.BLOCK];

    Bracket(double low, double high) {
      this.low = low;
      this.high = high;
    }

    /** Without branches, which would be mispredicted for every other value. */
    @Override
    public void visit(double[] values, int from, int count) {
      int under = 0;
      int near = 0;
      for (int index = 0; index < count; index++) {
        double number = values[index];
        long notBelow = ~Double.doubleToRawLongBits(number - low + 0.0);
        long notAbove = ~Double.doubleToRawLongBits(high - number + 0.0);
        if (Double.isFinite(number)) {
          values[near] = number;
          under += (int) (~notBelow >>> 63);
          near += (int) ((notBelow & notAbove) >>> 63);
        }
      }
      below += under;
      makeRoom(near);
      for (int index = 0; index < near; index++) {
        if (values[index] == low) {
          atLow++;
        } else if (values[index] == high) {
          atHigh++;
        } else {
          between[kept++] = values[index];
        }
      }
    }

    void add(Bracket other) {
      makeRoom(other.kept);
      System.arraycopy(other.between, 0, between, kept, other.kept);
      kept += other.kept;
      below += other.below;
      atLow += other.atLow;
      atHigh += other.atHigh;
    }

    private void makeRoom(int more) {
      if (kept + more > between.length) {
        between = Arrays.copyOf(between, Math.max(kept + more, 2 * between.length));
      }
    }

    double at(int rank) {
      int inside = rank - below - atLow;
      if (rank < below || inside >= kept + atHigh) {
        return Double.NaN;
      }
      return inside < 0 ? low : inside < kept ? selectInPlace(between, kept, inside) : high;
    }
  }
}
