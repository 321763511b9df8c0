package org.plotbench.lang;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.plotbench.data.Notes;
import org.plotbench.data.Progress;

/** What a front end gives to the calls that it runs. Each method has a quiet default. */
public interface Host {
  /** Where notes go. */
  default Notes notes() {
    return Notes.IGNORE;
  }

  /** Where progress goes. */
  default Progress progress() {
    return Progress.IGNORE;
  }

  /** The files that calls may touch. */
  default FileAccess files() {
    return FileAccess.from(Path.of(""));
  }

  /** This host with its notes going elsewhere. */
  default Host withNotes(Notes receiver) {
    return redirected(receiver, this::files);
  }

  /** This host with other files in reach. */
  default Host withFiles(FileAccess access) {
    return redirected(notes(), () -> access);
  }

  private Host redirected(Notes receiver, Supplier<FileAccess> access) {
    Host outer = this;
    return new Host() {
      @Override
      public Notes notes() {
        return receiver;
      }

      @Override
      public Progress progress() {
        return outer.progress();
      }

      @Override
      public FileAccess files() {
        return access.get();
      }

      @Override
      public Optional<char[]> askPassword(String prompt) {
        return outer.askPassword(prompt);
      }
    };
  }

  /** Asks the user for a password, which the caller must not keep; empty if nobody can be asked. */
  default Optional<char[]> askPassword(String prompt) {
    return Optional.empty();
  }
}
