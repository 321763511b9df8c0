package org.plotbench.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.plotbench.project.edit.Zoom;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Probe;

class ZoomResetTest {
  @Test
  void resettingLeavesANodeThatWasZoomedInto() {
    String mosaic = "prodplot(mtcars, ~ factor(am) + factor(cyl))";
    String zoomed =
        Probe.of(mosaic).actions().stream()
            .filter(action -> action.label().equals("Zoom into cyl 6"))
            .findFirst()
            .orElseThrow()
            .call();
    assertTrue(zoomed.contains("zoom="));
    Probe plot = Probe.of(zoomed);
    assertEquals(mosaic, Zoom.reset(Bench.installation(), zoomed, plot.figure(), plot.scene()));
  }
}
