package org.plotbench.plot.regression;

import org.plotbench.lang.extension.ExtensionPoint;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ScatterPanel;

/**
 * A panel of {@code plot.regr}, aimed at one way in which a model can fail. Instances are shared
 * between threads and hold no state. If one throws, a note names it and the others are drawn.
 */
public interface DiagnosticPanel {
  /** The extension point. */
  ExtensionPoint<DiagnosticPanel> POINT =
      new ExtensionPoint<>(
          "org.plotbench.plot.regression.panels", DiagnosticPanel.class, "diagnostic panel");

  /** The few words above it. */
  String heading();

  /** Whether it is shown when {@code plotselect} does not name it. */
  boolean isShownByDefault(Diagnostics diagnostics);

  /** Its horizontal variable. */
  PlotVariable x(Diagnostics diagnostics);

  /** Its vertical variable. */
  PlotVariable y(Diagnostics diagnostics);

  /** Adds its content to the open frame. */
  void fill(Diagnostics diagnostics, ScatterPanel panel);
}
