package org.plotbench.data;

import java.util.function.IntFunction;

/** The identity of a data set as loaded. Views whose rows have the same origin are linked. */
public final class RowOrigin {
  private final int size;
  private final IntFunction<String> names;

  /** A new identity for so many rows, named by their numbers. */
  public RowOrigin(int size) {
    this(size, row -> Integer.toString(row + 1));
  }

  /** A new identity for rows with names of their own. */
  public RowOrigin(int size, IntFunction<String> names) {
    this.size = size;
    this.names = names;
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  /** What a row, counted from 0, is called in labels. */
  public String name(int row) {
    return names.apply(row);
  }
}
