package org.plotbench.io.internal.cells;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;

/** The text of a cell, as it is read and written. */
public final class CellText {
  private static final int LONGEST_SHOWN = 40;

  private CellText() {}

  /**
   * The text of UTF-8 bytes: with doubled quotes made single if it was quoted, and else without
   * blanks around it.
   */
  public static String decode(byte[] bytes, int from, int to, boolean quoted) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return quoted ? text.replace("\"\"", "\"").replace("\r\n", "\n") : strip(text);
  }

  /** Without blanks of any kind, or the padding of fixed-width exports, at either end. */
  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  static boolean isBlank(char c) {
    return c < 0x80
        ? c == ' ' || c == 0 || c == 0x1A || c >= '\t' && c <= '\r'
        : Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  /** A level or name: in composed form, and without the apostrophe that {@link #guarded} adds. */
  public static String level(String text) {
    String bare = text.startsWith("'") && startsFormula(text) ? text.substring(1) : text;
    return isAscii(bare) ? bare : Normalizer.normalize(bare, Normalizer.Form.NFC);
  }

  /**
   * The text with an apostrophe in front if a spreadsheet would run it, or {@link #level} take one
   * off.
   */
  public static String guarded(String text) {
    return startsFormula(text)
            && Numeral.of(text, '.')
                .filter(Numeral::isPlain)
                .filter(number -> Double.isFinite(number.value()) && text.charAt(0) > ' ')
                .isEmpty()
        ? "'" + text
        : text;
  }

  private static boolean startsFormula(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    return at < text.length() && "=+-@\t\r".indexOf(text.charAt(at)) >= 0;
  }

  /** What is left when letter case, width, the kind of blank and a final full stop are ignored. */
  public static String folded(String text) {
    String folded =
        strip(isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC))
            .toLowerCase(Locale.ROOT)
            .replace('\t', ' ')
            .replace('\n', ' ')
            .replace("  ", " ");
    return folded.endsWith(".") || folded.endsWith("。")
        ? folded.substring(0, folded.length() - 1)
        : folded;
  }

  /** A cell in quotes for a message, on one short line. */
  public static String shown(String text) {
    String brief =
        text.length() > LONGEST_SHOWN
            ? text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN / 2)) + "..."
            : text;
    return '"' + brief.replaceAll("\\p{Cntrl}", " ") + '"';
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
