package org.plotbench.plot.strip;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.plotbench.testkit.Case;
import org.plotbench.testkit.PlotChecks;

class StripCasesTest {
  @TestFactory
  Stream<DynamicTest> agreesWithTheReferences() {
    return Case.in(Path.of("src_test/cases")).stream()
        .map(known -> DynamicTest.dynamicTest(known.toString(), known::check));
  }

  @TestFactory
  Stream<DynamicTest> passesTheChecksForEveryPlot() {
    return Stream.of(
            "stripchart", "showbatch", "listvalues", "labelchart", "beforeafter", "separate")
        .map(name -> DynamicTest.dynamicTest(name, () -> PlotChecks.checkPlot(name)));
  }
}
