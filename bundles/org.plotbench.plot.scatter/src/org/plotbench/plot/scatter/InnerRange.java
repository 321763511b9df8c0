package org.plotbench.plot.scatter;

import java.util.Map;
import org.plotbench.data.Range;
import org.plotbench.graphics.chart.Warp;

/**
 * The map from values to plot coordinates. Inside the inner range a value is its own coordinate; at
 * a distance d beyond it, it is drawn at d / (1 + d / margin), so that outliers keep their order
 * but not their room.
 *
 * @param inner the inner range
 * @param low what lies below it
 * @param high what lies above it
 * @param margin the width of a margin
 * @param plot the plot coordinates at the ends of the axis
 */
public record InnerRange(Range inner, End low, End high, double margin, Range plot)
    implements Warp {
  /** What lies beyond an end of the inner range. */
  public enum End {
    /** A little empty room. */
    PADDING,
    /** A margin that holds the outliers. */
    MARGIN,
    /** Nothing: the end is a fixed limit, and values beyond it are not shown. */
    LIMIT
  }

  /** An inner range whose margins and padding are shares of its length. */
  public static InnerRange of(
      Range inner, End low, End high, double marginShare, double paddingShare) {
    if (!(inner.length() > 0)) {
      return padded(inner, inner.widened());
    }
    Range withMargins = inner.padded(marginShare);
    Range withPadding = inner.padded(paddingShare);
    Map<End, Range> ends =
        Map.of(End.PADDING, withPadding, End.MARGIN, withMargins, End.LIMIT, inner);
    return new InnerRange(
        inner,
        low,
        high,
        inner.high() * marginShare - inner.low() * marginShare,
        new Range(ends.get(low).low(), ends.get(high).high()));
  }

  /** An inner range without margins, inside a given plot range. */
  public static InnerRange padded(Range inner, Range plot) {
    return new InnerRange(inner, End.PADDING, End.PADDING, 0, plot);
  }

  /** The values inside the solid box: up to a margin, or else to the end of the axis. */
  public Range box() {
    return new Range(
        low == End.MARGIN ? inner.low() : plot.low(),
        high == End.MARGIN ? inner.high() : plot.high());
  }

  @Override
  public double coordinate(double value) {
    if (value < inner.low()) {
      return beyond(low, inner.low(), value);
    }
    return value > inner.high() ? beyond(high, inner.high(), value) : value;
  }

  private double beyond(End end, double limit, double value) {
    if (end != End.MARGIN) {
      return end == End.LIMIT ? Double.NaN : value;
    }
    return limit + Math.copySign(margin / (1 + margin / Math.abs(value - limit)), value - limit);
  }

  @Override
  public double value(double coordinate) {
    boolean below = coordinate < inner.low();
    if (inner.contains(coordinate) || (below ? low : high) != End.MARGIN) {
      return coordinate;
    }
    double limit = below ? inner.low() : inner.high();
    // The margin's outer edge stands for infinity, which no limit can take.
    double share = Math.min(Math.abs(coordinate - limit) / margin, 0.999);
    return limit + Math.copySign(margin * share / (1 - share), coordinate - limit);
  }
}
