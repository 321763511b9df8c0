package org.plotbench.plot.scatter.internal.axis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.Dates;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.chart.Ticks;
import org.plotbench.options.Layer;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.scatter.AxisScale;
import org.plotbench.plot.scatter.InnerRange;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.stats.Pretty;

/**
 * The ticks of a numeric variable. On a transformed scale they stand at round values of the
 * original.
 */
public final class AxisTicks {
  private AxisTicks() {}

  public static List<Tick> of(PlotVariable variable, Options options) {
    Range box = variable.range().box();
    AxisScale scale = variable.scale();
    List<Tick> own =
        fromAttributes(variable, options).stream()
            .filter(tick -> box.contains(tick.value()))
            .toList();
    if (own.size()
        >= (variable.range().low() == InnerRange.End.LIMIT
                || variable.range().high() == InnerRange.End.LIMIT
            ? 2
            : 1)) {
      return own;
    }
    if (scale == AxisScale.DATE && Dates.isDate(box.low()) && Dates.isDate(box.high())) {
      return DateTicks.of(box, variable.whole());
    }
    if (!scale.transforms()) {
      return SharedOptions.ticks(options, box);
    }
    double intervals = options.get(SharedOptions.TICK_INTERVALS).get(0);
    List<Tick> ticks = scale == AxisScale.SQRT ? List.of() : logarithmic(scale, box, intervals);
    return (ticks.size() >= 3 ? ticks : rounded(scale, box, intervals))
        .stream().filter(tick -> box.contains(tick.value())).toList();
  }

  private static List<Tick> fromAttributes(PlotVariable variable, Options options) {
    Optional<Column> places = variable.attributes().find("axisat");
    if (places.isEmpty() || options.layer(SharedOptions.TICK_INTERVALS) == Layer.ARGUMENT) {
      return List.of();
    }
    Column at = places.get();
    Optional<Column> texts =
        variable.attributes().find("ticklabels").filter(labels -> labels.size() == at.size());
    return IntStream.range(0, at.size())
        .filter(at::isPresent)
        .mapToObj(
            tick ->
                new Tick(
                    variable.scale().apply(at.number(tick)),
                    texts
                        .map(labels -> labels.isMissing(tick) ? "" : labels.text(tick))
                        .orElseGet(
                            () ->
                                variable.scale() == AxisScale.DATE
                                    ? Dates.iso(at.number(tick))
                                    : label(at.number(tick)))))
        .toList();
  }

  /**
   * Powers of ten, with 2 and 5 between them if there is room; nothing if the range is too short
   * for that.
   */
  private static List<Tick> logarithmic(AxisScale scale, Range box, double intervals) {
    List<Tick> ticks = new ArrayList<>();
    double zero = scale.apply(0);
    if (box.length() < 0.9 || box.low() < zero - 0.25 * box.length()) {
      return ticks;
    }
    if (box.contains(zero)) {
      ticks.add(new Tick(zero, "0"));
    }
    double lowest = Math.max(box.low(), zero + 0.6 * box.length() / intervals);
    int stride = (int) Math.max(1, Pretty.step(box, intervals));
    for (int power = (int) Math.max(-323, Math.floor(lowest) - 2);
        power <= Math.min(308, box.high());
        power++) {
      for (int digit : box.length() <= 0.65 * intervals ? new int[] {1, 2, 5} : new int[] {1}) {
        double value = Double.parseDouble(digit + "e" + power);
        double at = scale.apply(value);
        if (at >= lowest && at <= box.high() && power % stride == 0) {
          ticks.add(
              new Tick(at, digit == 1 || box.length() <= 0.45 * intervals ? label(value) : ""));
        }
      }
    }
    return ticks;
  }

  /** Evenly spaced places, each moved to a round original value nearby. */
  private static List<Tick> rounded(AxisScale scale, Range box, double intervals) {
    double step = box.length() / intervals;
    var original = new Range(scale.invert(box.low()), scale.invert(box.high()));
    double stretch =
        (original.high() - scale.invert(box.high() - step))
            / (scale.invert(box.low() + step) - original.low());
    if (stretch < 2.5 && (scale != AxisScale.SQRT || box.low() > 0)) {
      return Ticks.linear(original, intervals, intervals).stream()
          .map(tick -> new Tick(scale.apply(tick.value()), tick.label()))
          .toList();
    }
    List<Tick> ticks = new ArrayList<>();
    for (int index = 0; index <= intervals; index++) {
      double place = box.low() + index * step;
      double unit =
          Pretty.step(new Range(scale.invert(place - step / 2), scale.invert(place + step / 2)), 1);
      double value = Numbers.multiple(Math.rint(scale.invert(place) / unit), unit);
      value = scale == AxisScale.SQRT && place <= step / 4 ? 0 : value;
      double at = scale.apply(value);
      if (Double.isFinite(at)
          && (ticks.isEmpty() || at > ticks.get(ticks.size() - 1).value() + step / 2)) {
        ticks.add(new Tick(at, label(value)));
      }
    }
    return ticks;
  }

  private static String label(double value) {
    return Ticks.at(value).get(0).label();
  }
}
