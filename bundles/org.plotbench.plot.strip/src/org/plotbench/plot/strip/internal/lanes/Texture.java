package org.plotbench.plot.strip.internal.lanes;

import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Parallel;
import org.plotbench.plot.Batch;
import org.plotbench.plot.strip.Spread;
import org.plotbench.plot.strip.SpreadingMethod;
import org.plotbench.stats.OrderStatistics;

/**
 * Spreads points as jitter does but without its clumps and holes, after Tukey and Tukey, "Strips
 * Displaying Empirical Distributions I: Textured Dot Strips". The sorted values visit fifty tracks
 * in one fixed outcome of their constrained shuffle, shifted a little in each round.
 */
public final class Texture implements SpreadingMethod {
  private static final int[] TRACKS = {
    13, 81, 41, 65, 25, 93, 57, 69, 1, 33, 9, 61, 21, 85, 45, 77, 37, 53, 5, 97, 73, 89, 17, 49, 29,
    59, 11, 79, 35, 99, 67, 87, 23, 47, 15, 55, 31, 95, 3, 75, 43, 83, 27, 63, 19, 39, 7, 91, 51, 71
  };
  private static final double GOLDEN_SECTION = 0.618034;

  /** In interquartile ranges. */
  private static final double ISOLATION = 0.03;

  @Override
  public Spread spread(Batch batch, Settings settings) {
    double[] offsets = new double[batch.size()];
    double[] values = batch.values();
    for (int[] sorted : batch.sortedByGroup()) {
      IntToDoubleFunction valueAt = rank -> values[sorted[rank]];
      double far = settings.thin() ? ISOLATION * interquartileRange(sorted.length, valueAt) : 0;
      Parallel.forChunks(
          sorted.length,
          (from, to) -> {
            for (int rank = from; rank < to; rank++) {
              offsets[sorted[rank]] =
                  settings.thin() && isIsolated(rank, sorted.length, valueAt, far)
                      ? 0
                      : settings.jitter() * track(rank);
            }
          });
    }
    return new Spread.Offsets(position -> offsets[position]);
  }

  private static double interquartileRange(int count, IntToDoubleFunction valueAt) {
    OrderStatistics order = OrderStatistics.of(count, valueAt);
    return order.quantile(0.75) - order.quantile(0.25);
  }

  private static boolean isIsolated(int rank, int count, IntToDoubleFunction valueAt, double far) {
    double value = valueAt.applyAsDouble(rank);
    return (rank == 0 || value - valueAt.applyAsDouble(rank - 1) > far)
        && (rank == count - 1 || valueAt.applyAsDouble(rank + 1) - value > far);
  }

  private static double track(int rank) {
    int round = rank / TRACKS.length;
    double turn = GOLDEN_SECTION * round + 0.5;
    return (TRACKS[rank % TRACKS.length] + 2 * (turn - Math.floor(turn)) - 1 - 50) / 50;
  }
}
