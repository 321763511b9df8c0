package org.plotbench.io.internal.layout;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.plotbench.io.internal.bytes.Bytes;
import org.plotbench.io.internal.cells.Missing;
import org.plotbench.io.internal.cells.Typing;
import org.plotbench.io.internal.records.Flaw;
import org.plotbench.io.internal.records.Records;
import org.plotbench.io.internal.records.Row;

/** Finds the separator that gives the steadiest table. */
public final class Separators {
  /** The number of rows that guesses on the layout rest on. */
  public static final int SAMPLE = 100;

  private static final String MARKS = "\t;|,";

  private Separators() {}

  /** The first rows as one separator splits them, up to any flaw. */
  private record Split(char separator, List<Row> rows, int width, double steadiness) {
    static Split of(Bytes text, char separator, long start) {
      List<Row> rows = new ArrayList<>();
      boolean flawed = false;
      try {
        Row.collect(new Records(text, separator, start), SAMPLE, rows);
      } catch (Flaw metAgainIfThisSeparatorWins) {
        flawed = true;
      }
      rows.removeIf(
          row ->
              Preamble.isFence(row)
                  || row.cell(0).startsWith("#") && row.count() == 1 && rows.get(0) == row);
      if (rows.isEmpty()) {
        return new Split(separator, rows, flawed ? Records.MOST_COLUMNS : 0, 0);
      }
      int width = Header.usualWidth(rows);
      double steady = 0;
      for (Row row : rows) {
        steady += row.count() == width ? 1 : row.count() > 1 ? 0.5 : 0;
      }
      // A separator that the first line lacks is more likely part of some values.
      return new Split(
          separator, rows, width, steady / rows.size() - (rows.get(0).count() == 1 ? 0.1 : 0));
    }

    boolean splits() {
      return width > 1 || !rows.isEmpty() && rows.get(0).count() > 1 && separator != Records.BLANKS;
    }

    double shareOfValues() {
      return cellsPerRow((row, place) -> Typing.isValue(row.cell(place)))
          / cellsPerRow((row, place) -> true);
    }

    /** A wrong separator cuts through values and quotes, and leaves fewer of them whole. */
    double wholeCells() {
      return cellsPerRow(
          (row, place) ->
              row.quoted().get(place)
                  || row.cell(place).equals("NA")
                  || Typing.isValue(row.cell(place)));
    }

    private double cellsPerRow(BiPredicate<Row, Integer> test) {
      List<Row> last = rows.subList(Math.max(0, rows.size() - 10), rows.size());
      double cells = 0;
      for (Row row : last) {
        for (int place = 0; place < row.count(); place++) {
          cells += test.test(row, place) ? 1 : 0;
        }
      }
      return cells / Math.max(1, last.size());
    }

    boolean beats(Split other) {
      if (steadiness != other.steadiness) {
        return steadiness > other.steadiness;
      }
      double gain =
          wholeCells() == other.wholeCells()
              ? shareOfValues() - other.shareOfValues()
              : wholeCells() - other.wholeCells();
      return gain == 0 ? width > other.width : gain > 0;
    }
  }

  /** The separator of the text from a position on; {@link Records#NONE} if it has one column. */
  public static char guess(Bytes text, long start) {
    String head = new String(text.slice(start, 1 << 16), StandardCharsets.ISO_8859_1);
    Split best = null;
    for (char mark : MARKS.toCharArray()) {
      if (head.indexOf(mark) >= 0) {
        Split split = Split.of(text, mark, start);
        best = split.splits() && (best == null || split.beats(best)) ? split : best;
      }
    }
    if (head.indexOf(' ') >= 0
        && (best == null
            || best.steadiness() < 1
            || best.separator() == '\t'
            || best.wholeCells() < best.width())) {
      Split blanks = Split.of(text, Records.BLANKS, start);
      best = prefersBlanks(blanks, best) ? blanks : best;
    }
    return best == null || isOneColumn(best, text, start) ? Records.NONE : best.separator();
  }

  /**
   * Blanks are common within text, so they must give a table with values, or a perfectly steady
   * one.
   */
  private static boolean prefersBlanks(Split blanks, @Nullable Split other) {
    if (!blanks.splits() || blanks.rows().isEmpty()) {
      return false;
    }
    if (other != null) {
      boolean allWhole =
          blanks.steadiness() == 1
              && blanks.wholeCells() >= blanks.width()
              && other.wholeCells() < other.width();
      return allWhole
          || blanks.steadiness() > other.steadiness()
              && (blanks.shareOfValues() > other.shareOfValues()
                  || blanks.wholeCells() > other.wholeCells());
    }
    return isTable(blanks);
  }

  private static boolean isTable(Split blanks) {
    Row first = blanks.rows().get(0);
    if (first.count() == 1 && !first.isAllQuoted()) {
      return blanks.rows().size() > 2
          && blanks.rows().get(1).count() == blanks.width()
          && blanks.rows().get(1).cells().stream().noneMatch(Typing::isValue)
          && blanks.shareOfValues() >= 0.5;
    }
    boolean quotes = !blanks.rows().get(blanks.rows().size() - 1).quoted().isEmpty();
    return blanks.steadiness() == 1
        || blanks.steadiness() > 0.5 && (quotes || blanks.shareOfValues() >= 0.3);
  }

  /** Whether one name stands over values such as 1,5 or 5 Jan 2024. */
  private static boolean isOneColumn(Split best, Bytes text, long start) {
    if (best.separator() != ',' && best.separator() != Records.BLANKS
        || best.rows().size() < 2
        || best.rows().get(0).count() > 1) {
      return false;
    }
    List<Row> lines = Split.of(text, Records.NONE, start).rows();
    int first =
        lines.size() > 2 && lines.get(1).afterGap() && best.rows().get(1).count() == 1 ? 2 : 1;
    return lines.stream()
        .skip(first)
        .map(line -> line.cell(0))
        .allMatch(cell -> Typing.isValue(cell) || Missing.isPlaceholder(cell));
  }

  /** A separator for a person. */
  public static String describe(char separator) {
    return separator == Records.NONE
        ? "one column"
        : "separated by "
            + switch (separator) {
              case ',' -> "commas";
              case ';' -> "semicolons";
              case '\t' -> "tabs";
              case '|' -> "bars";
              case Records.BLANKS -> "blanks";
              default -> "\"" + separator + "\"";
            };
  }
}
