package org.plotbench.plot.product;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.plotbench.testkit.Case;
import org.plotbench.testkit.PlotChecks;

class ProductCasesTest {
  @TestFactory
  Stream<DynamicTest> agreesWithTheReferences() {
    return Case.in(Path.of("src_test/cases")).stream()
        .map(known -> DynamicTest.dynamicTest(known.toString(), known::check));
  }

  @TestFactory
  Stream<DynamicTest> passesTheChecksForEveryPlot() {
    return Stream.of("prodplot", "fourfold")
        .map(name -> DynamicTest.dynamicTest(name, () -> PlotChecks.checkPlot(name)));
  }
}
