package org.plotbench.io.internal.records;

/** Takes the cells of one column. A row's cell may come again, and the last one counts. */
public interface CellSink {
  /** Takes a cell; an absent one is an empty range. */
  void add(int row, byte[] bytes, int from, int to, boolean quoted);

  /**
   * Takes the value that starts at a place, if it can tell by itself where that stops, which saves
   * a search for the cell's end.
   *
   * @return the place after the value, or -1 to leave the cell to {@link #add}
   */
  default int addLeading(int row, byte[] bytes, int from) {
    return -1;
  }
}
