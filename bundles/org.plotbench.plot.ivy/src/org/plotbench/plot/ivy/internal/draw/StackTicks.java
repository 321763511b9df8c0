package org.plotbench.plot.ivy.internal.draw;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.chart.Ticks;
import org.plotbench.stats.Pretty;

/**
 * A tick under every stack, with labels for as many as fit: the roundest first, so that they come
 * at even steps.
 */
final class StackTicks {
  private static final int DIGITS_OF_RANGE = 3;
  private static final int DIGITS_OF_ONE = 7;
  private static final int MOST_DIGITS = 15;

  /** Pixels to a stack below which their ticks would run together. */
  private static final double CLOSEST_TICKS = 2;

  private StackTicks() {}

  /**
   * The positions are ascending. Unless they are true ones, or round, the labels go to round
   * numbers between them.
   */
  static List<Tick> of(double[] positions, boolean areTrue, Scale scale, TextStyle style) {
    if (positions.length == 0 || positions.length > scale.length() / CLOSEST_TICKS) {
      return roundTicks(scale);
    }
    double[] written = written(positions);
    boolean round =
        IntStream.range(0, positions.length)
            .allMatch(
                index ->
                    Math.abs(positions[index] - written[index])
                        <= 1e-12 * Math.abs(written[index]));
    double room =
        style.widest(Ticks.at(written).stream().map(Tick::label).toList()) + 0.6 * style.size();
    int[] chosen = choose(written, scale, room);
    if (!areTrue && (!round || chosen.length < positions.length && !isEven(positions))) {
      return Stream.concat(
              roundTicks(scale).stream(),
              Arrays.stream(positions).mapToObj(position -> new Tick(position, "")))
          .sorted(Comparator.comparingDouble(Tick::value))
          .toList();
    }
    List<Tick> labels =
        Ticks.at(Arrays.stream(chosen).mapToDouble(index -> written[index]).toArray());
    return IntStream.range(0, positions.length)
        .mapToObj(
            index -> {
              int label = Arrays.binarySearch(chosen, index);
              return new Tick(positions[index], label < 0 ? "" : labels.get(label).label());
            })
        .toList();
  }

  /** Labelled ticks at round numbers, whatever the stacks. */
  static List<Tick> roundTicks(Scale scale) {
    return Ticks.linear(scale.range(), 8, 8).stream()
        .filter(tick -> !tick.label().isEmpty())
        .toList();
  }

  /** Whether all stacks stand at whole steps from each other. */
  private static boolean isEven(double[] positions) {
    double step = closest(positions);
    return Arrays.stream(positions).allMatch(position -> isMultiple(position - positions[0], step));
  }

  private static double closest(double[] positions) {
    return IntStream.range(1, positions.length)
        .mapToDouble(index -> positions[index] - positions[index - 1])
        .min()
        .orElseThrow();
  }

  /** The least round step of some length; on a lattice, one that meets its stacks. */
  private static double step(double[] values, double least) {
    double lattice = closest(values);
    boolean even = isEven(values);
    return DoubleStream.of(1, 1.5, 2, 3, 4)
        .map(factor -> Pretty.step(new Range(0, Math.min(1e306, factor * least)), 1))
        .filter(step -> step >= least && (!even || isMultiple(step, lattice)))
        .findFirst()
        .orElse(Math.ceil(least / lattice) * lattice);
  }

  private static boolean isMultiple(double value, double step) {
    return Math.abs(value / step - Math.rint(value / step)) < 1e-6;
  }

  /**
   * The positions with the same decimals: enough for three digits of their range, and to tell
   * neighbours apart.
   */
  private static double[] written(double[] positions) {
    Range range = Range.of(positions);
    double magnitude = Math.max(Double.MIN_NORMAL, Math.max(-range.low(), range.high()));
    int most = MOST_DIGITS - 1 - exponent(magnitude);
    int least =
        range.length() > 0
            ? DIGITS_OF_RANGE - 1 - exponent(Math.min(range.length(), Double.MAX_VALUE))
            : DIGITS_OF_ONE - 1 - exponent(magnitude);
    // Whole parts are not rounded, unless they are written with an exponent.
    return IntStream.range(magnitude < 1e9 ? Math.max(0, least) : least, most)
        .mapToObj(decimals -> rounded(positions, decimals))
        .filter(values -> Arrays.stream(values).distinct().count() == values.length)
        .findFirst()
        .orElseGet(() -> rounded(positions, most));
  }

  private static int exponent(double value) {
    return (int) Math.floor(Math.log10(value));
  }

  private static double[] rounded(double[] values, int decimals) {
    return Arrays.stream(values)
        .map(
            value ->
                BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue())
        .map(value -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value)))
        .toArray();
  }

  private static int[] choose(double[] values, Scale scale, double room) {
    double[] pixels = Arrays.stream(values).map(scale::pixel).toArray();
    if (IntStream.range(1, pixels.length)
        .allMatch(index -> pixels[index] - pixels[index - 1] >= room)) {
      return IntStream.range(0, pixels.length).toArray();
    }
    double unit =
        (scale.range().high() / 2 - scale.range().low() / 2) / Math.max(1, scale.length()) * 2;
    double step = step(values, room * unit);
    TreeMap<Double, Integer> kept = new TreeMap<>();
    for (double divisor : new double[] {1, 2, 5, 10, 100, Double.POSITIVE_INFINITY}) {
      double clear = divisor == 1 ? room : Math.max(room, 0.9 * step / unit);
      for (int index = 0; index < values.length; index++) {
        if ((Double.isInfinite(divisor) || isMultiple(values[index], step / divisor))
            && kept.subMap(pixels[index] - clear + 1e-6, pixels[index] + clear - 1e-6).isEmpty()) {
          kept.put(pixels[index], index);
        }
      }
    }
    // Labels at even steps are left so; between uneven ones, all that fit are welcome.
    boolean even =
        kept.values().stream().filter(index -> isMultiple(values[index], step)).count()
            >= 0.75 * kept.size();
    for (int index = 0; index < values.length && !even; index++) {
      if (kept.subMap(pixels[index] - room + 1e-6, pixels[index] + room - 1e-6).isEmpty()) {
        kept.put(pixels[index], index);
      }
    }
    return kept.values().stream().mapToInt(Integer::intValue).toArray();
  }
}
