package org.plotbench.project.file;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.DataSet;

/**
 * Keeps unsaved work aside, in a folder that its process holds a lock on. A folder without a holder
 * is what a crash has left. Data are written once, so that later changes cost only a small
 * manifest.
 */
public final class Recovery implements AutoCloseable {
  private static final String LOCK = "lock";
  private static final String SOURCE = "source";

  private final Path folder;
  private final FileChannel lock;
  private final Map<DataSet, Integer> written = new WeakHashMap<>();
  private int sets;

  private Recovery(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Takes a new folder inside a root. */
  public static Recovery start(Path root) throws IOException {
    return claim(Files.createTempDirectory(Files.createDirectories(root), "work"))
        .orElseThrow(() -> new IOException("the folder is locked"));
  }

  /**
   * Takes over the newest work that a crash has left inside a root. Call it before {@link #start}.
   */
  public static Optional<Recovery> abandoned(Path root) throws IOException {
    List<Path> folders;
    try (Stream<Path> listed = Files.list(Files.createDirectories(root))) {
      folders =
          listed
              .filter(Files::isDirectory)
              .sorted(Comparator.comparingLong(path -> -path.toFile().lastModified()))
              .toList();
    }
    for (Path candidate : folders) {
      Optional<Recovery> claimed = claim(candidate);
      if (claimed.isPresent() && Files.exists(candidate.resolve(ProjectManifest.ENTRY))) {
        return claimed;
      }
      claimed.ifPresent(Recovery::close);
    }
    return Optional.empty();
  }

  private static Optional<Recovery> claim(Path folder) throws IOException {
    FileChannel channel =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() != null) {
      return Optional.of(new Recovery(folder, channel));
    }
    channel.close();
    return Optional.empty();
  }

  /**
   * Writes the work and names its project file, if it has one. Until that is done, the earlier
   * state stays whole.
   */
  public synchronized void write(Stored stored, Optional<Path> source) throws IOException {
    Map<Path, AtomicFile.Content> entries = new LinkedHashMap<>();
    Set<String> current = new HashSet<>(Set.of(LOCK, SOURCE));
    byte[] path =
        source
            .map(file -> file.toAbsolutePath().toUri().toString())
            .orElse("")
            .getBytes(StandardCharsets.UTF_8);
    entries.put(folder.resolve(SOURCE), out -> out.write(path));
    ProjectWriter.write(
        stored,
        data -> written.computeIfAbsent(data, key -> ++sets),
        (name, content) -> {
          current.add(name);
          if (!name.startsWith("data-") || !Files.exists(folder.resolve(name))) {
            entries.put(folder.resolve(name), content);
          }
        });
    AtomicFile.writeAll(entries);
    deleteAllBut(current);
  }

  /** The work that was kept. */
  public Stored read() throws IOException {
    return ProjectReader.read(name -> Files.newInputStream(folder.resolve(name)));
  }

  /**
   * The project file of the work that was kept, unless it is gone or has been written since: saving
   * there would lose the newer work.
   */
  public Optional<Path> source() {
    Path entry = folder.resolve(SOURCE);
    try {
      Path file = Path.of(URI.create(Files.readString(entry)));
      return Files.getLastModifiedTime(file).compareTo(Files.getLastModifiedTime(entry)) <= 0
          ? Optional.of(file)
          : Optional.empty();
    } catch (IOException | IllegalArgumentException none) {
      return Optional.empty();
    }
  }

  /** Drops the work, since it is saved or given up. */
  public synchronized void clear() {
    folder.resolve(ProjectManifest.ENTRY).toFile().delete();
    deleteAllBut(Set.of(LOCK));
  }

  /** Lets go of the folder and leaves the work in it, to be offered again. */
  public void release() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Removes the folder. */
  @Override
  public synchronized void close() {
    clear();
    release();
    deleteAllBut(Set.of());
    folder.toFile().delete();
  }

  private void deleteAllBut(Set<String> kept) {
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (!kept.contains(file.getName())) {
        file.delete();
      }
    }
  }
}
