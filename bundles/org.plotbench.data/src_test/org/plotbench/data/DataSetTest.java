package org.plotbench.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DataSetTest {
  private final DataSet data =
      DataSet.of(Map.of("x", NumberColumn.of(5, Double.NaN, 7, 8)))
          .with("g", FactorColumn.ofText("b", "a", "c", "a"));

  @Test
  void rowsKeepTheirNumbersThroughSubsets() {
    DataSet twice = data.take(new int[] {3, 2, 0}).take(new int[] {0, 2});
    assertArrayEquals(new double[] {4, 1}, twice.rows().numbers().numbers());
    assertSame(data.rows().origin(), twice.rows().origin());
    assertEquals(RowSet.of(0), twice.rows().positionsOf(RowSet.of(1, 3)));
    assertEquals(RowSet.of(3), twice.rows().rowsAt(RowSet.of(0)));
  }

  @Test
  void levelsKeepTheirPlacesInASubset() {
    var subset = (FactorColumn) data.take(new int[] {2}).column("g");
    assertEquals(List.of("a", "b", "c"), subset.levels());
    assertEquals(2, subset.code(0));
  }

  @Test
  void moreLevelsThanFitInAByteStayDistinct() {
    FactorColumn many = NumberColumn.generate(300, row -> 299 - row).asFactor();
    assertEquals(299, many.code(0));
    assertEquals("299", many.text(0));
  }

  @Test
  void theSummaryCountsMissingValues() {
    assertArrayEquals(new double[] {1, 0}, data.summary().column("missing").numbers());
    assertEquals(8, data.summary().column("max").number(0));
  }

  @Test
  void refusalsNameTheColumn() {
    assertEquals(
        "Unknown column X. Did you mean x?",
        assertThrows(Refusal.class, () -> data.with("x", data.column("x")).column("X"))
            .getMessage());
    assertEquals(
        "Column y has 1 value, but the data set has 4 rows.",
        assertThrows(Refusal.class, () -> data.with("y", NumberColumn.of(1))).getMessage());
  }

  @Test
  void repeatedNamesAreKeptApart() {
    assertEquals(List.of("a", "a.2", "a.1"), Spelling.unique(List.of("a", "a", "a.1")));
  }
}
