package org.plotbench.io.internal;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.Numbers;
import org.plotbench.io.internal.cells.CellType;
import org.plotbench.io.internal.cells.DateCells;
import org.plotbench.io.internal.cells.Missing;
import org.plotbench.io.internal.layout.Hints;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;

/** The arguments that override the guesses on a table of text. */
public final class TextParameters {
  private static final ValueType<Character> SEPARATOR =
      Types.TEXT
          .map(text -> text.isEmpty() ? " " : text)
          .where(
              "one ASCII character other than a quote",
              text ->
                  text.length() == 1 && text.charAt(0) < 0x80 && "\"\r".indexOf(text.charAt(0)) < 0)
          .map(text -> text.charAt(0))
          .offering("\",\"", "\";\"", "\"\\t\"", "\"|\"", "\" \"", "\"\\n\"")
          .shownAs("comma", "semicolon", "tab", "bar", "spaces", "none");

  static final Parameter<Character> SEP =
      Parameter.optional(
              "sep",
              SEPARATOR,
              "What separates the cells; \" \" means runs of blanks, and \"\\n\" one column.")
          .labelled("Separator");
  static final Parameter<String> DEC =
      Parameter.optional(
              "dec", Types.keyword(".", ",").shownAs("point", "comma"), "The decimal mark.")
          .labelled("Decimal mark");
  static final Parameter<Charset> ENCODING =
      Parameter.optional(
              "encoding",
              ValueType.of(
                      "the name of an encoding, such as \"UTF-8\" or \"windows-1252\"",
                      value -> Types.TEXT.accept(value).flatMap(TextParameters::charset))
                  .offering(
                      "\"UTF-8\"",
                      "\"UTF-16LE\"",
                      "\"UTF-16BE\"",
                      "\"windows-1252\"",
                      "\"windows-1250\"",
                      "\"windows-1251\"",
                      "\"windows-1253\"",
                      "\"windows-1254\"",
                      "\"GB18030\"",
                      "\"Big5\"",
                      "\"windows-31j\"",
                      "\"x-windows-949\"",
                      "\"x-MacRoman\""),
              "How the letters are stored.")
          .alias("fileEncoding")
          .labelled("Encoding");
  static final Parameter<Integer> SKIP =
      Parameter.optional(
              "skip", Types.whole(0, Integer.MAX_VALUE), "The number of lines above the table.")
          .labelled("Lines to skip");
  static final Parameter<Boolean> HEADER =
      Parameter.optional("header", Types.LOGICAL, "Whether the first row names the columns.")
          .labelled("Names in first row");
  static final Parameter<List<String>> NA_STRINGS =
      Parameter.optional(
              "na.strings",
              Types.TEXT.or(Types.NUMBER.map(Numbers::exact)).several("text", 0, 1000),
              "The cells that mean a missing value, besides empty ones and in place of \"NA\".")
          .labelled("Missing as");
  static final Parameter<List<Hints.ColumnClass>> COL_CLASSES =
      Parameter.optional(
              "colClasses",
              ValueType.of(
                  "some of \"number\", \"text\", \"factor\", \"logical\", \"date\" and NA",
                  TextParameters::classes),
              "The types of columns, in order or by name: c(zip=\"text\"). NA leaves one to be guessed.")
          .labelled("Column types");
  static final Parameter<DateCells> DATE_FORMAT =
      Parameter.optional(
              "dateFormat",
              ValueType.of(
                      "a format with a day, a month and a year, such as \"%d/%m/%Y\"",
                      value -> Types.TEXT.accept(value).flatMap(DateCells::described))
                  .offering("\"%d/%m/%Y\"", "\"%m/%d/%Y\"", "\"%Y-%m-%d\"", "\"%Y%m%d\""),
              "The order of day, month and year in dates.")
          .labelled("Date format");
  static final Parameter<Boolean> ROW_NAMES =
      Parameter.optional(
              "row.names",
              Types.LOGICAL
                  .or(Types.whole(1, 1).map(first -> true))
                  .describedAs("TRUE or FALSE")
                  .editedBy(Editor.Simple.TOGGLE),
              "Whether the first cell of each row is its name.")
          .labelled("Row names");
  static final Parameter<Boolean> UNITS =
      Parameter.optional("units", Types.LOGICAL, "Whether the row under the names holds units.")
          .labelled("Units row");
  static final Parameter<Boolean> TOTALS =
      Parameter.optional(
              "totals",
              Types.LOGICAL,
              "Whether the last row holds totals or means, and is left out.")
          .labelled("Totals in last row");

  static final Parameter<Boolean> FOOTNOTES =
      Parameter.optional(
              "footnotes",
              Types.LOGICAL,
              "Whether remarks below the table, after an empty line, are left out.")
          .labelled("Footnotes below");

  private TextParameters() {}

  /** Those that apply to cells which are separated already. */
  public static List<Parameter<?>> ofGrids() {
    return List.of(
        DEC,
        SKIP,
        HEADER,
        NA_STRINGS,
        COL_CLASSES,
        DATE_FORMAT,
        ROW_NAMES,
        UNITS,
        TOTALS,
        FOOTNOTES);
  }

  static Hints hints(Arguments arguments) {
    return hints(arguments, arguments.find(SEP), mark(arguments));
  }

  /** The decimal mark that a call gives. */
  public static Optional<Character> mark(Arguments arguments) {
    return arguments.find(DEC).map(mark -> mark.charAt(0));
  }

  /** The hints of a call with the parameters {@link #ofGrids}. */
  public static Hints hints(
      Arguments arguments, Optional<Character> separator, Optional<Character> mark) {
    return new Hints(
        separator,
        mark,
        arguments.find(SKIP),
        arguments.find(HEADER),
        arguments.find(NA_STRINGS).map(Missing::new).orElse(Missing.USUAL),
        arguments.find(COL_CLASSES).orElse(List.of()),
        arguments.find(DATE_FORMAT),
        arguments.find(ROW_NAMES),
        arguments.find(UNITS),
        arguments.find(TOTALS),
        arguments.find(FOOTNOTES).orElse(true));
  }

  private static Optional<Charset> charset(String name) {
    try {
      return Optional.of(
          Charset.forName(
              name.replaceFirst("(?i)[-_](BOM|sig)$", "").replaceFirst("(?i)^latin-", "latin")));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  private static Optional<List<Hints.ColumnClass>> classes(Value value) {
    List<Hints.ColumnClass> classes = new ArrayList<>();
    for (Value.Entry entry : value.entries()) {
      Optional<CellType> type =
          Types.isMissing(entry.value())
              ? Optional.of(CellType.GUESS)
              : Types.TEXT.accept(entry.value()).flatMap(CellType::named);
      if (type.isEmpty()) {
        return Optional.empty();
      }
      classes.add(new Hints.ColumnClass(entry.name(), type.get()));
    }
    return Optional.of(classes);
  }
}
