package org.plotbench.plot.product.internal.label;

import java.awt.Shape;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.Piece;
import org.plotbench.plot.product.internal.draw.Captions;
import org.plotbench.plot.product.internal.draw.Lettering;
import org.plotbench.plot.product.internal.draw.Look;
import org.plotbench.plot.product.internal.draw.Patch;
import org.plotbench.plot.product.internal.draw.Projection;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.table.Split;
import org.plotbench.plot.product.internal.table.Term;

/**
 * Writes inside rectangles: headings for the parents that no edge names, and the cells' own lines.
 */
public final class CellLabels {
  private static final double[] SIZES = {1, 0.86, 0.74};
  private static final double SMALLEST_TEXT = 7.5;
  private static final double PAD = 2;

  private final TextStyle style;
  private final Look look;
  private final Captions captions;
  private final Set<Term> unnamed;
  private final Lettering lettering;

  public CellLabels(
      Canvas canvas, Look look, Captions captions, Set<Term> unnamed, Lettering lettering) {
    this.style = canvas.textStyle().small();
    this.look = look;
    this.captions = captions;
    this.unnamed = unnamed;
    this.lettering = lettering;
  }

  /** A node's levels of those variables of its own level that are named nowhere else. */
  static String name(Node node, Level level, Set<Term> unnamed) {
    return level.step().splits().stream()
        .map(Split::term)
        .distinct()
        .filter(unnamed::contains)
        .map(node::nameIn)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.joining(", "));
  }

  /** Places all texts. */
  public void place(Layout layout, List<Patch> patches, Projection projection, Box panel) {
    Level innermost = look.innermost();
    boolean headed =
        !look.fillings().isEmpty() || innermost.arrangement() == Divider.Arrangement.GRID;
    for (Level level : layout.levels()) {
      if (level.number() < innermost.number() || headed && level == innermost) {
        level.nodes().stream()
            .filter(node -> !node.isInEmptyParent())
            .forEach(
                node ->
                    head(
                        node,
                        level,
                        visible(
                            projection.shape(layout.cascaded(node.place(), node, innermost)),
                            panel)));
      }
    }
    for (Patch patch : patches) {
      Node node = patch.node();
      if (node.level() == innermost.number() && !look.hasPlots()) {
        Box room = visible(patch.shape(), panel).inset(PAD);
        List<String> lines =
            room.width() < SMALLEST_TEXT && room.height() < SMALLEST_TEXT
                ? List.of()
                : captions.lines(node, headed ? "" : name(node, innermost, unnamed));
        if (!lines.isEmpty() && !write(node, lines, room) && innermost.step().divider().isBar()) {
          writeBeyondBar(
              node,
              lines,
              visible(patch.shape(), panel),
              visible(projection.shape(node.place()), panel));
        }
      }
    }
  }

  private static Box visible(Shape shape, Box panel) {
    return Box.around(shape.getBounds2D().createIntersection(panel.shape()));
  }

  private void head(Node node, Level level, Box box) {
    if (box.width() < 3 * style.size()) {
      return;
    }
    String name = name(node, level, unnamed);
    TextStyle bold = level == look.innermost() ? style : style.bold();
    double pitch = bold.height() + 2 * PAD;
    double indent = PAD + 1 + 0.25 * bold.size();
    if (!isWorthShortening(name, bold, box.width() - 2 * indent)) {
      return;
    }
    // The headings of outer levels may have taken the corner.
    for (int line = 0;
        line < 3 && !name.isEmpty() && (line + 1) * pitch + PAD < box.height();
        line++) {
      if (lettering.head(
          node,
          Text.at(name, box.left() + indent, box.top() + 2 * PAD + line * pitch, bold)
              .anchored(0, 0)
              .within(box.width() - 2 * indent))) {
        return;
      }
    }
  }

  private boolean write(Node node, List<String> lines, Box room) {
    TextStyle ink = style.withColour(look.colourOf(node).contrasting());
    for (int count = lines.size(); count > 0; count--) {
      for (double size : SIZES) {
        TextStyle scaled = ink.scaled(size);
        if ((size == 1 || scaled.size() >= SMALLEST_TEXT)
            && writeWhole(node, lines.subList(0, count), room, scaled)) {
          return true;
        }
      }
    }
    // A shortened name still helps, but a shortened number would mislead.
    TextStyle least = ink.scaled(SIZES[1]);
    boolean isName = lines.get(0).codePoints().anyMatch(Character::isLetter);
    return isName
        && isWorthShortening(lines.get(0), least, room.width())
        && room.height() >= least.height()
        && lettering.write(
            node,
            List.of(
                Text.at(lines.get(0), room.centreX(), room.centreY(), least).within(room.width())));
  }

  /** The first few letters of a long name are clutter, and are often the same for all levels. */
  private static boolean isWorthShortening(String name, TextStyle style, double room) {
    return room >= Math.min(4.5 * style.size(), style.width(name));
  }

  private boolean writeWhole(Node node, List<String> lines, Box room, TextStyle ink) {
    List<String> wrapped =
        lines.stream().flatMap(line -> ink.wrap(line, room.width(), 3).stream()).toList();
    double height = wrapped.size() * ink.height();
    if (ink.widest(wrapped) <= room.width() && height <= room.height()) {
      return lettering.write(node, stack(wrapped, room.centreX(), room.centreY(), ink))
          || lettering.write(node, stack(wrapped, room.centreX(), room.bottom() - height / 2, ink));
    }
    String line = String.join("  ", lines);
    if (ink.width(line) <= room.width() && ink.height() <= room.height() + PAD) {
      return lettering.write(node, List.of(Text.at(line, room.centreX(), room.centreY(), ink)));
    }
    return ink.size() < style.size()
        && ink.width(line) <= room.height()
        && ink.height() <= room.width() + PAD
        && lettering.write(
            node, List.of(Text.at(line, room.centreX(), room.centreY(), ink).turned(90)));
  }

  private void writeBeyondBar(Node node, List<String> lines, Box bar, Box place) {
    double width = style.widest(lines);
    double height = lines.size() * style.height();
    if (node.growth() == Piece.Growth.UPWARDS
        && width <= place.width()
        && height + PAD <= bar.top() - place.top()) {
      lettering.write(node, stack(lines, bar.centreX(), bar.top() - PAD - height / 2, style));
    } else if (node.growth() == Piece.Growth.RIGHTWARDS
        && height <= place.height()
        && width + 2 * PAD <= place.right() - bar.right()) {
      lettering.write(node, stack(lines, bar.right() + 2 * PAD + width / 2, bar.centreY(), style));
    }
  }

  /** Lines centred on a point. */
  static List<Text> stack(List<String> lines, double x, double y, TextStyle style) {
    return IntStream.range(0, lines.size())
        .mapToObj(
            line ->
                Text.at(
                    lines.get(line),
                    x,
                    y + (line - (lines.size() - 1) / 2.0) * style.height(),
                    style))
        .toList();
  }
}
