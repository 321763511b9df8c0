package org.plotbench.graphics.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Scene;

class AxisTest {
  @Property(seed = "1", tries = 500)
  void anyFiniteRangeGetsDistinctLabelsInsideIt(
      @ForAll @IntRange(min = -280, max = 280) int magnitude,
      @ForAll @IntRange(min = -11, max = 3) int spread,
      @ForAll @DoubleRange(min = -9, max = 9) double start) {
    double low = start * Math.pow(10, magnitude);
    var range = new Range(low, low + Math.pow(10, magnitude + spread));
    List<Tick> labelled =
        Ticks.linear(range).stream().filter(tick -> !tick.label().isEmpty()).toList();
    assertTrue(labelled.size() >= 2, range + " has " + labelled);
    assertEquals(labelled.size(), labelled.stream().map(Tick::label).distinct().count());
    assertTrue(labelled.stream().allMatch(tick -> range.padded(1e-3).contains(tick.value())));
  }

  @Test
  void labelsShareTheirDecimalsAndHaveARealMinus() {
    assertEquals(
        List.of("−0.5", "0.0", "1.0"), Ticks.at(-0.5, 0, 1).stream().map(Tick::label).toList());
    assertEquals(List.of("0", "20,000"), Ticks.at(0, 20_000).stream().map(Tick::label).toList());
  }

  @Test
  void aPanelThatFailsLeavesItsNeighbourDrawn() {
    var canvas = new Canvas(new TextStyle(12, TextStyle.Face.REGULAR, Colour.INK));
    PanelSpec failing =
        PanelSpec.of(
            (inside, panel) -> {
              throw new Refusal("Too few rows.");
            });
    PanelSpec sound =
        PanelSpec.of((inside, panel) -> inside.fill(panel.box().shape(), Colour.SELECTION));
    PanelGrid.of(1, 2, List.of(failing, sound)).draw(canvas, new Box(0, 0, 400, 200));
    Scene scene = canvas.toScene(400, 200);
    assertEquals(List.of("Panel 1 could not be drawn: Too few rows."), scene.notes());
    assertEquals(1, scene.all(Mark.Filled.class).size());
  }

  @Test
  void textIsMeasuredWithTheWidthsOfArial() {
    var style = new TextStyle(1000, TextStyle.Face.REGULAR, Colour.INK);
    assertEquals(556 + 944, style.width("0W"), 1);
    assertEquals("00…", style.shorten("000000", 2200));
  }
}
