package org.plotbench.tools;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Options;
import org.plotbench.project.edit.CallForm;
import org.plotbench.project.edit.Field;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.PlotChecks;

class EveryPlotTest {
  @TestFactory
  Stream<DynamicTest> passesTheChecksOnAwkwardDataAndAtAnySize() {
    return Bench.installation().plots().keySet().stream()
        .map(name -> DynamicTest.dynamicTest(name, () -> PlotChecks.checkPlot(name)));
  }

  @TestFactory
  Stream<DynamicTest> losesNothingOnTheWayThroughItsForm() {
    return Bench.installation().plots().values().stream()
        .flatMap(plot -> plot.asSignature().examples().stream())
        .map(
            example -> DynamicTest.dynamicTest(example.title(), () -> checkForm(example.script())));
  }

  private static void checkForm(String script) {
    CallForm form = CallForm.of(Bench.installation(), script, Options.BUILT_IN).orElseThrow();
    for (Field field : form.fields()) {
      Expr entered = field.parse(field.shown());
      if (field.given()) {
        assertTrue(
            form.with(field.name(), entered).endsWith(form.call().call().source()),
            field.name() + " in " + script);
      }
    }
  }
}
