package org.plotbench.lang.syntax;

/**
 * A place in a script.
 *
 * @param line from 1; 0 for an expression that was built, not typed
 * @param column from 1
 */
public record Position(int line, int column) {
  /** The place of expressions that were not typed. */
  public static final Position NONE = new Position(0, 0);
}
