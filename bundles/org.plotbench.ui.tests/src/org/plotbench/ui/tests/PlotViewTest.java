package org.plotbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.scene.Points;
import org.plotbench.project.PlotResult;
import org.plotbench.ui.plot.PlotView;
import org.plotbench.ui.support.Ui;

class PlotViewTest extends WorkbenchFixture {
  private static final String LINE =
      "d <- data.frame(x=1:5, y=c(3, 1, 4, 2, 5)); plyx(y ~ x, data=d, smooth=FALSE)";

  @Test
  void theBrushMovesAndOtherViewsFollowBeforeItIsLetGo() {
    plot(LINE);
    PlotView other = plot("stripchart(~ y, data=d)");
    PlotView view = view(0);
    Points points = points(view);
    Robot.drag(
        view.canvas(), points.x(0) - 10, points.y(0) - 10, points.x(0) + 10, points.y(0) + 10);
    waitForSelection(0);
    Robot.moveTo(view.canvas(), points.x(0), points.y(0));
    Robot.xdotool("mousedown", 1, "sleep", 0.05);
    Robot.moveTo(view.canvas(), points.x(3), points.y(3));
    Robot.waitFor(
        "the other view", () -> Arrays.equals(new int[] {3}, selected(shown(other).selection())));
    Robot.xdotool("mouseup", 1, "keydown", "shift", "sleep", 0.5);
    Robot.moveTo(view.canvas(), points.x(1), points.y(1));
    Robot.xdotool("click", 1, "keyup", "shift");
    waitForSelection(1, 3);
    Robot.xdotool("key", "ctrl+i");
    waitForSelection(0, 2, 4);
  }

  @Test
  void theWheelZoomsTheCallAndOneKeyResetsIt() {
    PlotView view = plot(LINE);
    String plain = view.script();
    Robot.click(view.canvas());
    Robot.xdotool("click", 4);
    Robot.waitFor("the limits", () -> view.script().contains("xlim="));
    Robot.xdotool("key", "Home");
    Robot.waitFor("the reset", () -> view.script().equals(plain));
  }

  @Test
  void anAxisLabelIsEditedInPlace() {
    PlotView view = plot(LINE);
    Box label =
        shown(view).live().scene().all(org.plotbench.graphics.scene.Text.class).stream()
            .filter(text -> text.argument().equals("xlab"))
            .findFirst()
            .orElseThrow()
            .bounds();
    Robot.moveTo(view.canvas(), label.centreX(), label.centreY());
    Robot.xdotool("click", "--repeat", 2, "--delay", 60, 1);
    Robot.waitFor(
        "the field", () -> Robot.find(view.canvas(), Text.class).anyMatch(Text::isFocusControl));
    Robot.enter("Dose");
    Robot.waitFor("the new label", () -> view.script().endsWith("xlab=\"Dose\")"));
  }

  @Test
  void theInspectorAndTheCallStayInStep() {
    PlotView view = plot("plyx(mpg ~ wt, data=mtcars)");
    var smooth = (Button) Robot.field(Ui.shell(), "Smooth");
    Robot.click(smooth);
    Robot.waitFor("the call", () -> view.script().endsWith("smooth=FALSE)"));
    Robot.waitFor(
        "the layer",
        () ->
            Robot.find(smooth.getParent(), Label.class)
                .anyMatch(label -> label.getText().equals("argument")));
    view.setScript("plyx(mpg ~ wt, data=mtcars)");
    Robot.waitFor("the form", smooth::getSelection);
  }

  @Test
  void aColumnIsDraggedIntoTheInspector() {
    PlotView view = plot("plyx(Sepal.Width ~ Sepal.Length, data=iris)");
    Tree tree = Robot.find(Ui.shell(), Tree.class).findFirst().orElseThrow();
    Rectangle species = tree.getItem(0).getItem(4).getBounds();
    Control colour = Robot.field(Ui.shell(), "Colour");
    Robot.moveTo(tree, species.x + 30, species.y + 8);
    Robot.pickUp();
    IntStream.of(30, 20, 10).forEach(x -> Robot.moveTo(colour, x, 10));
    Robot.xdotool("sleep", 0.3, "mouseup", 1);
    Robot.waitFor("the drop", () -> view.script().endsWith("pcol=Species)"));
  }

  @Test
  void aRefusedCallAndAFaultyPluginSpoilOnlyTheirView() {
    PlotView view = plot(LINE);
    PlotView sound = plot("plyx(x ~ y, data=d)");
    PlotResult good = shown(view).result();
    Map.of(
            "plyx(yy ~ x, data=d)",
            "Unknown name yy",
            "throwing()",
            "planted fault",
            "classless()",
            "classless of org.plotbench.ui.tests cannot be loaded")
        .forEach(
            (script, message) -> {
              view.setScript(script);
              Robot.waitFor(message, () -> view.failure().contains(message));
              assertSame(good, shown(view).result());
              assertEquals("", sound.failure());
            });
  }

  @Test
  void closingAViewIsUndoneAndLeavesNoImageBehind() {
    Ui.window().getActivePage().hideView(plot(LINE));
    Robot.settle();
    Display.getCurrent().setTracking(true);
    try {
      for (int round = 0; round < 3; round++) {
        assertEquals(Optional.of("closing the plot"), analysis().undo());
        Ui.window().getActivePage().hideView(view(0));
        Robot.settle();
      }
      assertEquals(
          0,
          Stream.of(Display.getCurrent().getDeviceData().objects)
              .filter(each -> each instanceof Image image && image.getBounds().width > 200)
              .count());
    } finally {
      Display.getCurrent().setTracking(false);
    }
  }
}
