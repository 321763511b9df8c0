package org.plotbench.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.plotbench.data.DataSet;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.lang.FileAccess;
import org.plotbench.lang.Host;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.runtime.Installation;
import org.plotbench.runtime.ScriptRun;

/** A session for a test. It knows every bundle whose {@code plugin.xml} is on the class path. */
public final class Bench {
  private static final Installation INSTALLATION =
      Installation.fromClassPath(
          Bench.class.getClassLoader(),
          problem -> {
            throw new AssertionError(problem);
          });

  private final List<String> notes = Collections.synchronizedList(new ArrayList<>());
  private final Session session;

  /** An empty session whose files lie in the working folder. */
  public Bench() {
    this(Path.of(""));
  }

  /** An empty session whose files lie in a folder. */
  public Bench(Path folder) {
    Host host =
        new Host() {
          @Override
          public FileAccess files() {
            return FileAccess.from(folder);
          }
        };
    session = new Session(INSTALLATION, host.withNotes(notes::add));
  }

  /** What is installed. */
  public static Installation installation() {
    return INSTALLATION;
  }

  /** The session. */
  public Session session() {
    return session;
  }

  /** Binds a data set. */
  public Bench with(String name, DataSet data) {
    session.bind(name, new Value.Data(data));
    return this;
  }

  /** Runs a script. */
  public ScriptRun run(String script) {
    return ScriptRun.of(session, script);
  }

  /** Runs a script and returns a table of its last plot, model or data set. */
  public DataSet table(String script, String name) {
    return run(script).table(name);
  }

  /** Runs a script and lays out its first page at 900 by 650. */
  public Scene scene(String script) {
    return run(script).pages().get(0).layOut(900, 650);
  }

  /** Runs a script that must be refused, and returns the message. */
  public String refusal(String script) {
    try {
      run(script);
    } catch (Refusal refusal) {
      return String.valueOf(refusal.getMessage());
    }
    throw new AssertionError("Not refused: " + script);
  }

  /** The notes so far, a line each. */
  public String notes() {
    return String.join("\n", notes);
  }
}
