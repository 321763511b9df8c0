package org.plotbench.plot.scatter;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Attributes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.options.Layer;
import org.plotbench.options.Option;
import org.plotbench.options.Options;

/**
 * Gives a variable its inner range: by the call's arguments, else its attributes, else the other
 * options.
 */
final class RangeRules {
  private static final double LEVEL_ROOM = 0.65;

  private final Options options;
  private final double padding;

  RangeRules(Options options, boolean sized) {
    this.options = options;
    padding =
        options.get(ScatterOptions.PADDING)
            + (sized ? options.get(ScatterOptions.SIZE_PADDING) : 0);
  }

  static InnerRange ofLevels(Range positions) {
    return InnerRange.padded(
        positions, new Range(positions.low() - LEVEL_ROOM, positions.high() + LEVEL_ROOM));
  }

  InnerRange of(
      String name,
      int size,
      IntToDoubleFunction value,
      Range whole,
      Attributes attributes,
      boolean robust) {
    Optional<Range> stored = pair(attributes, "innerrange").filter(range -> !isOverruled(name));
    double share = marginShare(attributes);
    if (stored.isEmpty()) {
      Range inner = robust ? inner(name, size, value, whole) : whole;
      return around(inner, whole, Range.EMPTY, share);
    }
    InnerRange fresh = around(stored.get(), whole, Range.EMPTY, share);
    boolean resized = isArgument(ScatterOptions.PADDING) || isArgument(ScatterOptions.MARGIN_SHARE);
    return pair(attributes, "plrange")
        .filter(plot -> !resized)
        .map(plot -> withStoredPlot(fresh, plot))
        .orElse(fresh);
  }

  /** A subset keeps the margins of the whole, although it may have no value in them. */
  private InnerRange withStoredPlot(InnerRange fresh, Range plot) {
    DoublePredicate isMargin =
        room -> fresh.margin() > 0 && Math.abs(room / fresh.margin() - 1) < 1e-6;
    return new InnerRange(
        fresh.inner(),
        isMargin.test(fresh.inner().low() - plot.low()) ? InnerRange.End.MARGIN : fresh.low(),
        isMargin.test(plot.high() - fresh.inner().high()) ? InnerRange.End.MARGIN : fresh.high(),
        fresh.margin(),
        plot);
  }

  /** The range with given limits, of which a NaN end is left as it is. */
  InnerRange limited(
      InnerRange range, Range whole, Range limits, Attributes attributes, String argument) {
    Range inner = limits.orElse(range.inner());
    inner = inner.length() > 0 ? inner : limits.orElse(whole.widened());
    if (!(inner.length() > 0)) {
      throw new Refusal(
          argument + " leaves nothing to show: its one limit lies beyond all values.");
    }
    return around(inner, whole, limits, marginShare(attributes));
  }

  InnerRange around(Range inner, Range whole, Range limits, double marginShare) {
    return withEnds(
        inner,
        end(limits.low(), whole.low() < inner.low()),
        end(limits.high(), whole.high() > inner.high()),
        marginShare);
  }

  InnerRange withEnds(Range inner, InnerRange.End low, InnerRange.End high, double marginShare) {
    return InnerRange.of(inner, low, high, marginShare, padding);
  }

  double marginShare(Attributes attributes) {
    return attributes
        .find("innerrange.ext")
        .filter(
            share ->
                share.size() == 1
                    && share.number(0) > 0
                    && !isArgument(ScatterOptions.MARGIN_SHARE))
        .map(share -> share.number(0))
        .orElse(options.get(ScatterOptions.MARGIN_SHARE));
  }

  private static InnerRange.End end(double limit, boolean exceeded) {
    if (!Double.isNaN(limit)) {
      return InnerRange.End.LIMIT;
    }
    return exceeded ? InnerRange.End.MARGIN : InnerRange.End.PADDING;
  }

  private Range inner(String name, int size, IntToDoubleFunction value, Range whole) {
    Optional<Range> given = requiredLimits(name);
    boolean limitsWin =
        given.isPresent()
            && (given.get().isEmpty()
                || options
                        .layer(ScatterOptions.INNER_LIMITS)
                        .compareTo(options.layer(ScatterOptions.INNER_RANGE))
                    < 0);
    if (!(whole.length() > 0) || !options.get(ScatterOptions.INNER_RANGE) && !limitsWin) {
      return whole;
    }
    Range wanted = given.orElse(Range.EMPTY);
    if (Double.isNaN(wanted.low()) || Double.isNaN(wanted.high())) {
      wanted =
          wanted.orElse(
              RobustRange.unbounded(size, value, options.get(ScatterOptions.INNER_FACTOR)));
    }
    var inner =
        new Range(Math.max(wanted.low(), whole.low()), Math.min(wanted.high(), whole.high()));
    if (inner.length() > 0) {
      return inner;
    }
    if (given.isEmpty()) {
      return whole;
    }
    throw new Refusal(
        "innerrange.limits miss the values of %s, which run from %s to %s."
            .formatted(name, Numbers.rounded(whole.low(), 6), Numbers.rounded(whole.high(), 6)));
  }

  private Optional<Range> requiredLimits(String name) {
    return options.get(ScatterOptions.INNER_LIMITS).find(name, 0).flatMap(limits -> limits);
  }

  private boolean isOverruled(String name) {
    return isArgument(ScatterOptions.INNER_RANGE)
        || isArgument(ScatterOptions.INNER_FACTOR)
        || isArgument(ScatterOptions.INNER_LIMITS) && requiredLimits(name).isPresent();
  }

  private boolean isArgument(Option<?> option) {
    return options.layer(option) == Layer.ARGUMENT;
  }

  private static Optional<Range> pair(Attributes attributes, String name) {
    return attributes
        .find(name)
        .filter(ends -> ends.size() == 2 && ends.number(0) <= ends.number(1))
        .map(ends -> new Range(ends.number(0), ends.number(1)));
  }
}
