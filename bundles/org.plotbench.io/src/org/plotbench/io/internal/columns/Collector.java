package org.plotbench.io.internal.columns;

import org.plotbench.io.internal.records.CellSink;

/** Gathers one column from chunks that are read in any order, on any thread. */
sealed interface Collector permits ValueCollector, TextCollector {
  /** Takes the cells of one chunk, whose rows count from 0. */
  interface Part extends CellSink {
    void finish();
  }

  Part part(int firstRow, int rows);
}
