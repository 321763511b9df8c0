package org.plotbench.plot.regression.internal.residual;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.plotbench.plot.regression.Residuals;
import org.plotbench.plot.regression.internal.fit.Lazy;
import org.plotbench.plot.scatter.Smooth;

/**
 * The residuals of the real data or of one simulation. Their smooth against the fit is computed
 * only if something needs it.
 */
public final class ResidualSet implements Residuals {
  private final IntToDoubleFunction raw;
  private final IntToDoubleFunction standardized;
  private final IntToDoubleFunction ratio;
  private final boolean modifies;
  private final Supplier<Optional<SmoothSeries>> againstFit;
  private final Lazy<Optional<Smooth>> smooth;

  /**
   * Takes the parts by position.
   *
   * @param working what is standardized
   * @param ratio the factor that standardizes
   */
  ResidualSet(
      IntToDoubleFunction raw,
      IntToDoubleFunction working,
      IntToDoubleFunction ratio,
      boolean modifies,
      Supplier<Optional<SmoothSeries>> againstFit) {
    this.raw = raw;
    this.ratio = ratio;
    this.modifies = modifies;
    this.againstFit = againstFit;
    standardized = position -> working.applyAsDouble(position) * ratio.applyAsDouble(position);
    smooth = new Lazy<>(() -> againstFit.get().map(series -> series.fit(raw)));
  }

  @Override
  public IntToDoubleFunction raw() {
    return raw;
  }

  @Override
  public IntToDoubleFunction standardized() {
    return standardized;
  }

  @Override
  public IntToDoubleFunction modified() {
    if (!modifies) {
      return standardized;
    }
    IntToDoubleFunction bias = bias();
    return position ->
        (raw.applyAsDouble(position) - bias.applyAsDouble(position))
            * ratio.applyAsDouble(position);
  }

  /** The smooth of the raw residuals of all rows against the fit. */
  public Optional<Smooth> smooth() {
    return smooth.get();
  }

  /** That smooth by position, or 0 where there is none. */
  IntToDoubleFunction bias() {
    if (smooth().isEmpty()) {
      return position -> 0;
    }
    IntToDoubleFunction values = againstFit.get().orElseThrow().valuesOf(smooth().get());
    return position -> {
      double value = values.applyAsDouble(position);
      return Double.isNaN(value) ? 0 : value;
    };
  }
}
