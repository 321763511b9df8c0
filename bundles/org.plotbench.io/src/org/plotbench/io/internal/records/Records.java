package org.plotbench.io.internal.records;

import java.util.Arrays;
import org.plotbench.io.internal.bytes.Bytes;
import org.plotbench.io.internal.cells.CellText;

/**
 * A cursor over the records of delimited UTF-8 text. A cell is a range of a reused buffer. It is
 * written by hand since CSV libraries make a string of each cell and cannot start in mid-file.
 */
public final class Records {
  /** The separator that stands for runs of blanks. */
  public static final char BLANKS = ' ';

  /** The separator of a text with one column. */
  public static final char NONE = '\n';

  public static final int MOST_COLUMNS = 100_000;
  public static final int LONGEST_CELL = 16 << 20;

  private static final int INCOMPLETE = -1;
  private static final int NOT_QUOTED = -2;
  private static final byte QUOTE = '"';

  private final Window window;
  private final byte separator;
  private int longestRecord = Integer.MAX_VALUE;
  private int start;
  private int next;
  private int count;
  private int[] froms = new int[16];
  private int[] tos = new int[16];
  private boolean[] quoted = new boolean[16];

  /** A cursor before the record that starts at a position. */
  public Records(Bytes text, char separator, long position) {
    this.window = new Window(text, position);
    this.separator = (byte) separator;
  }

  /** Makes longer records a {@link Flaw}, for a cursor that may have started within quotes. */
  Records givingUpAfter(int bytes) {
    longestRecord = bytes;
    return this;
  }

  /** Where the current record starts. */
  public long position() {
    return window.offset + start;
  }

  /** Where the next record starts. */
  public long end() {
    return window.offset + next;
  }

  public boolean hasNext() {
    return next < window.limit || !window.isLast();
  }

  /** Moves to the next record, which may be empty. */
  public void next() {
    start = next;
    while (!split()) {
      slide();
    }
  }

  /** Moves to the next record that is not empty, if there is one. */
  public boolean nextFilled() {
    while (hasNext()) {
      next();
      if (!isEmptyFrom(0)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Hands each cell of the next record straight to its sink, if the record is of the usual kind:
   * just so many cells, no blanks around them and no quotes within. Else it returns false and stays
   * where it was. Large files spend most of their time here.
   */
  public boolean nextInto(CellSink[] sinks, int row) {
    byte[] bytes = window.bytes;
    int at = next;
    if (separator == BLANKS
        || bytes[at] == separator
        || bytes[bytes[at] == QUOTE ? at + 1 : at] <= QUOTE) {
      return false;
    }
    for (int place = 0; ; place++) {
      int stop = sinks[place].addLeading(row, bytes, at);
      if (stop < 0 || bytes[stop] != separator && !isLineEnd(bytes[stop])) {
        stop = usualCell(bytes, at, sinks[place], row);
      }
      if (stop < 0 || isLineEnd(bytes[stop]) != (place + 1 == sinks.length)) {
        return false;
      }
      if (place + 1 == sinks.length) {
        return endLine(stop);
      }
      at = stop + 1;
    }
  }

  /**
   * Hands over a cell and returns where it stops, or -1 if it is unusual or may go on beyond the
   * window.
   */
  private int usualCell(byte[] bytes, int at, CellSink sink, int row) {
    boolean inQuotes = bytes[at] == QUOTE;
    int from = inQuotes ? at + 1 : at;
    int to = window.find(from, inQuotes ? QUOTE : separator);
    int stop = inQuotes ? to + 1 : to;
    boolean usual =
        inQuotes
            ? bytes[to] == QUOTE && endsCell(bytes[stop])
            : from == to || (bytes[from] & 0xFF) > ' ' && bytes[to - 1] != ' ';
    if (!usual || stop >= window.limit || to - from > LONGEST_CELL) {
      return -1;
    }
    sink.add(row, bytes, from, to, inQuotes);
    return stop;
  }

  /** Passes the next record, if possible without splitting it, and tells whether it has content. */
  boolean skip() {
    byte first = window.bytes[next];
    if (first > QUOTE && first != separator) {
      int stop = window.find(next, QUOTE);
      if (window.bytes[stop] != QUOTE && endLine(stop)) {
        return true;
      }
    }
    next();
    return !isEmptyFrom(0);
  }

  /** Passes the rest of the line, whatever quotes it has. */
  public void skipLine() {
    start = next;
    while (!endLine(window.find(start, (byte) '\n'))) {
      requireShort(start, window.limit);
      slide();
    }
  }

  public int count() {
    return count;
  }

  public byte[] bytes() {
    return window.bytes;
  }

  /** Where a cell's content starts in {@link #bytes}, after blanks or its quote. */
  public int from(int cell) {
    return froms[cell];
  }

  public int to(int cell) {
    return tos[cell];
  }

  public boolean isQuoted(int cell) {
    return quoted[cell];
  }

  public String text(int cell) {
    return CellText.decode(window.bytes, froms[cell], tos[cell], quoted[cell]);
  }

  /** Whether the cells from this one on hold nothing but blanks. */
  public boolean isEmptyFrom(int first) {
    for (int cell = first; cell < count; cell++) {
      if (froms[cell] < tos[cell]
          && (window.bytes[froms[cell]] > ' ' || !CellText.strip(text(cell)).isEmpty())) {
        return false;
      }
    }
    return true;
  }

  private void slide() {
    if (window.limit - start > longestRecord) {
      throw new Flaw(position(), "The record on %s is too long.");
    }
    window.slide(start);
    start = 0;
    next = 0;
  }

  /** Splits the record at {@link #start}; false if the window ends before it does. */
  private boolean split() {
    byte[] bytes = window.bytes;
    count = 0;
    for (int at = start; ; at++) {
      at = afterBlanks(bytes, at);
      int stop = bytes[at] == QUOTE ? quotedCell(bytes, at) : NOT_QUOTED;
      if (stop == INCOMPLETE) {
        return false;
      }
      at = stop == NOT_QUOTED ? plainCell(bytes, at) : stop;
      if (separator == BLANKS && isLineEnd(bytes[afterBlanks(bytes, at)])) {
        at = afterBlanks(bytes, at);
      }
      if (isLineEnd(bytes[at])) {
        return endLine(at);
      }
    }
  }

  private boolean endLine(int at) {
    if (at + 1 >= window.limit && !window.isLast()) {
      return false;
    }
    next =
        Math.min(
            window.limit, at + (window.bytes[at] == '\r' && window.bytes[at + 1] == '\n' ? 2 : 1));
    return true;
  }

  private int plainCell(byte[] bytes, int from) {
    int stop = from;
    if (separator == BLANKS) {
      while (!endsCell(bytes[stop])) {
        stop++;
      }
    } else {
      stop = window.find(from, separator);
    }
    int to = stop;
    while (to > from && bytes[to - 1] == ' ') {
      to--;
    }
    add(from, to, false);
    return stop;
  }

  /**
   * Reads a cell that starts with a quote, and returns where it stops. A quote that neither is
   * doubled nor ends the cell is text. After one, a separator or line end shows that the first
   * quote was text as well, as in {@code "Big" Joe}, or that it was never closed.
   */
  private int quotedCell(byte[] bytes, int open) {
    boolean broken = false;
    int strays = 0;
    for (int at = open + 1; at < window.limit; at++) {
      if (strays == 0) {
        at = window.find(at, QUOTE);
      }
      if (bytes[at] != QUOTE) {
        if (strays > 0 && (isLineEnd(bytes[at]) || strays % 2 == 1 && endsCell(bytes[at]))) {
          return unquoted(open, broken);
        }
        broken |= isLineEnd(bytes[at]);
      } else if (bytes[at + 1] == QUOTE && !closesInnerQuote(bytes, at, strays)) {
        at++;
      } else if (endsCell(bytes[afterQuote(bytes, at)])) {
        add(open + 1, at, true);
        return afterQuote(bytes, at);
      } else {
        strays++;
      }
    }
    return unclosed(open, strays > 0 && !broken);
  }

  /** Whether two quotes end both a quotation and its cell, as in {@code "say "hi""}. */
  private boolean closesInnerQuote(byte[] bytes, int at, int strays) {
    return strays % 2 == 1 && endsCell(bytes[at + 2]);
  }

  private int afterQuote(byte[] bytes, int quote) {
    return separator == BLANKS ? quote + 1 : afterBlanks(bytes, quote + 1);
  }

  private int unclosed(int open, boolean isText) {
    if (window.isLast()) {
      return unquoted(open, !isText);
    }
    if (window.limit - open > LONGEST_CELL + 2) {
      throw new Flaw(
          window.offset + open,
          "The quote that opens on %s is not closed within 16 MB, the limit for a cell.");
    }
    return INCOMPLETE;
  }

  private int unquoted(int open, boolean neverClosed) {
    if (neverClosed) {
      throw new Flaw(window.offset + open, "The quote that opens on %s is never closed.");
    }
    return NOT_QUOTED;
  }

  private void add(int from, int to, boolean inQuotes) {
    requireShort(from, to);
    if (count == froms.length) {
      grow();
    }
    froms[count] = from;
    tos[count] = to;
    quoted[count++] = inQuotes;
  }

  private void grow() {
    if (count == MOST_COLUMNS) {
      throw new Flaw(position(), "There are more than 100,000 columns on %s, which is the limit.");
    }
    int length = Math.min(MOST_COLUMNS, 2 * count);
    froms = Arrays.copyOf(froms, length);
    tos = Arrays.copyOf(tos, length);
    quoted = Arrays.copyOf(quoted, length);
  }

  private void requireShort(int from, int to) {
    if (to - from > LONGEST_CELL) {
      throw new Flaw(
          window.offset + from, "A cell on %s is longer than 16 MB, which is the limit.");
    }
  }

  private int afterBlanks(byte[] bytes, int from) {
    int at = from;
    while (bytes[at] == ' ' || bytes[at] == '\t' && separator != '\t') {
      at++;
    }
    return at;
  }

  private boolean endsCell(byte b) {
    return b == separator || isLineEnd(b) || b == '\t' && separator == BLANKS;
  }

  private static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }
}
