package org.plotbench.plot.regression.internal.panel;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.plot.Variable;
import org.plotbench.plot.regression.Quantity;
import org.plotbench.plot.regression.RegressionOptions;
import org.plotbench.plot.regression.internal.fit.CensoredFit;
import org.plotbench.plot.regression.internal.fit.Fit;
import org.plotbench.plot.regression.internal.fit.GeneralizedFit;
import org.plotbench.plot.regression.internal.residual.Assessment;
import org.plotbench.plot.scatter.Measurement;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.stats.RowValues;

/** The variables of a model's quantities, each made when a panel first asks for it. */
final class Quantities {
  private final Assessment assessment;
  private final PlotData data;
  private final Fit fit;
  private final Map<Quantity, PlotVariable> made = new EnumMap<>(Quantity.class);

  Quantities(Assessment assessment) {
    this.assessment = assessment;
    data = assessment.data();
    fit = assessment.model().fit();
  }

  synchronized PlotVariable get(Quantity quantity) {
    if (!made.containsKey(quantity)) {
      made.put(quantity, make(quantity));
    }
    return made.get(quantity);
  }

  private PlotVariable make(Quantity quantity) {
    boolean general = fit instanceof GeneralizedFit;
    return switch (quantity) {
      case RESPONSE -> response();
      case FIT ->
          data.variable(
              "(fit)", general ? "Linear predictor" : "Fitted value", assessment.fitted(), true);
      case MEAN ->
          general
              ? stored("(fit)", "Fitted mean", position -> fit.mean(fit.predictor()[position]))
              : get(Quantity.FIT);
      case RESIDUAL ->
          data.variable("(residual)", residualLabel(), assessment.residuals().raw(), true);
      case STANDARDIZED ->
          data.variable(
              "(stdres)", "Standardized residual", assessment.residuals().standardized(), true);
      case MODIFIED ->
          stored(
              "(smres)",
              isModified() ? "Modified residual" : "Standardized residual",
              assessment.residuals().modified());
      case ABSOLUTE ->
          fromZero(
              stored(
                  "(absres)",
                  isModified() ? "|Modified residual|" : "|Standardized residual|",
                  RowValues.of(assessment.residuals().modified())
                      .changedBy(
                          (values, from, count) -> {
                            for (int index = 0; index < count; index++) {
                              values[index] = Math.abs(values[index]);
                            }
                          })));
      case QUANTILE -> quantiles();
      case LEVERAGE -> leverage();
      case WEIGHT -> stored("(weight)", "Weight", fit::weight);
    };
  }

  private boolean isModified() {
    return assessment.residuals().modifies();
  }

  private String residualLabel() {
    if (!(fit instanceof GeneralizedFit) || assessment.intervals().isPresent()) {
      return "Residual";
    }
    String type = assessment.rules().type().name();
    return type.charAt(0) + type.substring(1).toLowerCase(Locale.ROOT) + " residual";
  }

  private PlotVariable stored(String name, String label, IntToDoubleFunction value) {
    return data.variable(name, label, RowValues.store(data.size(), value), true);
  }

  private PlotVariable response() {
    String label = assessment.model().source().formula().response().label();
    var values = new Variable("(response)", NumberColumn.of(fit.observations().y()), data.rows());
    return data.variable(new Measurement(values, fit.observations().sides()))
        .labelled(
            fit instanceof CensoredFit censored && censored.isLogarithmic()
                ? "log(" + label + ")"
                : label,
            "");
  }

  private PlotVariable quantiles() {
    PlotVariable ranked = get(Quantity.MODIFIED);
    return data.variable(
        "(quantile)",
        "Normal quantile",
        new RowValues.Stored(
            NormalScores.ofEach(
                RowValues.store(data.size(), ranked.values()).values(), ranked.range())),
        false);
  }

  private PlotVariable leverage() {
    PlotVariable robust =
        data.variable("(leverage)", "Leverage", new RowValues.Stored(fit.leverages()), true);
    return fromZero(
        data.options()
            .get(RegressionOptions.LEVERAGE_LIMIT)
            .map(
                limit ->
                    robust.withInnerRange(new Range(0, Math.min(limit, robust.whole().high()))))
            .orElse(robust));
  }

  private static PlotVariable fromZero(PlotVariable variable) {
    return variable.limited(new Range(0, Double.NaN), variable.name());
  }
}
