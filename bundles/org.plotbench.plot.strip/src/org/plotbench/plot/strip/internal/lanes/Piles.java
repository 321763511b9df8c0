package org.plotbench.plot.strip.internal.lanes;

import java.util.Arrays;
import org.plotbench.data.Parallel;
import org.plotbench.plot.Batch;
import org.plotbench.plot.strip.Spread;
import org.plotbench.plot.strip.SpreadingMethod;
import org.plotbench.stats.DistinctValues;

/** Piles up equal values in row order. */
public final class Piles implements SpreadingMethod {
  @Override
  public Spread spread(Batch batch, Settings settings) {
    int[] tiers = new int[batch.size()];
    int[][] groups = batch.positionsByGroup();
    double[] all = batch.values();
    Parallel.forEach(
        groups.length,
        group -> {
          int[] positions = groups[group];
          double[] values =
              Arrays.stream(positions).mapToDouble(position -> all[position]).toArray();
          DistinctValues distinct = DistinctValues.of(values);
          int[] heights = new int[distinct.count()];
          for (int index = 0; index < values.length; index++) {
            tiers[positions[index]] =
                heights.length == values.length ? 1 : ++heights[distinct.indexOf(values[index])];
          }
        });
    return new Spread.Tiers(position -> tiers[position]);
  }
}
