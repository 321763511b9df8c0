package org.plotbench.io.internal.bytes;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.plotbench.data.Progress;

/** The bytes of an open file. It is not mapped, since mapped pages count as memory in use. */
public record FileBytes(FileChannel channel, long size) implements Bytes {
  /** The channel keeps a native buffer as large as the largest read, for each thread. */
  private static final int LARGEST_READ = 1 << 18;

  @Override
  public void copy(long position, byte[] target, int offset, int length) {
    try {
      for (int done = 0; done < length; ) {
        int read =
            channel.read(
                ByteBuffer.wrap(target, offset + done, Math.min(LARGEST_READ, length - done)),
                position + done);
        if (read < 0) {
          throw new EOFException("it changed while it was being read");
        }
        done += read;
      }
    } catch (IOException e) {
      Progress.checkCancelled();
      throw new UncheckedIOException(e);
    }
  }
}
