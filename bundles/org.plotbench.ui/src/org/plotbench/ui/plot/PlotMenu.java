package org.plotbench.ui.plot;

import java.util.Comparator;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.plotbench.data.Spelling;
import org.plotbench.lang.declare.Example;
import org.plotbench.plot.PlotSignature;
import org.plotbench.project.edit.Offer;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Ui;

/** The menu Plot > New: every installed plot. */
public final class PlotMenu extends CompoundContributionItem {
  /**
   * Opens a plot on the first columns of the current data that suit it, or else on its first
   * example.
   */
  public static void open(String name) {
    Workspace workspace = Workspace.get();
    PlotSignature plot =
        Workspace.installation()
            .plot(name)
            .orElseThrow(() -> Spelling.unknown("plot", name, workspace.plots().keySet()));
    workspace
        .currentData()
        .flatMap(
            data ->
                Offer.onFirstColumns(
                    plot, data, Workspace.analysis().evaluated().dataSets().get(data)))
        .or(() -> plot.asSignature().examples().stream().map(Example::script).findFirst())
        .ifPresent(workspace::plot);
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    return Workspace.get().plots().entrySet().stream()
        .sorted(Comparator.comparing(plot -> plot.getValue().title()))
        .map(
            plot ->
                new ActionContributionItem(
                    Ui.action(plot.getValue().title(), () -> open(plot.getKey()))))
        .toArray(IContributionItem[]::new);
  }
}
