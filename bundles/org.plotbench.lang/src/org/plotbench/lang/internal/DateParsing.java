package org.plotbench.lang.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.Dates;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;

/** Turns text into dates: ISO by default, else by a format with R's percent codes. */
public final class DateParsing {
  private static final Map<Character, String> PATTERNS =
      Map.of(
          'Y',
          "uuuu",
          'm',
          "M",
          'd',
          "d",
          'e',
          "d",
          'H',
          "H",
          'M',
          "m",
          'S',
          "s",
          'j',
          "D",
          'F',
          "uuuu-M-d",
          'T',
          "H:m:s");

  private DateParsing() {}

  /** The column as dates; numbers count as days since 1970. Text that does not fit is refused. */
  public static DateColumn toDates(Column column, String format) {
    if (!(column instanceof FactorColumn given)) {
      return DateColumn.of(column.numbers());
    }
    FactorColumn text = given.withoutUnusedLevels();
    DateTimeFormatter formatter =
        format.isEmpty()
            ? DateTimeFormatter.ofPattern(
                    "uuuu[-][/]M[-][/]d[['T'][ ]H:mm[:ss[.SSS][.SS][.S]]]", Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT)
            : formatter(format);
    double[] days =
        text.levels().stream()
            .mapToDouble(level -> parse(level.strip(), formatter, format))
            .toArray();
    return DateColumn.of(
        NumberColumn.generate(text.size(), i -> text.code(i) < 0 ? Double.NaN : days[text.code(i)])
            .numbers());
  }

  private static double parse(String text, DateTimeFormatter formatter, String format) {
    if (text.isEmpty()) {
      return Double.NaN;
    }
    try {
      TemporalAccessor parsed = formatter.parse(text);
      boolean timed = parsed.isSupported(ChronoField.HOUR_OF_DAY);
      return Dates.days(
          LocalDate.from(parsed).atTime(timed ? LocalTime.from(parsed) : LocalTime.MIDNIGHT));
    } catch (DateTimeException e) {
      throw new Refusal(
          "\""
              + text
              + "\" is not a date "
              + (format.isEmpty()
                  ? "such as 2024-03-01. Give as.Date a format, such as \"%d/%m/%Y\"."
                  : "in the format " + format + "."),
          e);
    }
  }

  private static DateTimeFormatter formatter(String format) {
    var builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    Matcher part = Pattern.compile("%(.)(?=(%)?)|.", Pattern.DOTALL).matcher(format);
    boolean packed = false;
    while (part.find()) {
      if (part.group(1) == null) {
        builder.appendLiteral(part.group());
        packed = false;
      } else {
        // Fields without a separator, as in %Y%m%d, need fixed widths.
        packed |= part.group(2) != null;
        field(builder, part.group(1).charAt(0), packed);
      }
    }
    return builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
  }

  private static void field(DateTimeFormatterBuilder builder, char code, boolean packed) {
    String pattern = PATTERNS.get(code);
    if (code == 'y') {
      builder.appendValueReduced(ChronoField.YEAR, 2, 2, 1969);
    } else if (code == 'Y') {
      builder.appendValue(ChronoField.YEAR, 4);
    } else if (code == 'b' || code == 'B') {
      builder.appendPattern("[MMMM][MMM]");
    } else if (pattern != null) {
      builder.appendPattern(
          packed && pattern.length() == 1 ? pattern.repeat(code == 'j' ? 3 : 2) : pattern);
    } else {
      throw new Refusal(
          "format has the unknown code %"
              + code
              + ". There are: %Y %y %m %b %B %d %j %H %M %S %F %T.");
    }
  }
}
