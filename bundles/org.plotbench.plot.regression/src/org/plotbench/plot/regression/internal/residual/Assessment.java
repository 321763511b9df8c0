package org.plotbench.plot.regression.internal.residual;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.RowSet;
import org.plotbench.lang.Value;
import org.plotbench.options.Layer;
import org.plotbench.plot.regression.RegressionOptions;
import org.plotbench.plot.regression.internal.fit.Fit;
import org.plotbench.plot.regression.internal.fit.GeneralizedFit;
import org.plotbench.plot.regression.internal.fit.Lazy;
import org.plotbench.plot.regression.internal.fit.Model;
import org.plotbench.plot.scatter.Extremes;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.plot.scatter.Smoothing;
import org.plotbench.stats.RowValues;

/** A model's residuals under the rules and options of one call. */
public final class Assessment {
  /** A row with a leverage above this is fitted exactly, whatever its response. */
  public static final double FULL_LEVERAGE = 1 - 1e-8;

  /**
   * Up to so many rows the real smooth is exact, and differs from the simulated ones in its method.
   */
  private static final int EXACT_UP_TO = 2000;

  private final Model model;
  private final PlotData data;
  private final ResidualRules rules;
  private final Positions all;
  private final IntToDoubleFunction fitted;
  private final Lazy<double[]> ratios;
  private final Lazy<ResidualSet> real;
  private final Lazy<RowSet> marked;
  private final Map<Key, Optional<Smoothing>> smoothings = new ConcurrentHashMap<>();

  private record Key(Positions rows, IntToDoubleFunction x, boolean rough) {}

  public Assessment(Model model, PlotData given, ResidualRules rules) {
    this.model = model;
    this.rules = rules;
    Fit fit = model.fit();
    data = fit instanceof GeneralizedFit ? withoutRobustness(given) : given;
    all = Positions.all(model.size());
    fitted = new RowValues.Stored(fit.predictor());
    ratios =
        new Lazy<>(
            () -> {
              double[] leverages = fit.leverages();
              return NumberColumn.generate(
                      model.size(),
                      position ->
                          leverages[position] > FULL_LEVERAGE
                              ? Double.NaN
                              : ratio(fit, position, leverages[position]))
                  .numbers();
            });
    real =
        new Lazy<>(
            () ->
                residualsOf(
                    fit,
                    new RowValues.Stored(ratios.get()),
                    new Lazy<>(
                        () ->
                            smoothing(all, fitted, false)
                                .map(smoothing -> new SmoothSeries(smoothing, false)))));
    marked =
        new Lazy<>(() -> extremes("(stdres)", 1).among(model.size(), residuals().standardized()));
  }

  /** The residuals of counts are skewed, so a robust smooth would not find their mean. */
  private static PlotData withoutRobustness(PlotData data) {
    return data.options().layer(ScatterOptions.SMOOTH_FITS).compareTo(Layer.CALL) <= 0
        ? data
        : data.with(ScatterOptions.SMOOTH_FITS, Value.of(1));
  }

  static double ratio(Fit fit, int position, double leverage) {
    return Math.sqrt(fit.weight(position) / (1 - leverage)) / fit.sigma();
  }

  ResidualSet residualsOf(
      Fit fit, IntToDoubleFunction ratio, Supplier<Optional<SmoothSeries>> againstFit) {
    IntToDoubleFunction raw = rules.raw(fit, fit.observations(), fit.predictor());
    boolean same = rules.standardizesRaw(fit);
    double[] y = fit.observations().y();
    return new ResidualSet(
        y.length,
        raw,
        same ? raw : position -> fit.working(y[position], fit.predictor()[position]),
        ratio,
        same && rules.modified(),
        againstFit);
  }

  public Model model() {
    return model;
  }

  public PlotData data() {
    return data;
  }

  public ResidualRules rules() {
    return rules;
  }

  /** All rows. */
  public Positions all() {
    return all;
  }

  /** The linear predictor, always as the same function. */
  public IntToDoubleFunction fitted() {
    return fitted;
  }

  double[] ratios() {
    return ratios.get();
  }

  public ResidualSet residuals() {
    return real.get();
  }

  /** The errors that are shown by their conditional quantiles, if any are. */
  public Optional<Intervals> intervals() {
    return rules.intervals(model.fit(), model.fit().observations(), model.fit().predictor());
  }

  /** The positions of the extreme standardized residuals. */
  public RowSet marked() {
    return marked.get();
  }

  private Extremes extremes(String name, int place) {
    return data.options()
        .get(RegressionOptions.MARK_EXTREMES)
        .find(name, place)
        .orElse(Extremes.NONE);
  }

  /** The smoother for an x, prepared once for all panels and simulations that share it. */
  public Optional<Smoothing> smoothing(Positions rows, IntToDoubleFunction x, boolean simulated) {
    return smoothings.computeIfAbsent(
        new Key(rows, x, simulated && rows.size() <= EXACT_UP_TO),
        key -> Smoothing.of(data, rows, x, key.rough()));
  }

  /** Frees what the smoothers hold for each row. */
  public void releaseSmoothers() {
    smoothings.clear();
  }
}
