package org.plotbench.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.io.Reading;
import org.plotbench.io.internal.bytes.Bytes;
import org.plotbench.io.internal.bytes.LineNumbers;
import org.plotbench.io.internal.bytes.MemoryBytes;
import org.plotbench.io.internal.bytes.Places;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.cells.CellType;
import org.plotbench.io.internal.cells.DecimalMark;
import org.plotbench.io.internal.columns.Body;
import org.plotbench.io.internal.columns.ColumnNotes;
import org.plotbench.io.internal.columns.ColumnReader;
import org.plotbench.io.internal.columns.Parsed;
import org.plotbench.io.internal.layout.Footnotes;
import org.plotbench.io.internal.layout.Hints;
import org.plotbench.io.internal.layout.Layout;
import org.plotbench.io.internal.layout.Preamble;
import org.plotbench.io.internal.layout.Separators;
import org.plotbench.io.internal.layout.Totals;
import org.plotbench.io.internal.records.Chunks;
import org.plotbench.io.internal.records.Flaw;
import org.plotbench.io.internal.records.Records;
import org.plotbench.io.internal.records.Row;

/** Reads the table in a UTF-8 text, and keeps account of its guesses. */
public final class TableReader {
  private static final int MOST_TOTALS = 3;

  private final Bytes text;
  private final Hints hints;
  private final Places places;
  private final Notes notes;
  private final DoubleConsumer progress;
  private final Choices choices = new Choices();
  private char separator = ',';

  /** Prepares to read; {@code progress} hears the share that is done. */
  public TableReader(Bytes text, Hints hints, Places places, Notes notes, DoubleConsumer progress) {
    this.text = text;
    this.hints = hints;
    this.places = places;
    this.notes = notes;
    this.progress = progress;
  }

  /** Reads clean CSV. */
  public static DataSet clean(InputStream in) throws IOException {
    Bytes text = MemoryBytes.of(in);
    return new TableReader(text, Hints.CLEAN, new LineNumbers(text), Notes.IGNORE, share -> {})
        .read();
  }

  /** The decisions that {@link #read} has taken. */
  public List<Reading.Choice> choices() {
    return choices.all();
  }

  public DataSet read() {
    try {
      return readBody(findLayout());
    } catch (Flaw flaw) {
      throw flaw.refusal(places);
    }
  }

  private Layout findLayout() {
    var preamble = new Preamble(text, hints.skip());
    separator =
        hints
            .separator()
            .or(preamble::separator)
            .orElseGet(() -> Separators.guess(text, preamble.start()));
    if (hints.separator().isEmpty() && separator != ',' && separator != Records.NONE) {
      notes.add("The cells are " + Separators.describe(separator) + "; sep changes that.");
    }
    List<Row> rows = new ArrayList<>();
    Row.collect(new Records(text, separator, preamble.start()), Separators.SAMPLE, rows);
    if (rows.size() > 1 && Preamble.isFence(rows.get(rows.size() - 1))) {
      rows.remove(rows.size() - 1);
    }
    if (rows.isEmpty()) {
      throw new Refusal(
          hints.skip().orElse(0) > 0
              ? "It is empty after the lines that skip leaves out."
              : "It is empty.");
    }
    Layout layout = Layout.of(rows, hints, places, notes);
    if (hints.separator().isEmpty()
        && separator == Records.NONE
        && layout.names().get(0).contains("  ")) {
      notes.add(
          "The lines do not split evenly at their blanks, so each is one cell. Put quotes around text with blanks, or give sep.");
    }
    long skipped = places.linesBefore(layout.top());
    if (hints.skip().isEmpty()
        && skipped > 0
        && !new String(text.slice(0, (int) Math.min(layout.top(), 1 << 16)), StandardCharsets.UTF_8)
            .replace(separator, ' ')
            .isBlank()) {
      notes.add(
          "The table starts on "
              + places.at(layout.top())
              + ", and what is above it is skipped; skip changes that.");
    }
    choices.addLayout(separator, skipped, layout);
    return layout;
  }

  private DataSet readBody(Layout layout) {
    var chunks = new Chunks(text, separator, layout.dataStart());
    int rows = rowsAboveRemarks(chunks, layout);
    List<Row> totals = totals(chunks, rows, layout);
    List<CellType> types = types(layout);
    var body = new Body(chunks, layout, rows - totals.size(), progress);
    var reader = new ColumnReader(body, layout, separator, hints, types);
    while (!totals.isEmpty() && hints.totals().isEmpty() && !addUp(totals, reader)) {
      notes.add(
          "The row on "
              + places.at(totals.remove(0).position())
              + " is called a total or mean, but its numbers are not that, so it is kept; totals=TRUE leaves it out.");
      body = new Body(chunks, layout, rows - totals.size(), progress);
      reader = new ColumnReader(body, layout, separator, hints, types);
    }
    for (Row total : hints.totals().isEmpty() ? totals : List.<Row>of()) {
      notes.add(
          "The total or mean on "
              + places.at(total.position())
              + " is left out; totals=FALSE keeps it.");
    }
    noteRows(chunks, body);
    noteMark(reader.mark());
    Body read = body;
    var columnNotes = new ColumnNotes(reader.typing(), row -> places.at(read.position(row)));
    DataSet data = new Assembly(layout, reader.columns(), types, notes).dataSet(columnNotes);
    columnNotes.report(notes);
    choices.addCells(reader, columnNotes, hints, !totals.isEmpty());
    return data;
  }

  /** The number of rows without the end of a code fence and without footnotes. */
  private int rowsAboveRemarks(Chunks chunks, Layout layout) {
    int rows = chunks.rows();
    if (rows > 0 && Preamble.isFence(chunks.read(rows - 1, 1).get(0))) {
      rows--;
    }
    List<Row> footnotes =
        hints.footnotes() ? Footnotes.of(chunks, rows, layout.width()) : List.of();
    if (!footnotes.isEmpty()) {
      notes.add(
          "The remarks from "
              + places.at(footnotes.get(0).position())
              + " on, such as "
              + CellText.shown(footnotes.get(0).cell(0))
              + ", are left out; footnotes=FALSE keeps them as data.");
      choices.addFootnotes();
    }
    return rows - footnotes.size();
  }

  /** The last rows, if they are called totals. */
  private List<Row> totals(Chunks chunks, int rows, Layout layout) {
    List<Row> totals = new ArrayList<>();
    for (int row = rows - 1;
        row > 0 && totals.size() < MOST_TOTALS && hints.totals().orElse(true);
        row--) {
      Row last = chunks.read(row, 1).get(0);
      boolean labelled =
          Totals.isLabelled(last)
              && IntStream.range(0, last.count())
                  .noneMatch(
                      place ->
                          Totals.isLabel(last.cell(place))
                              && layout.isMarkedAsText(place, separator));
      if (!labelled && !(totals.isEmpty() && hints.totals().isPresent())) {
        break;
      }
      totals.add(0, last);
    }
    return totals;
  }

  private static boolean addUp(List<Row> totals, ColumnReader reader) {
    List<Column> columns = reader.columns().stream().map(Parsed::column).toList();
    return totals.stream().allMatch(row -> Totals.agree(row, columns, reader.mark().mark()));
  }

  /** The type of each place in a row. */
  private List<CellType> types(Layout layout) {
    int first = layout.rowNames() ? 1 : 0;
    List<CellType> types = new ArrayList<>(Collections.nCopies(first, CellType.TEXT));
    types.addAll(hints.types(Assembly.completed(layout.names().subList(first, layout.width()))));
    for (int place = first; place < types.size(); place++) {
      if (types.get(place) == CellType.GUESS && layout.isMarkedAsText(place, separator)) {
        types.set(place, CellType.TEXT);
      }
    }
    return types;
  }

  private void noteRows(Chunks chunks, Body body) {
    if (chunks.emptyRows() > 0) {
      notes.add(
          Notes.count(chunks.emptyRows(), "empty row")
              + (chunks.emptyRows() == 1 ? " is" : " are")
              + " left out.");
    }
    if (body.shortRows() > 0) {
      String first = places.at(body.firstShortRow());
      notes.add(
          (body.shortRows() == 1
                  ? "The row on " + first + " is short, and is"
                  : Notes.count(body.shortRows(), "row")
                      + " are short, the first on "
                      + first
                      + ", and are")
              + " filled with missing values.");
    }
  }

  private void noteMark(DecimalMark mark) {
    String name = mark.mark() == ',' ? "comma" : "point";
    if (!mark.doubtful().isEmpty()) {
      notes.add(
          "Numbers such as "
              + mark.doubtful()
              + " could have decimals or thousands. The decimal mark is taken to be a "
              + name
              + "; dec changes that.");
    } else if (mark.mark() == ',' && hints.mark().isEmpty()) {
      notes.add("The decimal mark is a comma; dec changes that.");
    }
  }
}
