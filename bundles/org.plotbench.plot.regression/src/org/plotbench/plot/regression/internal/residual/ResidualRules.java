package org.plotbench.plot.regression.internal.residual;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.plotbench.plot.regression.internal.fit.Fit;
import org.plotbench.plot.regression.internal.fit.GeneralizedFit;
import org.plotbench.plot.regression.internal.fit.Observations;
import org.plotbench.stats.RowValues;

/**
 * Which residuals a call asks for.
 *
 * @param modified whether the smooth against the fit is taken out of the modified residuals
 * @param conditional whether an error that is known only to lie in an interval is shown by its
 *     conditional median
 * @param type the residual of a generalized linear model
 */
public record ResidualRules(boolean modified, boolean conditional, Type type) {
  /** What a model's own table shows. */
  public static final ResidualRules USUAL = new ResidualRules(true, true, Type.WORKING);

  /** The residuals of a generalized linear model. */
  public enum Type {
    WORKING,
    PEARSON,
    DEVIANCE,
    RESPONSE
  }

  Optional<Intervals> intervals(Fit fit, Observations observations, double[] predictor) {
    return conditional && (observations.binary() || observations.sides() != null)
        ? Optional.of(new Intervals(observations, predictor, fit.sigma()))
        : Optional.empty();
  }

  /** The residuals of some rows under a fit. */
  IntToDoubleFunction raw(Fit fit, Observations observations, double[] predictor) {
    double[] y = observations.y();
    Optional<Intervals> intervals = intervals(fit, observations, predictor);
    if (intervals.isPresent()) {
      Intervals errors = intervals.get();
      return RowValues.store(
          y.length,
          position ->
              errors.isExact(position)
                  ? y[position] - predictor[position]
                  : errors.quantile(position, 0.5));
    }
    if (!(fit instanceof GeneralizedFit general)) {
      return RowValues.store(y.length, position -> y[position] - predictor[position]);
    }
    return RowValues.store(
        y.length,
        position ->
            switch (type) {
              case WORKING -> general.working(y[position], predictor[position]);
              case PEARSON ->
                  Math.sqrt(observations.weight(position))
                      * general.pearson(y[position], predictor[position]);
              case DEVIANCE ->
                  Math.sqrt(observations.weight(position))
                      * general.devianceResidual(y[position], predictor[position]);
              case RESPONSE -> y[position] - general.mean(predictor[position]);
            });
  }

  /** Whether the residuals shown are also those that are standardized. */
  boolean standardizesRaw(Fit fit) {
    return !(fit instanceof GeneralizedFit) || type == Type.WORKING && !fit.observations().binary();
  }
}
