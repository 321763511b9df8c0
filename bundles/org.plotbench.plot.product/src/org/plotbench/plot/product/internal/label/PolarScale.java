package org.plotbench.plot.product.internal.label;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Text;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.Rect;
import org.plotbench.plot.product.internal.draw.Lettering;
import org.plotbench.plot.product.internal.draw.Look;
import org.plotbench.plot.product.internal.draw.Projection;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.layout.Polar;
import org.plotbench.plot.product.internal.layout.Sector;

/**
 * The tracks behind the outermost bars of a polar plot, and their scale of weight: circles for a
 * rose, spokes for a racetrack.
 */
public final class PolarScale {
  private final Level bars;
  private final Polar polar;
  private final boolean alongX;
  private final List<Tick> ticks;
  private final Pen gridPen;

  private PolarScale(Layout layout, Polar polar, Options options) {
    this.polar = polar;
    bars = layout.levels().get(0);
    alongX = bars.arrangement() == Divider.Arrangement.ROWS;
    gridPen = SharedOptions.gridPen(options);
    // The subtitle names the weights, and could not explain a scale of anything else.
    ticks =
        Ruler.of(layout, alongX)
            .filter(ruler -> ruler.title().equals(layout.table().terms().weightLabel()))
            .map(ruler -> ruler.roundTicks(isAngular() ? 7 : 5))
            .orElse(List.of());
  }

  /** The scale of a plot whose outermost divider makes bars. */
  public static Optional<PolarScale> of(Layout layout, Polar polar, Options options) {
    return layout.levels().get(0).step().divider().isBar()
        ? Optional.of(new PolarScale(layout, polar, options))
        : Optional.empty();
  }

  private boolean isAngular() {
    return alongX == polar.angleFromX();
  }

  /** The room that its numbers need around the disc. */
  public double depth(TextStyle style) {
    return isAngular() && !ticks.isEmpty() ? 1.2 * style.small().height() : 0;
  }

  private Sector line(Tick tick) {
    var across = new Rect(0, 1, tick.value(), tick.value());
    return polar.sector(alongX ? across.transposed() : across);
  }

  /** Draws the tracks and the grid. */
  public void drawBehind(Canvas canvas, Projection.Disc disc) {
    canvas.fill(disc.shape(Rect.UNIT), Look.PLACE);
    if (bars.nodes().size() < disc.radius() / 4) {
      bars.nodes()
          .forEach(node -> canvas.stroke(disc.shape(node.place()), Pen.of(Colour.WHITE, 1.5)));
    }
    for (Tick tick : ticks) {
      Sector line = line(tick);
      canvas.stroke(
          isAngular()
              ? new Line2D.Double(disc.at(line.from(), 0), disc.at(line.from(), 1))
              : Sector.arc(
                  disc.x(), disc.y(), disc.radius() * line.outer(), line.from(), line.to()),
          gridPen);
    }
  }

  /** Writes the numbers for which the names have left room. */
  public void label(TextStyle ordinary, Projection.Disc disc, Lettering lettering) {
    TextStyle style = ordinary.scaled(0.8).withColour(Colour.MUTED);
    if (disc.radius() < 3 * style.height()) {
      return;
    }
    double clearest = isAngular() ? 0 : clearestAngle();
    for (Tick tick : ticks) {
      Sector line = line(tick);
      if (isAngular()) {
        Point2D at = disc.at(line.from(), 1 + 0.7 * style.height() / disc.radius());
        lettering.addIfFree(
            Text.at(tick.label(), at.getX(), at.getY(), style)
                .turned(Math.IEEEremainder(-line.from(), 180)));
      } else if (tick.value() > 0) {
        Point2D at = disc.at(clearest, line.outer());
        lettering.plate(Text.at(tick.label(), at.getX(), at.getY(), style));
      }
    }
  }

  /** The border between the two neighbouring bars that hide least of it. */
  private double clearestAngle() {
    List<Node> nodes = bars.nodes();
    int index =
        IntStream.range(0, nodes.size())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    each ->
                        Math.max(
                            nodes.get(each).share(),
                            nodes.get(Math.floorMod(each - 1, nodes.size())).share())))
            .orElseThrow();
    return polar.sector(nodes.get(index).place()).from();
  }
}
