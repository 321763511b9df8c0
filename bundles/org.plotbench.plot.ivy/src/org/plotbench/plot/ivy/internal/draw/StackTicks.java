package org.plotbench.plot.ivy.internal.draw;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Numbers;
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
  private static final int FEWEST_DIGITS = 4;
  private static final int MOST_DIGITS = 15;

  private StackTicks() {}

  /**
   * The positions are ascending. Unless they are true ones, or round, the labels go to round
   * numbers between them.
   */
  static List<Tick> of(double[] positions, boolean areTrue, Scale scale, TextStyle style) {
    if (positions.length > scale.length()) {
      return roundTicks(scale);
    }
    int digits = digits(positions);
    double[] written =
        Arrays.stream(positions).map(position -> rounded(position, digits)).toArray();
    boolean round =
        IntStream.range(0, positions.length)
            .allMatch(index -> rounded(positions[index], 12) == written[index]);
    double room =
        style.widest(Ticks.at(written).stream().map(Tick::label).toList()) + 0.6 * style.size();
    int[] chosen = choose(written, scale, room);
    if (positions.length == 0
        || !areTrue && (!round || chosen.length < positions.length && !isEven(positions))) {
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

  /** Enough significant digits to tell neighbours apart, and one more where they are not exact. */
  private static int digits(double[] positions) {
    Range range = Range.of(positions);
    double magnitude = Math.max(-range.low(), range.high());
    int least =
        range.length() > 0
            ? Math.max(FEWEST_DIGITS, (int) Math.ceil(Math.log10(magnitude / range.length())) + 3)
            : 7;
    return IntStream.range(least, MOST_DIGITS)
        .filter(
            digits ->
                Arrays.stream(positions)
                        .map(position -> rounded(position, digits))
                        .distinct()
                        .count()
                    == positions.length)
        .findFirst()
        .orElse(MOST_DIGITS);
  }

  private static double rounded(double value, int digits) {
    double rounded = Double.parseDouble(Numbers.rounded(value, digits));
    return Double.isFinite(rounded) ? rounded : value;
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
    return kept.values().stream().mapToInt(Integer::intValue).toArray();
  }
}
