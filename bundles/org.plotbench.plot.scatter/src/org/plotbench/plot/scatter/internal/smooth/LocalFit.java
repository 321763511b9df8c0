package org.plotbench.plot.scatter.internal.smooth;

/**
 * Fits a quadratic around any x to weighted points, each of which may stand for many rows.
 *
 * @param x ascending
 * @param weights 0 or more
 * @param y finite, also where the weight is 0
 */
record LocalFit(double[] x, double[] weights, double[] y) {
  private static final double INSIDE = 1 - 1e-9;
  private static final int TERMS = 3;

  /** Whether no point counts in a neighbourhood. */
  boolean isEmpty(double centre, double radius) {
    int end = end(centre, radius);
    return counting(first(centre, radius), end) == end;
  }

  /**
   * The value at the centre; NaN if no point counts.
   *
   * @param lenient whether a line or a constant will do where fewer than three points count
   */
  double at(double centre, double radius, boolean lenient) {
    int end = end(centre, radius);
    int first = counting(first(centre, radius), end);
    int terms = 0;
    for (int point = first; point < end && terms < TERMS; point = counting(point + 1, end)) {
      terms++;
    }
    if (terms < (lenient ? 1 : TERMS)) {
      return Double.NaN;
    }
    double perRadius = radius > 0 ? 1 / radius : 0;
    Sums sums = sums(first, end, centre, perRadius, 0);
    double shift = sums.u / sums.weight;
    // Far from the points' own middle, the moments would cancel.
    if (shift * shift > 0.9 * sums.uu / sums.weight) {
      return y[first] + sums(first, end, centre, perRadius, shift).valueAt(-shift, terms);
    }
    return y[first] + sums.valueAt(0, terms);
  }

  /** The next point of positive weight, or else the end. */
  private int counting(int from, int end) {
    int point = from;
    while (point < end && !(weights[point] > 0)) {
      point++;
    }
    return point;
  }

  private boolean isNear(int point, double centre, double radius) {
    return x[point] == centre || Math.abs(x[point] - centre) < radius * INSIDE;
  }

  private int first(double centre, double radius) {
    int low = 0;
    int high = x.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x[middle] < centre && !isNear(middle, centre, radius)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The first point beyond a neighbourhood. */
  private int end(double centre, double radius) {
    int low = 0;
    int high = x.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x[middle] < centre || isNear(middle, centre, radius)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Most of a small plot's time passes here. A branch that is first taken late would have Java
   * discard the compiled loop, so there is none.
   */
  private Sums sums(int from, int end, double centre, double perRadius, double shift) {
    double base = y[from];
    double weight = 0;
    double u = 0;
    double uu = 0;
    double uuu = 0;
    double uuuu = 0;
    double height = 0;
    double uy = 0;
    double uuy = 0;
    for (int point = from; point < end; point++) {
      double scaled = (x[point] - centre) * perRadius;
      double kernel = 1 - Math.abs(scaled * scaled * scaled);
      double offset = scaled - shift;
      double zeroth = weights[point] * kernel * kernel * kernel;
      double first = zeroth * offset;
      double second = first * offset;
      double above = y[point] - base;
      weight += zeroth;
      u += first;
      uu += second;
      uuu += second * offset;
      uuuu += second * offset * offset;
      height += zeroth * above;
      uy += first * above;
      uuy += second * above;
    }
    return new Sums(weight, u, uu, uuu, uuuu, height, uy, uuy);
  }

  /** Weighted sums of the powers of the offset u, alone and times y less its first value. */
  private record Sums(
      double weight,
      double u,
      double uu,
      double uuu,
      double uuuu,
      double y,
      double uy,
      double uuy) {

    /**
     * Projects on the orthogonal polynomials of degree 0, 1 and 2, as far as the points determine
     * them.
     */
    double valueAt(double offset, int terms) {
      double mean = u / weight;
      double value = y / weight;
      double linearNorm = uu - mean * u;
      if (terms < 2 || !(linearNorm > 1e-14 * uu)) {
        return value;
      }
      double linear = uy - mean * y;
      value += linear / linearNorm * (offset - mean);
      double onConstant = uu / weight;
      double onLinear = (uuu - mean * uu) / linearNorm;
      double squareNorm = uuuu - onConstant * uu - onLinear * onLinear * linearNorm;
      if (terms < 3 || !(squareNorm > 1e-12 * uuuu)) {
        return value;
      }
      return value
          + (uuy - onConstant * y - onLinear * linear)
              / squareNorm
              * (offset * offset - onConstant - onLinear * (offset - mean));
    }
  }
}
