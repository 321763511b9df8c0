package org.plotbench.plot.regression.internal.residual;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plotbench.data.Parallel;
import org.plotbench.data.Progress;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.regression.internal.fit.Fit;
import org.plotbench.plot.regression.internal.fit.GeneralizedFit;
import org.plotbench.plot.regression.internal.fit.Lazy;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.stats.RowNoise;

/**
 * Makes the residuals that the model would leave if it were right. Small simulations run side by
 * side. Large ones run one after the other, each on all cores, so that only one is in memory.
 */
public final class Simulator {
  private static final int ATTEMPTS = 10;

  private final Assessment assessment;
  private final Fit fit;
  private final RowNoise noise;
  private final boolean large;

  public Simulator(Assessment assessment) {
    this.assessment = assessment;
    fit = assessment.model().fit();
    noise = new RowNoise(assessment.data().options().get(SharedOptions.SEED));
    large = fit.design().size() > Parallel.CHUNK;
  }

  /** A smoother for one panel's share of every simulation. */
  public Optional<SmoothSeries> series(Positions rows, IntToDoubleFunction x) {
    return assessment.smoothing(rows, x, true).map(smoothing -> new SmoothSeries(smoothing, large));
  }

  /**
   * What a function finds in each simulation that succeeds.
   *
   * @param normal whether a linear model gets normal errors instead of its permuted residuals
   */
  public <T> List<T> run(
      int count, boolean normal, Function<ResidualSet, T> finding, Progress progress) {
    var againstFit = new Lazy<>(() -> series(assessment.all(), assessment.fitted()));
    Function<RowNoise, Optional<ResidualSet>> simulation;
    if (fit instanceof GeneralizedFit general) {
      simulation =
          own ->
              general
                  .simulate(own)
                  .map(refit -> assessment.residualsOf(refit, ratioOf(refit), againstFit));
    } else {
      var linear = new LinearSimulation(assessment, noise, againstFit);
      simulation = normal ? linear::withNormalErrors : linear::withPermutedErrors;
    }
    IntFunction<Optional<T>> one =
        number -> {
          for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Optional<ResidualSet> residuals =
                simulation.apply(noise.stream(normal ? -1 - number : number).stream(attempt));
            if (residuals.isPresent()) {
              return residuals.map(finding);
            }
          }
          return Optional.empty();
        };
    List<Optional<T>> found =
        large
            ? IntStream.range(0, count)
                .mapToObj(
                    number -> {
                      progress.report("Simulating", (double) number / count);
                      return one.apply(number);
                    })
                .toList()
            : Parallel.map(count, one);
    return found.stream().flatMap(Optional::stream).toList();
  }

  /** Leverages cost a pass, which a plot of the raw residuals alone does not need. */
  private IntToDoubleFunction ratioOf(Fit refit) {
    double[] real = assessment.ratios();
    return position ->
        Double.isNaN(real[position])
            ? Double.NaN
            : Assessment.ratio(
                refit, position, Math.min(refit.leverages()[position], Assessment.FULL_LEVERAGE));
  }
}
