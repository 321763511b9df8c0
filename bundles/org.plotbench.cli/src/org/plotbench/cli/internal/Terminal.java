package org.plotbench.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.Notes;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Host;

/** The standard streams, as calls see them. */
public final class Terminal implements Host {
  private static final long QUIET_MILLIS = 1000;
  private static final int BAR = 30;

  private final InputStream in;
  private final PrintStream out;
  private final PrintStream err;
  private final long started = System.currentTimeMillis();
  private final Set<String> noted = new HashSet<>();
  private final List<Path> scratch = new ArrayList<>();
  private String bar = "";

  public Terminal(InputStream in, PrintStream out, PrintStream err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  PrintStream out() {
    showBar("");
    return out;
  }

  static PrintStream utf8(FileDescriptor stream) {
    return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  /** A file that can be read twice: standard input and pipes are copied first. */
  String rereadable(String file) {
    boolean standard = file.equals("-");
    Path path = files().resolve(file);
    if (!standard
        && (!Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path))) {
      return file;
    }
    try (InputStream source = standard ? in : Files.newInputStream(path)) {
      Path copy = Files.createTempFile("plotbench-input", "");
      scratch.add(copy);
      try (OutputStream target = Files.newOutputStream(copy)) {
        source.transferTo(target);
      }
      return copy.toString();
    } catch (IOException e) {
      throw new Refusal(
          "Cannot read " + (standard ? "standard input" : file) + ": " + AtomicFile.reason(e) + ".",
          e);
    }
  }

  @Override
  public Notes notes() {
    return this::note;
  }

  private synchronized void note(String note) {
    if (noted.add(note)) {
      showBar("");
      err.println("Note: " + note);
    }
  }

  @Override
  public Progress progress() {
    // The launcher says whether standard error is a terminal; Java cannot tell.
    if (!Boolean.getBoolean("plotbench.terminal")) {
      return Progress.IGNORE;
    }
    return (task, share) -> {
      int done = (int) Math.max(0, Math.min(BAR, share * BAR));
      if (System.currentTimeMillis() - started > QUIET_MILLIS) {
        showBar(share >= 1 ? "" : task + " [" + "#".repeat(done) + " ".repeat(BAR - done) + "]");
      }
    };
  }

  @Override
  public Optional<char[]> askPassword(String prompt) {
    return Optional.ofNullable(System.console())
        .map(console -> console.readPassword("%s ", prompt));
  }

  private synchronized void showBar(String next) {
    if (!next.equals(bar)) {
      err.print("\r" + " ".repeat(bar.length()) + "\r" + next);
      bar = next;
    }
  }

  public int fail(int status, String message) {
    showBar("");
    err.println("Error: " + message);
    return status;
  }

  public void close() {
    showBar("");
    out.flush();
    err.flush();
    scratch.forEach(copy -> copy.toFile().delete());
  }
}
