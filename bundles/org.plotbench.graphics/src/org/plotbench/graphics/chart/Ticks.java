package org.plotbench.graphics.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.stats.Pretty;

/** Round ticks with distinct labels, for any finite range. */
public final class Ticks {
  private Ticks() {}

  /** Ticks at about seven intervals, most of them labelled. */
  public static List<Tick> linear(Range range) {
    return linear(range, 7, 6);
  }

  /** Ticks inside a range at about so many intervals, with labels at about so many. */
  public static List<Tick> linear(Range range, double intervals, double labelledIntervals) {
    Range wide = range.widened();
    double step = Pretty.step(wide, intervals);
    double[] values = Pretty.within(wide, step);
    if (values.length < 2) {
      return at(Pretty.within(wide, Pretty.step(wide, 4)));
    }
    double[] labelled = values;
    for (int factor : new int[] {2, 5, 10}) {
      double coarser = Numbers.multiple(factor, step);
      if (Double.isInfinite(coarser)) {
        break;
      }
      double[] fewer = Pretty.within(wide, coarser);
      boolean round = Pretty.step(new Range(0, coarser), 1) == coarser;
      if (round
          && fewer.length >= Math.max(2, labelledIntervals)
          && fewer.length < labelled.length) {
        labelled = fewer;
      }
    }
    Map<Double, String> labels =
        at(labelled).stream().collect(Collectors.toMap(Tick::value, Tick::label, (a, b) -> a));
    return Arrays.stream(values)
        .mapToObj(value -> new Tick(value, labels.getOrDefault(value, "")))
        .toList();
  }

  /** Ticks at given values, all labelled with the same number of decimals. */
  public static List<Tick> at(double... values) {
    List<BigDecimal> exact =
        Arrays.stream(values)
            .mapToObj(v -> new BigDecimal(Numbers.rounded(v, 15)).stripTrailingZeros())
            .toList();
    // Zero has no digits, and would otherwise force every digit of a huge number to be shown.
    int decimals =
        exact.stream()
            .filter(number -> number.signum() != 0)
            .mapToInt(BigDecimal::scale)
            .max()
            .orElse(0);
    double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    boolean scientific = largest >= 1e9 || largest > 0 && largest < 1e-4;
    int exponent = scientific ? (int) Math.floor(Math.log10(largest)) : 0;
    List<Tick> ticks = new ArrayList<>();
    for (int index = 0; index < values.length; index++) {
      BigDecimal shown =
          exact
              .get(index)
              .movePointLeft(exponent)
              .setScale(Math.max(0, decimals + exponent), RoundingMode.HALF_EVEN);
      String text = shown.toPlainString();
      if (scientific) {
        text = values[index] == 0 ? "0" : text + "e" + exponent;
      } else if (largest >= 10_000 && decimals <= 0) {
        text = Numbers.grouped(shown.longValue());
      }
      ticks.add(new Tick(values[index], text.replace('-', '−')));
    }
    return ticks;
  }

  /** A tick for each level, at 1, 2, and so on. */
  public static List<Tick> levels(List<String> levels) {
    return IntStream.range(0, levels.size())
        .mapToObj(level -> new Tick(level + 1, levels.get(level)))
        .toList();
  }
}
