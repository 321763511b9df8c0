package org.plotbench.io.internal.cells;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A number as a person or a spreadsheet writes it.
 *
 * @param value its value
 * @param sign its currency or percent sign, or empty
 * @param grouping its thousands separator, or 0
 * @param code whether reading it as a number would lose a leading zero or a digit
 * @param step the worth of its last digit
 */
public record Numeral(double value, String sign, char grouping, boolean code, double step) {
  private static final int LONGEST = 400;
  private static final int EXACT_DIGITS = 15;
  private static final List<String> DOLLARS = List.of("US$", "R$", "A$", "C$", "HK$", "NZ$");

  /** The number that a cell spells with this decimal mark. */
  public static Optional<Numeral> of(String cell, char mark) {
    return cell.length() > LONGEST
        ? Optional.empty()
        : new Scanner(ascii(CellText.strip(cell)), mark).scan();
  }

  /** Whether a cell is a number with either decimal mark. */
  public static boolean isNumber(String cell) {
    return of(cell, '.').isPresent() || of(cell, ',').isPresent();
  }

  /**
   * Whether a cell is a number in brackets, or with a minus after it. Brackets have other meanings
   * too.
   */
  public static boolean isAccountantsNegative(String cell) {
    return cell.length() > 2
            && cell.startsWith("(")
            && cell.endsWith(")")
            && isNumber(cell.substring(1, cell.length() - 1))
        || cell.endsWith("-") && isNumber(cell.substring(0, cell.length() - 1));
  }

  public boolean isPlain() {
    return sign.isEmpty() && grouping == 0;
  }

  private static String ascii(String cell) {
    char[] chars = cell.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      char c = chars[at];
      if (c > 0x7F) {
        chars[at] =
            c >= '！' && c <= '～'
                ? (char) (c - '！' + '!')
                : c == '−' || c == '–' ? '-' : c == '’' ? '\'' : Character.isSpaceChar(c) ? ' ' : c;
      }
    }
    return new String(chars);
  }

  private static final class Scanner {
    private final String text;
    private final char mark;
    private final StringBuilder plain = new StringBuilder();
    private int at;
    private String sign = "";
    private char grouping;

    Scanner(String text, char mark) {
      this.text = text;
      this.mark = mark;
    }

    Optional<Numeral> scan() {
      boolean signed = plusOrMinus();
      unitSign();
      if (!signed) {
        plusOrMinus();
      }
      if (!isDigit(peek()) && peek() != mark) {
        return infinity();
      }
      int first = plain.length();
      int whole = wholePart();
      int decimals = accept(mark) ? digits(plain.append('.')) : 0;
      boolean integer = plain.length() == first + whole;
      int mantissa = plain.length();
      if (whole < 0 || whole + decimals == 0 || !exponent()) {
        return Optional.empty();
      }
      unitSign();
      if (at < text.length()) {
        return Optional.empty();
      }
      return numeral(first, whole, integer && plain.length() == mantissa, decimals, mantissa);
    }

    private Optional<Numeral> numeral(
        int first, int whole, boolean integer, int decimals, int mantissa) {
      double value = Double.parseDouble(plain.toString());
      if (Double.isInfinite(value)) {
        return Optional.empty();
      }
      boolean code =
          whole > 1 && plain.charAt(first) == '0'
              || integer
                  && whole > EXACT_DIGITS
                  && new BigDecimal(value).compareTo(new BigDecimal(plain.toString())) != 0;
      double exponent =
          plain.length() > mantissa ? Double.parseDouble(plain.substring(mantissa + 1)) : 0;
      return Optional.of(
          new Numeral(value, sign, grouping, code, Math.pow(10, exponent - decimals)));
    }

    private Optional<Numeral> infinity() {
      String rest = text.substring(at);
      if (!rest.equals("Inf")
          && !rest.equals("inf")
          && !rest.equalsIgnoreCase("Infinity")
          && !rest.equals("∞")) {
        return Optional.empty();
      }
      return Optional.of(
          new Numeral(
              plain.length() > 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY,
              sign,
              grouping,
              false,
              0));
    }

    /** The number of digits before the mark, or -1 if they are grouped wrongly. */
    private int wholePart() {
      int whole = digits(plain);
      char next = peek();
      if (next == mark || ",.' ".indexOf(next) < 0 || !isDigit(peek(1))) {
        return whole;
      }
      if (whole == 0 || whole > 3 || plain.charAt(plain.length() - whole) == '0') {
        return -1;
      }
      grouping = next;
      while (isDigit(peek(1)) && accept(next)) {
        if (digits(plain) != 3) {
          return -1;
        }
        whole += 3;
      }
      return whole;
    }

    private boolean exponent() {
      if (!accept('e') && !accept('E')) {
        return true;
      }
      plain.append('e');
      plusOrMinus();
      return digits(plain) > 0;
    }

    private void unitSign() {
      if (!sign.isEmpty()) {
        return;
      }
      int from = peek() == ' ' ? at + 1 : at;
      char c = peek(from - at);
      if (c == '%' || c == '‰' || Character.getType(c) == Character.CURRENCY_SYMBOL) {
        sign = String.valueOf(c);
      } else if (c >= 'A' && c <= 'Z') {
        for (String dollar : DOLLARS) {
          sign = text.startsWith(dollar, from) ? dollar : sign;
        }
      }
      if (!sign.isEmpty()) {
        at = from + sign.length();
        accept(' ');
      }
    }

    private boolean plusOrMinus() {
      if (accept('-')) {
        plain.append('-');
        return true;
      }
      return accept('+');
    }

    private int digits(StringBuilder target) {
      int from = at;
      while (isDigit(peek())) {
        target.append(text.charAt(at++));
      }
      return at - from;
    }

    private boolean accept(char wanted) {
      boolean found = peek() == wanted;
      at += found ? 1 : 0;
      return found;
    }

    private char peek() {
      return peek(0);
    }

    private char peek(int ahead) {
      return at + ahead < text.length() ? text.charAt(at + ahead) : '\n';
    }

    private static boolean isDigit(char c) {
      return c >= '0' && c <= '9';
    }
  }
}
