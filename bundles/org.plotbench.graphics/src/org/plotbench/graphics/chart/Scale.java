package org.plotbench.graphics.chart;

import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Range;

/**
 * The map between values and pixels along one direction of a panel.
 *
 * @param range the plot coordinates at the panel's ends
 * @param start the pixel of the low end
 * @param end the pixel of the high end
 * @param warp from values to plot coordinates
 */
public record Scale(Range range, double start, double end, Warp warp) {
  /** A linear scale. */
  public Scale(Range range, double start, double end) {
    this(range, start, end, Warp.NONE);
  }

  /** The pixel of a value. */
  public double pixel(double value) {
    return pixelOfCoordinate(warp.coordinate(value));
  }

  /** The pixel of a plot coordinate. */
  public double pixelOfCoordinate(double coordinate) {
    // Halved, so that the differences of the largest doubles stay finite.
    return start
        + (coordinate * 0.5 - range.low() * 0.5)
            / (range.high() * 0.5 - range.low() * 0.5)
            * (end - start);
  }

  /**
   * The pixels of some values by position, NaN for those beyond the range, for a layer of points.
   */
  public IntToDoubleFunction pixels(double[] values) {
    double lowest = Math.min(start, end) - 1e-6;
    double highest = Math.max(start, end) + 1e-6;
    return position -> {
      double pixel = pixel(values[position]);
      return pixel >= lowest && pixel <= highest ? pixel : Double.NaN;
    };
  }

  /** The value at a pixel. */
  public double value(double pixel) {
    double share = (pixel - start) / (end - start);
    return warp.value(range.low() * (1 - share) + range.high() * share);
  }

  /** The length in pixels. */
  public double length() {
    return Math.abs(end - start);
  }
}
