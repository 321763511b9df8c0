package org.plotbench.data;

import java.util.Locale;

/** The four kinds of column. */
public enum ColumnType {
  /** Doubles. */
  NUMBER,
  /** Text, as codes into a list of levels. */
  FACTOR,
  /** TRUE or FALSE. */
  LOGICAL,
  /** A day, or a day and time. */
  DATE;

  /** The name that users see. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
