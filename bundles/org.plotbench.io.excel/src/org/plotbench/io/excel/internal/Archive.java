package org.plotbench.io.excel.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.plotbench.data.Memory;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;

/**
 * What a look at a workbook's zip archive shows. The library sets no limits, so they are checked
 * here before it starts.
 *
 * @param hasStyles whether cells can have number formats
 */
record Archive(boolean hasStyles) {

  /** Refuses a file that is no workbook, is damaged, or unpacks to too much. */
  static Archive inspect(Path file) {
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> parts =
          zip.stream().filter(entry -> name(entry).matches(".*\\.(xml|rels)")).toList();
      if (parts.stream().noneMatch(part -> name(part).matches("(.*/)?workbook\\d*\\.xml"))) {
        throw new Refusal(otherKind(zip));
      }
      requireRoom(parts);
      for (ZipEntry part : parts) {
        verify(zip, part);
      }
      return new Archive(
          parts.stream().anyMatch(part -> name(part).matches("(.*/)?styles\\d*\\.xml")));
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(e);
    }
  }

  static Refusal damaged(Exception cause) {
    return new Refusal(
        "It is damaged or incomplete, or not an ordinary .xlsx workbook. Save it again as an Excel workbook without a password, or as CSV.",
        cause);
  }

  private static String name(ZipEntry entry) {
    return entry.getName().toLowerCase(Locale.ROOT);
  }

  private static String otherKind(ZipFile zip) {
    if (zip.getEntry("xl/workbook.bin") != null) {
      return "It is a binary Excel workbook (.xlsb). Save it as .xlsx or CSV.";
    }
    if (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null) {
      return "It is an OpenDocument file. Save it as .xlsx or CSV.";
    }
    return zip.getEntry("[Content_Types].xml") != null
        ? "It is an Office document, but not a workbook."
        : "It is a zip archive, not a workbook or table. Unpack it first.";
  }

  /**
   * One sheet is streamed, and its cells take about half the room of their XML; shared text is held
   * as strings.
   */
  private static void requireRoom(List<? extends ZipEntry> parts) {
    double largest = 0;
    double held = 0;
    for (ZipEntry part : parts) {
      largest = Math.max(largest, part.getSize());
      held += name(part).matches(".*(sharedstrings|styles)\\d*\\.xml") ? 2.0 * part.getSize() : 0;
    }
    try {
      Memory.require(held + largest / 2, "The workbook");
    } catch (Refusal e) {
      throw new Refusal("It unpacks to more than the memory can hold. " + Memory.ADVICE, e);
    }
  }

  /**
   * Checks that a part has the size and checksum it states, and no row or cell beyond the limits.
   */
  private static void verify(ZipFile zip, ZipEntry part) throws IOException {
    byte[] buffer = new byte[1 << 16];
    var checksum = new CRC32();
    long size = 0;
    var limits = new PartLimits();
    try (InputStream in = zip.getInputStream(part)) {
      for (int read = in.read(buffer);
          read >= 0 && size <= part.getSize();
          read = in.read(buffer)) {
        Progress.checkCancelled();
        checksum.update(buffer, 0, read);
        limits.check(buffer, read);
        size += read;
      }
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw new ZipException(part.getName() + " is not what the archive states");
    }
  }
}
