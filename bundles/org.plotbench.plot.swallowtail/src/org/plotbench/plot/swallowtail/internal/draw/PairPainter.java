package org.plotbench.plot.swallowtail.internal.draw;

import java.awt.geom.Arc2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Stream;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.plot.swallowtail.Landmark;
import org.plotbench.plot.swallowtail.internal.model.Link;
import org.plotbench.plot.swallowtail.internal.model.Pair;
import org.plotbench.plot.swallowtail.internal.model.Tail;

/**
 * Draws all of a pair plot but its text.
 *
 * @param x the pixel where the lines cross
 * @param y likewise
 * @param scale pixels for each standard deviation, in every direction
 * @param zoom below 1 in a small picture
 */
record PairPainter(PairPicture picture, double x, double y, double scale, double zoom) {
  Pair pair() {
    return picture.pair();
  }

  Ray ray(boolean ofX) {
    double angle = ofX ? 0 : pair().angle();
    return new Ray(x, y, scale, Math.cos(angle), Math.sin(angle));
  }

  /** The segment from a unit's point on x to its point on y. */
  Line2D segment(int position) {
    return new Line2D.Double(
        ray(true).at(pair().x().z(position)), ray(false).at(pair().y().z(position)));
  }

  /** Whether the lines are too close to be told apart. */
  boolean coincide() {
    return Math.sin(pair().angle()) < 0.015;
  }

  /** How far an arrow's tip lies beyond the end of its line. */
  double reach(Canvas canvas) {
    return 1.5 * zoom * canvas.textStyle().size();
  }

  double arcRadius(Canvas canvas) {
    double shorter = Math.min(pair().x().z(Landmark.Rank.MAX), pair().y().z(Landmark.Rank.MAX));
    return Math.min(
        0.5 * shorter * scale, (pair().angle() < 0.8 ? 4 : 2.2) * zoom * canvas.textStyle().size());
  }

  void draw(Canvas canvas, Box box) {
    drawLinks(canvas);
    double radius = arcRadius(canvas);
    canvas.stroke(
        new Arc2D.Double(
            x - radius,
            y - radius,
            2 * radius,
            2 * radius,
            0,
            Math.toDegrees(pair().angle()),
            Arc2D.OPEN),
        Pen.of(Colour.INK, Math.max(0.7, zoom)));
    List<LinePainter> lines =
        Stream.of(true, false)
            .map(ofX -> new LinePainter(pair().line(ofX), picture.look(ofX), ray(ofX), zoom))
            .toList();
    lines.get(0).drawLine(canvas, coincide() ? 4.6 : 1.6);
    lines.get(1).drawLine(canvas, 1.6);
    lines.get(0).drawArrow(canvas, reach(canvas) * (coincide() ? 1.5 : 1));
    lines.get(1).drawArrow(canvas, reach(canvas));
    canvas.add(new Mark.Overlay(pair().x().rows(), this::highlight, true));
    lines.forEach(line -> line.drawUnits(canvas, box, pair()::describe));
  }

  private void drawLinks(Canvas canvas) {
    for (Link link : pair().quartileLinks()) {
      drawLink(canvas, link, picture.look(link.ofX()).pen(0.75 * zoom), false);
    }
    for (Tail tail : pair().tails()) {
      if (tail.form() == Tail.Form.DUCK) {
        drawLink(canvas, tail.ofX(), picture.lookOfX().pen(2 * zoom).withColour(Colour.INK), true);
      } else {
        for (Link link : List.of(tail.ofX(), tail.ofY())) {
          Pen pen = picture.look(link.ofX()).pen(1.3 * zoom);
          drawLink(
              canvas,
              link,
              link.runsBack() ? new Pen(pen.colour(), pen.width(), LineType.DASHED, false) : pen,
              !link.runsBack());
        }
      }
    }
  }

  private void drawLink(Canvas canvas, Link link, Pen pen, boolean tinted) {
    int position = link.position();
    if (LinePainter.isShown(pair().x(), position)) {
      Line2D segment = segment(position);
      if (tinted) {
        canvas.fill(
            LinePainter.triangle(new Point2D.Double(x, y), segment.getP1(), segment.getP2()),
            pen.colour().faded(0.13));
      }
      canvas.stroke(segment, pen);
      canvas.add(
          Region.of(segment, pen, RowGroup.of(pair().x().rows(), position))
              .describedBy(() -> pair().x().unit(position) + "\n" + pair().describe(position)));
    }
  }

  private void highlight(Canvas canvas, RowSet positions) {
    int[] shown = Highlights.few(pair().x().rows(), positions, Highlights.MOST_LINKS);
    double strength = Math.max(0.15, Math.min(1, Math.sqrt(12.0 / shown.length)));
    for (int position : shown) {
      canvas.stroke(
          segment(position),
          Pen.of(Colour.SELECTION.faded(strength), Math.max(0.8, 1.8 * strength * zoom)));
    }
  }
}
