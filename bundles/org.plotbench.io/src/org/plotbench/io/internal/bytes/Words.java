package org.plotbench.io.internal.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes at a time, the first in the lowest bits. */
public final class Words {
  /** A one in each byte. */
  public static final long ONES = 0x0101010101010101L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  /** The eight bytes from a place on, all of which must exist. */
  public static long at(byte[] bytes, int from) {
    return (long) LONGS.get(bytes, from);
  }

  /** The place of the lowest byte that {@link #zeros} has marked; 8 if there is none. */
  public static int first(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }

  /** Marks the bytes that are no ASCII digits; exactly, up to the first byte that is not ASCII. */
  public static long nonDigits(long word) {
    return ((word ^ '0' * ONES) + 0x76 * ONES | word) & ONES << 7;
  }

  /**
   * The value of the first one to eight bytes, which are digits (Lemire, "Number Parsing at a
   * Gigabyte per Second").
   */
  public static long value(long word, int count) {
    long digits = (word & 0x0F * ONES) << Long.SIZE - Byte.SIZE * count;
    long pairs = digits * (10 << 8 | 1) >>> 8 & 0x00FF00FF00FF00FFL;
    long fours = pairs * (100 << 16 | 1) >>> 16 & 0x0000FFFF0000FFFFL;
    return fours * (10_000L << 32 | 1) >>> 32;
  }

  /** Marks the lowest zero byte, and perhaps higher bytes. */
  public static long zeros(long word) {
    return word - ONES & ~word & ONES << 7;
  }
}
