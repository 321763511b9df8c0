package org.plotbench.graphics.chart;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.scene.Canvas;

/**
 * A panel before its place is known: its axes, its heading and what fills it.
 *
 * @param axes by side; the bottom or else the top one gives x, the left or else the right one y
 * @param heading the text above it, or empty
 * @param painter fills it; if that throws, the panel shows the error and the others are drawn
 */
public record PanelSpec(Map<Side, Axis> axes, String heading, BiConsumer<Canvas, Panel> painter) {
  /** A panel with axes at the bottom and on the left. */
  public static PanelSpec of(Axis x, Axis y, BiConsumer<Canvas, Panel> painter) {
    return new PanelSpec(Map.of(Side.BOTTOM, x, Side.LEFT, y), "", painter);
  }

  /** A panel without axes, whose scales run from 0 to 1. */
  public static PanelSpec of(BiConsumer<Canvas, Panel> painter) {
    return new PanelSpec(Map.of(), "", painter);
  }

  /** This panel with an axis added or replaced. */
  public PanelSpec with(Side side, Axis axis) {
    var more = new HashMap<>(axes);
    more.put(side, axis);
    return new PanelSpec(Map.copyOf(more), heading, painter);
  }

  /** This panel with a heading; a line break starts a second, lighter line. */
  public PanelSpec headed(String text) {
    return new PanelSpec(axes, text, painter);
  }
}
