package org.plotbench.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @Property(seed = "1", tries = 2000)
  void exactTextReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    assertEquals(
        Double.isFinite(value) ? value + 0.0 : 0,
        Double.isFinite(value) ? Double.parseDouble(Numbers.exact(value)) : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 4",
    "0.05, 0.05",
    "1e250, 1e250",
    "-1.5e-7, -1.5e-7",
    "2e23, 2e23",
    "NaN, NA",
    "-Infinity, -Inf"
  })
  void numbersAreWrittenInTheirShortestForm(double value, String text) {
    assertEquals(text, Numbers.exact(value));
  }

  @Test
  void roundingKeepsTheWholePart() {
    assertEquals("123457", Numbers.rounded(123456.7, 3));
    assertEquals("0.00123", Numbers.rounded(0.0012345, 3));
    assertEquals("-1,234,567", Numbers.grouped(-1234567));
    assertEquals(0.3, Numbers.multiple(3, 0.1));
  }

  @Test
  void datesHaveATimeOnlyIfTheyNeedOne() {
    assertEquals("2024-02-29", Dates.iso(19782));
    assertEquals("1969-12-31T18:00:00", Dates.iso(-0.25));
  }
}
