package org.plotbench.stats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;

/** Round numbers for ticks and bin edges: multiples of 1, 2 or 5 times a power of ten, as R's. */
public final class Pretty {
  private static final double SLACK = 1e-10;

  private Pretty() {}

  /** The step that cuts a range into about so many intervals. */
  public static double step(Range range, double intervals) {
    Range wide = range.widened();
    double cell = Math.max(wide.high() / intervals - wide.low() / intervals, Double.MIN_NORMAL);
    int exponent = (int) Math.floor(Math.log10(Math.min(cell, 1e307)));
    double ratio = cell / Double.parseDouble("1e" + exponent) / (1 + SLACK);
    int digit = ratio <= 1.4 ? 1 : ratio <= 2.8 ? 2 : ratio <= 7 ? 5 : 10;
    return Double.parseDouble(digit + "e" + exponent);
  }

  /** Round values that enclose a range, which is first {@link Range#widened widened}. */
  public static double[] enclosing(Range range, double intervals) {
    Range wide = range.widened();
    double step = step(range, intervals);
    return multiples(
        Math.floor(quotient(wide.low(), step) + SLACK),
        Math.ceil(quotient(wide.high(), step) - SLACK),
        step);
  }

  /** The multiples of a step that lie in a range. */
  public static double[] within(Range range, double step) {
    return multiples(
        Math.ceil(quotient(range.low(), step) - SLACK),
        Math.floor(quotient(range.high(), step) + SLACK),
        step);
  }

  /** In decimal, since the slack is lost on a quotient as large as 1.00000001 / 1e-8. */
  private static double quotient(double value, double step) {
    return BigDecimal.valueOf(value)
        .divide(new BigDecimal(Numbers.exact(step)), MathContext.DECIMAL128)
        .doubleValue();
  }

  private static double[] multiples(double first, double last, double step) {
    return IntStream.rangeClosed(0, (int) (last - first))
        .mapToDouble(index -> Numbers.multiple(first + index, step))
        .filter(Double::isFinite)
        .toArray();
  }
}
