package org.plotbench.plot.strip.internal;

import java.util.Map;
import java.util.Optional;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Ticks;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.plot.Common;
import org.plotbench.plot.PlotCall;
import org.plotbench.stats.Pretty;

/**
 * The axis of the values.
 *
 * @param span from the first to the last tick, or what else the points may take up
 * @param range what the panel covers
 * @param ticks the ticks
 * @param title its title
 * @param vertical its direction
 * @param limited whether the call gave limits, beyond which nothing is shown
 */
public record ValueAxis(
    Range span, Range range, double[] ticks, String title, boolean vertical, boolean limited) {
  private static final double PADDING = 0.04;

  /** The axis for some data; expanded, it runs on to ticks that enclose them. */
  public static ValueAxis of(
      PlotCall call, Range data, boolean expand, boolean vertical, String name) {
    double intervals = call.get(StripOptions.TICK_INTERVALS).get(0);
    Parameter<Range> limits = vertical ? Common.YLIM : Common.XLIM;
    String title = call.find(vertical ? Common.YLAB : Common.XLAB).orElse(name);
    double[] ticks =
        expand
            ? Pretty.enclosing(data, intervals)
            : Pretty.within(data.widened(), Pretty.step(data, intervals));
    Range span = data.widened().union(Range.of(ticks));
    Optional<Range> given = call.find(limits).filter(ends -> !ends.isEmpty() && !data.isEmpty());
    if (given.isEmpty()) {
      return new ValueAxis(
          span,
          span.padded(PADDING),
          data.isEmpty() ? new double[0] : ticks,
          title,
          vertical,
          false);
    }
    Range range = given.get().orElse(span.padded(PADDING));
    if (!(range.length() > 0)) {
      throw new Refusal(limits.name() + " leaves nothing between its ends.");
    }
    return new ValueAxis(
        range.padded(-PADDING / (1 + 2 * PADDING)),
        range,
        Pretty.within(range, Pretty.step(range, intervals)),
        title,
        vertical,
        true);
  }

  /** This axis, grown to hold labels unless the call has limited it. */
  public ValueAxis holding(Range labels) {
    return limited
        ? this
        : new ValueAxis(span, span.union(labels).padded(PADDING), ticks, title, vertical, false);
  }

  /** Notes the rows that the limits cut off. */
  public void noteOutside(Notes notes, double[] values) {
    int outside =
        limited
            ? RowSet.where(
                    values.length,
                    position ->
                        Double.isFinite(values[position]) && !range.contains(values[position]))
                .count()
            : 0;
    if (outside > 0) {
      notes.add(Notes.count(outside, "value") + " beyond " + limitArgument() + " not shown.");
    }
  }

  public Axis axis() {
    return Axis.of(range, Ticks.at(ticks))
        .titled(title, vertical ? Common.YLAB.name() : Common.XLAB.name())
        .limitedBy(limitArgument());
  }

  private String limitArgument() {
    return vertical ? Common.YLIM.name() : Common.XLIM.name();
  }

  /** The table {@code axis}. */
  public DataSet table() {
    return DataSet.of(Map.<String, Column>of("tick", NumberColumn.of(ticks)));
  }
}
