package org.plotbench.io.excel.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A block of cells, counted from 0 and with both ends included. */
record CellRange(int top, int left, int bottom, int right) {
  static final CellRange ALL = new CellRange(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

  private static final String CORNER = "(?=\\w)([A-Z]{0,3})([1-9]\\d{0,6})?";
  private static final Pattern SHAPE = Pattern.compile(CORNER + "(?::" + CORNER + ")?");

  /** The range that Excel writes this way; a part that is left out leaves that side open. */
  static Optional<CellRange> parse(String text) {
    Matcher parts = SHAPE.matcher(text.replaceAll("[$ ]", "").toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    var range =
        new CellRange(
            row(parts.group(2), 0),
            column(parts.group(1), 0),
            row(parts.group(4), ALL.bottom),
            column(parts.group(3), ALL.right));
    return Optional.of(range)
        .filter(cells -> cells.top <= cells.bottom && cells.left <= cells.right);
  }

  private static int row(@Nullable String digits, int open) {
    return digits == null ? open : Integer.parseInt(digits) - 1;
  }

  private static int column(@Nullable String letters, int open) {
    return letters == null || letters.isEmpty()
        ? open
        : letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
  }
}
