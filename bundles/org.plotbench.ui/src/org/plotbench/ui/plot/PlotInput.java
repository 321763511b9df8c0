package org.plotbench.ui.plot;

import java.awt.geom.PathIterator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Selection;
import org.plotbench.graphics.scene.Action;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Viewport;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.project.edit.Calls;
import org.plotbench.project.edit.Zoom;
import org.plotbench.project.view.Gesture;
import org.plotbench.project.view.SelectionMode;
import org.plotbench.ui.app.RowActions;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Ui;

/**
 * The mouse and keyboard in a plot. What gestures mean is in {@link Gesture}; this wires them up.
 */
final class PlotInput implements Gesture.Effects {
  private static final int NUDGE = 8;
  private static final int WHEEL_MILLIS = 90;

  private final PlotCanvas canvas;
  private final PlotView view;
  private final Gesture gesture = new Gesture(this);
  private final Background picker = Background.quiet("Selecting");
  private final HoverTip tip;
  private final Runnable applyWheel = this::applyWheel;
  private volatile Selection lastPicked;
  private Selection before = Selection.NONE;
  private SelectionMode mode = SelectionMode.REPLACE;
  private LiveScene brushed;
  private int keys;
  private Point pointer = new Point(-1, -1);
  private double wheelFactor = 1;

  PlotInput(PlotCanvas canvas, PlotView view) {
    this.canvas = canvas;
    this.view = view;
    tip = new HoverTip(canvas);
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, event -> act(() -> gesture.release(event.x, event.y)));
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
    canvas.addListener(SWT.MouseWheel, this::wheel);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas.addListener(SWT.Paint, event -> paintOutline(event.gc));
    canvas.setMenu(Ui.menu(canvas, this::fillMenu));
    Workspace.follow(canvas, () -> {}, this::dropStaleBrush);
  }

  private void act(Runnable change) {
    change.run();
    canvas.redraw();
  }

  private void press(Event event) {
    canvas.setFocus();
    tip.hide();
    keys = event.stateMask;
    pointer = new Point(event.x, event.y);
    if (event.button <= 2 && event.count == 1) {
      gesture.press(
          event.x,
          event.y,
          event.button == 2 ? Gesture.Tool.PAN : Workspace.get().tool(),
          (keys & SWT.MODIFIER_MASK) != 0);
    }
  }

  private void move(Event event) {
    if (gesture.isDown()) {
      act(() -> gesture.move(event.x, event.y));
      return;
    }
    Gesture.Tool tool = Workspace.get().tool();
    boolean moves =
        tool == Gesture.Tool.PAN
            || tool == Gesture.Tool.RECTANGLE && gesture.isOnBrush(event.x, event.y);
    canvas.setCursor(
        canvas.getDisplay().getSystemCursor(moves ? SWT.CURSOR_SIZEALL : SWT.CURSOR_ARROW));
    tip.update(event.x, event.y);
  }

  private void dropStaleBrush() {
    if (!gesture.isDown()
        && picker.getState() == Job.NONE
        && Workspace.analysis().selection() != lastPicked) {
      act(gesture::clear);
    }
  }

  @Override
  public void beginSelection(boolean movesBrush) {
    if (!movesBrush) {
      before = Workspace.analysis().selection();
      mode =
          Workspace.get()
              .mode()
              .modifiedBy((keys & SWT.SHIFT) != 0, (keys & SWT.MOD1) != 0, (keys & SWT.ALT) != 0);
    }
  }

  @Override
  public void select(java.awt.Shape area) {
    pick(live -> live.rowsIn(area));
  }

  @Override
  public void click(double x, double y) {
    // The first half of a double click on a title must not cost the selection.
    if (scene().flatMap(scene -> TitleEditor.at(scene, x, y)).isEmpty()) {
      pick(live -> live.rowsAt(x, y));
    }
  }

  private void pick(Function<LiveScene, Selection> picking) {
    Selection base = before;
    SelectionMode how = mode;
    brushed = canvas.shown().map(PlotCanvas.Shown::live).orElse(null);
    LiveScene live = brushed;
    if (live != null) {
      picker.submit(
          host -> {
            lastPicked = how.apply(base, picking.apply(live), live.origins());
            Workspace.analysis().select(lastPicked);
          });
    }
  }

  @Override
  public void zoom(double x, double y, Box box) {
    limit(x, y, panel -> box);
  }

  @Override
  public void pan(double x, double y, double right, double downwards, boolean done) {
    boolean possible = scene().flatMap(scene -> Zoom.at(scene, x, y)).isPresent();
    canvas.shift(possible ? (int) right : 0, possible ? (int) downwards : 0);
    if (done) {
      limit(
          x,
          y,
          panel ->
              new Box(
                  panel.left() - right, panel.top() - downwards, panel.width(), panel.height()));
    }
  }

  void zoom(double factor) {
    Box panel =
        scene()
            .flatMap(scene -> Zoom.zoomable(scene).findFirst())
            .map(Viewport::box)
            .orElseThrow(() -> new Refusal("This plot has no axis to zoom."));
    limit(
        panel.centreX(),
        panel.centreY(),
        box -> Zoom.scaled(box, box.centreX(), box.centreY(), factor));
  }

  private void limit(double x, double y, UnaryOperator<Box> wanted) {
    scene()
        .flatMap(scene -> Zoom.at(scene, x, y))
        .ifPresentOrElse(
            viewport ->
                view.setScript(
                    Zoom.showing(
                        Workspace.installation(),
                        view.script(),
                        viewport,
                        wanted.apply(viewport.box()))),
            () -> Ui.status("There is no axis to zoom or pan here."));
  }

  /** A burst of notches is one edit, and so one step to undo. */
  private void wheel(Event event) {
    tip.hide();
    pointer = new Point(event.x, event.y);
    wheelFactor *= event.count > 0 ? 0.8 : event.count < 0 ? 1.25 : 1;
    canvas.getDisplay().timerExec(WHEEL_MILLIS, applyWheel);
  }

  private void applyWheel() {
    double factor = wheelFactor;
    wheelFactor = 1;
    if (!canvas.isDisposed() && factor != 1) {
      limit(pointer.x, pointer.y, box -> Zoom.scaled(box, pointer.x, pointer.y, factor));
    }
  }

  private void key(Event event) {
    int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
    if (right != 0 || down != 0) {
      arrow(right, down, (event.stateMask & SWT.SHIFT) != 0);
      return;
    }
    switch (event.keyCode) {
      case SWT.ESC -> Workspace.analysis().select(Selection.NONE);
      case SWT.HOME, '0' -> view.resetZoom();
      case SWT.PAGE_DOWN -> view.turnPage(1);
      case SWT.PAGE_UP -> view.turnPage(-1);
      default -> tip.hide();
    }
  }

  private void arrow(int right, int down, boolean shift) {
    Point size = canvas.getSize();
    keys = 0;
    if (Workspace.get().tool() == Gesture.Tool.PAN) {
      scene()
          .flatMap(scene -> Zoom.zoomable(scene).findFirst())
          .map(Viewport::box)
          .ifPresent(
              box ->
                  pan(
                      box.centreX(),
                      box.centreY(),
                      -right * box.width() / 8,
                      -down * box.height() / 8,
                      true));
    } else {
      act(() -> gesture.nudge(NUDGE * right, NUDGE * down, shift, new Box(0, 0, size.x, size.y)));
    }
  }

  private void doubleClick(Event event) {
    canvas
        .shown()
        .ifPresent(
            shown -> {
              if (!TitleEditor.open(canvas, shown.live().scene(), event.x, event.y, view)) {
                shown.live().actionsAt(event.x, event.y).stream()
                    .findFirst()
                    .ifPresent(this::perform);
              }
            });
  }

  private void fillMenu(IMenuManager menu) {
    tip.hide();
    Map<String, MenuManager> submenus = new HashMap<>();
    for (Action action :
        canvas.shown().stream()
            .flatMap(
                shown ->
                    Stream.concat(
                        shown.live().actionsAt(pointer.x, pointer.y).stream(),
                        shown.result().figure().actions().stream()))
            .toList()) {
      if (!action.menu().isEmpty()
          && submenus.putIfAbsent(action.menu(), new MenuManager(Ui.literal(action.menu())))
              == null) {
        menu.add(submenus.get(action.menu()));
      }
      (action.menu().isEmpty() ? menu : submenus.get(action.menu()))
          .add(Ui.action(action.label(), () -> perform(action)));
    }
    menu.add(new Separator());
    RowActions.fill(menu);
    view.fill(menu);
  }

  private void perform(Action action) {
    if (action.opensView()) {
      Workspace.get().plot(action.call());
    } else {
      view.setScript(Calls.withLast(view.script(), Expr.parse(action.call())));
    }
  }

  private Optional<Scene> scene() {
    return canvas.shown().map(shown -> shown.live().scene());
  }

  private void paintOutline(GC gc) {
    if (!gesture.isDown() && canvas.shown().map(PlotCanvas.Shown::live).orElse(null) != brushed) {
      gesture.clear();
    }
    gesture
        .outline()
        .ifPresent(
            shape -> {
              IntStream.Builder corners = IntStream.builder();
              double[] at = new double[6];
              for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
                path.currentSegment(at);
                corners.add((int) at[0]).add((int) at[1]);
              }
              int[] polygon = corners.build().toArray();
              gc.setForeground(Ui.color(Colour.SELECTION));
              gc.setBackground(Ui.color(Colour.SELECTION));
              gc.drawPolygon(polygon);
              gc.setAlpha(18);
              gc.fillPolygon(polygon);
            });
  }
}
