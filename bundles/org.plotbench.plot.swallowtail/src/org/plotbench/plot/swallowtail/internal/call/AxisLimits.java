package org.plotbench.plot.swallowtail.internal.call;

import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.plot.PlotCall;

/** The limits that a call gives an axis. */
final class AxisLimits {
  private AxisLimits() {}

  /** The given ends, and the usual ones where a call leaves them open. */
  static Range of(PlotCall call, Parameter<Range> limits, Range usual) {
    Range range = call.find(limits).map(given -> given.orElse(usual)).orElse(usual);
    if (!(range.low() < range.high())) {
      throw new Refusal(
          limits.name() + " leaves nothing to show: its one end lies beyond the data.");
    }
    return range;
  }
}
