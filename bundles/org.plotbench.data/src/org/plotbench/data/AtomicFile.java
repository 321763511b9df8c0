package org.plotbench.data;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that it appears whole or not at all; an earlier file survives any failure. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes all bytes; it may close the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes a file beside the target, syncs it, and renames it; refuses with the reason. */
  public static void write(Path file, Content content) {
    writeAll(Map.of(file, content));
  }

  /** Writes several files, none of which appears before all are written. */
  public static void writeAll(Map<Path, Content> files) {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (var file : files.entrySet()) {
        current = file.getKey();
        Path target = Files.exists(current) ? current.toRealPath() : current.toAbsolutePath();
        if (Files.isDirectory(target)) {
          throw new IOException("it is a folder");
        }
        Path draft =
            target.resolveSibling(
                ".plotbench-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        drafts.put(target, draft);
        writeDraft(draft, file.getValue());
        keepPermissions(target, draft);
      }
      for (var draft : drafts.entrySet()) {
        current = draft.getKey();
        Files.move(draft.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new Refusal("Cannot write " + current + ": " + reason(e) + ".", e);
    } finally {
      drafts.values().forEach(draft -> draft.toFile().delete());
    }
  }

  /** Why a file could not be read or written, in plain words. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
    return reason == null ? "the system gave no reason" : reason;
  }

  private static void writeDraft(Path draft, Content content) throws IOException {
    try (var out =
        new BufferedOutputStream(
            Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16)) {
      content.writeTo(out);
    }
    try (var channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  private static void keepPermissions(Path target, Path draft) throws IOException {
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }
}
