package org.plotbench.plot.product.internal.draw;

import java.awt.Shape;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.product.internal.layout.Node;

/** The texts inside a plot at one size. A text is only taken where no other stands. */
public final class Lettering {
  private static final int MOST_TEXTS = 4000;

  private final List<Box> taken = new ArrayList<>();
  private final Map<Node, List<Text>> inCells = new LinkedHashMap<>();
  private final List<Mark> above = new ArrayList<>();
  private final List<Mark> headings = new ArrayList<>();
  private final Set<Node> underlaid = new HashSet<>();
  private final RowIndex rows;

  Lettering(RowIndex rows) {
    this.rows = rows;
  }

  private boolean isFree(Box box) {
    return taken.size() < MOST_TEXTS && taken.stream().noneMatch(box.inset(0.01)::overlaps);
  }

  /** Writes lines in a node's cell, if there is room for all of them. */
  public boolean write(Node node, List<Text> lines) {
    if (!lines.stream().map(Text::bounds).allMatch(this::isFree)) {
      return false;
    }
    lines.forEach(line -> taken.add(line.bounds()));
    inCells.put(node, lines);
    return true;
  }

  /** Sets a node's name on a plate, which a click selects. */
  public boolean head(Node node, Text name) {
    Optional<Box> plate = plate(name);
    plate.ifPresent(box -> above.add(Region.name(box.shape(), name.whole(), node.rows())));
    return plate.isPresent();
  }

  /** Sets a text on a plate above the cells, if there is room. */
  public Optional<Box> plate(Text name) {
    Box plate = plateOf(name);
    if (name.shown().isEmpty() || !isFree(plate)) {
      return Optional.empty();
    }
    taken.add(plate);
    headings.addAll(List.of(blank(plate), name));
    return Optional.of(plate);
  }

  private static Box plateOf(Text name) {
    Box text = name.bounds();
    double pad = 0.25 * name.style().size();
    return new Box(text.left() - pad, text.top() - 1, text.width() + 2 * pad, text.height() + 2);
  }

  private static Mark blank(Box plate) {
    return new Mark.Filled(
        new RoundRectangle2D.Double(plate.left(), plate.top(), plate.width(), plate.height(), 4, 4),
        Colour.WHITE);
  }

  /** Sets a cell's lines on plates, since it has several colours and no ink reads on all. */
  void underlay(Node node) {
    underlaid.add(node);
  }

  /** Adds a text outside the cells, if no other stands there. */
  public void addIfFree(Text text) {
    if (isFree(text.bounds())) {
      add(text);
    }
  }

  /** Adds a mark outside the cells. */
  public void add(Mark mark) {
    above.add(mark);
    if (mark instanceof Text text) {
      taken.add(text.bounds());
    }
  }

  void draw(Canvas canvas) {
    inCells.forEach(
        (node, lines) -> {
          if (underlaid.contains(node)) {
            lines.forEach(line -> canvas.add(blank(plateOf(line))));
            lines.forEach(line -> canvas.add(inColour(line, Colour.INK)));
          } else {
            lines.forEach(canvas::add);
          }
        });
    headings.forEach(canvas::add);
    above.forEach(canvas::add);
    if (!headings.isEmpty()) {
      canvas.add(new Mark.Overlay(rows, (over, selected) -> headings.forEach(over::add), false));
    }
  }

  /** Writes a cell's lines again where the selection has covered them. */
  void highlight(Canvas canvas, Node node, Shape covered) {
    for (Text line : inCells.getOrDefault(node, List.of())) {
      canvas.clipped(covered, inside -> inside.add(inColour(line, Colour.WHITE)));
    }
  }

  private static Text inColour(Text line, Colour colour) {
    return new Text(
        line.shown(),
        line.whole(),
        line.x(),
        line.y(),
        line.style().withColour(colour),
        line.across(),
        line.down(),
        line.degrees(),
        "");
  }
}
