package org.plotbench.plot.ivy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.plotbench.testkit.Case;
import org.plotbench.testkit.PlotChecks;

class IvyCasesTest {
  @TestFactory
  Stream<DynamicTest> agreesWithTheReferences() {
    return Case.in(Path.of("src_test/cases")).stream()
        .map(known -> DynamicTest.dynamicTest(known.toString(), known::check));
  }

  @TestFactory
  Stream<DynamicTest> passesTheChecksForEveryPlot() {
    return Stream.of("IVYplot", "dotplot")
        .map(name -> DynamicTest.dynamicTest(name, () -> PlotChecks.checkPlot(name)));
  }
}
