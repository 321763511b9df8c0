package org.plotbench.plot.regression.internal.residual;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.data.RowSet;
import org.plotbench.plot.regression.internal.design.Block;
import org.plotbench.plot.regression.internal.design.Vectors;
import org.plotbench.plot.regression.internal.fit.Decomposition;
import org.plotbench.plot.regression.internal.fit.Draws;
import org.plotbench.plot.regression.internal.fit.Fit;
import org.plotbench.plot.regression.internal.fit.Lazy;
import org.plotbench.plot.regression.internal.fit.Observations;
import org.plotbench.stats.RowNoise;
import org.plotbench.stats.RowValues;

/**
 * Refits a linear model to new errors in two passes, with the decomposition and leverages of the
 * real fit. Errors and residuals are held as floats in units of sigma.
 *
 * <p>Shuffling millions of rows misses the cache at every step, so they are shuffled once, and each
 * simulation turns that order round by a random number of places. Each is still a uniformly random
 * permutation, and no two give a row the same error.
 */
final class LinearSimulation {
  private final Assessment assessment;
  private final Fit fit;
  private final int size;
  private final Supplier<Optional<SmoothSeries>> againstFit;
  private final int[] absent;
  private final Lazy<float[]> shuffled;

  LinearSimulation(
      Assessment assessment, RowNoise noise, Supplier<Optional<SmoothSeries>> againstFit) {
    this.assessment = assessment;
    this.againstFit = againstFit;
    fit = assessment.model().fit();
    size = fit.design().size();
    double[] ratios = assessment.ratios();
    absent = RowSet.where(size, position -> Double.isNaN(ratios[position])).toArray();
    shuffled = new Lazy<>(() -> shuffle(noise));
  }

  Optional<ResidualSet> withNormalErrors(RowNoise noise) {
    float[] errors = floats(size);
    Parallel.forChunks(
        size,
        (from, to) -> {
          var draws = new Draws(noise.stream(from));
          for (int position = from; position < to; position++) {
            errors[position] = (float) draws.normal();
          }
        });
    return refit(errors);
  }

  Optional<ResidualSet> withPermutedErrors(RowNoise noise) {
    boolean turned = size > Parallel.CHUNK;
    float[] present = turned ? shuffled.get() : shuffle(noise);
    int turn = turned ? (int) (noise.uniform(0) * present.length) : 0;
    float[] errors = floats(size);
    System.arraycopy(present, turn, errors, 0, present.length - turn);
    System.arraycopy(present, 0, errors, present.length - turn, turn);
    // Each row of leverage 1 hands its error to a free place at the end.
    for (int index = 0, free = size - 1;
        index < absent.length && absent[index] < present.length;
        index++, free--) {
      while (Arrays.binarySearch(absent, free) >= 0) {
        free--;
      }
      errors[free] = errors[absent[index]];
      errors[absent[index]] = 0;
    }
    return refit(errors);
  }

  private float[] shuffle(RowNoise noise) {
    IntToDoubleFunction standardized = assessment.residuals().standardized();
    float[] present = floats(size - absent.length);
    for (int position = 0, filled = 0; position < size; position++) {
      double value = standardized.applyAsDouble(position);
      if (!Double.isNaN(value)) {
        present[filled++] = (float) value;
      }
    }
    new Draws(noise.stream(0)).shuffle(present);
    return present;
  }

  /** Turns the errors into their residuals, in place. */
  private Optional<ResidualSet> refit(float[] errors) {
    Observations observations = fit.observations();
    boolean weighted = observations.weights() != null;
    Decomposition decomposition = fit.decomposition();
    double[] sums =
        fit.design()
            .transposeTimes(
                weighted
                    ? position -> Math.sqrt(observations.weight(position)) * errors[position]
                    : scaled(errors, 1));
    double[] coefficients = decomposition.solve(decomposition.whiten(sums));
    double squares =
        Parallel.mapChunks(size, (from, to) -> subtractFit(errors, coefficients, from, to)).stream()
            .reduce(0.0, Double::sum);
    double shrinkage = Math.sqrt(squares / fit.freedom());
    double sigma = fit.sigma();
    IntToDoubleFunction raw =
        weighted
            ? position -> sigma * errors[position] / Math.sqrt(observations.weight(position))
            : scaled(errors, sigma);
    RowValues ratio =
        new RowValues.Stored(assessment.ratios())
            .changedBy((values, from, count) -> Vectors.scale(values, 1 / shrinkage, count));
    return shrinkage > 1e-5
        ? Optional.of(
            new ResidualSet(size, raw, raw, ratio, assessment.rules().modified(), againstFit))
        : Optional.empty();
  }

  private static RowValues scaled(float[] values, double factor) {
    return (into, from, count) -> {
      for (int index = 0; index < count; index++) {
        into[index] = factor * values[from + index];
      }
    };
  }

  private double subtractFit(float[] errors, double[] coefficients, int from, int to) {
    double[] weights = fit.observations().weights();
    double[] fitted = new double[Block.ROWS];
    double[] squares = {0};
    fit.design()
        .scan(
            from,
            to,
            block -> {
              block.times(coefficients, fitted);
              for (int row = 0, position = block.from(); row < block.count(); row++, position++) {
                fitted[row] =
                    errors[position]
                        - (weights == null
                            ? fitted[row]
                            : Math.sqrt(weights[position]) * fitted[row]);
                errors[position] = (float) fitted[row];
              }
              squares[0] += Vectors.dot(fitted, fitted, block.count());
            });
    return squares[0];
  }

  private static float[] floats(int size) {
    return new float[Memory.requireArray(size, Float.BYTES, "A simulation")];
  }
}
