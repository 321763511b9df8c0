package org.plotbench.plot.strip.internal.lanes;

import org.plotbench.data.RowIndex;
import org.plotbench.plot.Batch;
import org.plotbench.plot.strip.Spread;
import org.plotbench.plot.strip.SpreadingMethod;
import org.plotbench.stats.RowNoise;

/**
 * Uniform offsets. They come from the row's number, so they need no memory, and no point moves when
 * others are left out.
 */
public final class Jitter implements SpreadingMethod {
  @Override
  public Spread spread(Batch batch, Settings settings) {
    var noise = new RowNoise(settings.seed());
    RowIndex rows = batch.rows();
    double jitter = settings.jitter();
    return new Spread.Offsets(position -> jitter * (2 * noise.uniform(rows.row(position)) - 1));
  }
}
