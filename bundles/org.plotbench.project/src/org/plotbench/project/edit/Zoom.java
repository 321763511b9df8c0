package org.plotbench.project.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Viewport;
import org.plotbench.lang.Library;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Figure;

/** Zooming and panning as edits of a call's limits. */
public final class Zoom {
  private Zoom() {}

  /** The topmost panel at a point that has limits. */
  public static Optional<Viewport> at(Scene scene, double x, double y) {
    return zoomable(scene)
        .filter(viewport -> viewport.box().contains(x, y))
        .reduce((below, above) -> above);
  }

  /** The panels that have limits. */
  public static Stream<Viewport> zoomable(Scene scene) {
    return scene.all(Viewport.class).stream()
        .filter(viewport -> viewport.x() != null || viewport.y() != null);
  }

  /** A panel's box grown by a factor about a point; below 1 it zooms in. */
  public static Box scaled(Box box, double x, double y, double factor) {
    return new Box(
        x + (box.left() - x) * factor,
        y + (box.top() - y) * factor,
        box.width() * factor,
        box.height() * factor);
  }

  /** The script that makes a panel show what now lies in a box. */
  public static String showing(Library library, String script, Viewport viewport, Box box) {
    return limited(
        library,
        limited(library, script, viewport.x(), box.left(), box.right()),
        viewport.y(),
        box.top(),
        box.bottom());
  }

  /** The script without the limits of a scene's panels, or whatever else zooms its figure. */
  public static String reset(Library library, String script, Figure figure, Scene scene) {
    Stream<String> limits =
        zoomable(scene).flatMap(panel -> Stream.concat(arguments(panel.x()), arguments(panel.y())));
    String reset = script;
    for (String argument :
        Stream.concat(limits, figure.zoomArguments().stream()).distinct().toList()) {
      reset = Calls.withArgument(library, reset, argument, null);
    }
    return reset;
  }

  private static Stream<String> arguments(Viewport.@Nullable Limits limits) {
    return limits == null ? Stream.empty() : limits.arguments().stream();
  }

  private static String limited(
      Library library, String script, Viewport.@Nullable Limits limits, double from, double to) {
    Range range = limits == null ? Range.EMPTY : limits.between(from, to);
    if (limits == null || !(range.length() > 0) || !Double.isFinite(range.length())) {
      return script;
    }
    // As few digits as stay within about a pixel, also where a logarithmic axis comes close to
    // zero.
    double finest =
        Math.min(
            limits.between(from, from + (to - from) / 100).length(),
            limits.between(to, to - (to - from) / 100).length());
    double step =
        Double.parseDouble(
            "1e" + (int) Math.floor(Math.log10(finest > 0 ? finest / 2 : range.length() / 200)));
    Expr low = new Expr.NumberLiteral(Numbers.multiple(Math.rint(range.low() / step), step));
    Expr high = new Expr.NumberLiteral(Numbers.multiple(Math.rint(range.high() / step), step));
    List<String> arguments = limits.arguments();
    return arguments.size() == 1
        ? Calls.withArgument(library, script, arguments.get(0), Expr.call("c", low, high))
        : Calls.withArgument(
            library,
            Calls.withArgument(library, script, arguments.get(0), low),
            arguments.get(1),
            high);
  }
}
