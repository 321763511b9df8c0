package org.plotbench.plot.regression.internal.residual;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.plotbench.plot.scatter.Smooth;
import org.plotbench.plot.scatter.Smoothing;

/**
 * Smooths one y after another against the same x. With many rows each starts from the one before,
 * which saves passes; then only one thread may use it.
 */
public final class SmoothSeries {
  private final Smoothing smoothing;
  private final boolean chained;
  private Optional<Smooth> last = Optional.empty();

  SmoothSeries(Smoothing smoothing, boolean chained) {
    this.smoothing = smoothing;
    this.chained = chained;
  }

  public Smooth fit(IntToDoubleFunction y) {
    if (!chained) {
      return smoothing.fit(y);
    }
    last = Optional.of(last.isPresent() ? smoothing.fit(y, last.get()) : smoothing.fit(y));
    return last.get();
  }

  IntToDoubleFunction valuesOf(Smooth smooth) {
    return smoothing.valuesOf(smooth);
  }
}
