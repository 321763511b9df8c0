package org.plotbench.io.internal.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.Column;
import org.plotbench.data.NumberColumn;
import org.plotbench.io.internal.bytes.Words;

/**
 * Numbers.
 *
 * @param mark the decimal mark
 * @param sign the currency or percent sign that each has, or empty
 * @param grouping the thousands separator that they may have, or 0
 * @param withCodes whether leading zeros and surplus digits may be lost
 */
public record NumberCells(char mark, String sign, char grouping, boolean withCodes)
    implements CellFormat {
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final int EXACT_DIGITS = 15;

  /** The way in which most of the numbers among some cells are written. */
  public static NumberCells like(List<String> cells, char mark, boolean withCodes) {
    String sign = "";
    int lead = 0;
    char grouping = 0;
    for (String cell : cells) {
      Optional<Numeral> numeral = Numeral.of(cell, mark);
      if (numeral.isPresent()) {
        // Boyer and Moore's majority vote.
        sign = lead == 0 ? numeral.get().sign() : sign;
        lead += sign.equals(numeral.get().sign()) ? 1 : -1;
        grouping = grouping == 0 ? numeral.get().grouping() : grouping;
      }
    }
    return new NumberCells(mark, sign, grouping, withCodes);
  }

  @Override
  public double parse(String cell) {
    Numeral numeral = Numeral.of(cell, mark).orElse(null);
    boolean fits =
        numeral != null
            && (numeral.sign().equals(sign) || withCodes && numeral.sign().isEmpty())
            && (numeral.grouping() == 0 || numeral.grouping() == grouping)
            && (withCodes || !numeral.code());
    return fits && numeral != null ? numeral.value() : Double.NaN;
  }

  /**
   * Up to 15 digits and a power of ten are exact as doubles, so their quotient is correctly
   * rounded.
   */
  @Override
  public double parseQuickly(byte[] bytes, int from, int to) {

    boolean negative = bytes[from] == '-';
    int first = negative ? from + 1 : from;
    long digits = 0;
    int point = -1;
    int at = first;
    for (; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (bytes[at] == mark && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    int whole = (point < 0 ? at : point) - first;
    int decimals = point < 0 ? 0 : at - point - 1;
    if (!isOrdinary(bytes[first], whole)) {
      return Double.NaN;
    }
    if (at < to || whole + decimals > EXACT_DIGITS) {
      return parseLong(bytes, from, at, to);
    }
    double value = digits / POWERS_OF_TEN[decimals];
    return negative ? -value : value;
  }

  /**
   * Puts the plain number that starts at a place into an array, and returns the place after it; -1
   * if there is none. It stops after eight digits on either side of the mark.
   */
  public static int parseLeading(byte[] bytes, int from, char mark, double[] target, int index) {
    // The sign and the lengths cannot be foreseen, so nothing branches on them.
    int minus = (bytes[from] & 0xFF ^ '-') - 1 >>> 31;
    int at = from + minus;
    if (at + 2 * Long.BYTES >= bytes.length) {
      return -1;
    }
    long word = Words.at(bytes, at);
    int whole = Words.first(Words.nonDigits(word));
    if (whole == 0 | whole > 1 & (byte) word == '0') {
      return -1;
    }
    long digits = Words.value(word, whole);
    at += whole;
    if (bytes[at] != mark) {
      target[index] = (double) digits * (1 - 2 * minus);
      return at;
    }
    word = Words.at(bytes, at + 1);
    int decimals = Words.first(Words.nonDigits(word));
    if (decimals == 0 | whole + decimals > EXACT_DIGITS) {
      return -1;
    }
    double power = POWERS_OF_TEN[decimals];
    target[index] = (digits * power + Words.value(word, decimals)) / power * (1 - 2 * minus);
    return at + 1 + decimals;
  }

  private boolean isOrdinary(byte firstDigit, int whole) {
    return whole > 0
        && whole <= EXACT_DIGITS
        && (firstDigit != '0' || whole == 1)
        && sign.isEmpty();
  }

  /** A number with many decimals, or with an exponent from {@code rest} on. */
  private double parseLong(byte[] bytes, int from, int rest, int to) {
    if (mark != '.' || rest < to && !isExponent(bytes, rest, to)) {
      return Double.NaN;
    }
    double value = JavaDoubleParser.parseDouble(bytes, from, to - from);
    return Double.isInfinite(value) ? Double.NaN : value;
  }

  private static boolean isExponent(byte[] bytes, int from, int to) {
    int first = bytes[from + 1] == '-' || bytes[from + 1] == '+' ? from + 2 : from + 1;
    for (int at = first; at < to; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return false;
      }
    }
    return first < to && (bytes[from] == 'e' || bytes[from] == 'E');
  }

  @Override
  public Column column(double[] values) {
    return NumberColumn.of(values);
  }

  @Override
  public String kind() {
    return "a number";
  }

  @Override
  public String remark() {
    String signs =
        sign.isEmpty() ? "" : "the sign " + sign + " is left off, so 12" + sign + " is 12";
    String groups =
        grouping == 0
            ? ""
            : "1"
                + grouping
                + "234 is read as 1234, with a thousands separator"
                + (grouping == ',' || grouping == '.' ? "; dec changes that" : "");
    return signs.isEmpty() || groups.isEmpty() ? signs + groups : signs + ", and " + groups;
  }
}
