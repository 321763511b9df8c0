package org.plotbench.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aWriteThatFailsHalfWayLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "earlier");
    Refusal refusal =
        assertThrows(
            Refusal.class,
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IOException("No space left on device");
                    }));
    assertTrue(refusal.getMessage().endsWith("a.txt: No space left on device."));
    assertEquals("earlier", Files.readString(file));
    assertArrayEquals(new String[] {"a.txt"}, folder.toFile().list());
  }

  @Test
  void ofSeveralFilesNoneAppearsIfOneFails() {
    Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
    files.put(folder.resolve("first"), out -> out.write(1));
    files.put(folder.resolve("absent/second"), out -> out.write(2));
    assertThrows(Refusal.class, () -> AtomicFile.writeAll(files));
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void aLinkStaysALink() throws IOException {
    Path target = Files.writeString(folder.resolve("target"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    AtomicFile.write(link, out -> out.write('n'));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("n", Files.readString(target));
  }
}
