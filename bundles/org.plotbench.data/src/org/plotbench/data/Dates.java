package org.plotbench.data;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** Dates as days since 1970-01-01, the time of day being the fraction. There are no zones. */
public final class Dates {
  private static final long MILLIS_PER_DAY = 86_400_000L;
  private static final double FARTHEST_DAY = 1e9;

  private Dates() {}

  /** The day number of a date and time. */
  public static double days(LocalDateTime time) {
    return time.toLocalDate().toEpochDay() + time.toLocalTime().toNanoOfDay() / 86_400e9;
  }

  /** Whether a number can be shown as a date. */
  public static boolean isDate(double days) {
    return Math.abs(days) <= FARTHEST_DAY;
  }

  /** The date and time of a day number, to the millisecond. */
  public static LocalDateTime time(double days) {
    return LocalDateTime.ofInstant(
        Instant.ofEpochMilli(Math.round(days * MILLIS_PER_DAY)), ZoneOffset.UTC);
  }

  /** ISO text: {@code 2024-03-01}, or {@code 2024-03-01T12:30:00} if there is a time of day. */
  public static String iso(double days) {
    if (!isDate(days)) {
      return Numbers.exact(days);
    }
    LocalDateTime time = time(days);
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
  }
}
