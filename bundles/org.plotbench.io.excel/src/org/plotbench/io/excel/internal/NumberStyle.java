package org.plotbench.io.excel.internal;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a number format makes of a number. */
record NumberStyle(Kind kind, int digits) {
  /** The meanings. */
  enum Kind {
    PLAIN,
    DATE,
    TIME,
    DURATION,
    PADDED
  }

  /** Quoted and escaped text, and colours, conditions and locales in brackets. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|e[+-]");

  /**
   * The style of a format: one of the built-in ones of ECMA-376 by its number, or else by its code.
   */
  static NumberStyle of(int id, String code) {
    if (code.isEmpty()) {
      return new NumberStyle(builtIn(id), 0);
    }
    String symbols =
        LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)[0];
    return symbols.matches("0{2,15}")
        ? new NumberStyle(Kind.PADDED, symbols.length())
        : new NumberStyle(bySymbols(symbols), 0);
  }

  private static Kind bySymbols(String symbols) {
    if (symbols.contains("[")) {
      return Kind.DURATION;
    }
    if (symbols.replaceAll("\\.0+", "").matches(".*[0#?].*")) {
      return Kind.PLAIN;
    }
    boolean time = symbols.contains("h") || symbols.contains("s");
    return symbols.contains("d") || symbols.contains("y") || !time && symbols.contains("m")
        ? Kind.DATE
        : time ? Kind.TIME : Kind.PLAIN;
  }

  private static Kind builtIn(int id) {
    return switch (id) {
      case 14,
          15,
          16,
          17,
          22,
          27,
          28,
          29,
          30,
          31,
          34,
          35,
          36,
          50,
          51,
          52,
          53,
          54,
          55,
          56,
          57,
          58,
          71,
          72,
          73,
          74,
          77,
          81 ->
          Kind.DATE;
      case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> Kind.TIME;
      case 46, 79 -> Kind.DURATION;
      default -> Kind.PLAIN;
    };
  }
}
