package org.plotbench.plot.regression.internal.design;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.stats.Moments;

/**
 * The columns of {@code poly}: plain powers, or polynomials that are orthonormal over the data, by
 * their three-term recurrence.
 */
public final class Polynomials {
  private final double centre;
  private final double unit;
  private final double constant;
  private final double[] shifts;
  private final double[] norms;
  private final boolean raw;

  private Polynomials(int degree, double centre, double unit, double constant, boolean raw) {
    this.centre = centre;
    this.unit = unit;
    this.constant = constant;
    this.raw = raw;
    shifts = new double[degree];
    norms = new double[degree];
    Arrays.fill(norms, 1);
  }

  /** The polynomials up to a degree, over the finite values. */
  static Polynomials of(double[] x, int degree, boolean raw, String name) {
    Set<Double> distinct = new HashSet<>();
    for (int index = 0; index < x.length && distinct.size() <= degree; index++) {
      if (Double.isFinite(x[index])) {
        distinct.add(x[index] + 0.0);
      }
    }
    if (distinct.size() <= degree) {
      throw new Refusal(
          "The degree of "
              + name
              + " must be below the number of distinct values, which is "
              + distinct.size()
              + ".");
    }
    if (raw) {
      return new Polynomials(degree, 0, 1, 1, true);
    }
    Range range = Range.of(x);
    int count = RowSet.where(x.length, index -> Double.isFinite(x[index])).count();
    var basis =
        new Polynomials(
            degree,
            range.low() / 2 + range.high() / 2,
            range.high() / 2 - range.low() / 2,
            1 / Math.sqrt(count),
            false);
    for (int step = 0; step < degree; step++) {
      int known = step;
      basis.shifts[step] =
          sum(
              x,
              value -> (value - basis.centre) / basis.unit * Math.pow(basis.at(value, known), 2));
      basis.norms[step] = Math.sqrt(sum(x, value -> Math.pow(basis.at(value, known + 1), 2)));
    }
    return basis;
  }

  private static double sum(double[] x, DoubleUnaryOperator term) {
    return Moments.sum(
        x.length, index -> Double.isFinite(x[index]) ? term.applyAsDouble(x[index]) : 0);
  }

  int degree() {
    return shifts.length;
  }

  double at(double x, int degree) {
    double scaled = (x - centre) / unit;
    double before = 0;
    double value = constant;
    for (int step = 0; step < degree; step++) {
      double next =
          ((scaled - shifts[step]) * value - (raw || step == 0 ? 0 : norms[step - 1] * before))
              / norms[step];
      before = value;
      value = next;
    }
    return value;
  }
}
