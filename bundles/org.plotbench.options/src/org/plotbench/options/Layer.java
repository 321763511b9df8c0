package org.plotbench.options;

import java.util.Locale;

/** Where the value of an option comes from, the strongest first. */
public enum Layer {
  /** A named argument of the call. */
  ARGUMENT,
  /** The call's list {@code ploptions=}. */
  CALL,
  /** The user's settings. */
  USER,
  /** The built-in default, or what a branded product or a script lays over it. */
  DEFAULT;

  /** The name that users see. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
