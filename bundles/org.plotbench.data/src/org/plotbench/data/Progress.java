package org.plotbench.data;

import java.util.concurrent.CancellationException;

/** Receives the progress of long work. May be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Discards all reports. */
  Progress IGNORE = (task, share) -> {};

  /** Reports that a share, from 0 to 1, of a task is done. */
  void report(String task, double share);

  /**
   * Ends the work if its thread was interrupted, which is how all work is cancelled.
   *
   * @throws CancellationException if so
   */
  static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
