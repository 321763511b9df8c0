package org.plotbench.io.internal.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes at a time, the first in the lowest bits. Cells are short and of unforeseeable length,
 * so a loop over their bytes is mostly mispredicted branches.
 */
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

  /** Marks the lowest zero byte, and perhaps higher bytes. */
  public static long zeros(long word) {
    return word - ONES & ~word & ONES << 7;
  }

  /**
   * The value of eight ASCII digits, or -1 if some byte is no digit (Lemire, "Number Parsing at a
   * Gigabyte per Second").
   */
  public static long digits(long word) {
    long digits = word - '0' * ONES;
    if (((word + 0x46 * ONES | digits) & ONES << 7) != 0) {
      return -1;
    }
    long pairs = digits * 10 + (digits >>> 8) & 0x00FF00FF00FF00FFL;
    long fours = pairs * 100 + (pairs >>> 16) & 0x0000FFFF0000FFFFL;
    return fours * 10_000 + (fours >>> 32) & 0xFFFFFFFFL;
  }
}
