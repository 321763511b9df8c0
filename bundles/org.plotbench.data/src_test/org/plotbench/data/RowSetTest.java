package org.plotbench.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RowSetTest {
  @Property(seed = "1", tries = 200)
  void agreesWithSetsOfIntegers(
      @ForAll Set<@IntRange(max = 300) Integer> one,
      @ForAll Set<@IntRange(max = 150) Integer> other) {
    RowSet a = of(one);
    RowSet b = of(other);
    assertSameRows(row -> one.contains(row) || other.contains(row), a.union(b));
    assertSameRows(row -> one.contains(row) && other.contains(row), a.intersect(b));
    assertSameRows(row -> one.contains(row) && !other.contains(row), a.minus(b));
    assertSameRows(row -> one.contains(row) != other.contains(row), b.toggle(a));
    assertEquals(
        one.stream().filter(row -> row >= 70).min(Integer::compare).orElse(-1), a.next(70));
  }

  @Test
  void equalityIgnoresTrailingEmptyWords() {
    RowSet padded = RowSet.where(1000, row -> row == 3);
    assertEquals(RowSet.of(3), padded);
    assertEquals(RowSet.of(3).hashCode(), padded.hashCode());
    assertFalse(padded.contains(-1));
  }

  @Test
  void aColourReplacesTheEarlierOne() {
    RowStates states =
        RowStates.NONE.withColour(RowSet.of(1, 2), "red").withColour(RowSet.of(2, 3), "blue");
    assertEquals(Map.of("red", RowSet.of(1), "blue", RowSet.of(2, 3)), states.colours());
    assertEquals(RowStates.NONE, states.withColour(RowSet.all(4), null));
  }

  private static RowSet of(Set<Integer> rows) {
    return RowSet.of(rows.stream().mapToInt(row -> row).toArray());
  }

  private static void assertSameRows(IntPredicate expected, RowSet actual) {
    assertArrayEquals(IntStream.range(0, 400).filter(expected).toArray(), actual.toArray());
  }
}
