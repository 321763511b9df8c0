package org.plotbench.io.internal.layout;

import java.util.regex.Pattern;
import org.plotbench.io.internal.cells.CellText;

/** Units of measurement under the names of columns. */
public final class Units {
  private static final Pattern WELL_KNOWN =
      Pattern.compile(
          "[(\\[].*[)\\]]|.*[/%°€$£²³].*|(?i:[kcdmnµμu]?(g|m|l|s|mol|pa|hz|w|wh|v|j)[23]?|t|h|ha|min|sec|ppm|ppb|deg ?[cf]?|in|ft|lbs?|oz|mph|mmhg|bpm|eur|usd|gbp|chf|(year|month|week|day|hour|minute|second|count|unit|point)s?)");
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)[<>≤≥~?*].*|[-\\d.,]+ ?\\p{L}*|(over|under|about|approx\\.?|ca\\.?) ?\\d.*|missing|unknown|none|pending|error|n\\.?[ad]\\.?");

  private Units() {}

  static boolean isWellKnown(String cell) {
    return WELL_KNOWN.matcher(cell).matches();
  }

  /** False for what people type in place of a number, such as "over 9". */
  static boolean isPossible(String cell) {
    return !REMARK.matcher(cell).matches();
  }

  /** The axis label of a column, such as "depth (m)". */
  public static String label(String name, String unit) {
    return name + " (" + CellText.level(unit).replaceFirst("^[(\\[](.*)[)\\]]$", "$1") + ")";
  }
}
