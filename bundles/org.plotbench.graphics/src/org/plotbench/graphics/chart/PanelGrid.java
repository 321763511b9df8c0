package org.plotbench.graphics.chart;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Text;

/**
 * Panels of equal size whose boxes line up, with margins just as wide as their axes and headings
 * need. Text shrinks a little when the panels are small.
 *
 * @param rows the number of rows
 * @param columns the number of columns
 * @param panels by place, counted row by row from 0; a place may be empty
 * @param gap the space between neighbours, in lines of text
 */
public record PanelGrid(int rows, int columns, Map<Integer, PanelSpec> panels, double gap)
    implements Drawing {
  private static final double USUAL_GAP = 0.9;
  private static final double DEEPEST_AXIS = 0.38;

  /** A single panel. */
  public static PanelGrid of(PanelSpec panel) {
    return of(1, 1, List.of(panel));
  }

  /** Panels that fill a grid row by row. */
  public static PanelGrid of(int rows, int columns, List<PanelSpec> panels) {
    Map<Integer, PanelSpec> placed = new TreeMap<>();
    panels.forEach(panel -> placed.put(placed.size(), panel));
    return placed(rows, columns, placed);
  }

  /** Panels at given places, counted row by row from 0. */
  public static PanelGrid placed(int rows, int columns, Map<Integer, PanelSpec> panels) {
    return new PanelGrid(rows, columns, panels, USUAL_GAP);
  }

  /** This grid with another space between neighbours, in lines of text. */
  public PanelGrid withGap(double lines) {
    return new PanelGrid(rows, columns, panels, lines);
  }

  @Override
  public void draw(Canvas page, Box box) {
    double smallest =
        Math.min(box.width() / columns, 1.3 * box.height() / rows) / page.textStyle().size();
    double shrink = rows * columns == 1 ? 1 : Math.max(0.75, Math.min(1, Math.sqrt(smallest / 20)));
    Canvas canvas = page.withTextStyle(page.textStyle().scaled(shrink));
    var fit = new Fit(canvas, box);
    // Labels depend on the panels' size, which depends on the labels; three rounds settle it.
    for (int round = 0; round < 3; round++) {
      fit.measure();
    }
    new TreeMap<>(panels).forEach(fit::draw);
  }

  /** The margins of each row and column at one size. They only grow, so the rounds converge. */
  private final class Fit {
    private final Canvas canvas;
    private final Box box;
    private final Map<Side, double[]> margins = new EnumMap<>(Side.class);
    private final Map<Integer, Map<Side, AxisLayout>> axes = new HashMap<>();
    private final double line;
    private final double space;

    Fit(Canvas canvas, Box box) {
      this.canvas = canvas;
      this.box = box;
      line = canvas.textStyle().height();
      space = Math.min(gap * line, 0.15 * Math.min(box.width() / columns, box.height() / rows));
      for (Side side : Side.values()) {
        margins.put(side, new double[side.isHorizontal() ? rows : columns]);
      }
    }

    void measure() {
      double width = size(Side.LEFT, Side.RIGHT);
      double height = size(Side.TOP, Side.BOTTOM);
      panels.forEach(
          (place, panel) -> {
            Map<Side, AxisLayout> fitted = new EnumMap<>(Side.class);
            panel
                .axes()
                .forEach(
                    (side, axis) ->
                        fitted.put(
                            side,
                            axis.layOut(
                                canvas,
                                side,
                                side.isHorizontal() ? width : height,
                                mostDepth(side))));
            axes.put(place, fitted);
            for (Side side : Side.values()) {
              double given = canvas.spacing().margins().get(side.ordinal()) * line;
              double[] margin = margins.get(side);
              int index = side.isHorizontal() ? place / columns : place % columns;
              margin[index] =
                  Math.max(
                      margin[index], Double.isNaN(given) ? needed(place, side, fitted) : given);
            }
          });
    }

    private double needed(int place, Side side, Map<Side, AxisLayout> fitted) {
      double depth = depth(place, side) + (side == Side.TOP ? headingDepth(place) : 0);
      return fitted.values().stream()
          .mapToDouble(axis -> axis.overhang(side))
          .reduce(depth, Math::max);
    }

    /** The axes on one side share a part of the page, however many rows or columns have one. */
    private double mostDepth(Side side) {
      double given = canvas.spacing().margins().get(side.ordinal()) * line;
      long tiers =
          panels.entrySet().stream()
              .filter(
                  entry ->
                      entry.getValue().axes().containsKey(side)
                          && isLabelled(entry.getValue().axes().get(side)))
              .map(
                  entry ->
                      side.isHorizontal() ? entry.getKey() / columns : entry.getKey() % columns)
              .distinct()
              .count();
      return Double.isNaN(given)
          ? DEEPEST_AXIS * (side.isHorizontal() ? box.height() : box.width()) / Math.max(1, tiers)
          : given;
    }

    private boolean isLabelled(Axis axis) {
      return !axis.title().isEmpty()
          || axis.labels() != Axis.Labels.NONE && axis.labels() != Axis.Labels.HIDDEN;
    }

    private double depth(int place, Side side) {
      AxisLayout axis = axes.get(place).get(side);
      return axis == null ? 0 : axis.depth();
    }

    private List<String> heading(int place) {
      int fitting = (int) (box.height() / rows / line / 3.5);
      return panels.get(place).heading().lines().limit(Math.min(2, fitting)).toList();
    }

    private double headingDepth(int place) {
      return heading(place).isEmpty() ? 0 : (heading(place).size() + 0.25) * line;
    }

    private double size(Side first, Side second) {
      double[] before = margins.get(first);
      double taken =
          Arrays.stream(before).sum()
              + Arrays.stream(margins.get(second)).sum()
              + space * (before.length - 1);
      return Math.max(
          1, ((first.isHorizontal() ? box.height() : box.width()) - taken) / before.length);
    }

    private double start(Side first, Side second, int index) {
      double at = box.edge(first) + margins.get(first)[index];
      for (int earlier = 0; earlier < index; earlier++) {
        at +=
            margins.get(first)[earlier]
                + size(first, second)
                + margins.get(second)[earlier]
                + space;
      }
      return at;
    }

    /**
     * The corners above and below an upright axis are free for its title, unless labels hang into
     * them.
     */
    private double spare(int place, Side side) {
      double beforeTitle = depth(place, side) - line;
      if (side.isHorizontal()
          || axes.get(place).values().stream()
              .anyMatch(axis -> axis.overhang(side) > beforeTitle)) {
        return 0;
      }
      int row = place / columns;
      return Math.min(margins.get(Side.TOP)[row], margins.get(Side.BOTTOM)[row]);
    }

    void draw(int place, PanelSpec spec) {
      Progress.checkCancelled();
      var inner =
          new Box(
              start(Side.LEFT, Side.RIGHT, place % columns),
              start(Side.TOP, Side.BOTTOM, place / columns),
              size(Side.LEFT, Side.RIGHT),
              size(Side.TOP, Side.BOTTOM));
      Panel panel = Panel.in(inner, spec.axes());
      canvas.add(panel.viewport());
      try {
        canvas.clipped(box.inset(-line).shape(), inside -> spec.painter().accept(inside, panel));
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        String message = e instanceof Refusal ? String.valueOf(e.getMessage()) : e.toString();
        canvas.message(inner, message, Colour.WARNING);
        canvas.note("Panel " + (place + 1) + " could not be drawn: " + message);
      }
      axes.get(place).forEach((side, axis) -> axis.draw(canvas, inner, spare(place, side)));
      List<String> heading = heading(place);
      for (int index = 0; index < heading.size(); index++) {
        TextStyle style =
            index == 0
                ? canvas.textStyle().small().bold()
                : canvas.textStyle().small().withColour(Colour.MUTED);
        double top = inner.top() - depth(place, Side.TOP) - headingDepth(place) + index * line;
        canvas.add(
            Text.at(heading.get(index), inner.left(), top, style)
                .anchored(0, 0)
                .within(inner.width()));
      }
    }
  }
}
