package org.plotbench.plot.scatter.internal.layer;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.options.Guides;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.scatter.AxisScale;
import org.plotbench.plot.scatter.PanelArea;
import org.plotbench.plot.scatter.PanelPainter;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ScatterOptions;

/** Draws what every panel has: margins, grid and zero lines, and the box. */
public final class FramePainter implements PanelPainter {
  private static final Colour MARGIN = Colour.rgb(0xF4F5F7);

  private final PanelRecord panel;
  private final Options options;
  private final List<Guide> guides;
  private final Pen gridPen;
  private final Pen zeroPen;

  record Guide(boolean zero, boolean vertical, double at) {}

  public FramePainter(PanelRecord panel, Options options) {
    this.panel = panel;
    this.options = options;
    guides = guides(panel, options);
    gridPen = SharedOptions.gridPen(options);
    zeroPen = ScatterOptions.ZERO_LINES.pen(options);
  }

  static List<Guide> guides(PanelRecord panel, Options options) {
    List<Guide> guides = new ArrayList<>();
    for (boolean zero : panel.showsName() ? List.<Boolean>of() : List.of(false, true)) {
      Guides wanted = options.get(zero ? ScatterOptions.ZERO : SharedOptions.GRID);
      for (boolean vertical : List.of(true, false)) {
        PlotVariable variable = vertical ? panel.x() : panel.ys().get(0);
        List<Double> usual =
            !zero
                ? variable.ticks().stream().map(Tick::value).toList()
                : variable.scale() == AxisScale.LINEAR ? List.of(0.0) : List.<Double>of();
        (vertical ? wanted.vertical() : wanted.horizontal())
            .at(usual).stream()
                .filter(variable.range().box()::contains)
                .forEach(at -> guides.add(new Guide(zero, vertical, at)));
      }
    }
    return guides;
  }

  /** With several y on scales of their own, the first two have an axis, each in its colour. */
  public PanelSpec withAxes(String heading, BiConsumer<Canvas, Panel> painter) {
    List<PlotVariable> ys = panel.ys();
    PlotVariable first = ys.get(0);
    PanelSpec spec = PanelSpec.of(panel.x().axis(), first.axis(), painter).headed(heading);
    if (ys.size() == 1) {
      return spec;
    }
    return ys.stream().allMatch(y -> y.range() == first.range())
        ? spec
        : spec.with(Side.LEFT, coloured(first)).with(Side.RIGHT, coloured(ys.get(1)));
  }

  private Axis coloured(PlotVariable y) {
    return y.look()
        .map(look -> y.axis().coloured(options.colour(look.colour()).towards(Colour.INK, 0.15)))
        .orElseGet(y::axis);
  }

  @Override
  public void paint(Canvas canvas, PanelArea area) {
    if (panel.showsName()) {
      canvas.fill(area.box().shape(), MARGIN);
      TextStyle style = canvas.textStyle().bold();
      double shrink =
          Math.max(
              0.7,
              Math.min(1, 0.8 * area.box().width() / Math.max(1, style.width(panel.x().label()))));
      canvas
          .withTextStyle(style.scaled(shrink))
          .message(area.box(), panel.x().label(), Colour.MUTED);
      return;
    }
    Box inner = area.innerBox();
    Range across = panel.x().range().plot();
    Range up = panel.ys().get(0).range().plot();
    Scale x = area.x();
    Scale y = area.y();
    Box outer =
        Box.between(
            x.pixelOfCoordinate(across.low()),
            y.pixelOfCoordinate(up.low()),
            x.pixelOfCoordinate(across.high()),
            y.pixelOfCoordinate(up.high()));
    if (!outer.equals(inner)) {
      var margins = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      margins.append(outer.shape(), false);
      margins.append(inner.shape(), false);
      canvas.fill(margins, MARGIN);
      canvas.stroke(outer.shape(), Pen.FRAME.withType(LineType.DOTTED));
    }
    for (Guide guide : guides) {
      Pen pen = guide.zero() ? zeroPen : gridPen;
      double at = (guide.vertical() ? x : y).pixelOfCoordinate(guide.at());
      if (guide.vertical()) {
        canvas.line(at, inner.top(), at, inner.bottom(), pen);
      } else {
        canvas.line(inner.left(), at, inner.right(), at, pen);
      }
    }
    canvas.stroke(inner.shape(), Pen.FRAME);
  }
}
