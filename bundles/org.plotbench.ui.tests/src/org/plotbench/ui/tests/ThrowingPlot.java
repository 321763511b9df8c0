package org.plotbench.ui.tests;

import org.jspecify.annotations.NullMarked;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;

/** A plug-in with a fault. */
@NullMarked
public final class ThrowingPlot implements Plot {
  @Override
  public PlotSignature signature() {
    return PlotSignature.of("Throwing", "Always fails.").build();
  }

  @Override
  public Figure compute(PlotCall call) {
    throw new IllegalStateException("planted fault");
  }
}
