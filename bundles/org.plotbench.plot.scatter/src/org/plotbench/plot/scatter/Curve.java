package org.plotbench.plot.scatter;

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
    double[] y = new double[vertices];
    double step = range.high() / (vertices - 1) - range.low() / (vertices - 1);
    for (int vertex = 0; vertex < vertices; vertex++) {
      x[vertex] = vertex == vertices - 1 ? range.high() : range.low() + step * vertex;
      y[vertex] = function.applyAsDouble(x[vertex]);
    }
    return new Curve(x, y);
  }
}
