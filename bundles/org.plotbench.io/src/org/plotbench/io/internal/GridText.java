package org.plotbench.io.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.plotbench.data.Memory;
import org.plotbench.data.Refusal;
import org.plotbench.io.internal.bytes.Bytes;
import org.plotbench.io.internal.bytes.MemoryBytes;
import org.plotbench.io.internal.bytes.Places;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.records.Records;

/** Cells written out as delimited text, a record for each row of their sheet. */
public final class GridText implements Places {
  /** The unit separator, which no spreadsheet allows in a cell. */
  public static final char SEPARATOR = '\u001F';

  /** Stands for the decimal mark of numeric cells until the text cells have shown which it is. */
  public static final char MARK = '\u001E';

  private static final String TOO_MUCH = "The sheet is more than the memory can hold.";

  private MemoryBytes ragged = new MemoryBytes(TOO_MUCH);
  private int[] lastColumns = {};

  /** Where each row ends: first in the ragged text, and then in the finished one. */
  private long[] ends = {};

  private int rows;
  private int width;

  /** Adds a cell below or to the right of the one before. */
  public void add(int row, int column, String cell) {
    if (row < rows - 1 || row == rows - 1 && column <= lastColumns[row] || column < 0) {
      throw new Refusal("The cells in row " + (row + 1) + " are out of order.");
    }
    if (column >= Records.MOST_COLUMNS) {
      throw new Refusal(
          "There are more than 100,000 columns in row " + (row + 1) + ", which is the limit.");
    }
    int separators = row < rows ? column - lastColumns[row] : column;
    extendTo(row);
    ragged.write(
        (String.valueOf(SEPARATOR).repeat(separators) + quoted(cell))
            .getBytes(StandardCharsets.UTF_8));
    lastColumns[row] = column;
    ends[row] = ragged.size();
    width = Math.max(width, column + 1);
  }

  private void extendTo(int row) {
    if (row >= ends.length) {
      int length = Memory.requireArray(1.5 * row + 16, Long.BYTES + Integer.BYTES, "The sheet");
      ends = Arrays.copyOf(ends, length);
      lastColumns = Arrays.copyOf(lastColumns, length);
    }
    for (; rows <= row; rows++) {
      ends[rows] = ragged.size();
      lastColumns[rows] = -1;
    }
  }

  private static String quoted(String cell) {
    String bare = CellText.strip(cell);
    boolean plain =
        bare.indexOf('"') < 0
            && bare.indexOf('\n') < 0
            && bare.indexOf('\r') < 0
            && bare.indexOf(SEPARATOR) < 0;
    return plain ? bare : '"' + bare.replace("\"", "\"\"") + '"';
  }

  /** The text, in which all rows with content are equally wide. */
  public Bytes finish(char mark) {
    var text = new MemoryBytes(TOO_MUCH);
    text.requireRoom(
        ragged.size()
            + IntStream.range(0, rows)
                .filter(row -> lastColumns[row] >= 0)
                .mapToLong(row -> width - lastColumns[row])
                .sum());
    long start = 0;
    for (int row = 0; row < rows; row++) {
      byte[] cells = ragged.slice(start, Math.toIntExact(ends[row] - start));
      for (int at = 0; at < cells.length; at++) {
        cells[at] = cells[at] == MARK ? (byte) mark : cells[at];
      }
      text.write(cells);
      int padding = lastColumns[row] < 0 ? 0 : width - 1 - lastColumns[row];
      text.write(
          (String.valueOf(SEPARATOR).repeat(padding) + '\n').getBytes(StandardCharsets.UTF_8));
      start = ends[row];
      ends[row] = text.size();
    }
    ragged = new MemoryBytes(TOO_MUCH);
    return text;
  }

  @Override
  public long linesBefore(long position) {
    int found = Arrays.binarySearch(ends, 0, rows, position);
    return found >= 0 ? found + 1 : -found - 1;
  }

  @Override
  public String at(long position) {
    return "row " + (linesBefore(position) + 1);
  }
}
