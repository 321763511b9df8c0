package org.plotbench.plot.scatter;

import org.plotbench.lang.extension.ExtensionPoint;

/**
 * Fills an open frame. The argument {@code panel} of {@code plyx} and {@code plmatrix} selects one
 * by name. Instances are shared between threads and hold no state.
 */
@FunctionalInterface
public interface PanelContent {
  /** The extension point. */
  ExtensionPoint<PanelContent> POINT =
      new ExtensionPoint<>("org.plotbench.plot.scatter.panels", PanelContent.class, "panel");

  /**
   * Computes the content and adds it, perhaps on top of {@link ScatterPanel#addUsualContent}. If it
   * throws, that frame shows the error and the others are drawn.
   */
  void fill(ScatterPanel panel);
}
