package org.plotbench.io.internal.bytes;

import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Bytes that any number of threads can read by position. */
public interface Bytes {
  long size();

  /** Copies exactly {@code length} bytes, all of which must exist. */
  void copy(long position, byte[] target, int offset, int length);

  /** Up to {@code length} bytes; fewer at the end. */
  default byte[] slice(long position, int length) {
    byte[] slice = new byte[(int) Math.max(0, Math.min(length, size() - position))];
    copy(position, slice, 0, slice.length);
    return slice;
  }

  /** The bytes from a position on. */
  default Bytes from(long start) {
    Bytes whole = this;
    return new Bytes() {
      @Override
      public long size() {
        return whole.size() - start;
      }

      @Override
      public void copy(long position, byte[] target, int offset, int length) {
        whole.copy(start + position, target, offset, length);
      }
    };
  }

  default InputStream stream() {
    return new InputStream() {
      private long position;

      @Override
      public int read() {
        return position < size() ? slice(position++, 1)[0] & 0xFF : -1;
      }

      @Override
      public int read(byte @Nullable [] target, int offset, int wanted) {
        int length = (int) Math.min(wanted, size() - position);
        copy(position, Objects.requireNonNull(target), offset, length);
        position += length;
        return length == 0 && wanted > 0 ? -1 : length;
      }

      @Override
      public int available() {
        return (int) Math.min(Integer.MAX_VALUE, size() - position);
      }
    };
  }
}
