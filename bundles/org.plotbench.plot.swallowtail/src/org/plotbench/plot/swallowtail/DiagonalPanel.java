package org.plotbench.plot.swallowtail;

import java.util.function.BiConsumer;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.lang.extension.ExtensionPoint;
import org.plotbench.options.Options;

/**
 * What the diagonal of {@code swallowmatrix} shows of a variable. Instances are shared between
 * threads and hold no state.
 */
public interface DiagonalPanel {
  /** The extension point. */
  ExtensionPoint<DiagonalPanel> POINT =
      new ExtensionPoint<>(
          "org.plotbench.plot.swallowtail.diagonals", DiagonalPanel.class, "diagonal");

  /**
   * Does the counting, once for each call, and returns what draws at every size. Its panel lies
   * below the variable's name; x is the z scale of the pair plots, and y runs from 0 to 1.
   */
  BiConsumer<Canvas, Panel> painter(StandardLine line, Colour colour, Options options);

  /** Whether the painter writes the variable's name itself, and so gets the whole panel. */
  default boolean writesName() {
    return false;
  }
}
