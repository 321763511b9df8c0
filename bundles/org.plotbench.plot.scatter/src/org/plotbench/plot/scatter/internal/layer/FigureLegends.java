package org.plotbench.plot.scatter.internal.layer;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.options.Layer;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.plot.scatter.internal.look.Legends;
import org.plotbench.plot.scatter.internal.look.Looks;

/** Decides from a figure's panels which legends it needs. */
public final class FigureLegends {
  private FigureLegends() {}

  public static List<Legend> of(Looks looks, List<PanelRecord> panels, double symbolScale) {
    var legends = new Legends(looks, symbolScale);
    List<PointLayer> points = panels.stream().flatMap(panel -> panel.points().stream()).toList();
    Optional<PanelRecord> several =
        panels.stream().filter(panel -> panel.ys().size() > 1).findFirst();
    several.ifPresent(
        panel ->
            legends.addVariables(
                panel.ys(), points.stream().anyMatch(PointLayer::isVisible), panel.isJoined()));
    if (!points.isEmpty()) {
      legends.addPoints(
          several.isEmpty(), panels.stream().allMatch(panel -> panel.group().isEmpty()));
      legends.addCensoring(
          points.stream()
              .flatMap(layer -> layer.censoredStates().boxed())
              .collect(Collectors.toCollection(TreeSet::new)));
    }
    if (panels.stream().anyMatch(panel -> !panel.smooths().isEmpty())) {
      Options options = looks.data().options();
      legends.addSmoothGroups(
          level ->
              several.isPresent()
                  ? groupPen(options, Colour.INK, level, true)
                  : groupPen(options, options.groupColour(level), level, false));
    }
    return legends.all();
  }

  /** The pen of a smooth: that of its variable if there are several, else that of its group. */
  public static Pen smoothPen(Looks looks, PlotVariable y, int level) {
    Options options = looks.data().options();
    Optional<Colour> own = y.look().map(look -> options.colour(look.colour()));
    if (level >= 0) {
      return groupPen(options, own.orElse(options.groupColour(level)), level, own.isPresent());
    }
    Pen pen = ScatterOptions.SMOOTH_LINES.pen(options);
    // In a colour, the smooth of all rows would pass for that of a group.
    boolean neutral =
        looks.hasSeveralColours()
            && looks.data().find(RowArguments.COLOUR).isPresent()
            && options.layer(ScatterOptions.SMOOTH_LINES.colour()) == Layer.DEFAULT;
    return pen.withColour(own.orElse(neutral ? Colour.INK : pen.colour()));
  }

  /** Where the colour is taken by several y, the line types must differ. */
  private static Pen groupPen(Options options, Colour colour, int level, boolean byType) {
    List<LineType> given = options.get(SharedOptions.GROUP_LINE_TYPES);
    List<LineType> types = byType && given.size() == 1 ? List.of(LineType.values()) : given;
    return options.pen(
        colour,
        options.get(ScatterOptions.SMOOTH_LINES.width()).get(0),
        types.get(level % types.size()));
  }
}
