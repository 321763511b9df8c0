package org.plotbench.io.internal.records;

import java.util.Arrays;
import org.plotbench.data.Memory;
import org.plotbench.data.Progress;
import org.plotbench.io.internal.bytes.Bytes;
import org.plotbench.io.internal.bytes.Words;

/** A stretch of a text in a buffer, followed by a line end so that searches need no other bound. */
final class Window {
  private static final int USUAL_SIZE = 1 << 16;

  byte[] bytes;

  /** The end of the text in {@link #bytes}. */
  int limit;

  /** The position in the text of the first byte. */
  long offset;

  private final Bytes text;

  Window(Bytes text, long position) {
    this.text = text;
    this.offset = position;
    this.bytes = new byte[(int) Math.min(USUAL_SIZE, text.size() - position) + Long.BYTES];

    fill();
  }

  boolean isLast() {
    return offset + limit == text.size();
  }

  /** Makes the byte at {@code from} the first, and reads on; grows if it was the first already. */
  void slide(int from) {
    if (from == 0) {
      Progress.checkCancelled();
      bytes =
          Arrays.copyOf(
              bytes,
              Memory.requireArray(
                  Math.min(1.5 * limit, text.size() - offset) + Long.BYTES, 1, "One line"));
    }
    System.arraycopy(bytes, from, bytes, 0, limit - from);
    offset += from;
    limit -= from;
    fill();
  }

  private void fill() {
    int length = (int) Math.min(bytes.length - Long.BYTES - limit, text.size() - offset - limit);
    text.copy(offset + limit, bytes, limit, length);
    limit += length;
    bytes[limit] = '\n';
  }

  /**
   * The first line end or {@code wanted} byte from a place on, looking at eight bytes at a time.
   */
  int find(int from, byte wanted) {
    long pattern = Words.ONES * wanted;
    for (int at = from; ; at += Long.BYTES) {
      long word = Words.at(bytes, at);
      long hits =
          Words.zeros(word ^ pattern)
              | Words.zeros(word ^ Words.ONES * '\n')
              | Words.zeros(word ^ Words.ONES * '\r');
      if (hits != 0) {
        return at + Words.first(hits);
      }
    }
  }
}
