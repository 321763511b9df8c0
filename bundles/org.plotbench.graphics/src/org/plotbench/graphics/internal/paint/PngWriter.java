package org.plotbench.graphics.internal.paint;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes PNG. By hand because ImageIO's start, which scans the class path for codecs, and its
 * search for the best filter would be a large part of a short run on the command line.
 */
public final class PngWriter {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
  private static final double METRES_PER_INCH = 0.0254;

  private PngWriter() {}

  public static void write(BufferedImage image, double dpi, OutputStream out) throws IOException {
    boolean translucent = image.getColorModel().hasAlpha();
    out.write(SIGNATURE);
    chunk(
        out,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(image.getWidth())
            .putInt(image.getHeight())
            .put((byte) 8)
            .put((byte) (translucent ? 6 : 2))
            .array());
    int perMetre = (int) Math.round(dpi / METRES_PER_INCH);
    chunk(
        out,
        "pHYs",
        ByteBuffer.allocate(9).putInt(perMetre).putInt(perMetre).put((byte) 1).array());
    chunk(out, "IDAT", compressed(image, translucent));
    chunk(out, "IEND", new byte[0]);
  }

  private static byte[] compressed(BufferedImage image, boolean translucent) throws IOException {
    int width = image.getWidth();
    boolean packed =
        image.getType() == BufferedImage.TYPE_INT_RGB
            || image.getType() == BufferedImage.TYPE_INT_ARGB;
    int[] pixels = new int[width];
    byte[] line = new byte[1 + width * (translucent ? 4 : 3)];
    var bytes = new ByteArrayOutputStream();
    var deflater = new Deflater(4);
    try (var stream = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      for (int y = 0; y < image.getHeight(); y++) {
        if (packed) {
          image.getRaster().getDataElements(0, y, width, 1, pixels);
        } else {
          image.getRGB(0, y, width, 1, pixels, 0, width);
        }
        int at = 1;
        for (int pixel : pixels) {
          line[at++] = (byte) (pixel >> 16);
          line[at++] = (byte) (pixel >> 8);
          line[at++] = (byte) pixel;
          if (translucent) {
            line[at++] = (byte) (pixel >> 24);
          }
        }
        stream.write(line);
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static void chunk(OutputStream out, String name, byte[] content) throws IOException {
    byte[] named =
        ByteBuffer.allocate(4 + content.length)
            .put(name.getBytes(StandardCharsets.US_ASCII))
            .put(content)
            .array();
    var checksum = new CRC32();
    checksum.update(named);
    var data = new DataOutputStream(out);
    data.writeInt(content.length);
    data.write(named);
    data.writeInt((int) checksum.getValue());
  }
}
