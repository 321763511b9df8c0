package org.plotbench.ui.plot;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.plotbench.data.Notes;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Selection;
import org.plotbench.project.Analysis;
import org.plotbench.project.PlotResult;
import org.plotbench.project.Project;
import org.plotbench.project.view.PlotPipeline;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Picture;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/**
 * Shows a plot. One job computes it and another paints it, so a brush goes on while a new call
 * computes.
 */
public final class PlotCanvas extends Picture {
  private final String id;
  private final Consumer<Shown> onShown;
  private final Consumer<String> onFailure;
  private final Background computer;
  private final Background painter;
  private final PlotPipeline pipeline = new PlotPipeline();
  private volatile Wanted wanted;
  private volatile Selection hovered = Selection.NONE;
  private Project computedFor;
  private PlotResult result;
  private Shown shown;
  private int page;

  /** What is on the screen. */
  public record Shown(PlotResult result, int page, LiveScene live, Selection selection) {}

  private record Wanted(PlotResult result, int page, PlotPipeline.Screen screen) {}

  PlotCanvas(Composite parent, String id, Consumer<Shown> onShown, Consumer<String> onFailure) {
    super(parent, SWT.NONE);
    this.id = id;
    this.onShown = onShown;
    this.onFailure = onFailure;
    computer = Background.visible("Computing a plot", Notes.IGNORE, onFailure);
    computer.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              if (event.getResult().matches(IStatus.CANCEL)) {
                Ui.later(
                    this,
                    () ->
                        onFailure.accept(
                            "Computing was stopped. Change the call to start it again."));
              }
            }));
    painter = Background.quiet("Drawing", onFailure);
    Runnable stop =
        Workspace.analysis()
            .listen(
                new Analysis.Listener() {
                  @Override
                  public void selectionChanged() {
                    // Straight from the thread that brushes, without a detour through the UI
                    // thread.
                    painter.submit(host -> paint());
                  }
                });
    Workspace.follow(this, this::compute, () -> {});
    Themes.follow(this, this::request);
    addListener(SWT.Resize, event -> request());
    // A view behind another paints nothing, and catches up when it shows.
    addListener(
        SWT.Paint,
        event -> {
          if (wanted == null) {
            request();
          }
        });
    addListener(
        SWT.Dispose,
        event -> {
          stop.run();
          computer.cancel();
          painter.cancel();
        });
    compute();
  }

  /** What is on the screen, once there is something. */
  public Optional<Shown> shown() {
    return Optional.ofNullable(shown);
  }

  void turnPage(int by) {
    page += by;
    request();
  }

  void hover(Selection rows) {
    if (!rows.equals(hovered)) {
      hovered = rows;
      painter.submit(host -> paint());
    }
  }

  private void compute() {
    Project project = Workspace.analysis().project();
    Project before = computedFor;
    computedFor = project;
    if (project.plot(id).isEmpty()
        || before != null
            && before.plot(id).equals(project.plot(id))
            && before.steps().equals(project.steps())
            && before.style().equals(project.style())) {
      return;
    }
    computer.restart(
        host -> {
          PlotResult computed = Workspace.analysis().compute(project.plot(id).orElseThrow(), host);
          Ui.later(
              this,
              () -> {
                result = computed;
                onFailure.accept("");
                Workspace.get().publish(id, computed);
                request();
              });
        });
  }

  private void request() {
    Point size = getSize();
    if (result == null || size.x < 1 || size.y < 1 || !isVisible()) {
      wanted = null;
      return;
    }
    page = Math.max(0, Math.min(page, result.pages().size() - 1));
    wanted =
        new Wanted(
            result, page, new PlotPipeline.Screen(size.x, size.y, scale(this), Themes.current()));
    painter.submit(host -> paint());
  }

  private void paint() {
    Wanted now = wanted;
    if (now == null) {
      return;
    }
    LiveScene live = pipeline.show(now.result.pages().get(now.page), now.screen);
    Selection selection = Workspace.analysis().selection();
    ImageData data = data(live.highlight(selection, hovered));
    Ui.later(
        this,
        () -> {
          boolean relaid = shown == null || shown.live != live;
          shown = new Shown(now.result, now.page, live, selection);
          show(data, now.screen.scale());
          if (relaid) {
            onShown.accept(shown);
          }
          if (!isVisible()) {
            wanted = null;
          }
        });
    if (now == wanted) {
      live.prepare();
    }
  }
}
