package org.plotbench.data;

/** Receives remarks on what was left out or changed, and why. The work goes on. */
@FunctionalInterface
public interface Notes {
  /** Discards all notes. */
  Notes IGNORE = note -> {};

  /** Adds one plain sentence. */
  void add(String note);

  /** Writes a count with its noun: "1 row", "1,200 rows". */
  static String count(long count, String noun) {
    return Numbers.grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
