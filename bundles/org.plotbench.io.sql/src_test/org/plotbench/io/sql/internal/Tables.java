package org.plotbench.io.sql.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.plotbench.data.DataSet;

/** Spells tables for comparison. */
final class Tables {
  private Tables() {}

  /** A table on one line, column by column: {@code a:number=1|2 b:factor=x|NA}. */
  static String spell(DataSet data) {
    return data.columns().entrySet().stream()
        .map(
            entry ->
                entry.getKey()
                    + ":"
                    + entry.getValue().type().label()
                    + "="
                    + IntStream.range(0, data.size())
                        .mapToObj(entry.getValue()::text)
                        .collect(Collectors.joining("|")))
        .collect(Collectors.joining(" "));
  }

  static void assertContains(String text, String words) {
    assertTrue(text.contains(words), text);
  }

  /** Waits, for a minute at most, until something holds. */
  static void await(Callable<Boolean> condition) {
    Assertions.assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () -> {
          while (!condition.call()) {
            Thread.sleep(20);
          }
        });
  }
}
