package org.plotbench.io.sql.internal;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Attributes;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.Dates;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Memory;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;

/** One column of a result, filled row by row. */
final class ResultColumn {
  /** How the values are fetched. */
  private enum Kind {
    FLOATING,
    EXACT,
    LOGICAL,
    DAY,
    TIME,
    ZONED_TIME,
    TEXT,
    OTHER
  }

  /** From here on, not every whole number is a double. */
  private static final double INEXACT = 0x1p53;

  private final String name;
  private final int place;
  private final String typeName;
  private Kind kind;
  private double[] values = {};
  private int[] codes = {};
  private Levels levels = new Levels();
  private String whyText = "";

  ResultColumn(String name, int place, int type, @Nullable String typeName, int precision) {
    this.name = name;
    this.place = place;
    this.typeName = typeName == null ? "" : typeName.toLowerCase(Locale.ROOT);
    this.kind =
        this.typeName.equals("bit") && precision != 1 ? Kind.OTHER : kind(type, this.typeName);
  }

  /**
   * Drivers disagree on the codes for unsigned numbers, logicals and zones, so the type's name
   * counts too.
   */
  private static Kind kind(int type, String name) {
    if (name.matches("u?(tiny|small|big|huge)?int(eger)?|bignum")) {
      return Kind.EXACT;
    }
    if (name.matches("timestamp(tz| with time zone)")) {
      return Kind.ZONED_TIME;
    }
    if (name.matches("timestamp(_[mn]?s)?")) {
      return Kind.TIME;
    }
    return name.matches("enum.*|uuid")
        ? Kind.TEXT
        : name.matches("money|varbit") ? Kind.OTHER : kind(type);
  }

  private static Kind kind(int type) {
    return switch (type) {
      case Types.DOUBLE, Types.FLOAT, Types.REAL -> Kind.FLOATING;
      case Types.TINYINT,
          Types.SMALLINT,
          Types.INTEGER,
          Types.BIGINT,
          Types.DECIMAL,
          Types.NUMERIC ->
          Kind.EXACT;
      case Types.BOOLEAN, Types.BIT -> Kind.LOGICAL;
      case Types.DATE -> Kind.DAY;
      case Types.TIMESTAMP -> Kind.TIME;
      case Types.TIMESTAMP_WITH_TIMEZONE -> Kind.ZONED_TIME;
      case Types.CHAR,
          Types.VARCHAR,
          Types.LONGVARCHAR,
          Types.NCHAR,
          Types.NVARCHAR,
          Types.LONGNVARCHAR,
          Types.CLOB,
          Types.NCLOB ->
          Kind.TEXT;
      default -> Kind.OTHER;
    };
  }

  private boolean isText() {
    return kind == Kind.TEXT || kind == Kind.OTHER;
  }

  double bytesToGrow(int rows) {
    return isText()
        ? (double) Integer.BYTES * (rows - codes.length)
        : (double) Double.BYTES * (rows - values.length);
  }

  void resize(int rows) {
    if (isText()) {
      codes = codes.length == rows ? codes : Arrays.copyOf(codes, rows);
    } else {
      values = values.length == rows ? values : Arrays.copyOf(values, rows);
    }
  }

  void read(ResultSet result, int row) throws SQLException {
    if (isText()) {
      codes[row] = levels.code(result.getString(place));
      return;
    }
    double value = value(result);
    values[row] = result.wasNull() ? Double.NaN : value;
    if (kind == Kind.EXACT && Math.abs(value) >= INEXACT && Double.isFinite(value)) {
      BigDecimal exact = new BigDecimal(result.getString(place));
      if (exact.scale() <= 0 && exact.compareTo(new BigDecimal(value)) != 0) {
        becomeText(row, exact.toPlainString());
      }
    }
  }

  private double value(ResultSet result) throws SQLException {
    return switch (kind) {
      case LOGICAL -> result.getBoolean(place) ? 1 : 0;
      case DAY -> days(result.getObject(place, LocalDate.class), LocalDate::toEpochDay);
      case TIME -> days(result.getObject(place, LocalDateTime.class), Dates::days);
      case ZONED_TIME ->
          days(
              result.getObject(place, OffsetDateTime.class),
              time ->
                  Dates.days(time.toLocalDateTime())
                      - time.getOffset().getTotalSeconds() / 86_400.0);
      default -> result.getDouble(place);
    };
  }

  /** The databases' infinite dates are missing. */
  private static <T> double days(@Nullable T date, ToDoubleFunction<T> number) {
    double days = date == null ? Double.NaN : number.applyAsDouble(date);
    return Math.abs(days) < 1e8 ? days : Double.NaN;
  }

  /** A whole number that a double cannot hold is a code, and makes its column text. */
  private void becomeText(int row, String code) {
    codes = new int[Memory.requireArray(values.length, Integer.BYTES, "Column " + name)];
    for (int earlier = 0; earlier < row; earlier++) {
      double value = values[earlier];
      codes[earlier] =
          levels.code(
              Double.isFinite(value)
                  ? (value == Math.rint(value) ? new BigDecimal(value) : BigDecimal.valueOf(value))
                      .toPlainString()
                  : null);
    }
    codes[row] = levels.code(code);
    values = new double[0];
    kind = Kind.TEXT;
    whyText =
        code
            + " would lose a digit as a number; CAST it AS DOUBLE PRECISION in a query to allow that.";
  }

  Column finish(int rows, Notes notes) {
    if (!isText()) {
      resize(rows);
      double[] all = values;
      return switch (kind) {
        case LOGICAL -> LogicalColumn.generate(rows, row -> all[row]);
        case DAY, TIME, ZONED_TIME -> DateColumn.of(all);
        default -> NumberColumn.of(all);
      };
    }
    FactorColumn text = levels.column(codes, rows);
    levels = new Levels();
    codes = new int[0];
    String why = kind == Kind.OTHER ? "Its type is " + typeName + "." : whyText;
    if (why.isEmpty()) {
      return text;
    }
    notes.add("Column " + name + " is read as text. " + why);
    return text.withAttributes(
        text.attributes().with(Attributes.WHY_TEXT, FactorColumn.ofText(why)));
  }
}
