package org.plotbench.plot.regression.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.Memory;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Parallel;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.plot.regression.internal.design.Design;
import org.plotbench.plot.regression.internal.design.Vectors;
import org.plotbench.stats.Extent;
import org.plotbench.stats.Moments;
import org.plotbench.stats.RowNoise;

/**
 * Maximum likelihood by iteratively reweighted least squares, after Nelder and Wedderburn,
 * "Generalized linear models". A step that raises the deviance is halved.
 */
public final class GeneralizedFit extends Fit {
  private static final double EXACT = 1e-10;

  /** The step after one of this size is far below a pixel. */
  private static final double ROUGH = 1e-2;

  private static final int MOST_HALVINGS = 40;

  private final Family family;
  private final double deviance;
  private final boolean converged;
  private final boolean extreme;

  private GeneralizedFit(Iteration done, boolean converged) {
    super(
        done.design,
        done.observations,
        new Estimate(done.decomposition, done.coefficients, done.predictor, done.sigma()));
    family = done.family;
    deviance = done.deviance;
    extreme = done.isExtreme();
    this.converged = converged;
  }

  public static GeneralizedFit of(Design design, Observations observations, Family family) {
    double[] y = observations.y();
    double[] start =
        NumberColumn.generate(
                y.length, position -> family.start(y[position], observations.weight(position)))
            .numbers();
    var first =
        Decomposition.of(
            design,
            position -> observations.weight(position) * family.weight(start[position]),
            position ->
                start[position]
                    - design.offset(position)
                    + family.working(y[position], start[position]));
    var iteration = new Iteration(design, observations, family, first, first.coefficients());
    if (!Double.isFinite(iteration.deviance) && design.hasIntercept()) {
      double[] level = new double[design.width() + 1];
      level[0] = family.start(Moments.mean(y), 1);
      iteration = new Iteration(design, observations, family, first, level);
    }
    if (!Double.isFinite(iteration.deviance)) {
      throw new Refusal(
          "The fit finds no coefficients that give every row a valid mean."
              + (family == Family.GAMMA ? " Try family=Gamma(link=\"log\")." : ""));
    }
    return iteration.run(EXACT);
  }

  /**
   * The fit to responses drawn from this one, good enough for a picture; empty if it does not
   * converge.
   */
  public Optional<GeneralizedFit> simulate(RowNoise noise) {
    Observations real = observations();
    double[] y = new double[Memory.requireArray(design().size(), Double.BYTES, "A simulation")];
    Parallel.forChunks(
        y.length,
        (from, to) -> {
          var draws = new Draws(noise.stream(from));
          for (int position = from; position < to; position++) {
            y[position] = draw(draws, mean(predictor()[position]), real.weight(position));
          }
        });
    var drawn = new Observations(y, real.weights(), null, real.binary());
    return Optional.of(
            new Iteration(design(), drawn, family, decomposition(), coefficients()).run(ROUGH))
        .filter(fit -> fit.converged);
  }

  private double draw(Draws draws, double mean, double weight) {
    double trials = observations().binary() ? 1 : Math.max(1, Math.rint(weight));
    double shape = weight / (sigma() * sigma());
    return switch (family) {
      case BINOMIAL -> draws.binomial(trials, mean) / trials;
      case POISSON -> draws.poisson(mean * weight) / weight;
      default -> mean * Math.max(1e-100, draws.gamma(shape) / shape);
    };
  }

  @Override
  public String title() {
    return family.title();
  }

  @Override
  public double deviance() {
    return deviance;
  }

  @Override
  public boolean isStudentized() {
    return family.hasDispersion();
  }

  @Override
  public double weight(int position) {
    return observations().weight(position) * family.weight(predictor()[position]);
  }

  @Override
  public double mean(double predictor) {
    return family.mean(predictor);
  }

  @Override
  public double working(double y, double predictor) {
    return family.working(y, predictor);
  }

  /** The Pearson residual of a row of prior weight 1. */
  public double pearson(double y, double predictor) {
    return (family == Family.GAMMA ? -1 : 1)
        * working(y, predictor)
        * Math.sqrt(family.weight(predictor));
  }

  /** The deviance residual of a row of prior weight 1. */
  public double devianceResidual(double y, double predictor) {
    return Math.copySign(
        Math.sqrt(Math.max(0, family.deviance(y, predictor))), pearson(y, predictor));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings =
        new ArrayList<>(converged ? List.<String>of() : List.of(NO_CONVERGENCE));
    if (extreme) {
      warnings.add(
          family == Family.BINOMIAL
              ? "Some fitted probabilities are 0 or 1: the inputs may separate successes from failures, and the estimates are then unreliable."
              : "Some fitted means are 0: a group may have no counts, and its estimate is then unreliable.");
    }
    return warnings;
  }

  @Override
  List<String> summary() {
    Design empty = design().withoutTerms();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Dispersion: " + (family.hasDispersion() ? number(sigma() * sigma()) : "taken to be 1"));
    if (empty.hasIntercept() || family != Family.GAMMA) {
      lines.add(
          "Null deviance: "
              + onFreedom(
                  of(empty, observations(), family).deviance, empty.size() - empty.width()));
    }
    lines.add("Residual deviance: " + onFreedom(deviance, freedom()));
    return lines;
  }

  private static final class Iteration {
    private final Design design;
    private final Observations observations;
    private final Family family;
    private Decomposition decomposition;
    private double[] coefficients;
    private double[] predictor;
    private double deviance;

    Iteration(
        Design design,
        Observations observations,
        Family family,
        Decomposition decomposition,
        double[] coefficients) {
      this.design = design;
      this.observations = observations;
      this.family = family;
      this.decomposition = decomposition;
      this.coefficients = coefficients;
      predictor = design.predict(coefficients);
      deviance = deviance(predictor);
    }

    GeneralizedFit run(double tolerance) {
      double lastMove = Double.POSITIVE_INFINITY;
      for (int step = 0; step < MOST_STEPS; step++) {
        double[] before = predictor;
        double devianceBefore = deviance;
        decomposition =
            decomposition.renewed(
                design,
                position -> observations.weight(position) * family.weight(before[position]),
                position -> family.working(observations.y()[position], before[position]));
        if (!advance(decomposition.coefficients())) {
          break;
        }
        double[] after = predictor;
        double move =
            Extent.of(
                    after.length,
                    position ->
                        Math.abs(after[position] - before[position])
                            / (family == Family.GAMMA ? after[position] : 1))
                .range()
                .high();
        // Rounding can keep the moves from shrinking further, and a separated fit moves for ever
        // without gain.
        boolean stalled = move < 1e-7 && move >= lastMove;
        if (move <= tolerance
            || stalled
            || Math.abs(devianceBefore - deviance) < 1e-10 * (deviance + 0.1)
                && move > 0.5
                && isExtreme()) {
          return new GeneralizedFit(this, true);
        }
        lastMove = move;
      }
      return new GeneralizedFit(this, false);
    }

    private boolean advance(double[] step) {
      for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
        double[] tried = coefficients.clone();
        Vectors.addMultiple(tried, Math.scalb(1.0, -halvings), step, tried.length);
        double[] triedPredictor = design.predict(tried);
        double triedDeviance = deviance(triedPredictor);
        if (triedDeviance <= deviance + 1e-7 * (Math.abs(deviance) + 1)) {
          coefficients = tried;
          predictor = triedPredictor;
          deviance = triedDeviance;
          return true;
        }
      }
      return false;
    }

    private double deviance(double[] at) {
      return Moments.sum(
          at.length,
          position ->
              observations.weight(position)
                  * family.deviance(observations.y()[position], at[position]));
    }

    boolean isExtreme() {
      Range range = Range.of(predictor);
      return family.isExtreme(range.low()) || family.isExtreme(range.high());
    }

    double sigma() {
      int freedom = design.size() - decomposition.rank();
      if (!family.hasDispersion() || freedom == 0) {
        return family.hasDispersion() ? Double.NaN : 1;
      }
      return Math.sqrt(
          Moments.sum(
                  predictor.length,
                  position ->
                      observations.weight(position)
                          * Math.pow(
                              observations.y()[position] / family.mean(predictor[position]) - 1, 2))
              / freedom);
    }
  }
}
