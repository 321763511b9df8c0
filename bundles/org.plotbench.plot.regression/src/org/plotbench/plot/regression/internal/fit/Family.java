package org.plotbench.plot.regression.internal.fit;

/**
 * A distribution of the response with its link. All is written in the linear predictor, which stays
 * accurate where a probability rounds to 1.
 */
public enum Family {
  BINOMIAL("Logistic regression"),
  POISSON("Poisson regression"),
  GAMMA("Gamma regression, inverse link"),
  GAMMA_LOG("Gamma regression, log link");

  private static final double LARGEST_EXPONENT = 700;

  private final String title;

  Family(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  boolean hasDispersion() {
    return this == GAMMA || this == GAMMA_LOG;
  }

  /** A linear predictor near one observation. */
  double start(double y, double weight) {
    return switch (this) {
      case BINOMIAL -> Math.log((weight * y + 0.5) / (weight * (1 - y) + 0.5));
      case POISSON -> Math.log(y + 0.1);
      case GAMMA -> 1 / y;
      case GAMMA_LOG -> Math.log(y);
    };
  }

  double mean(double predictor) {
    return switch (this) {
      case BINOMIAL -> 1 / (1 + exp(-predictor));
      case GAMMA -> 1 / predictor;
      default -> exp(predictor);
    };
  }

  /** The working weight of a row of prior weight 1. */
  double weight(double predictor) {
    return switch (this) {
      case BINOMIAL -> {
        double odds = exp(-Math.abs(predictor));
        yield odds / ((1 + odds) * (1 + odds));
      }
      case POISSON -> exp(predictor);
      case GAMMA -> 1 / (predictor * predictor);
      case GAMMA_LOG -> 1;
    };
  }

  double working(double y, double predictor) {
    return switch (this) {
      case BINOMIAL -> {
        double odds = exp(predictor);
        yield y * (1 + 1 / odds) - (1 - y) * (1 + odds);
      }
      case GAMMA -> predictor * (1 - y * predictor);
      default -> y * exp(-predictor) - 1;
    };
  }

  /** The deviance of a row of prior weight 1; NaN where the predictor gives no mean. */
  double deviance(double y, double predictor) {
    return 2
        * switch (this) {
          case BINOMIAL ->
              entropy(y)
                  + entropy(1 - y)
                  + (1 - y) * predictor
                  - Tail.LOGISTIC.logProbability(-predictor);
          case POISSON -> entropy(y) - y * predictor - y + exp(predictor);
          default -> {
            double ratio = y / mean(predictor);
            yield ratio - 1 - Math.log(ratio);
          }
        };
  }

  /**
   * Whether the mean is within 1e-10 of an end of its range, where an estimate runs off to
   * infinity.
   */
  boolean isExtreme(double predictor) {
    return !hasDispersion()
        && (this == BINOMIAL ? -Math.abs(predictor) : predictor) < Math.log(1e-10);
  }

  private static double entropy(double value) {
    return value == 0 || value == 1 ? 0 : value * Math.log(value);
  }

  private static double exp(double exponent) {
    return Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
  }
}
