package org.plotbench.stats;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Parallel;
import org.plotbench.data.Range;

/**
 * The distinct values among finite numbers, ascending. Repeats are filtered through a small cache
 * before the rest is sorted, so data with many ties cost one pass.
 */
public final class DistinctValues {
  private static final double NOISE = 1e-13;
  private static final int CACHE_BITS = 12;
  private static final int GLIMPSE = 4096;

  private final double[] values;

  private DistinctValues(double[] values) {
    this.values = values;
  }

  /** Of values computed from their position; only equal numbers tie. */
  public static DistinctValues exact(int size, IntToDoubleFunction value) {
    List<double[]> chunks =
        Parallel.mapChunks(size, (from, to) -> withoutMostRepeats(from, to, value));
    double[] all = new double[chunks.stream().mapToInt(chunk -> chunk.length).sum()];
    int filled = 0;
    for (double[] chunk : chunks) {
      System.arraycopy(chunk, 0, all, filled, chunk.length);
      filled += chunk.length;
    }
    Arrays.parallelSort(all);
    return new DistinctValues(runStarts(all, 0));
  }

  /**
   * Ignoring binary noise, so that 0.1 + 0.2 ties with 0.3: a value joins a run if it exceeds the
   * run's smallest by at most 1e-13 of the largest magnitude.
   */
  public static DistinctValues of(double[] numbers) {
    double[] exact = exact(numbers.length, index -> numbers[index]).values;
    return new DistinctValues(runStarts(exact, noise(exact)));
  }

  /** Whether {@link #of} would find more than so many, which the first values mostly settle. */
  public static boolean exceed(double[] numbers, int most) {
    double[] first = exact(Math.min(numbers.length, GLIMPSE), index -> numbers[index]).values;
    return runStarts(first, noise(numbers)).length > most || of(numbers).count() > most;
  }

  /** The number of distinct values. */
  public int count() {
    return values.length;
  }

  /** One of them, counted from 0; of a run, its smallest member. */
  public double get(int index) {
    return values[index];
  }

  /** The place of the distinct value to which one of the numbers belongs. */
  public int indexOf(double number) {
    int low = 0;
    // No early exit, so that the compiler can do without a branch that no processor would predict.
    for (int length = values.length; length > 1; length -= length >>> 1) {
      int middle = low + (length >>> 1);
      low = values[middle] <= number ? middle : low;
    }
    return low;
  }

  private static double noise(double[] numbers) {
    Range range = Range.of(numbers);
    return range.isEmpty() ? 0 : NOISE * Math.max(-range.low(), range.high());
  }

  private static double[] withoutMostRepeats(int from, int to, IntToDoubleFunction value) {
    double[] seen = new double[1 << CACHE_BITS];
    Arrays.fill(seen, Double.NaN);
    double[] kept = new double[64];
    int count = 0;
    for (int index = from; index < to; index++) {
      // Adding zero turns -0 into 0.
      double number = value.applyAsDouble(index) + 0.0;
      int slot =
          (int)
              (Double.doubleToRawLongBits(number) * 0x9e3779b97f4a7c15L >>> Long.SIZE - CACHE_BITS);
      if (seen[slot] != number && Double.isFinite(number)) {
        seen[slot] = number;
        kept = count < kept.length ? kept : Arrays.copyOf(kept, 2 * count);
        kept[count++] = number;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Overwrites its argument. */
  private static double[] runStarts(double[] sorted, double tolerance) {
    int count = 0;
    for (double number : sorted) {
      if (count == 0 || number - sorted[count - 1] > tolerance) {
        sorted[count++] = number;
      }
    }
    return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
  }
}
