package org.plotbench.plot.regression.internal.fit;

import org.jspecify.annotations.Nullable;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.plot.scatter.Censored;

/**
 * The response as a model sees it.
 *
 * @param y transformed, a share, 0 or 1, or a censoring limit
 * @param weights the prior weights, or null if all are 1
 * @param sides how each value is censored, or null if none is
 * @param binary whether each row is one success or failure
 */
public record Observations(
    double[] y, double @Nullable [] weights, @Nullable FactorColumn sides, boolean binary) {
  public double weight(int position) {
    double[] given = weights;
    return given == null ? 1 : given[position];
  }

  /** A code of {@link Censored}. */
  public int side(int position) {
    FactorColumn given = sides;
    return given == null ? Censored.OBSERVED : given.code(position);
  }

  Observations take(int[] positions) {
    FactorColumn given = sides;
    return new Observations(
        NumberColumn.of(y).take(positions).numbers(),
        NumberColumn.generate(positions.length, index -> weight(positions[index])).numbers(),
        given == null ? null : given.take(positions),
        binary);
  }
}
