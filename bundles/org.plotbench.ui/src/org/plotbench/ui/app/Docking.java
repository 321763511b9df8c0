package org.plotbench.ui.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.plotbench.project.file.Layout;
import org.plotbench.ui.plot.PlotView;
import org.plotbench.ui.support.Ui;

/**
 * Where views are docked: it tiles new plots, and turns the arrangement into a project's layout and
 * back.
 */
public final class Docking {
  private static final int SMALLEST_WIDTH = 330;
  private static final int SMALLEST_HEIGHT = 230;
  private static final int MOST_TILES = 4;
  private static final int USUAL_WEIGHT = 5000;

  private final EModelService model = Ui.window().getService(EModelService.class);
  private final MPerspective perspective =
      model.getActivePerspective(Ui.window().getService(MWindow.class));

  private Docking() {}

  /**
   * Places a plot beside the others while there is room, so that their linking shows; then on top.
   */
  static void makeRoomFor(String viewId) {
    new Docking().place(viewId);
  }

  private void place(String viewId) {
    List<MPartStack> stacks =
        model.findElements(perspective, null, MPartStack.class).stream()
            .filter(
                stack ->
                    isDocked(stack) && stack.getChildren().stream().anyMatch(Docking::isOpenPlot))
            .toList();
    if (stacks.isEmpty() || find(viewId).isPresent()) {
      return;
    }
    // Of two about equal ones the later is divided, so that the first plot stays the large one.
    MPartStack largest =
        stacks.stream()
            .reduce((best, next) -> room(best) > 1.02 * room(next) ? best : next)
            .orElseThrow();
    Point size = size(largest);
    boolean beside = size.x >= 2 * SMALLEST_WIDTH && size.x > size.y;
    if (stacks.size() >= MOST_TILES || !beside && size.y < 2 * SMALLEST_HEIGHT) {
      largest.getChildren().add(placeholder(viewId));
      return;
    }
    MPartStack added = model.createModelElement(MPartStack.class);
    added.getChildren().add(placeholder(viewId));
    model.insert(added, largest, beside ? EModelService.RIGHT_OF : EModelService.BELOW, 0.5f);
    Ui.shell().layout(true, true);
  }

  private double room(MPartStack stack) {
    Point size = size(stack);
    return (double) size.x
        * size.y
        / stack.getChildren().stream().filter(Docking::isOpenPlot).count();
  }

  private boolean isDocked(MUIElement element) {
    return element == perspective || element.getParent() != null && isDocked(element.getParent());
  }

  private static boolean isOpenPlot(MUIElement element) {
    return element.isToBeRendered()
        && String.valueOf(element.getElementId()).startsWith(PlotView.ID + ":");
  }

  /** From the weights, since widgets get their size only some time after a split. */
  private Point size(MUIElement element) {
    MElementContainer<?> parent = element.getParent();
    if (element == perspective) {
      return ((Control) perspective.getWidget()).getSize();
    }
    Point size = size(parent);
    if ((Object) parent instanceof MPartSashContainer split) {
      double all =
          split.getChildren().stream()
              .filter(child -> child.isToBeRendered() && child.isVisible())
              .mapToDouble(Docking::weight)
              .sum();
      double share = weight(element) / Math.max(1, all);
      return split.isHorizontal()
          ? new Point((int) (share * size.x), size.y)
          : new Point(size.x, (int) (share * size.y));
    }
    return size;
  }

  private static int weight(MUIElement element) {
    String data = String.valueOf(element.getContainerData());
    return data.matches("\\d{1,9}") ? Integer.parseInt(data) : USUAL_WEIGHT;
  }

  private Optional<MPlaceholder> find(String viewId) {
    return model.findElements(perspective, viewId, MPlaceholder.class).stream().findFirst();
  }

  private MPlaceholder placeholder(String viewId) {
    MPlaceholder placeholder =
        Ui.window().getService(EPartService.class).createSharedPart(viewId.split(":")[0], true);
    placeholder.setElementId(viewId);
    placeholder.getRef().setElementId(viewId);
    placeholder.setToBeRendered(false);
    return placeholder;
  }

  /** The arrangement now. */
  public static List<Layout> capture() {
    MPerspective perspective = new Docking().perspective;
    List<Layout> windows =
        new ArrayList<>(List.of(new Layout("window", "", List.of(), captureAll(perspective))));
    for (MWindow window : perspective.getWindows()) {
      if (window.isToBeRendered()) {
        windows.add(
            new Layout(
                "window",
                "",
                List.of(window.getX(), window.getY(), window.getWidth(), window.getHeight()),
                captureAll(window)));
      }
    }
    return windows;
  }

  private static List<Layout> captureAll(MElementContainer<?> container) {
    List<Layout> children = new ArrayList<>();
    for (MUIElement child : container.getChildren()) {
      String id = Objects.requireNonNullElse(child.getElementId(), "");
      List<Integer> weight = List.of(weight(child));
      if (!child.isToBeRendered()) {
        continue;
      }
      if (child instanceof MPartSashContainer split) {
        children.add(
            new Layout(split.isHorizontal() ? "row" : "column", "", weight, captureAll(split)));
      } else if (child instanceof MPartStack stack) {
        children.add(new Layout("stack", id, weight, captureAll(stack)));
      } else if (container instanceof MPartStack) {
        children.add(
            new Layout(
                "part", id, List.of(container.getSelectedElement() == child ? 1 : 0), List.of()));
      }
    }
    return children;
  }

  /**
   * Moves the open views to where a layout has them; those that it does not name stay with their
   * stack's name.
   */
  public static void restore(List<Layout> layout) {
    if (!layout.isEmpty()) {
      new Docking().rebuild(layout);
    }
  }

  private void rebuild(List<Layout> layout) {
    List<MPartStack> old = model.findElements(perspective, null, MPartStack.class);
    MPartSashContainer root = (MPartSashContainer) perspective.getChildren().get(0);
    List<MPartSashContainerElement> before = List.copyOf(root.getChildren());
    List<MPartStack> built = new ArrayList<>();
    layout.get(0).children().forEach(child -> build(child, root, built));
    for (Layout detached : layout.subList(1, layout.size())) {
      MTrimmedWindow window = model.createModelElement(MTrimmedWindow.class);
      window.setX(detached.size().get(0));
      window.setY(detached.size().get(1));
      window.setWidth(detached.size().get(2));
      window.setHeight(detached.size().get(3));
      MPartSashContainer content = model.createModelElement(MPartSashContainer.class);
      window.getChildren().add(content);
      perspective.getWindows().add(window);
      detached.children().forEach(child -> build(child, content, built));
    }
    for (MPartStack stack : built.isEmpty() ? List.<MPartStack>of() : old) {
      MPartStack heir =
          built.stream()
              .filter(each -> each.getElementId().equals(stack.getElementId()))
              .findFirst()
              .orElse(built.get(Math.min(1, built.size() - 1)));
      MStackElement onTop = heir.getSelectedElement();
      for (MStackElement left : List.copyOf(stack.getChildren())) {
        if (!isOpenPlot(left)) {
          left.setToBeRendered(false);
        }
        move(left, heir);
      }
      heir.setSelectedElement(onTop);
      stack.setElementId(null);
    }
    before.stream()
        .filter(element -> !built.isEmpty())
        .forEach(element -> element.setToBeRendered(false));
    Ui.shell().layout(true, true);
  }

  private void build(Layout node, MPartSashContainer parent, List<MPartStack> built) {
    String weight = node.size().get(0).toString();
    if (node.kind().equals("stack")) {
      MPartStack stack = model.createModelElement(MPartStack.class);
      stack.setElementId(node.id());
      stack.setContainerData(weight);
      parent.getChildren().add(stack);
      built.add(stack);
      node.children().forEach(part -> fill(stack, part));
      stack.setToBeRendered(stack.getChildren().stream().anyMatch(MUIElement::isToBeRendered));
    } else {
      MPartSashContainer split = model.createModelElement(MPartSashContainer.class);
      split.setHorizontal(node.kind().equals("row"));
      split.setContainerData(weight);
      parent.getChildren().add(split);
      node.children().forEach(child -> build(child, split, built));
    }
  }

  private void fill(MPartStack stack, Layout part) {
    find(part.id())
        .filter(MUIElement::isToBeRendered)
        .ifPresent(
            placeholder -> {
              move(placeholder, stack);
              if (part.size().get(0) == 1 || stack.getSelectedElement() == null) {
                stack.setSelectedElement(placeholder);
              }
            });
  }

  private static void move(MStackElement element, MPartStack to) {
    element.getParent().getChildren().remove(element);
    to.getChildren().add(element);
  }
}
