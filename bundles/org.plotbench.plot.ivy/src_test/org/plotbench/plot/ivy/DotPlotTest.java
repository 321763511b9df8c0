package org.plotbench.plot.ivy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Points;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Probe;

class DotPlotTest {
  @Test
  void histodotRoundsToTheWidth() {
    Probe probe = Probe.of("dotplot(c(0.9, 1, 2.9, 3, 7), 2, 'histodot')");
    assertEquals("0 2 4 8", probe.cells("stacks", "value"));
    assertEquals("0.9 1 3 7", probe.cells("stacks", "from"));
    assertEquals("0.9 2.9 3 7", probe.cells("stacks", "to"));
  }

  @Test
  void eachGroupHasItsOwnStacksOfACommonWidth() {
    Probe probe = Probe.of("dotplot(c(0, 0.9, 1, 0.5, 1.4, 30) ~ c(1, 1, 1, 2, 2, 2))");
    assertEquals("1", probe.cells("summary", "binwidth"));
    assertEquals("0.45 1 0.95 30", probe.cells("stacks", "value"));
    assertEquals("1", Probe.of("dotplot(c(4, 4))").cells("summary", "binwidth"));
  }

  @Test
  void dotsAreAsWideAsABinAndStackedByValue() {
    Probe probe =
        Probe.of("dotplot(c(1.2, 0.9, 1.2, 20), binwidth=1, method='histodot', col='red')");
    Points dots = probe.scene().all(Points.class).get(0);
    double size = dots.looks().get(0).size();
    assertEquals((dots.x(3) - dots.x(0)) / 19, size, 1e-6);
    assertArrayEquals(
        new double[] {size, size},
        new double[] {dots.y(1) - dots.y(0), dots.y(0) - dots.y(2)},
        1e-9);
    assertEquals("#FF0000", dots.looks().get(0).colour().hex());
    assertArrayEquals(new int[] {3}, probe.click(dots.x(2), dots.y(2)));
  }

  @Test
  void tallStacksBecomeBarsThatShowTheSelectedShare() {
    Probe probe = Probe.of("dotplot(c(rep(1, 1000), 9))");
    assertEquals(List.of(), probe.scene().all(Points.class));
    Box bar = Box.around(probe.scene().all(Mark.Filled.class).get(0).shape());
    assertEquals(
        bar.height() / 4,
        Box.around(
                probe
                    .highlight(IntStream.rangeClosed(1, 250).toArray())
                    .all(Mark.Filled.class)
                    .get(0)
                    .shape())
            .height(),
        1e-6);
  }

  @Test
  void limitsHideWholeStacks() {
    Probe probe = Probe.of("dotplot(c(1, 1.5, 5, 9), binwidth=1, limA=1.4, limB=5)");
    assertEquals("3", probe.cells("members", "row"));
    assertEquals("3", probe.cells("summary", "hidden"));
  }

  @Test
  void everyEditRuns() {
    Probe probe = Probe.of("dotplot(precip, 3, data=precip)");
    assertEquals("6", probe.after("Stack in equal bins").cells("stacks", "value").split(" ")[0]);
    assertEquals("2", probe.after("Bin width: Automatic").cells("summary", "binwidth"));
    probe.actions().forEach(action -> Probe.of(action.call()));
  }

  @Test
  void refusesByName() {
    assertTrue(new Bench().refusal("dotplot(1:3, binwidth=0)").contains("binwidth"));
    assertTrue(new Bench().refusal("dotplot(1:3, method='swarm')").contains("method"));
    assertTrue(new Bench().refusal("dotplot(Species, data=iris)").contains("Species"));
  }
}
