package org.plotbench.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** An immutable set of positions, counted from 0, as a bit set. */
public final class RowSet {
  /** No rows. */
  public static final RowSet EMPTY = new RowSet(new long[0]);

  private final long[] words;
  private final int count;

  private RowSet(long[] words) {
    this.words = words;
    int bits = 0;
    for (long word : words) {
      bits += Long.bitCount(word);
    }
    this.count = bits;
  }

  /** Wraps bits, position i being bit i % 64 of word i / 64. They must not change afterwards. */
  public static RowSet ofWords(long[] words) {
    return new RowSet(words);
  }

  /** These positions. */
  public static RowSet of(int... rows) {
    var bits = new BitSet();
    for (int row : rows) {
      bits.set(row);
    }
    return new RowSet(bits.toLongArray());
  }

  /** All positions below {@code size}. */
  public static RowSet all(int size) {
    var bits = new BitSet(size);
    bits.set(0, size);
    return new RowSet(bits.toLongArray());
  }

  /** The positions below {@code size} that pass a test, which runs on all cores. */
  public static RowSet where(int size, IntPredicate test) {
    long[] words = new long[(size + 63) >>> 6];
    Parallel.forChunks(
        size,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            if (test.test(row)) {
              words[row >>> 6] |= 1L << row;
            }
          }
        });
    return new RowSet(words);
  }

  /** Whether a position is in the set; a negative one never is. */
  public boolean contains(int row) {
    return row >>> 6 < words.length && (words[row >>> 6] & 1L << row) != 0;
  }

  /** The number of positions. */
  public int count() {
    return count;
  }

  /** Whether there are no positions. */
  public boolean isEmpty() {
    return count == 0;
  }

  /** The first position at or after {@code from}, or -1. */
  public int next(int from) {
    int at = from >>> 6;
    long word = at < words.length ? words[at] & -1L << from : 0;
    while (word == 0) {
      if (++at >= words.length) {
        return -1;
      }
      word = words[at];
    }
    return (at << 6) + Long.numberOfTrailingZeros(word);
  }

  /** Visits the positions in ascending order. */
  public void forEach(IntConsumer action) {
    for (int at = 0; at < words.length; at++) {
      for (long word = words[at]; word != 0; word &= word - 1) {
        action.accept((at << 6) + Long.numberOfTrailingZeros(word));
      }
    }
  }

  /** The positions, ascending. */
  public int[] toArray() {
    int[] rows = new int[count];
    int filled = 0;
    for (int at = 0; at < words.length; at++) {
      for (long word = words[at]; word != 0; word &= word - 1) {
        rows[filled++] = (at << 6) + Long.numberOfTrailingZeros(word);
      }
    }
    return rows;
  }

  /** The bits, as for {@link #ofWords}. Do not write to them. */
  public long[] words() {
    return words;
  }

  /** The positions in either set. */
  public RowSet union(RowSet other) {
    return isEmpty() ? other : other.isEmpty() ? this : combine(other, (a, b) -> a | b);
  }

  /** The positions in both sets. */
  public RowSet intersect(RowSet other) {
    return combine(other, (a, b) -> a & b);
  }

  /** The positions of this set that are not in the other. */
  public RowSet minus(RowSet other) {
    return other.isEmpty() ? this : combine(other, (a, b) -> a & ~b);
  }

  /** The positions in just one of the sets. */
  public RowSet toggle(RowSet other) {
    return combine(other, (a, b) -> a ^ b);
  }

  private RowSet combine(RowSet other, LongBinaryOperator operator) {
    long[] result = Arrays.copyOf(words, Math.max(words.length, other.words.length));
    for (int at = 0; at < result.length; at++) {
      result[at] = operator.applyAsLong(result[at], at < other.words.length ? other.words[at] : 0);
    }
    return new RowSet(result);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RowSet set && count == set.count && toggle(set).isEmpty();
  }

  @Override
  public int hashCode() {
    return BitSet.valueOf(words).hashCode();
  }

  @Override
  public String toString() {
    return BitSet.valueOf(words).toString();
  }
}
