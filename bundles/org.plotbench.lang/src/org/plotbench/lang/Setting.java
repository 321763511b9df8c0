package org.plotbench.lang;

import java.util.Map;

/**
 * A slot for something that lasts from one call of a session to the next, such as the user's
 * options. Its values must be immutable, since sessions are copied.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
  private final Class<T> type;
  private final T initial;

  /** A new slot, with the value that it has in a new session. */
  public Setting(Class<T> type, T initial) {
    this.type = type;
    this.initial = initial;
  }

  T read(Map<Setting<?>, Object> settings) {
    return settings.containsKey(this) ? type.cast(settings.get(this)) : initial;
  }
}
