package org.plotbench.plot.scatter;

import org.plotbench.graphics.scene.Canvas;

/**
 * Draws a part of a panel. It runs at every size and on any thread, so it only places what has been
 * computed.
 */
@FunctionalInterface
public interface PanelPainter {
  /** Adds its marks. */
  void paint(Canvas canvas, PanelArea area);
}
