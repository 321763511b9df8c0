package org.plotbench.plot.regression.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.plotbench.data.Numbers;
import org.plotbench.plot.regression.internal.design.Design;
import org.plotbench.plot.regression.internal.design.Vectors;

/** Weighted least squares. */
public final class LinearFit extends Fit {
  private LinearFit(Design design, Observations observations, Estimate estimate) {
    super(design, observations, estimate);
  }

  public static LinearFit of(Design design, Observations observations) {
    return new LinearFit(design, observations, estimate(design, observations));
  }

  static Estimate estimate(Design design, Observations observations) {
    double[] y = observations.y();
    var decomposition =
        Decomposition.of(
            design, observations::weight, position -> y[position] - design.offset(position));
    double[] coefficients = decomposition.coefficients();
    int freedom = design.size() - decomposition.rank();
    return new Estimate(
        decomposition,
        coefficients,
        design.predict(coefficients),
        freedom > 0 ? decomposition.residualNorm() / Math.sqrt(freedom) : Double.NaN);
  }

  @Override
  public String title() {
    return observations().weights() == null ? "Linear model" : "Weighted linear model";
  }

  @Override
  public double deviance() {
    return Math.pow(decomposition().residualNorm(), 2);
  }

  @Override
  public boolean isStudentized() {
    return true;
  }

  @Override
  List<String> summary() {
    String error = "Residual standard error: " + onFreedom(sigma(), freedom());
    int constant = design().hasIntercept() ? 1 : 0;
    int terms = decomposition().rank() - constant;
    if (terms < 1 || !(sigma() > 0)) {
      return List.of(error);
    }
    double[] explained = Arrays.copyOfRange(decomposition().effects(), constant, constant + terms);
    double odds = Math.pow(Vectors.norm(explained, terms) / decomposition().residualNorm(), 2);
    double unexplained = 1 / (1 + odds);
    return List.of(
        error,
        "R-squared: "
            + number(odds * unexplained)
            + ", adjusted: "
            + number(1 - unexplained * (design().size() - constant) / freedom()),
        "F statistic: "
            + number(odds * freedom() / terms)
            + " on "
            + terms
            + " and "
            + Numbers.grouped(freedom())
            + " degrees of freedom, p-value "
            + ModelSummary.probability(
                Beta.regularizedBeta(unexplained, freedom() / 2.0, terms / 2.0)));
  }
}
