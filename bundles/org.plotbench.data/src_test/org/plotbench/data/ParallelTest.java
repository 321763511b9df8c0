package org.plotbench.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void chunksDependOnTheRowsAloneAndComeBackInOrder() {
    assertEquals(
        List.of("0-65536", "65536-131072", "131072-131073"),
        Parallel.mapChunks(131_073, (from, to) -> from + "-" + to));
  }

  @Test
  void theFirstFailureWins() {
    Refusal refusal =
        assertThrows(
            Refusal.class,
            () ->
                Parallel.forEach(
                    50,
                    index -> {
                      if (index >= 7) {
                        throw new Refusal("task " + index);
                      }
                    }));
    assertEquals("task 7", refusal.getMessage());
  }

  @Test
  void batchesNest() {
    assertEquals(
        List.of(8, 8, 8, 8), Parallel.map(4, outer -> Parallel.map(8, inner -> inner).size()));
  }

  @Test
  void anInterruptCancels() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> NumberColumn.generate(200_000, row -> row));
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void whatCannotFitIsRefusedBeforeItStarts() {
    assertTrue(
        assertThrows(Refusal.class, () -> Memory.requireArray(1e13, 8, "The test"))
            .getMessage()
            .startsWith("The test needs 76,293,946 MB"));
  }
}
