package org.plotbench.io.internal.bytes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.plotbench.data.Refusal;

/** Unpacks gzipped text into memory. */
public final class Gzip {
  /** Deflate cannot pack more tightly than this. */
  private static final int HIGHEST_RATIO = 1032;

  private static final int FIRST_LOOK = 1 << 16;

  private Gzip() {}

  /** The unpacked bytes, or the same ones if they are not gzipped. */
  public static Bytes unpack(Bytes packed) {
    if (!Arrays.equals(packed.slice(0, 2), new byte[] {0x1F, (byte) 0x8B})) {
      return packed;
    }
    var text = new MemoryBytes("It unpacks to more than the memory can hold.");
    try (var in = new GZIPInputStream(packed.stream(), FIRST_LOOK)) {
      text.write(in.readNBytes(FIRST_LOOK));
      long stated = statedSize(packed);
      // The last bytes of a truncated file state any size, so they count only for what packs like a
      // bomb.
      if (stated <= HIGHEST_RATIO * packed.size() && packsTightly(packed)) {
        text.requireRoom(stated);
      }
      FileKinds.requireText(text, Decoding.wideCharset(text).isPresent());
      text.writeAll(in);
      return text;
    } catch (IOException e) {
      throw new Refusal("It is a damaged or incomplete gzip file.", e);
    }
  }

  private static long statedSize(Bytes packed) {
    return Integer.toUnsignedLong(
        ByteBuffer.wrap(packed.slice(packed.size() - 4, 4))
            .order(ByteOrder.LITTLE_ENDIAN)
            .getInt());
  }

  private static boolean packsTightly(Bytes packed) {
    try (var in = new GZIPInputStream(new ByteArrayInputStream(packed.slice(0, 1 << 12)))) {
      return in.readNBytes(1 << 18).length == 1 << 18;
    } catch (IOException e) {
      return false;
    }
  }
}
