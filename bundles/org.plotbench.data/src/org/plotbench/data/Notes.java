package org.plotbench.data;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Receives remarks on what was left out or changed, and why. The work goes on. */
@FunctionalInterface
public interface Notes {
  /** Discards all notes. */
  Notes IGNORE = note -> {};

  /** Adds one plain sentence. */
  void add(String note);

  /** Writes the first few of some names: "a, b, c, d, e, f, g, h and 12 more". */
  static String listed(int count, IntFunction<String> name) {
    int named = Math.min(count, 8);
    return IntStream.range(0, named).mapToObj(name).collect(Collectors.joining(", "))
        + (count > named ? " and " + Numbers.grouped(count - named) + " more" : "");
  }

  /** Writes a count with its noun: "1 row", "1,200 rows". */
  static String count(long count, String noun) {
    return Numbers.grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
