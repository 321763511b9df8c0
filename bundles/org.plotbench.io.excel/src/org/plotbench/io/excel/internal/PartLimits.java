package org.plotbench.io.excel.internal;

import org.plotbench.data.Refusal;

/**
 * Follows the XML of a workbook's part, just closely enough to refuse a row or cell that the
 * library would try to hold whole.
 */
final class PartLimits {
  private static final int LONGEST_CELL = 16 << 20;
  private static final int MOST_COLUMNS = 100_000;

  /**
   * The last column of a sheet is XFD; the library makes room for all before the one that is named.
   */
  private static final int LONGEST_COLUMN_NAME = 3;

  private static final long ROW = packed("row");
  private static final long CELL = packed("c");
  private static final long SHARED_TEXT = packed("si");
  private static final long ADDRESS = packed(" r=\"");
  private static final long ADDRESS_IN_APOSTROPHES = packed(" r='");

  private enum Place {
    TEXT,
    NAME,
    TAG,
    CELL_TAG,
    CELL_ADDRESS
  }

  private Place place = Place.TEXT;

  /** The latest bytes of a tag. */
  private long recent;

  private long text;
  private boolean closing;
  private boolean inRow;
  private boolean inCell;
  private int cells;
  private int letters;

  private static long packed(String ascii) {
    return ascii.chars().asLongStream().reduce(0, (word, letter) -> word << Byte.SIZE | letter);
  }

  /** Takes the next bytes of the part. */
  void check(byte[] bytes, int length) {
    for (int at = 0; at < length; at++) {
      int next = bytes[at] & 0xFF;
      if (next == '<') {
        place = Place.NAME;
        recent = 0;
        closing = false;
        // The text of a cell may come in many runs.
        text = inCell ? text : 0;
      } else if (place == Place.NAME) {
        name(next);
      } else if (place != Place.TEXT) {
        tag(next);
      }
      text++;
    }
    if (text > LONGEST_CELL) {
      throw new Refusal("A cell is longer than 16 MB, which is the limit.");
    }
  }

  private void name(int next) {
    if (next > ' ' && next != '>' && next != '/') {
      recent = next == ':' ? 0 : recent << Byte.SIZE | next;
      return;
    }
    if (recent == 0 && next == '/') {
      closing = true;
      return;
    }
    met(recent);
    place = recent == CELL ? Place.CELL_TAG : Place.TAG;
    tag(next);
  }

  private void met(long name) {
    if (name == ROW) {
      inRow = !closing;
      cells = 0;
    }
    // The chain of calculations has such elements too, but no rows.
    if (name == CELL && inRow && !closing && ++cells > MOST_COLUMNS) {
      throw tooWide();
    }
    if (name == ROW || name == CELL || name == SHARED_TEXT) {
      inCell = !closing;
      text = 0;
    }
  }

  private void tag(int next) {
    recent = recent << Byte.SIZE & 0xFFFFFFFFL | Math.max(' ', next);
    if (next == '>') {
      place = Place.TEXT;
    } else if (place == Place.CELL_TAG && (recent == ADDRESS || recent == ADDRESS_IN_APOSTROPHES)) {
      place = Place.CELL_ADDRESS;
      letters = 0;
    } else if (place == Place.CELL_ADDRESS && next < 'A') {
      place = Place.TAG;
    } else if (place == Place.CELL_ADDRESS && ++letters > LONGEST_COLUMN_NAME) {
      throw tooWide();
    }
  }

  private static Refusal tooWide() {
    return new Refusal("A row has more than 100,000 columns, which is the limit.");
  }
}
