package org.plotbench.plot.regression.internal.fit;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The upper tail of the standard normal distribution through Mills' ratio, the tail over the
 * density. Commons Math's tail vanishes beyond 38 and iterates at every call; this one takes a
 * Taylor step from a table of its values, and Laplace's continued fraction beyond the table.
 */
final class NormalTail {
  private static final int PER_UNIT = 8;
  private static final int TABLE_END = 8;
  private static final int TERMS = 12;
  private static final double LOG_ROOT = 0.5 * Math.log(2 * Math.PI);
  private static final double[] RATIOS =
      IntStream.rangeClosed(0, PER_UNIT * TABLE_END)
          .mapToDouble(node -> (double) node / PER_UNIT)
          .map(z -> Erf.erfc(z / Math.sqrt(2)) / 2 / Math.exp(logDensity(z)))
          .toArray();

  private NormalTail() {}

  static double logDensity(double z) {
    return -0.5 * z * z - LOG_ROOT;
  }

  /** The density over the upper tail. */
  static double hazard(double z) {
    if (z >= 0) {
      return 1 / ratio(z);
    }
    double density = Math.exp(logDensity(z));
    return density / (1 - density * ratio(-z));
  }

  static double logProbability(double z) {
    return z >= 0
        ? logDensity(z) + Math.log(ratio(z))
        : Math.log1p(-Math.exp(logDensity(z)) * ratio(-z));
  }

  static double quantile(double logProbability) {
    if (logProbability > Math.log1p(-1e-6)) {
      return logProbability >= 0
          ? Double.NEGATIVE_INFINITY
          : -quantile(Math.log(-Math.expm1(logProbability)));
    }
    if (logProbability > Math.log(1e-7)) {
      return Math.sqrt(2) * Erf.erfInv(1 - 2 * Math.exp(logProbability));
    }
    double z = Math.sqrt(-2 * logProbability);
    for (int step = 0; step < 5; step++) {
      z += (logProbability(z) - logProbability) * ratio(z);
    }
    return z;
  }

  private static double ratio(double z) {
    if (!(z <= TABLE_END)) {
      double rest = z;
      for (int depth = 2 * TERMS; depth > 0; depth--) {
        rest = z + depth / rest;
      }
      return 1 / rest;
    }
    int node = (int) (z * PER_UNIT + 0.5);
    double at = (double) node / PER_UNIT;
    // The ratio M obeys M' = z M - 1, which gives each Taylor coefficient from the two before.
    double before = RATIOS[node];
    double coefficient = at * before - 1;
    double sum = before;
    double power = 1;
    for (int order = 1; order < TERMS; order++) {
      power *= z - at;
      sum += coefficient * power;
      double next = (at * coefficient + before) / (order + 1);
      before = coefficient;
      coefficient = next;
    }
    return sum;
  }
}
