package org.plotbench.plot.product.internal.label;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.Piece;
import org.plotbench.plot.product.Rect;
import org.plotbench.plot.product.internal.draw.Captions;
import org.plotbench.plot.product.internal.draw.Lettering;
import org.plotbench.plot.product.internal.draw.Look;
import org.plotbench.plot.product.internal.draw.Patch;
import org.plotbench.plot.product.internal.draw.Projection;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.layout.Sector;
import org.plotbench.plot.product.internal.table.Term;
import org.plotbench.stats.Separation;

/**
 * Names sectors: inside where there is room, and else around the disc, joined to them by leaders.
 */
public final class SectorLabels {
  private static final double WIDEST_MARGIN = 0.24;
  private static final double STEEPEST_RING_LABEL = 50;

  private final TextStyle style;
  private final Layout layout;
  private final Look look;
  private final Captions captions;
  private final Set<Term> unnamed;
  private final Projection.Disc disc;
  private final List<Callout> callouts = new ArrayList<>();

  /** A name outside the disc; it would like to stand level with its target. */
  private record Callout(Node node, String text, Point2D anchor, Point2D target) {}

  public SectorLabels(
      Canvas canvas,
      Layout layout,
      Look look,
      Captions captions,
      Set<Term> unnamed,
      Projection.Disc disc) {
    this.style = canvas.textStyle().small();
    this.layout = layout;
    this.look = look;
    this.captions = captions;
    this.unnamed = unnamed;
    this.disc = disc;
  }

  /**
   * Writes what fits, and keeps the names of the other sectors on the rim for {@link
   * #placeOutside}.
   */
  public void placeInside(List<Patch> patches, Lettering lettering) {
    Level first = layout.levels().get(0);
    boolean rings = disc.polar().rings();
    if (!rings) {
      first.nodes().stream()
          .filter(node -> node.isEmpty() || isNamedOutside(first))
          .forEach(
              node ->
                  callOut(
                      node,
                      CellLabels.name(node, first, unnamed),
                      first,
                      isAngular(first) ? node.place() : node.area()));
    }
    for (Patch patch : patches) {
      Node node = patch.node();
      Level level = layout.levels().get(node.level() - first.number());
      if (rings || level == look.innermost()) {
        String name = rings ? CellLabels.name(node, level, unnamed) : path(node);
        List<String> lines = captions.lines(node, name);
        boolean onRim = level == (rings ? look.innermost() : first);
        if (!lines.isEmpty()
            && (look.hasPlots() || !write(patch, lines, lettering))
            && onRim
            && !name.isEmpty()
            && !isToldByColour(level)) {
          callOut(node, restAfterFigures(patch, name, lines, lettering), level, patch.rect());
        }
      }
    }
  }

  /** A long name would crowd out the figures, so they go inside if they fit there by themselves. */
  private String restAfterFigures(
      Patch patch, String name, List<String> lines, Lettering lettering) {
    List<String> figures = lines.stream().filter(line -> !line.equals(name)).toList();
    return !figures.isEmpty() && !look.hasPlots() && write(patch, figures, lettering)
        ? name
        : String.join("  ", lines);
  }

  /** Inner levels recur in every parent, and their legend says as much as a crowd of leaders. */
  private boolean isToldByColour(Level level) {
    return level != layout.levels().get(0)
        && !layout.rules().drop()
        && look.colouring().term().equals(Optional.of(level.step().inner().term()));
  }

  private boolean isNamedOutside(Level first) {
    return first != look.innermost() || first.step().divider().isBar() && isAngular(first);
  }

  private String path(Node node) {
    return layout.levels().stream()
        .skip(isNamedOutside(layout.levels().get(0)) ? 1 : 0)
        .map(level -> CellLabels.name(node, level, unnamed))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private boolean isAngular(Level level) {
    return level.arrangement()
        == (disc.polar().angleFromX() ? Divider.Arrangement.COLUMNS : Divider.Arrangement.ROWS);
  }

  private void callOut(Node node, String text, Level level, Rect rect) {
    Sector sector = disc.polar().sector(rect);
    double middle = (sector.from() + sector.to()) / 2;
    if (!text.isEmpty() && isAngular(level)) {
      callouts.add(
          new Callout(
              node,
              text,
              disc.at(middle, sector.outer()),
              disc.at(middle, 1 + style.size() / Math.max(1, disc.radius()))));
    } else if (!text.isEmpty()) {
      double angle =
          level.arrangement() == Divider.Arrangement.FREE
              ? middle
              : Math.min(middle, sector.from() + STEEPEST_RING_LABEL / 2);
      Point2D anchor = disc.at(angle, (sector.inner() + sector.outer()) / 2);
      callouts.add(new Callout(node, text, anchor, anchor));
    }
  }

  private boolean write(Patch patch, List<String> lines, Lettering lettering) {
    Sector sector = disc.polar().sector(patch.rect());
    if (patch.tiny()
        || disc.radius() * disc.radius() * sector.area() < style.size() * style.size()) {
      return false;
    }
    Shape shape = patch.shape();
    double span = sector.to() - sector.from();
    boolean band = disc.polar().angleFromX() == (patch.node().growth() == Piece.Growth.RIGHTWARDS);
    double distance =
        sector.inner() > 0
            ? (sector.inner() + sector.outer()) / 2
            : span > 359.9 ? 0 : 0.62 * sector.outer();
    for (double size : new double[] {1, 0.85}) {
      TextStyle ink = style.scaled(size).withColour(look.colourOf(patch.node()).contrasting());
      double reach =
          Math.toDegrees(
              (ink.widest(lines) / 2 + ink.size()) / Math.max(1, distance * disc.radius()));
      double angle =
          sector.from() + (!band ? span / 2 : span > 359.9 ? 0 : Math.min(span / 2, reach));
      Point2D at = disc.at(angle, distance);
      List<String> wrapped =
          lines.stream()
              .flatMap(line -> ink.wrap(line, 0.6 * ink.width(line), 2).stream())
              .toList();
      Text single = Text.at(String.join("  ", lines), at.getX(), at.getY(), ink);
      List<List<Text>> attempts =
          List.of(
              CellLabels.stack(lines, at.getX(), at.getY(), ink),
              CellLabels.stack(wrapped, at.getX(), at.getY(), ink),
              List.of(single.turned(upright(90 - angle))),
              List.of(single.turned(upright(-angle))));
      for (List<Text> attempt : attempts) {
        if (attempt.stream().allMatch(text -> holds(shape, text))
            && lettering.write(patch.node(), attempt)) {
          return true;
        }
      }
    }
    return false;
  }

  private static double upright(double degrees) {
    return Math.IEEEremainder(degrees, 180);
  }

  private static boolean holds(Shape shape, Text text) {
    AffineTransform placement = text.placement();
    double width = text.style().width(text.shown());
    return IntStream.range(0, 10)
        .allMatch(
            point ->
                shape.contains(
                    placement.transform(
                        new Point2D.Double(
                            -2 + (width + 4) * (point / 2) / 4,
                            text.style().size() * (point % 2 == 0 ? -0.85 : 0.2)),
                        null)));
  }

  public boolean hasOutside() {
    return !callouts.isEmpty();
  }

  /** The part of a box that leaves room for the names outside. */
  public Box roomForDisc(Box box) {
    double across =
        Math.min(
            WIDEST_MARGIN * box.width(),
            style.widest(callouts.stream().map(Callout::text).toList()) + 1.6 * style.size());
    double down = Math.min(WIDEST_MARGIN * box.height(), 1.4 * style.height());
    return new Box(
        box.left() + across, box.top() + down, box.width() - 2 * across, box.height() - 2 * down);
  }

  /**
   * Sets the names down both sides of the disc; if they are too many, those of the heaviest
   * sectors.
   */
  public void placeOutside(Box box, Lettering lettering) {
    for (int side : new int[] {-1, 1}) {
      List<Callout> shown =
          callouts.stream()
              .filter(callout -> callout.target().getX() < disc.x() - 1e-6 == side < 0)
              .sorted(Comparator.comparingDouble(callout -> -callout.node().weight()))
              .limit((long) (box.height() / style.height()))
              .toList();
      double[] heights =
          Separation.of(
                  shown.stream().mapToDouble(callout -> callout.target().getY()).toArray(),
                  style.height(),
                  new Range(box.top() + style.height() / 2, box.bottom() - style.height() / 2))
              .positions();
      for (int index = 0; index < shown.size(); index++) {
        Callout callout = shown.get(index);
        double y = heights[index];
        double clear = disc.radius() + 0.7 * style.size();
        double rise = Math.max(0, Math.abs(y - disc.y()) - style.height() / 2);
        double reach =
            Math.max(
                Math.sqrt(Math.max(0, clear * clear - rise * rise)),
                Math.abs(callout.target().getX() - disc.x()));
        double x = disc.x() + side * Math.max(reach, 0.5 * style.size());
        Text text =
            Text.at(callout.text(), x + side * 2, y, style)
                .anchored(side < 0 ? 1 : 0, 0.5)
                .within(side < 0 ? x - 2 - box.left() : box.right() - x - 2);
        if (!text.shown().isEmpty()) {
          lettering.add(
              new Mark.Stroked(
                  new Line2D.Double(callout.anchor(), new Point2D.Double(x, y)),
                  Pen.of(Colour.FRAME, 0.7)));
          lettering.add(text);
          lettering.add(Region.name(text.outline(), callout.text(), callout.node().rows()));
        }
      }
    }
  }
}
