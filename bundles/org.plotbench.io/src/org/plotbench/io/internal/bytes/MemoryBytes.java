package org.plotbench.io.internal.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.plotbench.data.Memory;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;

/** Bytes collected in blocks, for as long as the memory can hold them. */
public final class MemoryBytes implements Bytes {
  private static final int BLOCK = 1 << 16;

  private final List<byte[]> blocks = new ArrayList<>();
  private final String tooMuch;
  private long size;

  /** Starts empty; {@code tooMuch} is the sentence that refuses more than fits. */
  public MemoryBytes(String tooMuch) {
    this.tooMuch = tooMuch;
  }

  /** All bytes of a stream. */
  public static MemoryBytes of(InputStream in) throws IOException {
    var bytes = new MemoryBytes("The text is more than the memory can hold.");
    bytes.writeAll(in);
    return bytes;
  }

  /** Refuses if so many more bytes do not fit. */
  public void requireRoom(long bytes) {
    try {
      Memory.require(bytes, "The text");
    } catch (Refusal e) {
      throw new Refusal(tooMuch + " " + Memory.ADVICE, e);
    }
  }

  /** Adds the rest of a stream. */
  public void writeAll(InputStream in) throws IOException {
    byte[] buffer = new byte[BLOCK];
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      write(buffer, read);
    }
  }

  public void write(byte[] source) {
    write(source, source.length);
  }

  private void write(byte[] source, int length) {
    for (int done = 0; done < length; ) {
      int at = (int) (size % BLOCK);
      int part = Math.min(length - done, BLOCK - at);
      System.arraycopy(source, done, currentBlock(), at, part);
      done += part;
      size += part;
    }
  }

  private byte[] currentBlock() {
    if (size == (long) blocks.size() * BLOCK) {
      Progress.checkCancelled();
      requireRoom(BLOCK);
      blocks.add(new byte[BLOCK]);
    }
    return blocks.get(blocks.size() - 1);
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public void copy(long position, byte[] target, int offset, int length) {
    for (int done = 0; done < length; ) {
      int at = (int) ((position + done) % BLOCK);
      int part = Math.min(length - done, BLOCK - at);
      System.arraycopy(
          blocks.get((int) ((position + done) / BLOCK)), at, target, offset + done, part);
      done += part;
    }
  }
}
