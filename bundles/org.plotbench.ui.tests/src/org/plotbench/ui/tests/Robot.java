package org.plotbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Ui;

/** Works the real window from the UI thread, with real pointer and key events from xdotool. */
final class Robot {
  private static final long PATIENCE_MILLIS = 60_000;

  private Robot() {}

  /** Runs the event loop until something holds. */
  static void waitFor(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!condition.getAsBoolean()) {
      assertTrue(System.currentTimeMillis() < deadline, "Gave up waiting for " + what);
      if (!display.readAndDispatch()) {
        display.timerExec(20, () -> {});
        display.sleep();
      }
    }
  }

  /** Waits until no job runs, and the events that were waiting have started none. */
  static void settle() {
    waitFor("the jobs", () -> isIdle() && dispatchWaitingEvents() && isIdle());
  }

  private static boolean isIdle() {
    return Job.getJobManager().find(Background.FAMILY).length == 0;
  }

  /** False if they keep coming. */
  private static boolean dispatchWaitingEvents() {
    return IntStream.range(0, 1000).anyMatch(attempt -> !Display.getCurrent().readAndDispatch());
  }

  static void xdotool(Object... words) {
    try {
      Process process =
          new ProcessBuilder(
                  Stream.concat(Stream.of("xdotool"), Stream.of(words).map(String::valueOf))
                      .toList())
              .start();
      waitFor("xdotool", () -> !process.isAlive());
      assertEquals(0, process.exitValue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    settle();
  }

  static void moveTo(Control control, double x, double y) {
    Point at = control.toDisplay((int) x, (int) y);
    xdotool("mousemove", at.x, at.y, "sleep", 0.05);
  }

  static void click(Control control, Rectangle area) {
    moveTo(control, area.x + area.width / 2, area.y + area.height / 2);
    xdotool("click", 1, "sleep", 0.05);
  }

  static void click(Control control) {
    click(control, new Rectangle(0, 0, control.getSize().x, control.getSize().y));
  }

  static void drag(Control control, double fromX, double fromY, double toX, double toY) {
    moveTo(control, fromX, fromY);
    xdotool("mousedown", 1, "sleep", 0.05);
    moveTo(control, (fromX + toX) / 2, (fromY + toY) / 2);
    moveTo(control, toX, toY);
    xdotool("mouseup", 1, "sleep", 0.05);
  }

  /**
   * SWT starts a drag only on moves that come just after it saw the press, so these go on a while.
   */
  static void pickUp() {
    Stream<Object> moves =
        IntStream.range(0, 30)
            .boxed()
            .flatMap(
                step ->
                    Stream.of(
                        "sleep", 0.05, "mousemove_relative", "--", step % 6 < 3 ? 10 : -10, 0));
    xdotool(Stream.concat(Stream.of("mousedown", 1), moves).toArray());
  }

  static void enter(String text) {
    xdotool("type", "--delay", 5, text);
    xdotool("key", "Return", "sleep", 0.05);
  }

  /** The visible controls of a kind inside another. */
  static <C extends Control> Stream<C> find(Control root, Class<C> kind) {
    Stream<C> inner =
        root instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(child -> find(child, kind))
            : Stream.empty();
    return Stream.concat(
        Stream.of(root).filter(Control::isVisible).filter(kind::isInstance).map(kind::cast), inner);
  }

  /** The field after a label. */
  static Control field(Control root, String name) {
    Label label =
        find(root, Label.class)
            .filter(each -> each.getText().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No field " + name));
    List<Control> siblings = List.of(label.getParent().getChildren());
    return siblings.get(siblings.indexOf(label) + 1);
  }

  /** Opens a dialog, and clicks its default button once that is enabled. */
  static void confirm(Dialog dialog) {
    dialog.setBlockOnOpen(false);
    dialog.open();
    Shell shell = dialog.getShell();
    waitFor(
        "the dialog",
        () ->
            Display.getCurrent().getActiveShell() == shell && shell.getDefaultButton().isEnabled());
    xdotool("sleep", 0.3);
    click(shell.getDefaultButton());
    waitFor("the dialog to close", shell::isDisposed);
    waitFor("the window", () -> Display.getCurrent().getActiveShell() == Ui.shell());
    settle();
  }
}
