package org.plotbench.io.internal.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.plotbench.io.internal.cells.CellText;

/**
 * One record as strings, of which only a few are ever made.
 *
 * @param position where it starts
 * @param end where the next starts
 * @param cells the cells, without blanks around them
 * @param quoted which cells are in quotes
 * @param afterGap whether an empty line is above it
 */
public record Row(long position, long end, List<String> cells, BitSet quoted, boolean afterGap) {
  private static final int MOST_BYTES = 1 << 18;
  private static final int FEWEST_ROWS = 4;

  /** Adds up to so many further records with content to a list; fewer if they are long. */
  public static void collect(Records records, int most, List<Row> rows) {
    long start = records.end();
    long previous = start;
    for (int taken = 0;
        taken < most
            && (taken < FEWEST_ROWS || previous - start < MOST_BYTES)
            && records.nextFilled();
        taken++) {
      List<String> cells = new ArrayList<>(records.count());
      var quoted = new BitSet();
      for (int cell = 0; cell < records.count(); cell++) {
        cells.add(CellText.strip(records.text(cell)));
        quoted.set(cell, records.isQuoted(cell));
      }
      rows.add(
          new Row(records.position(), records.end(), cells, quoted, records.position() > previous));
      previous = records.end();
    }
  }

  public int count() {
    return cells.size();
  }

  /** A cell; empty beyond the last. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** The number of cells with content. */
  public int filled() {
    return cells.size() - Collections.frequency(cells, "");
  }

  /** The number of cells up to the last with content. */
  public int extent() {
    int extent = cells.size();
    while (extent > 0 && cells.get(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }

  /** Whether each cell with content is in quotes. */
  public boolean isAllQuoted() {
    for (int index = 0; index < cells.size(); index++) {
      if (!quoted.get(index) && !cells.get(index).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The cells at one place of some rows. */
  public static List<String> column(List<Row> rows, int index) {
    List<String> cells = new ArrayList<>(rows.size());
    for (Row row : rows) {
      cells.add(row.cell(index));
    }
    return cells;
  }
}
