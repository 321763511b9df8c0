package org.plotbench.plot.scatter;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.scatter.internal.layer.Labels;

/** A panel at one size, as its painters see it. It keeps their texts apart. */
public final class PanelArea {
  private static final double MOST_COVERED = 0.06;

  /**
   * In a panel with a shorter side than this, in pixels, the points need a greater share of the
   * room.
   */
  private static final double ROOMY = 280;

  private final Box box;
  private final PlotVariable x;
  private final PlotVariable y;
  private final List<Box> texts = new ArrayList<>();
  private double covered;

  PanelArea(Box box, PlotVariable x, PlotVariable y) {
    this.box = box;
    this.x = x;
    this.y = y;
  }

  /** The whole panel, with its margins. */
  public Box box() {
    return box;
  }

  /** The solid box, without the margins. */
  public Box innerBox() {
    Range across = x.range().box();
    Range up = y.range().box();
    return Box.between(
        x().pixelOfCoordinate(across.low()),
        y().pixelOfCoordinate(up.low()),
        x().pixelOfCoordinate(across.high()),
        y().pixelOfCoordinate(up.high()));
  }

  /** From x to pixels, through the margins. */
  public Scale x() {
    return x.pixels(Side.BOTTOM, box);
  }

  /** From the first y to pixels, through the margins. */
  public Scale y() {
    return y(y);
  }

  /** From any of the panel's y to pixels, through the margins. */
  public Scale y(PlotVariable variable) {
    return variable.pixels(Side.LEFT, box);
  }

  /** Draws a line through true values, cut off where it enters a margin. */
  public void line(
      Canvas canvas,
      PlotVariable variable,
      int size,
      IntToDoubleFunction xs,
      IntToDoubleFunction ys,
      Pen pen) {
    Scale across = x();
    Scale up = y(variable);
    canvas.clipped(
        innerBox().shape(),
        inside ->
            inside.polyline(
                size,
                vertex -> across.pixelOfCoordinate(xs.applyAsDouble(vertex)),
                vertex -> up.pixelOfCoordinate(ys.applyAsDouble(vertex)),
                pen));
  }

  /**
   * Draws a text on a light patch, which keeps it legible among points and lines, if its room can
   * be {@link #reserve reserved}.
   */
  public boolean label(Canvas canvas, Text text) {
    boolean free = reserve(text);
    if (free) {
      canvas.add(Labels.backing(text));
      canvas.add(text);
    }
    return free;
  }

  /**
   * Whether the texts so far cover so much of the panel that remarks on single points would hide
   * the rest.
   */
  public boolean isCrowded() {
    double area = box.width() * box.height();
    return covered > MOST_COVERED * area * Math.min(1, Math.sqrt(area) / ROOMY);
  }

  /**
   * Reserves the room of a text, if it lies inside the panel and clear of those reserved so far.
   */
  public boolean reserve(Text text) {
    Box bounds = text.bounds();
    boolean free =
        box.contains(bounds.left(), bounds.top())
            && box.contains(bounds.right(), bounds.bottom())
            && texts.stream().noneMatch(bounds::overlaps);
    if (free) {
      texts.add(bounds.without(Side.LEFT, -3).without(Side.RIGHT, -3));
      covered += bounds.width() * bounds.height();
    }
    return free;
  }
}
