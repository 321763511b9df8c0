package org.plotbench.io.internal.bytes;

import org.plotbench.data.Parallel;

/**
 * How well bytes fit UTF-8.
 *
 * @param sequences the valid characters beyond ASCII
 * @param strays the bytes that belong to no character
 * @param crowded the strays that are followed by another byte beyond ASCII
 * @param firstStray the position of the first stray
 */
record Utf8Census(long sequences, long strays, long crowded, long firstStray) {
  private static final int BLOCK = 1 << 17;
  private static final int BLOCKS_PER_TASK = 32;
  private static final int OVERLAP = 3;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final Utf8Census NONE = new Utf8Census(0, 0, 0, Long.MAX_VALUE);

  static Utf8Census of(Bytes bytes) {
    long span = (long) BLOCK * BLOCKS_PER_TASK;
    Utf8Census total = NONE;
    for (Utf8Census part :
        Parallel.map(
            (int) ((bytes.size() + span - 1) / span),
            task -> of(bytes, task * span, Math.min(bytes.size(), (task + 1) * span)))) {
      total = total.plus(part);
    }
    return total;
  }

  private static Utf8Census of(Bytes bytes, long from, long to) {
    byte[] buffer = new byte[(int) Math.min(BLOCK, to - from) + 2 * OVERLAP];
    Utf8Census total = NONE;
    for (long start = from; start < to; start += BLOCK) {
      int before = (int) Math.min(OVERLAP, start);
      int length = (int) Math.min(buffer.length, bytes.size() - start + before);
      bytes.copy(start - before, buffer, 0, length);
      total =
          total.plus(
              count(
                  buffer,
                  before,
                  before + (int) Math.min(BLOCK, to - start),
                  length,
                  start - before));
    }
    return total;
  }

  /**
   * Counts what starts from {@code from} to {@code to}; the bytes around show where characters
   * start and end.
   */
  private static Utf8Census count(byte[] buffer, int from, int to, int limit, long offset) {

    long sequences = 0;
    long strays = 0;
    long crowded = 0;
    long first = Long.MAX_VALUE;
    for (int at = 0; at < to; ) {
      at = afterAscii(buffer, at, to - 1);
      int length = sequenceLength(buffer, at, limit);
      if (at >= from && length == 0) {
        strays++;
        crowded += at + 1 < limit && buffer[at + 1] < 0 ? 1 : 0;
        first = Math.min(first, offset + at);
      } else if (at >= from && length > 1) {
        sequences++;
      }
      at += Math.max(1, length);
    }
    return new Utf8Census(sequences, strays, crowded, first);
  }

  /** Passes whole words of ASCII, but not the place {@code last}. */
  private static int afterAscii(byte[] buffer, int from, int last) {
    int at = from;
    while (at <= last - Long.BYTES && (Words.at(buffer, at) & HIGH_BITS) == 0) {
      at += Long.BYTES;
    }
    return at;
  }

  /** The length of the character at a position, or 0 if none starts there. */
  private static int sequenceLength(byte[] bytes, int at, int limit) {
    if (bytes[at] >= 0) {
      return 1;
    }
    int length = Integer.numberOfLeadingZeros(~bytes[at] << 24);
    if (length < 2 || length > 4 || at + length > limit) {
      return 0;
    }
    int code = bytes[at] & 0x7F >> length;
    for (int next = at + 1; next < at + length; next++) {
      if ((bytes[next] & 0xC0) != 0x80) {
        return 0;
      }
      code = code << 6 | bytes[next] & 0x3F;
    }
    int least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
    return code >= least && code <= Character.MAX_CODE_POINT && code >> 11 != 0x1B ? length : 0;
  }

  private Utf8Census plus(Utf8Census other) {
    return new Utf8Census(
        sequences + other.sequences,
        strays + other.strays,
        crowded + other.crowded,
        Math.min(firstStray, other.firstStray));
  }

  /**
   * Other encodings form valid characters by chance too, but fewer than strays, and their strays
   * come in runs.
   */
  boolean isMostlyUtf8() {
    return sequences > 0 && (sequences >= strays || crowded == 0);
  }
}
