package org.plotbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.render.Selection;
import org.plotbench.graphics.scene.Points;
import org.plotbench.options.Style;
import org.plotbench.project.Analysis;
import org.plotbench.project.Attachments;
import org.plotbench.project.Project;
import org.plotbench.ui.app.PlotViews;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.plot.PlotCanvas;
import org.plotbench.ui.plot.PlotView;
import org.plotbench.ui.support.Ui;

/**
 * Starts each test with an empty project, and fails it on a logged error, which a leaked SWT
 * resource causes too.
 */
abstract class WorkbenchFixture {
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, bundle) -> {
        if (status.getSeverity() >= IStatus.ERROR) {
          errors.add(status);
        }
      };

  @BeforeEach
  void startEmpty() {
    Platform.addLogListener(listener);
    Ui.shell().forceActive();
    clear();
  }

  @AfterEach
  void nothingWasLogged() {
    clear();
    // SWT reports a resource that was not disposed when it is collected.
    System.gc();
    Robot.xdotool("sleep", 0.2);
    Platform.removeLogListener(listener);
    assertEquals(List.of(), errors);
  }

  static void clear() {
    analysis().setStyle(Style.EMPTY);
    analysis().open(Project.empty(Style.EMPTY), new Attachments());
    Robot.settle();
  }

  static Analysis analysis() {
    return Workspace.analysis();
  }

  /** The view of the plot at a place, once it has a picture. */
  static PlotView view(int place) {
    Robot.waitFor("plot " + place, () -> analysis().project().plots().size() > place);
    Robot.settle();
    PlotView view = PlotViews.view(analysis().project().plots().get(place).id()).orElseThrow();
    Robot.waitFor("the picture of " + view.script(), () -> view.canvas().shown().isPresent());
    Robot.settle();
    return view;
  }

  static PlotView plot(String script) {
    int place = analysis().project().plots().size();
    Workspace.get().plot(script);
    return view(place);
  }

  static PlotCanvas.Shown shown(PlotView view) {
    return view.canvas().shown().orElseThrow();
  }

  static Points points(PlotView view) {
    return shown(view).live().scene().all(Points.class).get(0);
  }

  static int[] selected(Selection selection) {
    return selection.rows().values().stream().findFirst().orElse(RowSet.EMPTY).toArray();
  }

  static void waitForSelection(int... rows) {
    Robot.waitFor(
        "the selection " + Arrays.toString(rows),
        () -> Arrays.equals(rows, selected(analysis().selection())));
  }
}
