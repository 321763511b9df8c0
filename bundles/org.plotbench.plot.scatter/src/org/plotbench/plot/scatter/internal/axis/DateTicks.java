package org.plotbench.plot.scatter.internal.axis;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Dates;
import org.plotbench.data.Range;
import org.plotbench.graphics.chart.Tick;

/** Ticks on calendar units. What all values share, such as the year, is left to the axis label. */
public final class DateTicks {
  private static final int MOST_LABELS = 12;
  private static final int MOST_SMALL_TICKS = 40;

  /** From fine to coarse. */
  private static final List<Step> STEPS =
      Stream.of(
              steps(ChronoUnit.SECONDS, 1, 5, 15, 30),
              steps(ChronoUnit.MINUTES, 1, 5, 15, 30),
              steps(ChronoUnit.HOURS, 1, 3, 6, 12),
              steps(ChronoUnit.DAYS, 1, 5, 10),
              steps(ChronoUnit.MONTHS, 1, 3, 6),
              steps(
                  ChronoUnit.YEARS,
                  IntStream.range(0, 21)
                      .map(index -> new int[] {1, 2, 5}[index % 3] * (int) Math.pow(10, index / 3))
                      .toArray()))
          .flatMap(List::stream)
          .toList();

  private record Step(ChronoUnit unit, int count) {
    double days() {
      return unit.getDuration().getSeconds() / 86_400.0 * count;
    }

    List<LocalDateTime> within(Range range) {
      List<LocalDateTime> times = new ArrayList<>();
      LocalDateTime time = floor(Dates.time(range.low()));
      for (; Dates.days(time) <= range.high(); time = next(time)) {
        if (Dates.days(time) >= range.low()) {
          times.add(time);
        }
      }
      return times;
    }

    private LocalDateTime floor(LocalDateTime time) {
      LocalDateTime day = time.truncatedTo(ChronoUnit.DAYS);
      return switch (unit) {
        case YEARS -> day.withDayOfYear(1).withYear(Math.floorDiv(time.getYear(), count) * count);
        case MONTHS -> day.withDayOfYear(1);
        case DAYS -> day.withDayOfMonth(1);
        default -> day.plus(unit.between(day, time) / count * count, unit);
      };
    }

    /** Days count from the first of each month, and the last step of a month takes up its rest. */
    private LocalDateTime next(LocalDateTime time) {
      if (unit != ChronoUnit.DAYS || count == 1) {
        return time.plus(count, unit);
      }
      int day = (time.getDayOfMonth() / count + 1) * count;
      return day > 25 ? time.withDayOfMonth(1).plusMonths(1) : time.withDayOfMonth(day);
    }
  }

  private DateTicks() {}

  private static List<Step> steps(ChronoUnit unit, int... counts) {
    return Arrays.stream(counts).mapToObj(count -> new Step(unit, count)).toList();
  }

  static List<Tick> of(Range box, Range values) {
    int chosen = 0;
    while (chosen + 1 < STEPS.size()
        && (box.length() / STEPS.get(chosen).days() > 2 * MOST_LABELS
            || STEPS.get(chosen).within(box).size() > MOST_LABELS)) {
      chosen++;
    }
    Step step = STEPS.get(chosen);
    List<LocalDateTime> labelled = step.within(box);
    if (labelled.isEmpty()) {
      return List.of(
          new Tick(box.low() / 2 + box.high() / 2, Dates.iso(box.low() / 2 + box.high() / 2)));
    }
    List<LocalDateTime> times = labelled;
    for (int finer = chosen - 1;
        finer >= 0
            && times == labelled
            && box.length() / STEPS.get(finer).days() <= MOST_SMALL_TICKS;
        finer--) {
      List<LocalDateTime> more = STEPS.get(finer).within(box);
      times = more.containsAll(labelled) ? more : times;
    }
    return times.stream()
        .map(
            time ->
                new Tick(
                    Dates.days(time),
                    labelled.contains(time) ? label(time, step.unit(), values) : ""))
        .toList();
  }

  private static String label(LocalDateTime time, ChronoUnit unit, Range values) {
    IntPredicate implied =
        depth ->
            sharedDepth(values) >= depth
                && sharedDepth(new Range(values.low(), Dates.days(time))) >= depth;
    String year = implied.test(1) ? "" : " " + time.getYear();
    String day = time.getDayOfMonth() + " " + month(time).substring(0, 3) + year;
    return switch (unit) {
      case YEARS -> Integer.toString(time.getYear());
      case MONTHS -> month(time).substring(0, 3) + year;
      case DAYS -> implied.test(2) ? Integer.toString(time.getDayOfMonth()) : day;
      default ->
          (implied.test(3) ? "" : day + " ")
              + (unit == ChronoUnit.SECONDS
                  ? DateTimeFormatter.ISO_LOCAL_TIME.format(time)
                  : time.toLocalTime().toString());
    };
  }

  /** What all dates in a range have in common: "1980", "July 1980", "4 July 1980", or nothing. */
  public static String shared(Range values) {
    int depth = sharedDepth(values);
    if (depth == 0) {
      return "";
    }
    LocalDateTime time = Dates.time(values.low());
    return (depth > 2 ? time.getDayOfMonth() + " " : "")
        + (depth > 1 ? month(time) + " " : "")
        + time.getYear();
  }

  /** How many of year, month and day the ends share. */
  private static int sharedDepth(Range values) {
    if (!Dates.isDate(values.low()) || !Dates.isDate(values.high())) {
      return 0;
    }
    LocalDateTime first = Dates.time(values.low());
    LocalDateTime last = Dates.time(values.high());
    if (first.getYear() != last.getYear()) {
      return 0;
    }
    if (first.getMonth() != last.getMonth()) {
      return 1;
    }
    return first.getDayOfMonth() == last.getDayOfMonth() ? 3 : 2;
  }

  private static String month(LocalDateTime time) {
    String name = time.getMonth().name();
    return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
  }
}
