package org.plotbench.lang;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NonNull;
import org.plotbench.data.Memory;
import org.plotbench.data.Refusal;
import org.plotbench.lang.syntax.Parser;
import org.plotbench.lang.syntax.ScriptError;
import org.plotbench.lang.syntax.Statement;

/** The variables and settings of a script as it runs. One thread at a time may use a session. */
public final class Session {
  private final Library library;
  private final Host host;
  private final Map<String, Value> variables = new LinkedHashMap<>();
  private final Map<Setting<?>, Object> settings = new HashMap<>();

  /** An empty session. */
  public Session(Library library, Host host) {
    this.library = library;
    this.host = host;
  }

  /** A session that starts as this one is now and goes its own way. */
  public Session fork(Host forkHost) {
    var fork = new Session(library, forkHost);
    fork.variables.putAll(variables);
    fork.settings.putAll(settings);
    return fork;
  }

  /** What calls can name. */
  public Library library() {
    return library;
  }

  /** The front end. */
  public Host host() {
    return host;
  }

  /** The variables, in the order of their first assignment. */
  public Map<String, Value> variables() {
    return Collections.unmodifiableMap(variables);
  }

  /** Sets a variable. */
  public void bind(String name, Value value) {
    variables.put(name, value);
  }

  /** The value of a setting. */
  public <T> T get(Setting<T> setting) {
    return setting.read(settings);
  }

  /** Changes a setting. */
  public <T> void set(Setting<T> setting, @NonNull T value) {
    settings.put(setting, value);
  }

  /** The scope of statements. */
  public Scope scope() {
    return new Scope(this, List.of(), Map.of());
  }

  /** Runs one statement. */
  public Value run(Statement statement) {
    try {
      return scope().evaluateWhole(statement.expression());
    } catch (Refusal refusal) {
      throw ScriptError.locate(refusal, statement.at());
    } catch (OutOfMemoryError e) {
      throw new ScriptError(statement.at(), "The memory is full. " + Memory.ADVICE);
    }
  }

  /** Runs a script, which is parsed whole first, and returns its last value. */
  public Value run(String script) {
    Value last = Value.NULL;
    for (Statement statement : Parser.parse(script)) {
      last = run(statement);
    }
    return last;
  }
}
