package org.plotbench.plot.scatter;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Range;
import org.plotbench.lang.extension.ExtensionPoint;

/**
 * A way to smooth y against x, which the option {@code smooth.function} selects by name. Instances
 * are shared between threads and hold no state.
 */
public interface Smoother {
  /** The extension point. */
  ExtensionPoint<Smoother> POINT =
      new ExtensionPoint<>("org.plotbench.plot.scatter.smoothers", Smoother.class, "smoother");

  /**
   * All that a smooth depends on but y.
   *
   * @param size the number of indices
   * @param x by index; NaN where a row takes no part. It is not constant.
   * @param weights the prior weights by index, 0 or more
   * @param count the number of rows that take part
   * @param span the share of them in a neighbourhood
   * @param fits how often a robust smoother fits; 0 or 1 is not robust
   * @param drawn the x over which the smooth is drawn
   * @param rough whether an error of about a pixel is allowed for few rows too
   */
  record Design(
      int size,
      IntToDoubleFunction x,
      IntToDoubleFunction weights,
      int count,
      double span,
      int fits,
      Range drawn,
      boolean rough) {}

  /** Smooths any number of y against one x. Several threads may use it at once. */
  @FunctionalInterface
  interface Fitter {
    /**
     * The smooth as a pure function of x, NaN where it has no value. It must not read y after this
     * call.
     */
    DoubleUnaryOperator fit(IntToDoubleFunction y);

    /** The same, given a smooth that is probably close, from which an iteration may start. */
    default DoubleUnaryOperator fit(IntToDoubleFunction y, DoubleUnaryOperator similar) {
      return fit(y);
    }

    /**
     * A smooth that this fitter has made, by index, if it knows a faster way there than through x.
     */
    default Optional<IntToDoubleFunction> atRows(DoubleUnaryOperator smooth) {
      return Optional.empty();
    }
  }

  /** Does the work that does not depend on y. */
  Fitter prepare(Design design);

  /** Whether its ends are too uncertain to draw. */
  default boolean isTrimmed() {
    return true;
  }
}
