package org.plotbench.stats;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Parallel;
import org.plotbench.data.Range;

/** Sums, means and correlations that lose no accuracy to a large mean. NaN passes through. */
public final class Moments {
  private Moments() {}

  /** The compensated sum of values computed from their position, on all cores. */
  public static double sum(int size, IntToDoubleFunction value) {
    List<Double> parts = Parallel.mapChunks(size, (from, to) -> sum(from, to, value));
    return sum(0, parts.size(), parts::get);
  }

  /** Neumaier's variant of Kahan's summation. */
  private static double sum(int from, int to, IntToDoubleFunction value) {
    double sum = 0;
    double lost = 0;
    for (int index = from; index < to; index++) {
      double term = value.applyAsDouble(index);
      double next = sum + term;
      double part = next - sum;
      lost += (sum - (next - part)) + (term - part);
      sum = next;
    }
    return Double.isFinite(sum) ? sum + lost : sum;
  }

  /** The mean; NaN without values. */
  public static double mean(double[] values) {
    int size = values.length;
    double rough = sum(size, index -> values[index] / size);
    return Double.isFinite(rough)
        ? rough + sum(size, index -> values[index] - rough) / size
        : rough;
  }

  /** The standard deviation, with divisor n - 1. */
  public static double standardDeviation(double[] values) {
    if (values.length < 2) {
      return Double.NaN;
    }
    double mean = mean(values);
    // Scaled, so that squares of huge or tiny values neither overflow nor vanish.
    double length = Range.of(values).length();
    double unit = length > 0 ? Math.scalb(1.0, Math.getExponent(length)) : 1;
    double squares = sum(values.length, index -> Math.pow((values[index] - mean) / unit, 2));
    return unit * Math.sqrt(squares / (values.length - 1));
  }

  /** Pearson's correlation, within [-1, 1]; NaN if a variable is constant. */
  public static double correlation(double[] x, double[] y) {
    double meanX = mean(x);
    double meanY = mean(y);
    double spreadX = standardDeviation(x);
    double spreadY = standardDeviation(y);
    double products = sum(x.length, i -> (x[i] - meanX) / spreadX * ((y[i] - meanY) / spreadY));
    return Math.max(-1, Math.min(1, products / (x.length - 1)));
  }
}
