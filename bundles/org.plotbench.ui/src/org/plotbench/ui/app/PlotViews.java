package org.plotbench.ui.app;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.plotbench.project.PlotEntry;
import org.plotbench.project.Project;
import org.plotbench.ui.console.ConsoleView;
import org.plotbench.ui.plot.PlotView;
import org.plotbench.ui.support.Ui;

/**
 * Keeps one view open for each plot of the project, so that closing and undoing are edits like any
 * other.
 */
public final class PlotViews {
  private PlotViews() {}

  static void start() {
    Workspace.follow(Ui.shell(), PlotViews::sync, () -> {});
    Ui.window()
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                idOf(part).ifPresent(Workspace.get()::activate);
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                if (!PlatformUI.getWorkbench().isClosing()) {
                  idOf(part)
                      .ifPresent(
                          id ->
                              Workspace.analysis()
                                  .edit("closing the plot", project -> project.withoutPlot(id)));
                }
              }
            });
  }

  /** The view of the active plot. */
  public static Optional<PlotView> active() {
    return Workspace.get().activePlot().flatMap(plot -> view(plot.id()));
  }

  /** The view of a plot. */
  public static Optional<PlotView> view(String id) {
    return Optional.ofNullable(open().get(id)).map(reference -> (PlotView) reference.getView(true));
  }

  static void sync() {
    Project project = Workspace.analysis().project();
    IWorkbenchPage page = Ui.window().getActivePage();
    Map<String, IViewReference> open = open();
    open.forEach(
        (id, reference) -> {
          if (project.plot(id).isEmpty()) {
            page.hideView(reference);
          }
        });
    // A plot made in the console must not take the keyboard away from it.
    boolean typing = page.getActivePart() instanceof ConsoleView;
    for (PlotEntry plot : project.plots()) {
      if (!open.containsKey(plot.id())) {
        Docking.makeRoomFor(PlotView.ID + ":" + plot.id());
        Ui.show(
            PlotView.ID,
            plot.id(),
            typing ? IWorkbenchPage.VIEW_VISIBLE : IWorkbenchPage.VIEW_ACTIVATE);
        Workspace.get().activate(plot.id());
      }
    }
    if (Workspace.get().activePlot().isEmpty() && !project.plots().isEmpty()) {
      Workspace.get().activate(project.plots().get(project.plots().size() - 1).id());
    }
  }

  private static Map<String, IViewReference> open() {
    Map<String, IViewReference> open = new HashMap<>();
    for (IViewReference reference : Ui.window().getActivePage().getViewReferences()) {
      idOf(reference).ifPresent(id -> open.put(id, reference));
    }
    return open;
  }

  private static Optional<String> idOf(IWorkbenchPartReference part) {
    return part instanceof IViewReference view && view.getId().equals(PlotView.ID)
        ? Optional.ofNullable(view.getSecondaryId())
        : Optional.empty();
  }
}
