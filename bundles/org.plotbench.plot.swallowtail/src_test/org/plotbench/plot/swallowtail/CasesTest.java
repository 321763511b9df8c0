package org.plotbench.plot.swallowtail;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Case;
import org.plotbench.testkit.PlotChecks;

/** Known answers, and the checks that every plot must pass. */
class CasesTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return Case.in(Path.of("src_test/cases")).stream()
        .map(each -> DynamicTest.dynamicTest(each.toString(), each::check));
  }

  @ParameterizedTest
  @ValueSource(strings = {"corrangle", "anglecorr", "stdlines", "swallowtail", "swallowmatrix"})
  void everyPlotPassesTheChecks(String name) {
    PlotChecks.checkPlot(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "swallowtail(1:2, 2:1)",
        "swallowtail(c(1, 2, 4), c(2, 4, 8), quartiles=TRUE)",
        "swallowtail(c(-1e308, 0, 1e308), c(1e-300, 3e-300, 2e-300))",
        "swallowmatrix(swiss, diagonal='box', lower='scatter', xlab='below', ylab='left')",
        "swallowmatrix(airquality, use='pairwise', diagonal='name', beside=TRUE)",
        "stdlines(mtcars)",
        "stdlines(swiss, xlim=c(0, 2))",
        "corrangle(seq(-1, 1, by=0.25))",
        "corrangle(NA)",
        "anglecorr(c(10, 200), xlim=c(0, 1), ylim=c(0, 60))",
        "plmfg(2, 2); swallowtail(mpg ~ wt, data=mtcars); stdlines(swiss); corrangle(0.5)"
      })
  void otherCallsGiveTidyPictures(String script) {
    PlotChecks.checkScript(new Bench(), script);
  }
}
