package org.plotbench.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plotbench.data.DataSet;
import org.plotbench.data.Dates;
import org.plotbench.io.internal.GridText;
import org.plotbench.io.internal.TableReader;
import org.plotbench.io.internal.TextParameters;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.cells.DecimalMark;
import org.plotbench.io.internal.cells.Numeral;
import org.plotbench.io.internal.layout.Hints;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;

/**
 * A sheet of cells in which the table has yet to be found. A reader of spreadsheets fills it row by
 * row, and gets the same care for titles, units, totals and types as delimited text.
 */
public final class CellGrid {
  private static final int SAMPLED_CELLS = 200;

  private final Arguments arguments;

  private final Hints hints;
  private final GridText text = new GridText();

  /** By column, the first text cells that spell numbers. */
  private final Map<Integer, List<String>> numerals = new TreeMap<>();

  /** An empty grid for a call whose signature went through {@link #withParameters}. */
  public CellGrid(Arguments arguments) {
    this.arguments = arguments;
    this.hints =
        TextParameters.hints(
            arguments, Optional.of(GridText.SEPARATOR), TextParameters.mark(arguments));
  }

  /** Adds to a reader's signature the arguments that override the guesses on a grid. */
  public static Signature withParameters(Signature signature) {
    return signature.named(TextParameters.ofGrids().toArray(Parameter<?>[]::new));
  }

  /**
   * Sets a cell to text, which is read as if it stood in a CSV file. Rows and columns count from 0,
   * and cells must come in reading order.
   */
  public void text(int row, int column, String cell) {
    List<String> sample = numerals.computeIfAbsent(column, key -> new ArrayList<>());
    if (sample.size() < SAMPLED_CELLS && Numeral.isNumber(cell)) {
      sample.add(cell);
    }
    add(row, column, cell.replace(GridText.MARK, ' '));
  }

  private void add(int row, int column, String cell) {
    if (row >= hints.skip().orElse(0) && !CellText.strip(cell).isEmpty()) {
      text.add(row, column, cell);
    }
  }

  /** Sets a cell to a number; NaN is a missing value. */
  public void number(int row, int column, double value) {
    if (Double.isNaN(value)) {
      add(row, column, hints.missing().words().stream().findFirst().orElse(""));
    } else {
      // Beyond 15 digits the exponent shows that this is a number, and not a long code.
      boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
      add(
          row,
          column,
          whole ? Long.toString((long) value) : Double.toString(value).replace('.', GridText.MARK));
    }
  }

  /** Sets a cell to a date, given as by {@link Dates}. */
  public void date(int row, int column, double days) {
    add(row, column, Dates.iso(days));
  }

  /**
   * Finds and reads the table.
   *
   * @param reader the name of the reader
   * @param choices the reader's own decisions, such as the sheet
   * @param startsAtTop whether the user has marked out the table, so that no titles are looked for
   */
  public Reading read(String reader, List<Reading.Choice> choices, boolean startsAtTop) {
    // As between tabs, a comma that could go either way separates thousands.
    char mark =
        hints.mark().orElseGet(() -> DecimalMark.of(List.copyOf(numerals.values()), '\t').mark());
    if (mark == ',' && hints.mark().isEmpty()) {
      arguments
          .notes()
          .add("Numbers that are stored as text have a decimal comma; dec changes that.");
    }
    var table =
        new TableReader(
            text.finish(mark),
            hints.ofGrid(mark, startsAtTop),
            text,
            arguments.notes(),
            share -> {});
    DataSet data = table.read();
    List<Reading.Choice> all = new ArrayList<>(choices);
    table.choices().stream().filter(choice -> !choice.argument().equals("sep")).forEach(all::add);
    return new Reading(data, reader, List.copyOf(all));
  }
}
