package org.example.ecdf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.plotbench.data.DataSet;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.PlotChecks;

class EcdfPlotTest {
  @Test
  void passesTheChecksOfAnyPlot() {
    PlotChecks.checkPlot("ecdf");
  }

  @Test
  void tiedValuesShareAStep() {
    DataSet steps = new Bench().table("ecdf(c(3, 1, 2, 2))", "steps");
    assertArrayEquals(new double[] {2, 3, 4, 1}, steps.column("row").numbers());
    assertArrayEquals(new double[] {0.25, 0.75, 0.75, 1}, steps.column("share").numbers());
  }
}
