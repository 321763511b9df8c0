package org.plotbench.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plotbench.data.DataSet;

class LimitsTest {
  @TempDir Path folder;

  @Test
  void columns() {
    assertEquals(100_000, new Desk(folder).read(wide(100_000), "").names().size());
    assertRefused(wide(100_001).getBytes(StandardCharsets.UTF_8), "100,000 columns");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\""})
  void aCell(String quote) {
    assertRefused(
        ("a,b\n1," + quote + "x".repeat(17 << 20) + quote + "\n").getBytes(StandardCharsets.UTF_8),
        "16 MB");
  }

  @Test
  void aFileThatUnpacksToTooMuch() throws IOException {
    byte[] member = gzip("1,2\n".repeat(1 << 22));
    var bomb = new ByteArrayOutputStream();
    for (long size = 0; size < 2 * Runtime.getRuntime().maxMemory(); size += 1 << 24) {
      bomb.write(member);
    }
    assertRefused(bomb.toByteArray(), "unpacks to more than the memory");
  }

  @Test
  void aFileThatIsGzippedTwice() throws IOException {
    var twice = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(twice)) {
      out.write(gzip("a,b\n1,2\n"));
    }
    assertRefused(twice.toByteArray(), "gzipped twice");
  }

  @Test
  void aTableThatDoesNotFit() {
    int rows = (int) (Runtime.getRuntime().maxMemory() / 8 / 5000);
    assertRefused((wide(5000) + "1\n".repeat(rows)).getBytes(StandardCharsets.UTF_8), "query");
  }

  @Test
  void aTruncatedGzipFileGivesNoPartialTable() throws IOException {
    byte[] whole = gzip("a,b\n" + "1,2\n".repeat(50_000));
    assertEquals(50_000, new Desk(folder).read(whole).size());
    assertRefused(Arrays.copyOf(whole, whole.length - 20), "incomplete");
  }

  @Test
  void otherKindsOfFile() throws IOException {
    var png = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB), "png", png);
    assertRefused(png.toByteArray(), "picture");
    assertRefused("[{\"a\": 1}]".getBytes(StandardCharsets.UTF_8), "JSON");
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    assertRefused(noise, "not a table");
  }

  @Test
  void theLastOfManyRowsStillDecidesAndLineBreaksInQuotesSpanChunks() {
    int rows = 200_000;
    var text = new StringBuilder("id,late,note\n");
    for (int row = 1; row < rows; row++) {
      text.append(row).append(",7,\"one\n2,3,four\"\n");
    }
    var desk = new Desk(folder);
    DataSet data = desk.read(text + "0,seven,x\n", "");
    assertEquals(rows * (rows - 1.0) / 2, Arrays.stream(data.column("id").numbers()).sum());
    assertEquals(List.of("one\n2,3,four", "x"), data.column("note").asFactor().levels());
    assertTrue(desk.notes().contains("\"seven\" on line " + 2 * rows), desk.notes());
  }

  private static String wide(int columns) {
    return IntStream.range(0, columns)
            .mapToObj(column -> "c" + column)
            .collect(Collectors.joining(","))
        + ("\n1" + ",1".repeat(columns - 1)).repeat(4)
        + "\n";
  }

  private static byte[] gzip(String text) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return packed.toByteArray();
  }

  private void assertRefused(byte[] file, String word) {
    String message = new Desk(folder).refusal(file);
    assertTrue(message.contains(word), message);
  }
}
