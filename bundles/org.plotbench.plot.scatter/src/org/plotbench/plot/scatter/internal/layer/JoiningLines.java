package org.plotbench.plot.scatter.internal.layer;

import java.util.ArrayList;
import java.util.List;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.scatter.PanelArea;
import org.plotbench.plot.scatter.PanelPainter;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.internal.look.Looks;

/**
 * Lines that join a panel's rows in the order of the data; where colour codes groups, each group
 * has its own.
 */
public final class JoiningLines implements PanelPainter {
  private final PlotVariable x;
  private final PlotVariable y;
  private final List<Positions> parts;
  private final List<Pen> pens = new ArrayList<>();

  public JoiningLines(Looks looks, PanelRecord panel, PlotVariable y) {
    this.x = panel.x();
    this.y = y;
    Options options = looks.data().options();
    List<Looks.Pair> pairs = looks.pairs(y);
    List<ColourSpec> colours = pairs.stream().map(Looks.Pair::colour).distinct().toList();
    int[] colourOfPair = pairs.stream().mapToInt(pair -> colours.indexOf(pair.colour())).toArray();
    parts =
        colours.size() == 1
            ? List.of(panel.rows())
            : panel.rows().split(colours.size(), position -> colourOfPair[looks.pairAt(position)]);
    LineType type =
        y.look()
            .map(PlotVariable.Look::lineType)
            .orElse(options.get(SharedOptions.BASIC_LINE_TYPE));
    colours.forEach(
        colour ->
            pens.add(
                options.pen(
                    options.colour(colour), options.get(SharedOptions.BASIC_LINE_WIDTH), type)));
  }

  @Override
  public void paint(Canvas canvas, PanelArea area) {
    for (int part = 0; part < parts.size(); part++) {
      Positions rows = parts.get(part);
      area.line(canvas, y, rows.size(), rows.pick(x::place), rows.pick(y::place), pens.get(part));
    }
  }
}
