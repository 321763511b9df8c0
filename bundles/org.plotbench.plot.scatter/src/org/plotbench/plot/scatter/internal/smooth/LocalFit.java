package org.plotbench.plot.scatter.internal.smooth;

/**
 * Fits a quadratic around any x to weighted points, each of which may stand for many rows.
 *
 * @param x ascending
 * @param weights 0 or more
 * @param y finite where the weight is positive
 */
record LocalFit(double[] x, double[] weights, double[] y) {
  private static final double INSIDE = 1 - 1e-9;

  /** Whether no point counts in a neighbourhood. */
  boolean isEmpty(double centre, double radius) {
    for (int point = first(centre, radius);
        point < x.length && isNear(point, centre, radius);
        point++) {
      if (weights[point] > 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * The value at the centre; NaN if no point counts.
   *
   * @param lenient whether a line or a constant will do where fewer than three points count
   */
  double at(double centre, double radius, boolean lenient) {
    Sums sums = sums(centre, radius, 0);
    if (sums.points < (lenient ? 1 : 3)) {
      return Double.NaN;
    }
    double shift = sums.u / sums.weight;
    // Far from the points' own middle, the moments would cancel.
    if (shift * shift > 0.9 * sums.uu / sums.weight) {
      return sums(centre, radius, shift).valueAt(-shift);
    }
    return sums.valueAt(0);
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

  private Sums sums(double centre, double radius, double shift) {
    var sums = new Sums();
    double perRadius = radius > 0 ? 1 / radius : 0;
    for (int point = first(centre, radius);
        point < x.length && isNear(point, centre, radius);
        point++) {
      if (weights[point] > 0) {
        double offset = (x[point] - centre) * perRadius;
        double kernel = 1 - Math.abs(offset * offset * offset);
        sums.add(offset - shift, weights[point] * kernel * kernel * kernel, y[point]);
      }
    }
    return sums;
  }

  /** Weighted sums of the powers of the offset u, alone and times y less its first value. */
  private static final class Sums {
    private int points;
    private double base;
    private double weight;
    private double u;
    private double uu;
    private double uuu;
    private double uuuu;
    private double y;
    private double uy;
    private double uuy;

    void add(double offset, double pointWeight, double value) {
      if (points++ == 0) {
        base = value;
      }
      double first = pointWeight * offset;
      double second = first * offset;
      double height = value - base;
      weight += pointWeight;
      u += first;
      uu += second;
      uuu += second * offset;
      uuuu += second * offset * offset;
      y += pointWeight * height;
      uy += first * height;
      uuy += second * height;
    }

    /**
     * Projects on the orthogonal polynomials of degree 0, 1 and 2, as far as the points determine
     * them.
     */
    double valueAt(double offset) {
      double mean = u / weight;
      double value = base + y / weight;
      double linearNorm = uu - mean * u;
      if (points < 2 || !(linearNorm > 1e-14 * uu)) {
        return value;
      }
      double linear = uy - mean * y;
      value += linear / linearNorm * (offset - mean);
      double onConstant = uu / weight;
      double onLinear = (uuu - mean * uu) / linearNorm;
      double squareNorm = uuuu - onConstant * uu - onLinear * onLinear * linearNorm;
      if (points < 3 || !(squareNorm > 1e-12 * uuuu)) {
        return value;
      }
      return value
          + (uuy - onConstant * y - onLinear * linear)
              / squareNorm
              * (offset * offset - onConstant - onLinear * (offset - mean));
    }
  }
}
