package org.plotbench.plot.strip.internal.listing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.DoubleStream;
import org.plotbench.data.Numbers;

/**
 * Writes numbers with the same decimals: the fewest that show each to seven significant digits.
 *
 * @param decimals their number
 * @param scientific whether they are those of a mantissa, as the plain numbers would be too long to
 *     read
 */
record CommonDecimals(int decimals, boolean scientific) {
  private static final MathContext DIGITS = new MathContext(7, RoundingMode.HALF_EVEN);
  private static final int LONGEST = 15;

  static CommonDecimals of(DoubleStream values) {
    List<BigDecimal> rounded = values.mapToObj(CommonDecimals::significant).toList();
    int decimals = rounded.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
    int whole =
        rounded.stream()
            .mapToInt(number -> number.precision() - number.scale())
            .reduce(1, Math::max);
    return whole + decimals <= LONGEST
        ? new CommonDecimals(decimals, false)
        : new CommonDecimals(
            rounded.stream().mapToInt(BigDecimal::precision).reduce(1, Math::max) - 1, true);
  }

  private static BigDecimal significant(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
  }

  String text(double value) {
    if (!scientific) {
      return Numbers.fixed(value, decimals).replace('-', '−');
    }
    BigDecimal number = significant(value);
    int exponent = number.precision() - number.scale() - 1;
    return (number
                .movePointLeft(exponent)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString()
            + "e"
            + exponent)
        .replace('-', '−');
  }
}
