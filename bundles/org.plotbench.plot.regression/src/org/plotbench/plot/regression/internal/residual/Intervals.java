package org.plotbench.plot.regression.internal.residual;

import org.plotbench.plot.regression.internal.fit.Observations;
import org.plotbench.plot.regression.internal.fit.Tail;
import org.plotbench.plot.scatter.Censored;

/**
 * Errors that are known only to lie beyond a limit: those of censored values, and the hidden ones
 * behind a binary response.
 *
 * @param observations the response
 * @param predictor the linear predictor
 * @param sigma the scale of the errors
 */
public record Intervals(Observations observations, double[] predictor, double sigma) {
  public boolean isExact(int position) {
    return !observations.binary() && observations.side(position) == Censored.OBSERVED;
  }

  /** The probability of the interval; NaN for an exact row. */
  public double probability(int position) {
    return isExact(position) ? Double.NaN : Math.exp(logProbability(position));
  }

  /** The quantile of the error, given that it lies in its interval; NaN for an exact row. */
  public double quantile(int position, double share) {
    if (isExact(position)) {
      return Double.NaN;
    }
    int direction = direction(position);
    return direction
        * sigma
        * tail().quantile(logProbability(position) + Math.log(direction > 0 ? 1 - share : share));
  }

  private double logProbability(int position) {
    double limit = (observations.binary() ? 0 : observations.y()[position]) - predictor[position];
    return tail().logProbability(direction(position) * limit / sigma);
  }

  /** 1 if the error lies above its limit, else -1. */
  private int direction(int position) {
    return (observations.binary()
            ? observations.y()[position] > 0
            : observations.side(position) == Censored.RIGHT)
        ? 1
        : -1;
  }

  private Tail tail() {
    return observations.binary() ? Tail.LOGISTIC : Tail.NORMAL;
  }
}
