package org.plotbench.plot.scatter.internal.smooth;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.plotbench.plot.scatter.ReferenceLines;
import org.plotbench.plot.scatter.Smoother;
import org.plotbench.stats.Extent;
import org.plotbench.stats.Moments;

/** The weighted least-squares line. */
public final class StraightLine implements Smoother {
  @Override
  public Fitter prepare(Design design) {
    return y -> {
      ReferenceLines.Straight line = through(design.size(), design.x(), y, design.weights());
      return x -> line.intercept() + line.slope() * x;
    };
  }

  @Override
  public boolean isTrimmed() {
    return false;
  }

  /** The line through the points whose x is not NaN; its coefficients are NaN if x is constant. */
  public static ReferenceLines.Straight through(
      int size, IntToDoubleFunction x, IntToDoubleFunction y, IntToDoubleFunction weights) {
    ToDoubleFunction<IntToDoubleFunction> sum =
        term ->
            Moments.sum(
                size,
                index ->
                    Double.isNaN(x.applyAsDouble(index))
                        ? 0
                        : weights.applyAsDouble(index) * term.applyAsDouble(index));
    double total = sum.applyAsDouble(index -> 1);
    double meanX = sum.applyAsDouble(x) / total;
    double meanY = sum.applyAsDouble(y) / total;
    // In units of the range, so that the squares of huge values stay finite.
    double unit = Extent.of(size, x).range().length();
    IntToDoubleFunction offset = index -> (x.applyAsDouble(index) - meanX) / unit;
    double slope =
        sum.applyAsDouble(index -> offset.applyAsDouble(index) * (y.applyAsDouble(index) - meanY))
            / sum.applyAsDouble(index -> Math.pow(offset.applyAsDouble(index), 2))
            / unit;
    return new ReferenceLines.Straight(meanY - slope * meanX, slope);
  }
}
