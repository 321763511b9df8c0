package org.plotbench.plot.ivy.internal.draw;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.AxisLayout;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Text;
import org.plotbench.graphics.scene.Viewport;
import org.plotbench.plot.Batch;
import org.plotbench.plot.Common;
import org.plotbench.plot.ivy.internal.stack.Stacks;

/**
 * A panel of stacks for each group, the first on top, all on one scale. Panels are only as high as
 * their stacks, so that short stacks get no empty frame.
 */
public final class StackDrawing implements Drawing {
  private static final double WIDEST_NAMES = 0.24;

  private final Stacks stacks;
  private final StackStyle style;
  private final Titles titles;
  private final List<String> limitArguments;
  private final Range range;
  private final Cells groups;
  private final int[] sizes;

  /**
   * The titles.
   *
   * @param values that of the axis
   * @param groups that beside the panels, or empty
   */
  public record Titles(String values, String groups) {}

  public StackDrawing(Stacks stacks, StackStyle style, Titles titles, List<String> limitArguments) {
    this.stacks = stacks;
    this.style = style;
    this.titles = titles;
    this.limitArguments = limitArguments;
    Range limits = stacks.span();
    range =
        limits.length() > 0 && limits.widened().equals(limits)
            ? limits
            : style.around(limits.low() / 2 + limits.high() / 2);
    Batch batch = stacks.batch();
    groups = Cells.of(batch.rows(), batch.groups().size(), batch::groupOf);
    sizes = new int[groups.count()];
    IntStream.range(0, stacks.cells().count())
        .forEach(stack -> sizes[stacks.group(stack)] += stacks.frequency(stack));
  }

  /** A stack's tooltip; the workbench adds how many rows it has and how many are selected. */
  static String describe(Stacks stacks, Pile pile, String place) {
    Batch batch = stacks.batch();
    return batch.variable().label()
        + " "
        + place
        + batch
            .grouping()
            .map(
                factor ->
                    "\n" + factor.label() + ": " + batch.groups().get(stacks.group(pile.stack())))
            .orElse("");
  }

  @Override
  public void draw(Canvas canvas, Box page) {
    double line = canvas.textStyle().height();
    Box box = withinMargins(canvas, page);
    double titleWidth =
        titles.groups().isEmpty() || canvas.isBare() || box.width() < 14 * line ? 0 : 1.5 * line;
    Box area = box.without(Side.LEFT, titleWidth + namesWidth(canvas, box));
    double padding =
        style.padding(canvas, range, area.strip(Side.TOP, area.height() / sizes.length));
    double overhang = labelOverhang(canvas, padding, area);
    area =
        area.without(Side.LEFT, area.left() > page.left() + overhang ? 0 : overhang)
            .without(Side.RIGHT, overhang);
    var scale =
        new Scale(
            range,
            area.left() + padding,
            Math.max(area.left() + padding + 1, area.right() - padding));
    List<List<Pile>> panels = Pile.of(stacks, scale);
    List<Pile> all = panels.stream().flatMap(List::stream).toList();
    AxisLayout last =
        axis(canvas, scale, padding, all)
            .titled(titles.values(), Common.XLAB.name())
            .layOut(canvas, Side.BOTTOM, area.width(), 0.38 * area.height());
    double gap = Math.min(0.9 * line, 0.15 * area.height() / sizes.length);
    StackStyle.Fitted fitted =
        style.fit(
            canvas,
            panels,
            scale,
            padding,
            Math.max(0, (area.height() - last.depth() + gap) / sizes.length - gap));
    double spare = area.height() - last.depth() + gap - sizes.length * (fitted.height() + gap);
    double pitch =
        fitted.height() + gap + (sizes.length > 1 ? Math.min(1.5 * line, spare / sizes.length) : 0);
    double height = pitch * (sizes.length - 1) + fitted.height();
    double top = area.top() + Math.max(0, area.height() - last.depth() - height) / 2;
    double[] axes =
        IntStream.range(0, sizes.length)
            .mapToDouble(panel -> top + fitted.height() + panel * pitch)
            .toArray();
    var block = new Box(area.left(), top, area.width(), height);
    canvas.add(viewport(canvas, scale, block));
    for (int panel = 0; panel < axes.length; panel++) {
      if (panel < axes.length - 1) {
        drawLine(canvas, block, axes[panel], panels.get(panel), Math.min(0.2 * line, gap / 2));
      }
      drawName(
          canvas,
          panel,
          Box.between(
              box.left() + titleWidth,
              axes[panel] - Math.min(pitch, axes[panel] - box.top()),
              area.left() - 0.5 * line,
              axes[panel]),
          pitch);
    }
    last.draw(canvas, block);
    fitted.painter().accept(axes);
    if (titleWidth > 0) {
      canvas.add(
          Text.at(titles.groups(), box.left() + line / 2, block.centreY(), canvas.textStyle())
              .turned(90)
              .within(Math.max(height, 2 * (block.centreY() - box.top())))
              .editing(Common.YLAB.name()));
    }
    if (all.isEmpty()) {
      canvas.message(
          Box.between(
              area.left(),
              axes[0] - fitted.height(),
              area.right(),
              axes[0] - 0.45 * fitted.height()),
          "No stack lies within the limits.",
          Colour.MUTED);
    }
  }

  /**
   * Embedded plots get the union of their viewports, which the room around a single stack must not
   * widen.
   */
  private Viewport viewport(Canvas canvas, Scale scale, Box block) {
    Range zoomable = canvas.isBare() ? stacks.span() : range;
    return new Viewport(
        Box.between(
            scale.pixel(zoomable.low()), block.top(), scale.pixel(zoomable.high()), block.bottom()),
        new Viewport.Limits(limitArguments, scale::value),
        null);
  }

  /** The option {@code mar} adds to what the texts need. */
  private static Box withinMargins(Canvas canvas, Box page) {
    Box box = page;
    for (Side side : Side.values()) {
      double given = canvas.spacing().margins().get(side.ordinal()) * canvas.textStyle().height();
      box = box.without(side, Double.isNaN(given) ? 0 : given);
    }
    return box;
  }

  /** How far the label of an outermost stack may reach beyond the padding. */
  private double labelOverhang(Canvas canvas, double padding, Box area) {
    var scale = new Scale(range, area.left() + padding, area.right() - padding);
    List<String> labels =
        axis(canvas, scale, padding, Pile.of(stacks, scale).stream().flatMap(List::stream).toList())
            .ticks()
            .stream()
            .map(Tick::label)
            .toList();
    return Math.max(
        0, Math.min(area.width() / 3, canvas.textStyle().small().widest(labels) / 2 - padding));
  }

  private Axis axis(Canvas canvas, Scale scale, double padding, List<Pile> piles) {
    double[] positions =
        piles.stream()
            .mapToDouble(pile -> stacks.position(pile.stack()))
            .sorted()
            .distinct()
            .toArray();
    return Axis.of(
        range.padded(padding / Math.max(1, scale.length())),
        canvas.isBare() && !style.hasTruePositions()
            ? StackTicks.roundTicks(scale)
            : StackTicks.of(
                positions, style.hasTruePositions(), scale, canvas.textStyle().small()));
  }

  private static void drawLine(Canvas canvas, Box block, double y, List<Pile> piles, double tick) {
    var path = new Path2D.Double(new Line2D.Double(block.left(), y, block.right(), y));
    piles.forEach(pile -> path.append(new Line2D.Double(pile.x(), y, pile.x(), y + tick), false));
    canvas.stroke(path, Pen.FRAME);
  }

  private double namesWidth(Canvas canvas, Box box) {
    if (stacks.batch().grouping().isEmpty()) {
      return 0;
    }
    TextStyle small = canvas.textStyle().small();
    double names =
        Math.max(
            small.bold().widest(stacks.batch().groups()),
            small.width(count(Arrays.stream(sizes).max().orElse(0))));
    return Math.min(WIDEST_NAMES * box.width(), names + 0.5 * canvas.textStyle().height() + 1);
  }

  private static String count(int size) {
    return "n = " + Numbers.grouped(size);
  }

  /**
   * The name and n stand on the panel's axis line. Of panels lower than a line of text, only some
   * are named.
   */
  private void drawName(Canvas canvas, int panel, Box room, double pitch) {
    TextStyle bold = canvas.textStyle().small().bold();
    int every = (int) Math.ceil(bold.height() / Math.max(pitch, 1e-3));
    if (stacks.batch().grouping().isEmpty()
        || (panel + 1) % every != 0
        || room.height() * every < 0.8 * bold.height()) {
      return;
    }
    int lines = Math.max(1, (int) (room.height() / bold.height()));
    String name = stacks.batch().groups().get(panel);
    List<String> wrapped = bold.wrap(name, room.width(), Math.max(1, Math.min(3, lines - 1)));
    for (int index = 0; index < wrapped.size(); index++) {
      Text text =
          Text.at(
                  wrapped.get(index),
                  room.right(),
                  room.bottom() - (wrapped.size() - index - (lines > 1 ? 0 : 1)) * bold.height(),
                  bold)
              .anchored(1, 1)
              .within(room.width());
      canvas.add(text);
      canvas.add(Region.name(text.outline(), name, groups.group(panel)));
    }
    TextStyle muted = canvas.textStyle().small().withColour(Colour.MUTED);
    if (lines > 1 && muted.width(count(sizes[panel])) <= room.width()) {
      canvas.add(Text.at(count(sizes[panel]), room.right(), room.bottom(), muted).anchored(1, 1));
    }
  }
}
