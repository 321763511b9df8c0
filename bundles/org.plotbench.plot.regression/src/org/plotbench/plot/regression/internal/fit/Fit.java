package org.plotbench.plot.regression.internal.fit;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.plot.regression.internal.design.Design;
import org.plotbench.plot.regression.internal.design.Vectors;

/** The estimates of a model, and what follows from them for each row of positive weight. */
public abstract sealed class Fit permits LinearFit, GeneralizedFit, CensoredFit {
  static final int MOST_STEPS = 100;
  static final String NO_CONVERGENCE =
      "The fit did not converge in " + MOST_STEPS + " steps, so its estimates are unreliable.";

  private final Design design;
  private final Observations observations;
  private final Estimate estimate;
  private final Lazy<double[]> leverages;

  /**
   * What every fit finds.
   *
   * @param decomposition that of the design with the weights W
   * @param coefficients by column
   * @param predictor the linear predictor by position
   * @param sigma the scale of the errors
   */
  record Estimate(
      Decomposition decomposition, double[] coefficients, double[] predictor, double sigma) {}

  Fit(Design design, Observations observations, Estimate estimate) {
    this.design = design;
    this.observations = observations;
    this.estimate = estimate;
    leverages = new Lazy<>(() -> estimate.decomposition().leverages(design, this::weight));
  }

  /** What kind of model it is, such as "Poisson regression". */
  public abstract String title();

  /** The lines that follow the coefficients in a summary. */
  abstract List<String> summary();

  public abstract double deviance();

  /** What the user should know of the fit. */
  public List<String> warnings() {
    return List.of();
  }

  /**
   * Whether estimates over their standard errors follow Student's distribution rather than the
   * normal.
   */
  public abstract boolean isStudentized();

  /** The weight W. */
  public double weight(int position) {
    return observations.weight(position);
  }

  /** The expected response at a linear predictor. */
  public double mean(double predictor) {
    return predictor;
  }

  /** The residual on the scale of the linear predictor. */
  public double working(double y, double predictor) {
    return y - predictor;
  }

  /** The standard error of the linear predictor of a row of the design. */
  public double standardError(double[] row) {
    return sigma() * Vectors.norm(decomposition().whiten(row), decomposition().rank());
  }

  public final Design design() {
    return design;
  }

  public final Observations observations() {
    return observations;
  }

  public final Decomposition decomposition() {
    return estimate.decomposition();
  }

  public final double[] coefficients() {
    return estimate.coefficients();
  }

  public final double[] predictor() {
    return estimate.predictor();
  }

  public final double sigma() {
    return estimate.sigma();
  }

  public final double[] leverages() {
    return leverages.get();
  }

  /** The residual degrees of freedom. */
  public final int freedom() {
    return design.size() - decomposition().rank();
  }

  /**
   * The quantile by which a standard error is multiplied for an interval at a level such as 0.05.
   */
  public final double quantile(double level) {
    return isStudentized()
        ? new TDistribution(null, freedom(), 1e-12).inverseCumulativeProbability(1 - level / 2)
        : Tail.NORMAL.quantile(Math.log(level / 2));
  }

  static String number(double value) {
    return Numbers.rounded(value, 4);
  }

  static String onFreedom(double value, int freedom) {
    return number(value) + " on " + Notes.count(freedom, "degree") + " of freedom";
  }
}
