package org.plotbench.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.DataSet;
import org.plotbench.data.Dates;
import org.plotbench.io.internal.GridText;
import org.plotbench.io.internal.TableReader;
import org.plotbench.io.internal.TextParameters;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.layout.Hints;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;

/**
 * A sheet of cells in which the table has yet to be found. A reader of spreadsheets fills it row by
 * row, and gets the same care for titles, units, totals and types as delimited text.
 */
public final class CellGrid {
  private final Arguments arguments;
  private final char mark;
  private final Hints hints;
  private final GridText text = new GridText();

  /** An empty grid for a call whose signature went through {@link #withParameters}. */
  public CellGrid(Arguments arguments) {
    this.arguments = arguments;
    this.mark = TextParameters.mark(arguments).orElse('.');
    this.hints =
        TextParameters.hints(arguments, Optional.of(GridText.SEPARATOR), Optional.of(mark));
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
    if (row >= hints.skip().orElse(0) && !CellText.strip(cell).isEmpty()) {
      text.add(row, column, cell);
    }
  }

  /** Sets a cell to a number; NaN is a missing value. */
  public void number(int row, int column, double value) {
    if (Double.isNaN(value)) {
      text(row, column, hints.missing().words().stream().findFirst().orElse(""));
    } else {
      // Beyond 15 digits the exponent shows that this is a number, and not a long code.
      boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
      text(
          row,
          column,
          whole ? Long.toString((long) value) : Double.toString(value).replace('.', mark));
    }
  }

  /** Sets a cell to a date, given as by {@link Dates}. */
  public void date(int row, int column, double days) {
    text(row, column, Dates.iso(days));
  }

  /**
   * Finds and reads the table.
   *
   * @param reader the name of the reader
   * @param choices the reader's own decisions, such as the sheet
   * @param startsAtTop whether the user has marked out the table, so that no titles are looked for
   */
  public Reading read(String reader, List<Reading.Choice> choices, boolean startsAtTop) {
    var table =
        new TableReader(
            text.finish(),
            startsAtTop ? hints.withoutTitles() : hints,
            text,
            arguments.notes(),
            share -> {});
    DataSet data = table.read();
    List<Reading.Choice> all = new ArrayList<>(choices);
    table.choices().stream().filter(choice -> !choice.argument().equals("sep")).forEach(all::add);
    return new Reading(data, reader, List.copyOf(all));
  }
}
