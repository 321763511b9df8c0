package org.plotbench.plot.regression.internal.residual;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.plotbench.plot.regression.Residuals;
import org.plotbench.plot.regression.internal.design.Vectors;
import org.plotbench.plot.regression.internal.fit.Lazy;
import org.plotbench.plot.scatter.Smooth;
import org.plotbench.stats.RowValues;

/**
 * The residuals of the real data or of one simulation. Their smooth against the fit is computed
 * only if something needs it.
 */
public final class ResidualSet implements Residuals {
  private final IntToDoubleFunction raw;
  private final Lazy<IntToDoubleFunction> standardized;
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
      int size,
      IntToDoubleFunction raw,
      IntToDoubleFunction working,
      IntToDoubleFunction ratio,
      boolean modifies,
      Supplier<Optional<SmoothSeries>> againstFit) {
    this.raw = raw;
    this.ratio = ratio;
    this.modifies = modifies;
    this.againstFit = againstFit;
    standardized = new Lazy<>(() -> RowValues.store(size, timesRatio(RowValues.of(working))));
    smooth = new Lazy<>(() -> againstFit.get().map(series -> series.fit(raw)));
  }

  @Override
  public IntToDoubleFunction raw() {
    return raw;
  }

  @Override
  public IntToDoubleFunction standardized() {
    return standardized.get();
  }

  /** Whether the modified residuals differ from the standardized ones. */
  public boolean modifies() {
    return modifies;
  }

  @Override
  public IntToDoubleFunction modified() {
    if (!modifies) {
      return standardized();
    }
    RowValues bias = bias();
    return timesRatio(
        RowValues.of(raw)
            .changedBy(
                (values, from, count) -> {
                  double[] smoothed = new double[count];
                  bias.read(smoothed, from, count);
                  Vectors.addMultiple(values, -1, smoothed, count);
                }));
  }

  private RowValues timesRatio(RowValues residuals) {
    RowValues ratios = RowValues.of(ratio);
    return residuals.changedBy(
        (values, from, count) -> {
          double[] factors = new double[count];
          ratios.read(factors, from, count);
          for (int index = 0; index < count; index++) {
            values[index] *= factors[index];
          }
        });
  }

  /** The smooth of the raw residuals of all rows against the fit. */
  public Optional<Smooth> smooth() {
    return smooth.get();
  }

  /** That smooth by position, or 0 where there is none. */
  RowValues bias() {
    if (smooth().isEmpty()) {
      return (into, from, count) -> Arrays.fill(into, 0, count, 0);
    }
    return RowValues.of(againstFit.get().orElseThrow().valuesOf(smooth().get()))
        .changedBy(
            (values, from, count) -> {
              for (int index = 0; index < count; index++) {
                if (Double.isNaN(values[index])) {
                  values[index] = 0;
                }
              }
            });
  }
}
