package org.plotbench.plot.product.internal.draw;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Tint;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.Rect;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.table.Split;

/** Paints the nodes of a layout at one size, each with the region that links it. */
final class NodePainter {
  static final Pen TINY = Pen.of(Colour.WARNING, 0.8);
  private static final Colour OUTER_BAR = Colour.rgb(0xE4E7EA);
  private static final double FINEST_BORDERED = 5;

  private static final int MOST_STROKED = 2000;
  private static final double HOLLOW_RADIUS = 0.38;
  private static final double FINEST_HATCHED = 3;
  private static final double LARGEST_HATCHED = 2e4;
  private static final double HATCH_PITCH = 10;

  private final Layout layout;
  private final Look look;
  private final Captions captions;
  private final Projection projection;
  private final boolean ringed;
  private final List<Patch> patches = new ArrayList<>();
  private final List<Patch> empty = new ArrayList<>();
  private final List<Level> grids;

  /** The innermost level whose nodes do not fill their parents, or 0. */
  private final int raggedLevel;

  NodePainter(Layout layout, Look look, Captions captions, Projection projection) {
    this.layout = layout;
    this.look = look;
    this.captions = captions;
    this.projection = projection;
    ringed = projection instanceof Projection.Disc disc && disc.polar().rings();
    grids =
        layout.levels().stream()
            .filter(
                level ->
                    level.arrangement() == Divider.Arrangement.GRID
                        && level.number() <= look.innermost().number())
            .limit(1)
            .toList();
    raggedLevel =
        layout.levels().stream()
            .filter(level -> level.number() <= look.innermost().number() && level.isRagged())
            .mapToInt(Level::number)
            .max()
            .orElse(0);
    for (Level level : layout.levels().subList(0, layout.levels().indexOf(look.innermost()) + 1)) {
      boolean drawn = look.drawn().stream().anyMatch(each -> each == level);
      for (Node node : level.nodes()) {
        if (node.isEmpty() ? !node.isInEmptyParent() : drawn) {
          (node.isEmpty() ? empty : patches)
              .add(
                  Patch.of(
                      node,
                      projection instanceof Projection.Disc disc
                          ? disc.polar().rectOf(node, layout)
                          : node.area(),
                      projection));
        }
      }
    }
  }

  /** The nodes that are drawn with an area, outermost first. */
  List<Patch> patches() {
    return patches;
  }

  private List<Patch> cells() {
    return patches.stream().filter(this::isInnermost).toList();
  }

  private boolean isInnermost(Patch patch) {
    return patch.node().level() == look.innermost().number();
  }

  /** The keys to what the picture shows at this size only. */
  List<Legend.Key> keys() {
    List<Legend.Key> keys = new ArrayList<>();
    look.fillings().stream()
        .map(filling -> filling.remark(cells()))
        .filter(remark -> !remark.isEmpty())
        .forEach(remark -> keys.add(Legend.Key.remark(remark)));
    if (!empty.isEmpty()) {
      keys.add(
          Legend.Key.of(
              "empty",
              (canvas, box) ->
                  hollow(
                      canvas,
                      circle(box.centreX(), box.centreY(), HOLLOW_RADIUS * canvas.symbolSize()))));
    }
    if (patches.stream().anyMatch(patch -> patch.tiny() && look.isFilled(patch.node()))) {
      keys.add(
          Legend.Key.of(
              "too thin to see, so drawn larger",
              (canvas, box) ->
                  canvas.stroke(
                      new Box(box.left() + 2, box.centreY() - 1, box.width() - 4, 2).shape(),
                      TINY)));
    }
    return keys;
  }

  void paint(Canvas canvas, Lettering lettering) {
    grids.forEach(
        grid ->
            grid.nodes().forEach(node -> canvas.fill(projection.shape(node.place()), Look.PLACE)));
    patches.stream()
        .filter(patch -> isOuterBar(patch.node()))
        .forEach(patch -> canvas.fill(patch.shape(), OUTER_BAR));
    List<Patch> filled = patches.stream().filter(patch -> look.isFilled(patch.node())).toList();
    for (Patch patch : filled) {
      canvas.fill(patch.shape(), look.colourOf(patch.node()));
      if (showsShares(patch) && look.shadedBy().isEmpty()) {
        tint(canvas, patch, lettering);
      }
      if (!isInnermost(patch)) {
        outline(canvas, patch);
      }
    }
    List<Patch> cells = cells();
    // Regions of cells lie beneath embedded plots, whose own marks the pointer should find first.
    patches.stream()
        .sorted(Comparator.comparing(Patch::tiny))
        .forEach(patch -> canvas.add(region(patch, lettering)));
    look.fillings().forEach(filling -> filling.draw(canvas, cells));
    cells.forEach(cell -> outline(canvas, cell));
    for (int index = patches.size() - 1; index >= 0; index--) {
      Patch patch = patches.get(index);
      if (!look.isFilled(patch.node())) {
        outline(canvas, patch);
      } else if (!isInnermost(patch) && isCovered(patch.node())) {
        canvas.stroke(
            projection.shape(layout.cascaded(patch.rect(), patch.node(), look.innermost())),
            Pen.of(
                look.border().orElse(Colour.WHITE),
                1 + 1.5 * (look.innermost().number() - patch.node().level())));
      }
    }
    filled.stream().filter(Patch::tiny).forEach(patch -> paintTiny(canvas, patch));
    // In a sparse table the circles shrink, so that they do not bury the cells that have weight.
    double roomEach =
        projection.width(Rect.UNIT) * projection.height(Rect.UNIT) / Math.max(1, empty.size());
    double radius =
        Math.max(0.7, Math.min(HOLLOW_RADIUS * canvas.symbolSize(), 0.12 * Math.sqrt(roomEach)));
    for (Patch patch : empty) {
      Shape circle = circle(patch.centre().getX(), patch.centre().getY(), radius);
      hollow(canvas, circle);
      canvas.add(
          described(
                  Region.of(Box.around(circle).inset(-1).shape(), patch.node().rows()),
                  patch.node())
              .highlightedBy(
                  (above, share) -> above.stroke(circle, Pen.of(Colour.SELECTION, 1.5))));
    }
    lettering.draw(canvas);
  }

  private boolean showsShares(Patch patch) {
    return (ringed || isInnermost(patch)) && !look.hasPlots();
  }

  /** Not for a shaded cell, where a lasting colour would pass for a residual. */
  private static void tint(Canvas canvas, Patch patch, Lettering lettering) {
    for (Tint tint : patch.node().rows().tints()) {
      canvas.fill(patch.part(tint.reach().fraction()), tint.colour());
      lettering.underlay(patch.node());
    }
  }

  private Level levelOf(Node node) {
    return layout.levels().get(node.level() - layout.root().level() - 1);
  }

  /**
   * Whether the innermost cells leave part of a level's nodes bare, as bars and fluctuations do.
   */
  private boolean isRaggedInside(Level outer) {
    return outer.number() < raggedLevel;
  }

  /** A bar with bars in it is tinted, or it would be an empty frame, though the scale is for it. */
  private boolean isOuterBar(Node node) {
    return !look.isFilled(node)
        && levelOf(node) == layout.levels().get(0)
        && levelOf(node).step().divider().isBar()
        && isRaggedInside(levelOf(node));
  }

  /**
   * Tiles leave no gaps, so the cards of a cascade hide each other, and only a line can show which
   * cells are siblings.
   */
  private boolean isCovered(Node node) {
    return layout.rules().cascade() > 0 && levelOf(node).step().offset() == 0;
  }

  private void paintTiny(Canvas canvas, Patch patch) {
    Colour colour = look.colourOf(patch.node());
    if (projection instanceof Projection.Flat && patches.size() > MOST_STROKED) {
      // Two fills look like a fill and its outline, and are painted many times faster.
      canvas.fill(patch.bounds().inset(-TINY.width() / 2).shape(), TINY.colour());
      canvas.fill(
          patch.bounds().inset(TINY.width() / 2).shape(),
          Colour.WHITE.towards(colour, colour.opacity()));
    } else {
      canvas.fill(patch.shape(), colour);
      canvas.stroke(patch.shape(), TINY);
    }
  }

  private static Shape circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private static void hollow(Canvas canvas, Shape circle) {
    canvas.fill(circle, Colour.WHITE);
    canvas.stroke(circle, Pen.of(Colour.MUTED, Math.min(0.9, circle.getBounds2D().getWidth() / 4)));
  }

  private void outline(Canvas canvas, Patch patch) {
    boolean fine = Math.min(patch.width(), patch.height()) < FINEST_BORDERED;
    // The last row of a wrapped variable has places left over, which an outline would show.
    boolean row = levelOf(patch.node()).step().inner().part() == Split.Part.ROW;
    if (!patch.tiny() && !row && !(fine && look.border().isEmpty() && look.shadedBy().isEmpty())) {
      Pen pen = pen(patch.node());
      canvas.stroke(patch.shape(), pen.withColour(look.border().orElse(pen.colour())));
    }
  }

  private Pen pen(Node node) {
    int fromInside = look.innermost().number() - node.level();
    if (look.shadedBy().isPresent() && look.isFilled(node)) {
      return Colouring.residualPen(node.weight() - node.expected() * (1 - 1e-9));
    }
    Level level = levelOf(node);
    if (look.isFilled(node)) {
      boolean pale = look.colourOf(node).lightness() > 0.93;
      return Pen.of(pale ? Colour.FRAME : Colour.WHITE, pale ? 0.7 : 0.8);
    }
    // Where children touch, white lines read as gaps; elsewhere a line holds each family together.
    if (level.step().offset() == 0 && look.fillings().isEmpty() && look.shadedBy().isEmpty()) {
      boolean touching =
          look.innermost().step().offset() == 0 || level.arrangement() == Divider.Arrangement.FREE;
      if (touching && !level.step().divider().isBar()) {
        return Pen.of(Colour.WHITE, 1 + 2 * fromInside);
      }
      if (level.step().isBinned() && !isRaggedInside(level)) {
        return Pen.of(Colour.WHITE, 1);
      }
    }
    return Pen.of(
        Colour.FRAME.faded(look.shadedBy().isPresent() ? 0.35 : 0.6), 0.5 + 0.3 * fromInside);
  }

  private Region region(Patch patch, Lettering lettering) {
    Node node = patch.node();
    Shape area = patch.target();
    if (!showsShares(patch)) {
      return described(Region.name(area, "", node.rows()), node);
    }
    return described(Region.of(area, node.rows()), node)
        .highlightedBy(
            (canvas, share) -> {
              Shape part = patch.part(share.fraction());
              canvas.fill(part, Colour.SELECTION.faded(look.fillings().isEmpty() ? 0.92 : 0.45));
              if (look.shadedBy()
                  .filter(
                      model ->
                          model.shade(model.residuals().of(node.weight(), node.expected())) != 0)
                  .isPresent()) {
                hatch(canvas, part, look.colourOf(node));
              }
              if (look.shadedBy().isEmpty()
                  && Math.min(patch.width(), patch.height()) >= FINEST_BORDERED) {
                outline(canvas, patch);
              }
              lettering.highlight(canvas, node, part);
            });
  }

  /** Lets a cell's shade show through the selected part, whose extent stays exact. */
  private static void hatch(Canvas canvas, Shape part, Colour colour) {
    Box box = Box.around(part);
    if (Math.min(box.width(), box.height()) < FINEST_HATCHED
        || box.width() + box.height() > LARGEST_HATCHED) {
      return;
    }
    var lines = new Path2D.Double();
    for (double along = HATCH_PITCH / 2; along < box.width() + box.height(); along += HATCH_PITCH) {
      lines.moveTo(
          box.left() + Math.max(0, along - box.height()),
          box.top() + Math.min(along, box.height()));
      lines.lineTo(
          box.left() + Math.min(along, box.width()), box.top() + Math.max(0, along - box.width()));
    }
    canvas.clipped(part, inside -> inside.stroke(lines, Pen.of(colour, 2.2)));
  }

  private Region described(Region region, Node node) {
    return region.describedBy(() -> captions.tooltip(node)).offering(() -> captions.actions(node));
  }
}
