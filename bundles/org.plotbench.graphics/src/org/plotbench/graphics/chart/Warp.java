package org.plotbench.graphics.chart;

/**
 * An increasing map from values to plot coordinates, such as one that squeezes outliers into a
 * margin.
 */
public interface Warp {
  /** Values are their own plot coordinates. */
  Warp NONE =
      new Warp() {
        @Override
        public double coordinate(double value) {
          return value;
        }

        @Override
        public double value(double coordinate) {
          return coordinate;
        }
      };

  /** The plot coordinate of a value; NaN if it is not shown. */
  double coordinate(double value);

  /** The value at a plot coordinate; finite also beyond the plot range. */
  double value(double coordinate);
}
