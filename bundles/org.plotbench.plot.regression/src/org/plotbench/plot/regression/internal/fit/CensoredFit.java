package org.plotbench.plot.regression.internal.fit;

import java.util.List;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.plot.regression.internal.design.Design;
import org.plotbench.plot.regression.internal.design.Vectors;
import org.plotbench.plot.scatter.Censored;
import org.plotbench.stats.Moments;

/**
 * Maximum likelihood for normal errors of which some are censored. Newton's method runs on the
 * coefficients over sigma and on 1 / sigma, in which the log-likelihood is concave (Olsen, "Note on
 * the uniqueness of the maximum likelihood estimator for the Tobit model").
 */
public final class CensoredFit extends Fit {
  private static final int MOST_HALVINGS = 40;

  private final Point solution;
  private final Curvature curvature;
  private final boolean logarithmic;
  private final boolean converged;

  private CensoredFit(
      Decomposition plain,
      Point solution,
      Curvature curvature,
      boolean logarithmic,
      boolean converged) {
    super(
        solution.design,
        solution.observations,
        new Estimate(plain, solution.coefficients, solution.predictor, solution.sigma));
    this.solution = solution;
    this.curvature = curvature;
    this.logarithmic = logarithmic;
    this.converged = converged;
  }

  /** Fits a response, which is the logarithm of the given one for the distribution lognormal. */
  public static CensoredFit of(Design design, Observations observations, boolean logarithmic) {
    Estimate start = LinearFit.estimate(design, observations);
    Decomposition plain = start.decomposition();
    int exact =
        RowSet.where(design.size(), position -> observations.side(position) == Censored.OBSERVED)
            .count();
    var point =
        new Point(
            design, observations, exact, start.coefficients(), start.predictor(), start.sigma());
    Range values = Range.of(observations.y());
    if (!(start.sigma() > 1e-12 * Math.max(-values.low(), values.high()))) {
      return new CensoredFit(plain, point, new Curvature(plain, exact), logarithmic, true);
    }
    double likelihood = point.logLikelihood();
    for (int step = 1; ; step++) {
      Curvature curvature = point.curvature(plain);
      double[] effects = curvature.weighted.effects();
      Point from = point;
      double[] gradient = curvature.weighted.whiten(design.transposeTimes(from::score));
      double stretch =
          (exact
                  - Moments.sum(
                      design.size(), position -> from.score(position) * from.standard(position))
                  + Vectors.dot(effects, gradient, effects.length))
              / curvature.ofScale;
      Vectors.addMultiple(gradient, stretch, effects, effects.length);
      double[] shift = curvature.weighted.solve(gradient);
      // The step in standard errors; the next one is about its square.
      boolean close =
          Math.hypot(
                  Vectors.norm(gradient, gradient.length), stretch * Math.sqrt(curvature.ofScale))
              < 1e-7;
      for (int halvings = 0; halvings < MOST_HALVINGS && point == from; halvings++) {
        Point tried = from.moved(shift, stretch, Math.scalb(1.0, -halvings));
        double triedLikelihood = tried.logLikelihood();
        if (triedLikelihood >= likelihood - 1e-10 * Math.abs(likelihood)) {
          point = tried;
          likelihood = triedLikelihood;
        }
      }
      if (close || point == from || step == MOST_STEPS) {
        return new CensoredFit(plain, point, curvature, logarithmic, close);
      }
    }
  }

  @Override
  public String title() {
    return logarithmic ? "Censored lognormal regression" : "Censored normal regression";
  }

  /** Whether the response is the logarithm of the given one. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  @Override
  public double deviance() {
    return Double.NaN;
  }

  @Override
  public boolean isStudentized() {
    return false;
  }

  @Override
  public double standardError(double[] row) {
    double[] whitened = curvature.weighted.whiten(row);
    double throughScale =
        Vectors.dot(whitened, curvature.weighted.effects(), whitened.length)
            / Math.sqrt(curvature.ofScale);
    return sigma() * Math.hypot(Vectors.norm(whitened, whitened.length), throughScale);
  }

  @Override
  public List<String> warnings() {
    return converged ? List.of() : List.of(NO_CONVERGENCE);
  }

  @Override
  List<String> summary() {
    double jacobian =
        logarithmic
            ? Moments.sum(
                design().size(),
                position ->
                    observations().side(position) == Censored.OBSERVED
                        ? observations().y()[position]
                        : 0)
            : 0;
    return List.of(
        "Scale: " + number(sigma()),
        "Log-likelihood: " + number(solution.logLikelihood() - jacobian),
        "Censored: "
            + Numbers.grouped(design().size() - solution.exact)
            + " of "
            + Notes.count(design().size(), "row"));
  }

  /**
   * The observed information: that of the coefficients as a decomposition, and what is left for the
   * scale.
   */
  private record Curvature(Decomposition weighted, double ofScale) {}

  /** Values of the parameters. */
  private record Point(
      Design design,
      Observations observations,
      int exact,
      double[] coefficients,
      double[] predictor,
      double sigma) {
    double standard(int position) {
      return (observations.y()[position] - predictor[position]) / sigma;
    }

    /** 1 for a right-censored row, -1 for a left-censored one, else 0. */
    private int direction(int position) {
      int side = observations.side(position);
      return side == Censored.OBSERVED ? 0 : side == Censored.RIGHT ? 1 : -1;
    }

    /** The expected standardized error. */
    double score(int position) {
      int direction = direction(position);
      return direction == 0
          ? standard(position)
          : direction * NormalTail.hazard(direction * standard(position));
    }

    Curvature curvature(Decomposition plain) {
      Decomposition weighted =
          plain.renewed(
              design,
              position -> {
                double score = score(position);
                return direction(position) == 0
                    ? 1
                    : Math.max(1e-200, score * (score - standard(position)));
              },
              this::standard);
      return new Curvature(weighted, exact + Math.pow(weighted.residualNorm(), 2));
    }

    double logLikelihood() {
      return Moments.sum(
              design.size(),
              position ->
                  direction(position) == 0
                      ? NormalTail.logDensity(standard(position))
                      : Tail.NORMAL.logProbability(direction(position) * standard(position)))
          - exact * Math.log(sigma);
    }

    Point moved(double[] shift, double stretch, double share) {
      double scale = sigma / (1 + share * stretch);
      double[] moved = coefficients.clone();
      Vectors.addMultiple(moved, share * scale, shift, moved.length);
      return new Point(design, observations, exact, moved, design.predict(moved), scale);
    }
  }
}
