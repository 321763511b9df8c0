package org.plotbench.plot.scatter.internal.call;

import org.plotbench.plot.scatter.PanelContent;
import org.plotbench.plot.scatter.ScatterPanel;

/** The panel {@code plpanel}. */
public final class UsualPanel implements PanelContent {
  @Override
  public void fill(ScatterPanel panel) {
    panel.addUsualContent();
  }
}
