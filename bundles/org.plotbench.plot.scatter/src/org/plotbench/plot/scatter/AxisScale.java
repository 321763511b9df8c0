package org.plotbench.plot.scatter;

import java.util.function.DoubleUnaryOperator;
import org.plotbench.data.DateColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.plot.Variable;
import org.plotbench.stats.StartedLog;

/** The scale of an axis: how values are transformed before all else, and where its ticks stand. */
public final class AxisScale {
  /** Numbers as they are. */
  public static final AxisScale LINEAR = new AxisScale("linear", value -> value, value -> value);

  /** Days since 1970-01-01. */
  public static final AxisScale DATE = new AxisScale("date", value -> value, value -> value);

  /** Levels at 1, 2, and so on. */
  public static final AxisScale FACTOR = new AxisScale("factor", value -> value, value -> value);

  /** The decimal logarithm. */
  public static final AxisScale LOG10 =
      new AxisScale("log10", Math::log10, power -> Math.pow(10, power));

  /** The square root. */
  public static final AxisScale SQRT =
      new AxisScale("sqrt", Math::sqrt, root -> root * Math.abs(root));

  private final String name;
  private final DoubleUnaryOperator forward;
  private final DoubleUnaryOperator backward;

  private AxisScale(String name, DoubleUnaryOperator forward, DoubleUnaryOperator backward) {
    this.name = name;
    this.forward = forward;
    this.backward = backward;
  }

  /** The started logarithm. */
  public static AxisScale of(StartedLog logarithm) {
    return new AxisScale("logst", logarithm::apply, logarithm::invert);
  }

  /**
   * The scale of a variable. A logarithm becomes the started one, with a note, if a value is not
   * positive.
   *
   * @param wanted empty, {@code log}, {@code log10}, {@code logst} or {@code sqrt}
   */
  public static AxisScale of(Variable variable, String wanted, Notes notes) {
    if (!(variable.column() instanceof NumberColumn numbers)) {
      if (!wanted.isEmpty()) {
        notes.add(variable.name() + " is not numeric, so it keeps its scale.");
      }
      return variable.column() instanceof DateColumn ? DATE : FACTOR;
    }
    if (wanted.isEmpty()) {
      return LINEAR;
    }
    double least = Range.of(numbers.numbers()).low();
    if (wanted.equals("sqrt")) {
      if (least < 0) {
        throw new Refusal(
            "The scale sqrt does not suit " + variable.name() + ", which has negative values.");
      }
      return SQRT;
    }
    if (!wanted.equals("logst")) {
      if (!(least <= 0)) {
        return LOG10;
      }
      notes.add(
          variable.name()
              + " has values of 0 or less, so its scale is the started logarithm, logst.");
    }
    return of(StartedLog.calibrated(numbers.numbers(), 1, variable.name()));
  }

  /** What the table {@code ranges} calls it. */
  public String name() {
    return name;
  }

  /** Whether it changes values. */
  public boolean transforms() {
    return this != LINEAR && this != DATE && this != FACTOR;
  }

  /** The transformed value. */
  public double apply(double original) {
    return forward.applyAsDouble(original);
  }

  /** The original value. */
  public double invert(double transformed) {
    return backward.applyAsDouble(transformed);
  }
}
