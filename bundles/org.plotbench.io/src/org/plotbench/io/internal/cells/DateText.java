package org.plotbench.io.internal.cells;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell that has the shape of a date, whose parts have no meaning yet.
 *
 * @param first its first part, digits or a word
 * @param separator what follows that
 * @param time the time of day in UTC as a fraction of a day, which an offset may take beyond 0 or 1
 */
record DateText(String first, String second, String third, char separator, double time) {
  private static final String PART = "(\\d{1,4}|\\p{L}{3,9})(?:st|nd|rd|th)?";
  private static final String TIME =
      "(?:(?:T|,? +)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d{1,9})?))? ?([AP]M)? ?(?:Z|UTC|GMT)?(?:([+-])(\\d\\d):?(\\d\\d)?)?)?";
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?"
              + PART
              + "([-/.年 ]) ?"
              + PART
              + "(?:\\2 ?|\\.?,? |月)(\\d{1,4})日?"
              + TIME,
          Pattern.CASE_INSENSITIVE);
  private static final List<String> MONTHS =
      List.of(
          "january",
          "february",
          "march",
          "april",
          "may",
          "june",
          "july",
          "august",
          "september",
          "october",
          "november",
          "december");
  private static final double SECONDS_PER_DAY = 86_400;

  static Optional<DateText> of(String cell) {
    Matcher parts = SHAPE.matcher(cell.replace('\u00A0', ' ').replace('\u202F', ' '));
    if (!parts.matches()) {
      return Optional.empty();
    }
    var date =
        new DateText(
            parts.group(1),
            parts.group(3),
            parts.group(4),
            parts.group(2).charAt(0),
            parts.group(5) == null ? 0 : time(parts));
    return Double.isNaN(date.time) || !date.isPlausible() ? Optional.empty() : Optional.of(date);
  }

  private static double time(Matcher parts) {
    int hour = Integer.parseInt(parts.group(5));
    int minute = Integer.parseInt(parts.group(6));
    double second =
        parts.group(7) == null ? 0 : Double.parseDouble(parts.group(7).replace(',', '.'));
    if (hour > (parts.group(8) == null ? 23 : 12) || minute > 59 || second >= 61) {
      return Double.NaN;
    }
    if (parts.group(8) != null) {
      hour = hour % 12 + (parts.group(8).equalsIgnoreCase("PM") ? 12 : 0);
    }
    if (parts.group(9) != null) {
      int offset =
          60 * Integer.parseInt(parts.group(10))
              + (parts.group(11) == null ? 0 : Integer.parseInt(parts.group(11)));
      minute += parts.group(9).equals("-") ? offset : -offset;
    }
    return (3600.0 * hour + 60 * minute + second) / SECONDS_PER_DAY;
  }

  /** Rules out version numbers such as 1.2.10, telephone numbers, and words that are no months. */
  private boolean isPlausible() {
    if (isWord(first) || isWord(second)) {
      return isWord(first) != isWord(second) && month(isWord(first) ? first : second) > 0;
    }
    boolean longYear =
        first.length() == 4 ? third.length() <= 2 : third.length() == 4 && first.length() <= 2;
    boolean shortYear =
        third.length() == 2
            && (separator == '/'
                ? first.length() <= 2
                : first.length() == 2 && second.length() == 2);
    return separator != ' ' && second.length() <= 2 && (longYear || shortYear);
  }

  boolean hasShortYear() {
    return first.length() < 4 && third.length() < 4 || isWord(first) && third.length() < 4;
  }

  /** Whether a date of this shape may be in that order when nobody has said so. */
  boolean suggests(DateOrder order) {
    boolean named = isWord(first) || isWord(second);
    return switch (order) {
      case YEAR_FIRST -> first.length() == 4 || separator == '-' && !named;
      case DAY_FIRST -> true;
      case MONTH_FIRST -> separator != '.' || named;
    };
  }

  /** The day number, or NaN if there is no such date. */
  double days(DateOrder order) {
    return time
        + switch (order) {
          case YEAR_FIRST -> days(first, second, third);
          case DAY_FIRST -> days(third, second, first);
          case MONTH_FIRST -> days(third, first, second);
        };
  }

  private static double days(String year, String month, String day) {
    if (isWord(year) || isWord(day) || day.length() > 2 || year.length() % 2 == 1) {
      return Double.NaN;
    }
    int number = Integer.parseInt(year);
    // Two-digit years are 1969 to 2068, as in POSIX and R.
    return DateCells.days(
        year.length() == 4 ? number : number + (number < 69 ? 2000 : 1900),
        month(month),
        Integer.parseInt(day));
  }

  private static int month(String part) {
    if (!isWord(part)) {
      return Integer.parseInt(part);
    }
    String word = part.toLowerCase(Locale.ROOT);
    for (int month = 0; month < MONTHS.size(); month++) {
      if (MONTHS.get(month).startsWith(word)) {
        return month + 1;
      }
    }
    return 0;
  }

  private static boolean isWord(String part) {
    return part.charAt(0) > '9';
  }
}
