package org.plotbench.plot.strip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Probe;

class ListingTest {
  @Test
  void valuesShareTheirDecimalsAndAreRightAligned() {
    Probe probe = Probe.of("listvalues(c(10, 0.25, -3, 1/3), ncol=2)");
    assertTrue(
        probe.texts().containsAll(List.of("−3.0000000", "0.2500000", "0.3333333", "10.0000000")));
    assertEquals(
        probe.text("−3.0000000").bounds().right(), probe.text("0.3333333").bounds().right(), 1e-9);
    assertEquals("1 1 2 2", probe.cells("values", "line"));
    assertArrayEquals(new int[] {1}, probe.click("10.0000000"));
    assertTrue(
        Probe.of("listvalues(c(1.5e250, 2e-12))")
            .texts()
            .containsAll(List.of("1.5e250", "2.0e−12")));
  }

  @Test
  void sortOverridesTheRuleOfThree() {
    assertEquals("2 3 1", Probe.of("listvalues(c(3, 1, 2), sort=TRUE)").cells("values", "row"));
    assertEquals("1 2 3 4", Probe.of("listvalues(c(3, 1, 2, 0), FALSE)").cells("values", "row"));
  }

  @Test
  void aLongListKeepsItsEnds() {
    Probe probe = Probe.of("listvalues(1:5000)");
    assertTrue(probe.texts().containsAll(List.of("1", "…", "5000")));
    assertTrue(probe.notes().contains("Not all 5,000 values fit"));
    assertEquals(5000, probe.numbers("values", "row").length);
  }

  @Test
  void moreThanTwentyValuesMakeATexturedStrip() {
    assertEquals(
        Set.of("values", "options"), Probe.of("showbatch(c(1:20, NA))").figure().tables().keySet());
    assertEquals(-0.555, Probe.of("showbatch(1:21)").numbers("points", "offset")[0], 1e-12);
  }

  @Test
  void aListingSaysWhichArgumentsOnlyTheChartUses() {
    var bench = new Bench();
    bench.run("showbatch(1:3, xlim=c(0, 9))");
    assertEquals("xlim has no effect, as so few values are listed.", bench.notes());
  }

  @Test
  void refusesByName() {
    assertTrue(new Bench().refusal("listvalues(1:3, ncol=0)").contains("ncol"));
    assertTrue(new Bench().refusal("listvalues(city, data=precip)").contains("city"));
  }
}
