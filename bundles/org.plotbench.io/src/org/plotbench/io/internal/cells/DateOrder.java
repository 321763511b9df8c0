package org.plotbench.io.internal.cells;

import java.util.Locale;
import java.util.Optional;

/** The order of the parts of a date. */
public enum DateOrder {
  YEAR_FIRST("%Y-%m-%d", "year first"),
  DAY_FIRST("%d/%m/%Y", "day first"),
  MONTH_FIRST("%m/%d/%Y", "month first");

  private final String format;
  private final String description;

  DateOrder(String format, String description) {
    this.format = format;
    this.description = description;
  }

  /** The value of {@code dateFormat} that asks for it. */
  public String format() {
    return format;
  }

  public String description() {
    return description;
  }

  /** The order that a format such as {@code %d.%m.%y}, {@code dd/MM/yyyy} or {@code dmy} has. */
  static Optional<DateOrder> of(String format) {
    String letters =
        format.contains("%")
            ? format
                .replace("%F", "%Y%m%d")
                .replace("%D", "%m%d%y")
                .replaceAll("%[HMSTRIpzZaA]|%OS|(?<!%)\\p{L}", "")
                .replaceAll("[bB]", "m")
                .replace('e', 'd')
            : format.replaceFirst("[ T]*[Hh]+:.*", "");
    return switch (letters
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z]", "")
        .replaceAll("(.)\\1+", "$1")) {
      case "ymd" -> Optional.of(YEAR_FIRST);
      case "dmy" -> Optional.of(DAY_FIRST);
      case "mdy" -> Optional.of(MONTH_FIRST);
      default -> Optional.empty();
    };
  }
}
