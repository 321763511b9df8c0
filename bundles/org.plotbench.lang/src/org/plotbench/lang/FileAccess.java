package org.plotbench.lang;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.plotbench.data.Memory;
import org.plotbench.data.Refusal;

/** The only way for a call to reach the world outside, so that opening a project can deny it. */
public interface FileAccess {
  /** The file system, with relative paths starting at a folder. */
  static FileAccess from(Path folder) {
    return file -> {
      try {
        boolean home = file.startsWith("~/");
        return home
            ? Path.of(System.getProperty("user.home"), file.substring(2))
            : folder.resolve(file);
      } catch (InvalidPathException e) {
        throw new Refusal(file + " is not a possible file name.", e);
      }
    };
  }

  /** The path of a file to read or write; refuses if calls may not touch files now. */
  Path resolve(String file);

  /** Refuses if calls may not reach a database now. */
  default void permitQuery() {}

  /** The bytes of a small file that a plot shows, such as a picture. A project keeps a copy. */
  default byte[] attachment(String file) throws IOException {
    Path path = resolve(file);
    if (!Files.isRegularFile(path)) {
      throw new NoSuchFileException(file);
    }
    Memory.require(Files.size(path), file);
    return Files.readAllBytes(path);
  }
}
