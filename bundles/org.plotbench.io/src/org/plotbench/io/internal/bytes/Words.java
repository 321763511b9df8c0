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

  /** Marks the lowest zero byte, and perhaps higher bytes. */
  public static long zeros(long word) {
    return word - ONES & ~word & ONES << 7;
  }
}
