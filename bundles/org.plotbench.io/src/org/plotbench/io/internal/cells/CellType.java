package org.plotbench.io.internal.cells;

import java.util.Optional;

/** What a column is asked to be. */
public enum CellType {
  /** Whatever its cells suggest. */
  GUESS,
  NUMBER,
  TEXT,
  /** Text that counts as a factor that was asked for. */
  FACTOR,
  LOGICAL,
  DATE;

  /** The type with this name, ours or R's. */
  public static Optional<CellType> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "guess" -> GUESS;
          case "number", "numeric", "double", "integer" -> NUMBER;
          case "text", "character" -> TEXT;
          case "factor" -> FACTOR;
          case "logical" -> LOGICAL;
          case "date", "Date", "POSIXct" -> DATE;
          default -> null;
        });
  }

  public boolean isText() {
    return this == TEXT || this == FACTOR;
  }
}
