package org.plotbench.io.internal.cells;

import java.time.LocalDate;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;

/**
 * Dates, with or without a time.
 *
 * @param order the order of their parts
 * @param asked whether the user gave that order, so that it holds whatever the shape suggests
 * @param packed whether they are eight digits without separators
 * @param shortYears whether years may have two digits
 */
public record DateCells(DateOrder order, boolean asked, boolean packed, boolean shortYears)
    implements CellFormat {
  private static final int DAY_LENGTH = "2024-03-01".length();
  private static final int TIME_LENGTH = "2024-03-01T12:30:00".length();

  /** The dates that a value of {@code dateFormat} describes. */
  public static Optional<DateCells> described(String format) {
    return DateOrder.of(format)
        .map(order -> new DateCells(order, true, format.matches("(?i)(%[a-z]){3}|[ymd]{8}"), true));
  }

  /** Whether a cell has the shape of a date in some order. */
  public static boolean isShaped(String cell) {
    return shape(cell).isPresent();
  }

  /** The formats that fit all of some cells. */
  static List<DateCells> fitting(List<String> cells) {
    Optional<DateText> first = shape(cells.get(0));
    List<DateCells> fitting = new ArrayList<>();
    if (first.isPresent()) {
      for (DateOrder order : DateOrder.values()) {
        var format = new DateCells(order, false, false, first.get().hasShortYear());
        if (format.fitsAll(cells)) {
          fitting.add(format);
        }
      }
    }
    return fitting;
  }

  /** Looks at the ends first, so that most text never loads or runs the pattern. */
  private static Optional<DateText> shape(String cell) {
    String bare = CellText.strip(cell);
    int digits = 0;
    for (int at = 0; at < bare.length() && bare.length() < 64; at++) {
      digits += Character.isDigit(bare.charAt(at)) ? 1 : 0;
    }
    return bare.length() < 6 || digits < 3 ? Optional.empty() : DateText.of(bare);
  }

  @Override
  public double parse(String cell) {
    DateText date = shape(packed ? unpacked(cell) : cell).orElse(null);
    return date != null && (asked || date.suggests(order) && date.hasShortYear() == shortYears)
        ? date.days(order)
        : Double.NaN;
  }

  private String unpacked(String cell) {
    return cell.replaceFirst(
        order == DateOrder.YEAR_FIRST ? "^(\\d{4})(\\d\\d)(\\d\\d)$" : "^(\\d\\d)(\\d\\d)(\\d{4})$",
        "$1-$2-$3");
  }

  /** ISO dates, and times to the second in UTC. */
  @Override
  public double parseQuickly(byte[] bytes, int from, int to) {
    int length = to - from > TIME_LENGTH && bytes[to - 1] == 'Z' ? to - from - 1 : to - from;
    if (order != DateOrder.YEAR_FIRST
        || shortYears && !asked
        || length != DAY_LENGTH && length != TIME_LENGTH
        || bytes[from + 4] != '-'
        || bytes[from + 7] != '-') {
      return Double.NaN;
    }
    double days =
        days(
            100 * pair(bytes, from) + pair(bytes, from + 2),
            pair(bytes, from + 5),
            pair(bytes, from + 8));
    return length == DAY_LENGTH ? days : days + time(bytes, from + DAY_LENGTH);
  }

  private static double time(byte[] bytes, int at) {
    int hour = pair(bytes, at + 1);
    int minute = pair(bytes, at + 4);
    int second = pair(bytes, at + 7);
    boolean shaped =
        (bytes[at] == 'T' || bytes[at] == ' ') && bytes[at + 3] == ':' && bytes[at + 6] == ':';
    return shaped && (hour | minute | second) >= 0 && hour < 24 && minute < 60 && second < 60
        ? (3600 * hour + 60 * minute + second) / 86_400.0
        : Double.NaN;
  }

  /** Two digits as a number, or one so far below 0 that a year made of it is too. */
  private static int pair(byte[] bytes, int at) {
    int tens = bytes[at] - '0';
    int ones = bytes[at + 1] - '0';
    return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -10_000 : 10 * tens + ones;
  }

  static double days(int year, int month, int day) {
    boolean exists =
        year >= 0
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(IsoChronology.INSTANCE.isLeapYear(year));
    return exists ? LocalDate.of(year, month, day).toEpochDay() : Double.NaN;
  }

  @Override
  public Column column(double[] values) {
    return DateColumn.of(values);
  }

  @Override
  public String kind() {
    return "a date";
  }

  @Override
  public String remark() {
    if (asked || order == DateOrder.YEAR_FIRST && !shortYears) {
      return "";
    }
    return "dates are read "
        + order.description()
        + (shortYears ? ", with years from 1969 to 2068" : "")
        + "; dateFormat changes that";
  }
}
