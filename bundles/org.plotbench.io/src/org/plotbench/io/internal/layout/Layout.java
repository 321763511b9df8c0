package org.plotbench.io.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.Notes;
import org.plotbench.io.internal.bytes.Places;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.cells.Missing;
import org.plotbench.io.internal.cells.Numeral;
import org.plotbench.io.internal.records.Row;

/**
 * Where the parts of a table are.
 *
 * @param top the position of its first row
 * @param header the row of names
 * @param units the row of units
 * @param rowNames whether each row starts with a name that the header has no cell for
 * @param dataStart the position after those rows
 * @param width the number of cells that a row may have
 * @param sample the first rows of data
 */
public record Layout(
    long top,
    Optional<Row> header,
    Optional<Row> units,
    boolean rowNames,
    long dataStart,
    int width,
    List<Row> sample) {
  /**
   * Finds the parts among the first rows of a text, of which there must be some, and notes what is
   * not plain.
   */
  public static Layout of(List<Row> rows, Hints hints, Places places, Notes notes) {
    var judge = new Header(rows);
    List<Row> table = rows.subList(hints.skip().isPresent() ? 0 : judge.first(), rows.size());
    Row first = table.get(0);
    if (!(hints.header().isPresent() ? hints.header().get() : Header.isHeader(table))) {
      if (hints.header().isEmpty()) {
        notes.add(
            "The first row has only numbers or dates, so it is data, and the columns are named V1, V2 and so on; header changes that.");
      }
      return new Layout(
          first.position(),
          Optional.empty(),
          Optional.empty(),
          hints.rowNames().orElse(false),
          first.position(),
          Math.max(first.count(), Header.usualWidth(table)),
          table);
    }
    if (hints.header().isEmpty() && table.size() > 1 && judge.isData(first)) {
      notes.add(
          "The names on "
              + places.at(first.position())
              + " look like data. If they are, give header=FALSE.");
    }
    return withHeader(table, hints, places, notes);
  }

  private static Layout withHeader(List<Row> table, Hints hints, Places places, Notes notes) {
    Row header = table.get(0);
    int data = table.size() > 1 && isRule(table.get(1)) ? 2 : 1;
    Optional<Row> units = Optional.empty();
    if (data < table.size()
        && (hints.units().isPresent()
            ? hints.units().get()
            : !isMarkedAsData(table.get(data), header)
                && Header.hasUnits(
                    table.get(data), table.subList(data + 1, table.size()), hints.missing()))) {
      units = Optional.of(table.get(data++));
      if (hints.units().isEmpty()) {
        notes.add(
            "The units on "
                + places.at(units.get().position())
                + " go into the axis labels; units=FALSE keeps them as data.");
      }
    }
    List<Row> sample = table.subList(data, table.size());
    boolean longer = isOneLonger(sample, header);
    boolean rowNames = hints.rowNames().orElse(longer);
    if (rowNames && hints.rowNames().isEmpty()) {
      notes.add(
          "The header is one cell short, so the first cell of each row is its name; row.names=FALSE makes it a column.");
    }
    return new Layout(
        header.position(),
        Optional.of(header),
        units,
        rowNames,
        table.get(data - 1).end(),
        header.count() + (longer ? 1 : 0),
        sample);
  }

  /**
   * Whether a row has a cell in a column that alone is in quotes, by which we keep it from passing
   * for units.
   */
  private static boolean isMarkedAsData(Row row, Row header) {
    return !header.isAllQuoted() && header.quoted().intersects(row.quoted());
  }

  /** The line of dashes under the header of a Markdown table. */
  private static boolean isRule(Row row) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty() && !(cell.contains("---") && cell.matches(":?-+:?"))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOneLonger(List<Row> rows, Row header) {
    boolean filled = false;
    for (Row row : rows) {
      if (row.count() != header.count() + 1 && !Preamble.isFence(row)) {
        return false;
      }
      filled |= row.extent() > header.count();
    }
    return filled;
  }

  /** The header's cell for each place in a row; empty where it has none. */
  public List<String> names() {
    List<String> names =
        new ArrayList<>(
            Collections.nCopies(header.isPresent() ? width - header.get().count() : width, ""));
    header.ifPresent(row -> row.cells().forEach(cell -> names.add(CellText.level(cell))));
    return names;
  }

  /** The number of cells that a row needs in order not to count as short. */
  public int leastWidth() {
    return header.isPresent()
        ? width - header.get().count() + header.get().extent()
        : sample.get(0).extent();
  }

  /** Whether the writer put quotes around every cell, so that they mean nothing. */
  public boolean quotesEverything() {
    return header.map(Row::isAllQuoted).orElse(true) && sample.stream().allMatch(Row::isAllQuoted);
  }

  /**
   * Whether a column alone is in quotes that it does not need, name and all, which is how we write
   * text that looks like values.
   */
  public boolean isMarkedAsText(int place, char separator) {
    if (header.isEmpty()
        || !header.get().quoted().get(place)
        || header.get().count() != width
        || header.get().isAllQuoted()) {
      return false;
    }
    // Quotes around both "mass, kg" and "1,5" may be there for the commas alone.
    boolean needsQuotes =
        header.get().cell(place).indexOf(separator) >= 0 || header.get().cell(place).contains("\n");
    for (Row row : sample) {
      if (row.quoted().get(place)
          ? needsQuotes
              && row.cell(place).indexOf(separator) >= 0
              && Numeral.isNumber(row.cell(place))
          : !Missing.USUAL.matches(row.cell(place))) {
        return false;
      }
    }
    return sample.stream().anyMatch(row -> row.quoted().get(place));
  }
}
