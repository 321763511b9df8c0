package org.plotbench.graphics.render;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plotbench.data.Range;

/**
 * The size of a page in pixels of 1/96 inch.
 *
 * @param width from left to right
 * @param height from top to bottom
 */
public record PageSize(double width, double height) {
  /** The pixels in each unit. */
  public static final Map<String, Double> UNITS =
      Map.of("px", 1.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);

  private static final Pattern FORM =
      Pattern.compile("(\\d+(?:\\.\\d+)?)(px|mm|cm|in)?[x×](\\d+(?:\\.\\d+)?)(px|mm|cm|in)?");
  private static final Range ALLOWED = new Range(1, 20_000);

  /**
   * The size in a text such as {@code 900x650} or {@code 180x120mm}, if it is 1 to 20,000 pixels
   * each way.
   */
  public static Optional<PageSize> parse(String text) {
    Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String unit =
        Objects.requireNonNullElse(
            parts.group(4), Objects.requireNonNullElse(parts.group(2), "px"));
    double width =
        Double.parseDouble(parts.group(1))
            * UNITS.get(Objects.requireNonNullElse(parts.group(2), unit));
    double height = Double.parseDouble(parts.group(3)) * UNITS.get(unit);
    return Optional.of(new PageSize(width, height))
        .filter(size -> ALLOWED.contains(width) && ALLOWED.contains(height));
  }
}
