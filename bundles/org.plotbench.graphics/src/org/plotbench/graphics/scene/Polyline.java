package org.plotbench.graphics.scene;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.function.IntToDoubleFunction;

/**
 * Builds a path through many points. Of a run within a quarter of a pixel in x it keeps the first,
 * lowest, highest and last (Jugel and others, "M4: A Visualization-Oriented Time Series Data
 * Aggregation"), which paints the same.
 */
final class Polyline {
  private static final double RUN_WIDTH = 0.25;
  private static final double FARTHEST = 1e6;

  private final Path2D.Float path = new Path2D.Float();
  private double runStart = Double.NaN;
  private double lowest;
  private double highest;
  private double lastX;
  private double lastY;
  private int pending;

  private Polyline() {}

  static Shape through(int size, IntToDoubleFunction x, IntToDoubleFunction y) {
    var line = new Polyline();
    for (int position = 0; position < size; position++) {
      line.add(limited(x.applyAsDouble(position)), limited(y.applyAsDouble(position)));
    }
    line.flush();
    return line.path;
  }

  private static double limited(double pixel) {
    return Math.max(-FARTHEST, Math.min(FARTHEST, pixel));
  }

  private void add(double x, double y) {
    if (Double.isNaN(x + y)) {
      flush();
      runStart = Double.NaN;
    } else if (Math.abs(x - runStart) < RUN_WIDTH) {
      lowest = Math.min(lowest, y);
      highest = Math.max(highest, y);
      lastX = x;
      lastY = y;
      pending++;
    } else {
      flush();
      if (Double.isNaN(runStart)) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
      runStart = x;
      lowest = y;
      highest = y;
    }
  }

  private void flush() {
    if (pending > 1) {
      path.lineTo(runStart, lowest);
      path.lineTo(lastX, highest);
    }
    if (pending > 0) {
      path.lineTo(lastX, lastY);
    }
    pending = 0;
  }
}
