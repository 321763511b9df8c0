package org.plotbench.plot.product.internal.table;

/**
 * A dimension of the table: a variable, or the row or column of a wrapped one.
 *
 * @param term the variable
 * @param part which part of it
 * @param columns the number of columns in which it is wrapped
 */
public record Split(Term term, Part part, int columns) {
  /** The parts of a variable. A row is always split just before its column. */
  public enum Part {
    WHOLE,
    ROW,
    COLUMN
  }

  /** The number of its codes. */
  public int size() {
    return switch (part) {
      case WHOLE -> term.size();
      case ROW -> (term.size() + columns - 1) / columns;
      case COLUMN -> columns;
    };
  }

  /**
   * The code of a level of the variable. Rows count from the last, so that levels read from the
   * top.
   */
  public int codeOf(int level) {
    return switch (part) {
      case WHOLE -> level;
      case ROW -> size() - 1 - level / columns;
      case COLUMN -> level % columns;
    };
  }
}
