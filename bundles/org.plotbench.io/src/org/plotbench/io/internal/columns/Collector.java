package org.plotbench.io.internal.columns;

/** Gathers one column from chunks that are read in any order, on any thread. */
sealed interface Collector permits ValueCollector, TextCollector {
  /** Takes the cells of one chunk, in order. */
  interface Part {
    /** Takes a cell; an absent one is an empty range. */
    void add(byte[] bytes, int from, int to, boolean quoted);

    void finish();
  }

  Part part(int firstRow, int rows);
}
