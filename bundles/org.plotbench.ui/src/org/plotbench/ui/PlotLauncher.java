package org.plotbench.ui;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.plotbench.ui.plot.PlotMenu;
import org.plotbench.ui.support.Ui;

/**
 * What a plug-in names as the class of a view, to list a plot under Window > Show View: {@code
 * org.plotbench.ui/org.plotbench.ui.PlotLauncher:NAME}. It opens that plot, on the current data if
 * they suit it and else on its first example, and then makes way for it.
 */
public final class PlotLauncher extends ViewPart {
  private String plot = "";

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    super.setInitializationData(element, property, data);
    plot = String.valueOf(data);
  }

  @Override
  public void createPartControl(Composite parent) {
    Ui.later(
        parent,
        () -> {
          getSite().getPage().hideView(this);
          PlotMenu.open(plot);
        });
  }

  @Override
  public void setFocus() {
    // It has no widgets, and closes at once.
  }
}
