package org.plotbench.ui.app;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.StatusLineContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;
import org.plotbench.project.Analysis;
import org.plotbench.ui.support.Ui;

/** The window: its size, title and status line, and files dropped on it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private final StatusLineContributionItem selected =
      new StatusLineContributionItem("selection", 44);

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    window.setInitialSize(
        new Point(Math.min(screen.width, 1600), Math.min(screen.height - 24, 1000)));
    window.setShowCoolBar(true);
    window.setShowPerspectiveBar(false);
    window.setShowProgressIndicator(true);
    window.setTitle(Ui.productName());
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
    return new ActionBarAdvisor(bars) {
      @Override
      protected void fillStatusLine(IStatusLineManager line) {
        line.add(selected);
      }
    };
  }

  @Override
  public void postWindowOpen() {
    Shell shell = getWindowConfigurer().getWindow().getShell();
    IStatusLineManager line = getWindowConfigurer().getActionBarConfigurer().getStatusLineManager();
    Runnable clear = () -> line.setMessage(null);
    Ui.useStatusLine(
        text -> {
          // Unlike a label, the status line escapes ampersands itself.
          line.setMessage(text);
          shell.getDisplay().timerExec(12_000, clear);
        });
    shell.addListener(SWT.Dispose, event -> shell.getDisplay().timerExec(-1, clear));
    Workspace.follow(shell, this::showTitle, this::showSelection);
    showSelection();
    var target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addListener(DND.DragEnter, event -> event.detail = DND.DROP_COPY);
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] dropped) {
              Ui.later(
                  () ->
                      Stream.of(dropped)
                          .forEach(file -> ProjectFiles.get().open(Path.of(file), true)));
            }
          }
        });
  }

  private void showTitle() {
    Analysis analysis = Workspace.analysis();
    String project = (analysis.isDirty() ? "*" : "") + ProjectFiles.get().name() + " – ";
    getWindowConfigurer()
        .setTitle((analysis.project().isEmpty() ? "" : project) + Ui.productName());
  }

  private void showSelection() {
    Map<RowOrigin, RowSet> rows = Workspace.analysis().selection().rows();
    long count = rows.values().stream().mapToLong(RowSet::count).sum();
    long total = rows.keySet().stream().mapToLong(RowOrigin::size).sum();
    selected.setText(
        count == 0
            ? "No rows selected"
            : Numbers.grouped(count) + " of " + Notes.count(total, "row") + " selected");
  }
}
