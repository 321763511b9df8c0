package org.plotbench.graphics.chart;

import java.awt.geom.Path2D;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Spacing;
import org.plotbench.graphics.scene.Text;

/** An axis fitted to a length: the room it needs, and how it is drawn. */
public final class AxisLayout {
  private static final double SMALLEST_TITLE = 0.8;

  private final Axis axis;
  private final Side side;
  private final TextStyle titleStyle;
  private final TickLabels labels;
  private final double lineOffset;
  private final double labelOffset;
  private final double titleOffset;
  private final double tickLength;
  private final boolean titled;

  AxisLayout(Axis axis, Canvas canvas, Side side, double length, double mostDepth) {
    this.axis = axis;
    this.side = side;
    titleStyle = canvas.textStyle().withColour(axis.colour());
    double line = titleStyle.height();
    Spacing spacing = canvas.spacing();
    lineOffset = spacing.line() * line;
    labelOffset = Math.max(spacing.labels(), spacing.line() + 0.3) * line;
    tickLength = axis.hasLine() ? 0.28 * line : 0;
    titled = !axis.title().isEmpty() && !canvas.isBare() && mostDepth >= labelOffset + 2.3 * line;
    TextStyle labelStyle =
        titleStyle
            .small()
            .withColour(axis.colour().equals(Colour.INK) ? Colour.MUTED : axis.colour());
    labels =
        new TickLabels(
            axis, side, labelStyle, length, mostDepth - labelOffset - (titled ? 1.3 * line : 0));
    titleOffset =
        labels.depth() == 0
            ? lineOffset + tickLength + 0.3 * line
            : Math.max(spacing.title() * line, labelOffset + labels.depth() + 0.35 * line);
  }

  /** How far the axis reaches out from its panel. */
  public double depth() {
    if (titled) {
      return titleOffset + titleStyle.height();
    }
    return labels.depth() > 0 ? labelOffset + labels.depth() : lineOffset + tickLength;
  }

  /** How far labels reach beyond the panel towards a neighbouring side. */
  public double overhang(Side towards) {
    return towards.isHorizontal() == side.isHorizontal()
        ? 0
        : labels.overhang(towards == Side.RIGHT || towards == Side.TOP);
  }

  /** Draws the axis along a panel. */
  public void draw(Canvas canvas, Box panel) {
    draw(canvas, panel, 0);
  }

  /** Likewise, where a long title may reach some way beyond both ends of the panel. */
  void draw(Canvas canvas, Box panel, double spare) {
    Scale scale = axis.scale(side, panel);
    if (axis.hasLine()) {
      drawLine(canvas, panel, scale);
    }
    labels.draw(canvas, scale, outside(panel, labelOffset));
    if (titled) {
      double across = outside(panel, titleOffset + titleStyle.height() / 2);
      double room = scale.length() + 2 * spare;
      // A title that is a little too long shrinks before it is cut.
      TextStyle fitted =
          titleStyle.scaled(
              Math.max(SMALLEST_TITLE, Math.min(1, room / titleStyle.width(axis.title()))));
      Text title =
          side.isHorizontal()
              ? Text.at(axis.title(), panel.centreX(), across, fitted)
              : Text.at(axis.title(), across, panel.centreY(), fitted).turned(90);
      canvas.add(title.within(room).editing(axis.titleArgument()));
    }
  }

  private void drawLine(Canvas canvas, Box panel, Scale scale) {
    var path = new Path2D.Double();
    double base = outside(panel, lineOffset);
    segment(path, scale.start(), base, scale.end(), base);
    double previous = Double.NaN;
    for (Tick tick : axis.ticks()) {
      double at = scale.pixel(tick.value());
      if (TickLabels.isOn(scale, at) && !(Math.abs(at - previous) < 2)) {
        double length = tick.label().isEmpty() ? 0.6 * tickLength : tickLength;
        segment(path, at, base, at, outside(panel, lineOffset + length));
        previous = at;
      }
    }
    canvas.stroke(path, Pen.FRAME);
  }

  private void segment(Path2D path, double along, double across, double toAlong, double toAcross) {
    boolean flat = side.isHorizontal();
    path.moveTo(flat ? along : across, flat ? across : along);
    path.lineTo(flat ? toAlong : toAcross, flat ? toAcross : toAlong);
  }

  private double outside(Box panel, double distance) {
    return panel.edge(side) + (side == Side.BOTTOM || side == Side.RIGHT ? distance : -distance);
  }
}
