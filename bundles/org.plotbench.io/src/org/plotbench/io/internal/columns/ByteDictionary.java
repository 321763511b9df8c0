package org.plotbench.io.internal.columns;

import java.util.Arrays;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.io.internal.bytes.Words;
import org.plotbench.io.internal.cells.CellText;

/**
 * Numbers the distinct cells of a column by their bytes, so that a repeated cell costs no object.
 */
final class ByteDictionary {
  private static final int RECENT = 256;
  private static final String WHAT = "The text of a column";

  private byte[] pool = new byte[16];
  private int[] starts = new int[5];

  /** The lowest bit tells whether the cell was in quotes. */
  private int[] hashes = new int[4];

  /** Open addressing: a code plus 1, or 0. */
  private int[] slots = new int[16];

  private int size;

  /** Short cells that were seen lately, each packed into a word with its length and quoting. */
  private final long[] recentCells;

  private final int[] recentCodes;

  /** An empty dictionary that will be asked for about so many cells. */
  ByteDictionary(int cells) {
    recentCells = new long[cells > RECENT ? RECENT : 0];
    recentCodes = new int[recentCells.length];
  }

  int size() {
    return size;
  }

  int code(byte[] bytes, int from, int to, boolean quoted) {
    int length = to - from;
    if (length >= Long.BYTES || from + Long.BYTES > bytes.length || recentCells.length == 0) {
      return find(bytes, from, to, quoted);
    }
    long cell =
        Words.at(bytes, from) & ~(-1L << Byte.SIZE * length)
            | (2L * length + (quoted ? 3 : 2)) << 56;
    int slot = (int) (cell * 0x9E3779B97F4A7C15L >>> 56);
    if (recentCells[slot] != cell) {
      recentCodes[slot] = find(bytes, from, to, quoted);
      recentCells[slot] = cell;
    }
    return recentCodes[slot];
  }

  private int find(byte[] bytes, int from, int to, boolean quoted) {
    int hash = 0x811C9DC5;
    for (int at = from; at < to; at++) {
      hash = (hash ^ bytes[at]) * 0x01000193;
    }
    return code(bytes, from, to, hash << 1 | (quoted ? 1 : 0));
  }

  /** The code here of an entry of another dictionary. */
  int code(ByteDictionary other, int entry) {
    return code(other.pool, other.starts[entry], other.starts[entry + 1], other.hashes[entry]);
  }

  boolean isQuoted(int code) {
    return (hashes[code] & 1) == 1;
  }

  String text(int code) {
    return CellText.decode(pool, starts[code], starts[code + 1], isQuoted(code));
  }

  /** A generous estimate of the memory that all entries take as strings. */
  double bytesAsStrings() {
    return 64.0 * size + starts[size];
  }

  private int code(byte[] bytes, int from, int to, int hash) {
    int slot = slot(hash);
    for (int code = slots[slot] - 1; code >= 0; code = slots[slot] - 1) {
      if (hashes[code] == hash && holds(code, bytes, from, to)) {
        return code;
      }
      slot = slot + 1 & slots.length - 1;
    }
    slots[slot] = size + 1;
    return add(bytes, from, to, hash);
  }

  private boolean holds(int code, byte[] bytes, int from, int to) {
    int shift = starts[code] - from;
    if (starts[code + 1] != to + shift) {
      return false;
    }
    for (int at = from; at < to; at++) {
      if (bytes[at] != pool[at + shift]) {
        return false;
      }
    }
    return true;
  }

  private int slot(int hash) {
    return hash * 0x9E3779B9 >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private int add(byte[] bytes, int from, int to, int hash) {
    int start = starts[size];
    if (to - from > pool.length - start) {
      pool = Arrays.copyOf(pool, room(1.5 * start + (to - from), 1));
    }
    System.arraycopy(bytes, from, pool, start, to - from);
    hashes[size] = hash;
    starts[++size] = start + to - from;
    if (size == hashes.length) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    slots = new int[room(2.0 * slots.length, 6)];
    hashes = Arrays.copyOf(hashes, 2 * size);
    starts = Arrays.copyOf(starts, 2 * size + 1);
    for (int code = 0; code < size; code++) {
      int slot = slot(hashes[code]);
      while (slots[slot] != 0) {
        slot = slot + 1 & slots.length - 1;
      }
      slots[slot] = code + 1;
    }
  }

  private static int room(double length, int bytesEach) {
    return length < Parallel.CHUNK ? (int) length : Memory.requireArray(length, bytesEach, WHAT);
  }
}
