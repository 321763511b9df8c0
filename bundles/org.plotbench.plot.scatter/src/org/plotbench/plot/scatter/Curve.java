package org.plotbench.plot.scatter;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.plotbench.data.Range;

/**
 * A broken line, which has a gap where a coordinate is NaN.
 *
 * @param x the x of its vertices
 * @param y their y
 */
public record Curve(double[] x, double[] y) implements ReferenceLines.Line {
  /** A function at so many evenly spaced values, at least two. */
  public static Curve of(Range range, int vertices, DoubleUnaryOperator function) {
    double[] x = new double[vertices];
    Arrays.setAll(
        x,
        vertex ->
            vertex == vertices - 1
                ? range.high()
                : range.low()
                    + (range.high() / (vertices - 1) - range.low() / (vertices - 1)) * vertex);
    return new Curve(x, Arrays.stream(x).map(function).toArray());
  }
}
