package org.plotbench.plot.scatter.internal.smooth;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.plot.scatter.Smoother;
import org.plotbench.stats.RowValues;

/**
 * The rows of a smooth, sorted into the intervals between knots. A row is held in two bytes: its
 * knot, and its way to the next one in 64ths. One pass pools the rows of each interval into a
 * point.
 */
final class Bins {
  private static final int FRACTION_BITS = 6;
  private static final int STEPS = 1 << FRACTION_BITS;
  private static final char ABSENT = (char) (Knots.MOST << FRACTION_BITS | STEPS - 1);
  private static final int SUMS = 4;

  /** Looked up, since converting a whole number waits for the last result in its register. */
  private static final double[] SHARES =
      IntStream.range(0, STEPS).mapToDouble(step -> (double) step / STEPS).toArray();

  private final Knots knots;
  private final char[] codes;
  private final IntToDoubleFunction weights;

  /**
   * The rows of each interval as one point.
   *
   * @param points their weighted means
   * @param shares each point's way from its knot to the next
   * @param pull how far a point moves if the curve that gave the robustness weights moves by 1
   */
  record Pooled(LocalFit points, double[] shares, double[] pull) {}

  Bins(Knots knots, char[] codes, IntToDoubleFunction weights) {
    this.knots = knots;
    this.codes = codes;
    this.weights = weights;
  }

  static Bins of(Knots knots, Smoother.Design design) {
    char[] codes = new char[Memory.requireArray(design.size(), Character.BYTES, "The smoother")];
    RowValues x = RowValues.of(design.x());
    Parallel.forChunks(
        codes.length,
        (from, to) ->
            x.scan(
                from,
                to,
                (block, first, count) -> {
                  for (int index = 0; index < count; index++) {
                    codes[first + index] =
                        Double.isNaN(block[index])
                            ? ABSENT
                            : (char) (int) (knots.place(block[index]) * STEPS + 0.5);
                  }
                }));
    return new Bins(knots, codes, design.weights());
  }

  Bins take(int[] indices) {
    char[] taken = new char[indices.length];
    double[] takenWeights = Arrays.stream(indices).mapToDouble(weights).toArray();
    for (int index = 0; index < taken.length; index++) {
      taken[index] = codes[indices[index]];
    }
    return new Bins(knots, taken, new RowValues.Stored(takenWeights));
  }

  /** The number of rows with each code. */
  int[] counts() {
    int[] counts = new int[ABSENT + 1];
    for (char code : codes) {
      counts[code]++;
    }
    return Arrays.copyOf(counts, knots.size() * STEPS);
  }

  double valueOf(int code) {
    return knots.at(code >> FRACTION_BITS, (code & STEPS - 1) / (double) STEPS);
  }

  static int codeOf(int knot) {
    return knot << FRACTION_BITS;
  }

  /** A curve by row, NaN for one that takes no part. */
  RowValues curve(double[] values) {
    return (into, from, count) -> {
      for (int index = 0; index < count; index++) {
        into[index] = codes[from + index] == ABSENT ? Double.NaN : curveAt(values, from + index);
      }
    };
  }

  /** A curve at a row; its values at the knots are followed by a spare one. */
  double curveAt(double[] curve, int index) {
    int knot = codes[index] >> FRACTION_BITS;
    return curve[knot] + SHARES[codes[index] & STEPS - 1] * (curve[knot + 1] - curve[knot]);
  }

  /**
   * Pools the rows with the robustness weights of their distances from a curve; an infinite cutoff
   * gives each its full weight.
   */
  Pooled pool(IntToDoubleFunction y, double[] curve, double cutoff) {
    double[] total = new double[SUMS * knots.size()];
    for (double[] part :
        Parallel.mapChunks(codes.length, (from, to) -> sums(from, to, y, curve, 1 / cutoff))) {
      for (int at = 0; at < total.length; at++) {
        total[at] += part[at];
      }
    }
    int size = knots.size();
    var pooled =
        new Pooled(
            new LocalFit(new double[size], new double[size], new double[size]),
            new double[size],
            new double[size]);
    for (int knot = 0; knot < size; knot++) {
      double weight = total[SUMS * knot];
      double divisor = weight > 0 ? weight : 1;
      double share = total[SUMS * knot + 1] / divisor;
      pooled.shares[knot] = share;
      pooled.pull[knot] = 1 - total[SUMS * knot + 3] / divisor;
      pooled.points.x()[knot] = knots.at(knot, share);
      pooled.points.weights()[knot] = weight;
      pooled.points.y()[knot] =
          curve[knot] + share * (curve[knot + 1] - curve[knot]) + total[SUMS * knot + 2] / divisor;
    }
    return pooled;
  }

  private double[] sums(int from, int to, IntToDoubleFunction y, double[] curve, double perCutoff) {
    double[] sums = new double[SUMS * knots.size()];
    double[] prior = new double[RowValues.BLOCK];
    RowValues priors = RowValues.of(weights);
    RowValues.of(y)
        .scan(
            from,
            to,
            (values, first, count) -> {
              priors.read(prior, first, count);
              for (int index = 0; index < count; index++) {
                int code = codes[first + index];
                if (code != ABSENT) {
                  add(sums, code, values[index], prior[index], curve, perCutoff);
                }
              }
            });
    return sums;
  }

  private static void add(
      double[] sums, int code, double y, double prior, double[] curve, double perCutoff) {
    int knot = code >> FRACTION_BITS;
    double share = SHARES[code & STEPS - 1];
    double residual = y - curve[knot] - share * (curve[knot + 1] - curve[knot]);
    double square = residual * perCutoff * (residual * perCutoff);
    if (square < 0.998) {
      double partial = prior * (1 - square);
      double weight = partial * (1 - square);
      sums[SUMS * knot] += weight;
      sums[SUMS * knot + 1] += weight * share;
      sums[SUMS * knot + 2] += weight * residual;
      sums[SUMS * knot + 3] += partial * (1 - 5 * square);
    }
  }
}
