package org.plotbench.data;

/**
 * A closed interval of numbers. Both ends are NaN if it is empty; in limits given by a user, one
 * NaN end means "automatic".
 *
 * @param low the lower end
 * @param high the upper end
 */
public record Range(double low, double high) {
  /** The range of no values. */
  public static final Range EMPTY = new Range(Double.NaN, Double.NaN);

  /** The range of the finite values. */
  public static Range of(double[] values) {
    return Parallel.mapChunks(values.length, (from, to) -> of(values, from, to)).stream()
        .reduce(EMPTY, Range::union);
  }

  private static Range of(double[] values, int from, int to) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int index = from; index < to; index++) {
      double value = values[index];
      if (value < low && value != Double.NEGATIVE_INFINITY) {
        low = value;
      }
      if (value > high && value != Double.POSITIVE_INFINITY) {
        high = value;
      }
    }
    return low <= high ? new Range(low, high) : EMPTY;
  }

  /** Whether neither end is known. */
  public boolean isEmpty() {
    return Double.isNaN(low) && Double.isNaN(high);
  }

  /** The distance between the ends. */
  public double length() {
    return high - low;
  }

  /** Whether a value lies between the ends, which count as inside. */
  public boolean contains(double value) {
    return value >= low && value <= high;
  }

  /** The smallest range that holds both. */
  public Range union(Range other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** This range with a share of its length added at each end. */
  public Range padded(double share) {
    double pad = high * share - low * share;
    return new Range(
        Math.max(low - pad, -Double.MAX_VALUE), Math.min(high + pad, Double.MAX_VALUE));
  }

  /** This range, or if it is next to a single value c, c ± |c|/10 (±1 for 0); [0, 1] if empty. */
  public Range widened() {
    if (isEmpty()) {
      return new Range(0, 1);
    }
    if (length() > 1e-13 * Math.max(Math.abs(low), Math.abs(high))) {
      return this;
    }
    double pad = low == 0 ? 1 : Math.abs(low) / 10;
    return new Range(low - pad, Math.min(high + pad, Double.MAX_VALUE));
  }

  /** This range with each NaN end taken from another. */
  public Range orElse(Range other) {
    return new Range(Double.isNaN(low) ? other.low : low, Double.isNaN(high) ? other.high : high);
  }
}
