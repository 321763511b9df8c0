package org.plotbench.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** The shortest text that reads back as this number: 4, 0.05, 1e250, Inf; NA for NaN. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NA" : value > 0 ? "Inf" : "-Inf";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value);
    // Java 17 sometimes prints more digits than are needed.
    if (decimal.precision() > 15) {
      BigDecimal shorter = decimal.round(new MathContext(15));
      decimal = shorter.doubleValue() == value ? shorter : decimal;
    }
    return text(decimal);
  }

  /** A number for people to read: so many significant digits, but all digits of a whole part. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return exact(value);
    }
    int whole = (int) Math.floor(Math.log10(Math.abs(value))) + 1;
    int kept = whole > digits && whole <= 15 ? whole : digits;
    return text(BigDecimal.valueOf(value).round(new MathContext(kept, RoundingMode.HALF_EVEN)));
  }

  /** A number with so many decimals. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : exact(value);
  }

  /** A count with commas between its thousands. */
  public static String grouped(long value) {
    var text = new StringBuilder(Long.toString(value));
    for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** The decimal product, without binary noise: 3 times 0.1 is 0.3. */
  public static double multiple(double times, double step) {
    return Double.isFinite(times * step)
        ? BigDecimal.valueOf(times).multiply(new BigDecimal(exact(step))).doubleValue()
        : times * step;
  }

  private static String text(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    int exponent = stripped.precision() - stripped.scale() - 1;
    if (exponent >= -5 && exponent < 15) {
      return stripped.toPlainString();
    }
    return stripped.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
