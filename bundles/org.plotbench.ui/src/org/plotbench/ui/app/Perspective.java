package org.plotbench.ui.app;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.plotbench.ui.console.ConsoleView;
import org.plotbench.ui.data.DataView;
import org.plotbench.ui.form.InspectorView;
import org.plotbench.ui.help.GalleryView;
import org.plotbench.ui.help.HelpView;
import org.plotbench.ui.plot.PlotView;
import org.plotbench.ui.table.NumbersView;
import org.plotbench.ui.table.TableView;

/**
 * Data on the left, the inspector on the right, plots in the middle, and tables and the console
 * below.
 */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.plotbench.ui.perspective";
  static final String PLOTS = "plots";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.setEditorAreaVisible(false);
    layout.createFolder("left", IPageLayout.LEFT, 0.165f, editors).addView(DataView.ID);
    IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.72f, editors);
    right.addView(InspectorView.ID);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.73f, editors);
    Stream.of(TableView.ID, NumbersView.ID, ConsoleView.ID).forEach(below::addView);
    below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    IFolderLayout plots = layout.createFolder(PLOTS, IPageLayout.TOP, 0.95f, editors);
    plots.addView(GalleryView.ID);
    plots.addPlaceholder(HelpView.ID);
    plots.addPlaceholder(PlotView.ID + ":*");
    Stream.of(DataView.ID, InspectorView.ID, TableView.ID, NumbersView.ID, ConsoleView.ID)
        .forEach(layout::addShowViewShortcut);
  }
}
