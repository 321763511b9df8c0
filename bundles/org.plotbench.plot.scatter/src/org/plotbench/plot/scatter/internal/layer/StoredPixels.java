package org.plotbench.plot.scatter.internal.layer;

import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Range;
import org.plotbench.graphics.chart.Scale;

/**
 * The pixels of a whole column. Painting asks for them once for each row, so inside the inner range
 * this takes one multiplication and no further call.
 */
final class StoredPixels implements IntToDoubleFunction {
  private final double[] values;
  private final Scale scale;
  private final double low;
  private final double high;
  private final double start;
  private final double slope;

  StoredPixels(double[] values, Range inner, Scale scale) {
    this.values = values;
    this.scale = scale;
    start = scale.pixel(inner.low());
    slope = (scale.pixel(inner.high()) - start) / inner.length();
    // Without a usable slope no value counts as inside.
    low = Double.isFinite(slope) && Double.isFinite(inner.length()) ? inner.low() : Double.NaN;
    high = inner.high();
  }

  @Override
  public double applyAsDouble(int position) {
    double value = values[position];
    return value >= low && value <= high ? start + (value - low) * slope : scale.pixel(value);
  }
}
