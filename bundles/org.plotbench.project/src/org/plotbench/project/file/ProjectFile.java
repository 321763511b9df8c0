package org.plotbench.project.file;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.DataSet;
import org.plotbench.data.Refusal;

/** A project as one zip file. Saving is atomic, and opening changes nothing. */
public final class ProjectFile {
  /** The ending of project files. */
  public static final String ENDING = ".plotbench";

  private ProjectFile() {}

  /** Whether a file's name is that of a project. */
  public static boolean isProject(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ENDING);
  }

  /** Writes a project. Whatever goes wrong, an earlier file stays whole. */
  public static void save(Stored stored, Path file) {
    AtomicFile.write(file, out -> write(stored, out));
  }

  /** Writes a project to a stream, and closes it. */
  public static void write(Stored stored, OutputStream out) throws IOException {
    try (var zip = new ZipOutputStream(out)) {
      zip.setLevel(Deflater.BEST_SPEED);
      List<DataSet> sets = new ArrayList<>();
      ToIntFunction<DataSet> number = data -> sets.add(data) ? sets.size() : 0;
      ProjectWriter.write(
          stored,
          number,
          (name, content) -> {
            var entry = new ZipEntry(name);
            entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
            zip.putNextEntry(entry);
            content.writeTo(zip);
            zip.closeEntry();
          });
    }
  }

  /**
   * Reads a project; refuses, with the reason, a file that is damaged, too large or of a newer
   * format.
   */
  public static Stored open(Path file) {
    try (var zip = new ZipFile(file.toFile())) {
      return ProjectReader.read(name -> checked(zip, name));
    } catch (NoSuchFileException | FileNotFoundException e) {
      throw new Refusal("Cannot open " + file + ": " + AtomicFile.reason(e) + ".", e);
    } catch (IOException e) {
      throw new Refusal(
          file
              + " is damaged, or is no Plotbench project: "
              + (e instanceof EOFException ? "it ends too early" : AtomicFile.reason(e))
              + ".",
          e);
    } catch (Refusal e) {
      throw new Refusal("Cannot open " + file + ". " + e.getMessage(), e);
    }
  }

  /** A zip file does not check its entries by itself. */
  private static InputStream checked(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException("it has no " + name);
    }
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("the checksum of " + name + " is wrong");
        }
        return count;
      }
    };
  }
}
