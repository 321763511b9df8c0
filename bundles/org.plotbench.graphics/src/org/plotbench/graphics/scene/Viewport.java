package org.plotbench.graphics.scene;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;

/**
 * A panel that can be zoomed and panned, by writing limits into the call.
 *
 * @param box the panel
 * @param x its horizontal limits, if the call has any
 * @param y its vertical limits, if the call has any
 */
public record Viewport(Box box, @Nullable Limits x, @Nullable Limits y) implements Mark {
  /**
   * How pixels along one direction become arguments.
   *
   * @param arguments one that takes both ends, such as {@code xlim}, or two that take one each
   * @param valueAt the argument's value at a pixel
   */
  public record Limits(List<String> arguments, DoubleUnaryOperator valueAt) {
    /** The limits that show the stretch between two pixels. */
    public Range between(double pixel, double otherPixel) {
      double one = valueAt.applyAsDouble(pixel);
      double other = valueAt.applyAsDouble(otherPixel);
      return new Range(Math.min(one, other), Math.max(one, other));
    }
  }
}
