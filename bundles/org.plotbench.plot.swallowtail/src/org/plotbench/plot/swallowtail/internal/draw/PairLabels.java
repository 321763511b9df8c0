package org.plotbench.plot.swallowtail.internal.draw;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.Numbers;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.swallowtail.Landmark;
import org.plotbench.plot.swallowtail.StandardLine;
import org.plotbench.plot.swallowtail.internal.model.Pair;
import org.plotbench.plot.swallowtail.internal.model.Tail;

/** Writes the text of a pair plot. What is written first gets the best places. */
final class PairLabels {
  private static final double RIGHT_ANGLE = Math.PI / 2;

  private final Canvas canvas;
  private final Box box;
  private final PairPainter painter;
  private final Pair pair;
  private final LabelPlacer placer;

  PairLabels(Canvas canvas, Box box, PairPainter painter) {
    this.canvas = canvas;
    this.box = box;
    this.painter = painter;
    this.pair = painter.pair();
    this.placer = new LabelPlacer(canvas, box);
    for (boolean ofX : List.of(true, false)) {
      placer.avoid(
          new Line2D.Double(painter.ray(ofX).at(pair.line(ofX).z(Landmark.Rank.MIN)), tip(ofX)), 2);
    }
    pair.links()
        .forEach(
            link ->
                placer.avoid(
                    painter.segment(link.position()),
                    pair.quartileLinks().contains(link) ? 0.3 : 0.6));
    double radius = painter.arcRadius(canvas);
    for (int part = 0; part < 4; part++) {
      placer.avoid(
          new Line2D.Double(onArc(radius, part / 4.0), onArc(radius, (part + 1) / 4.0)), 0.6);
    }
  }

  static boolean hasRoom(Canvas canvas, Box box) {
    return box.width() >= 19 * canvas.textStyle().size()
        && box.height() >= 11 * canvas.textStyle().size();
  }

  private Point2D tip(boolean ofX) {
    return painter
        .ray(ofX)
        .near(
            pair.line(ofX).z(Landmark.Rank.MAX),
            painter.reach(canvas) * (ofX && painter.coincide() ? 1.5 : 1),
            0);
  }

  private Point2D onArc(double radius, double share) {
    return new Point2D.Double(
        painter.x() + radius * Math.cos(share * pair.angle()),
        painter.y() - radius * Math.sin(share * pair.angle()));
  }

  void writeNames() {
    PairPicture picture = painter.picture();
    for (boolean ofX : List.of(true, false)) {
      Text name =
          Text.at(
                  ofX ? picture.nameOfX() : picture.nameOfY(),
                  0,
                  0,
                  canvas.textStyle().bold().withColour(picture.look(ofX).ink()))
              .editing(ofX ? "xlab" : "ylab");
      double direction = painter.coincide() ? outwards(ofX, 1) : painter.ray(ofX).direction();
      if (!name.shown().isBlank()) {
        placer.place(name::within, tip(ofX), direction, false).ifPresent(canvas::add);
      }
    }
  }

  void writeAngle() {
    Text text = Text.at(angleTexts().get(0), 0, 0, canvas.textStyle());
    placer
        .place(
            room -> text,
            onArc(painter.arcRadius(canvas), 0.5),
            pair.angle() < 0.5 ? RIGHT_ANGLE : pair.angle() / 2,
            false)
        .ifPresent(canvas::add);
  }

  /** As much of r and the degrees as fits the upper corner that the y line turns away from. */
  void writeInCorner() {
    TextStyle style = canvas.textStyle().small();
    double margin = Math.min(0.25 * style.size(), 0.02 * box.width());
    List<String> texts = angleTexts();
    String chosen =
        texts.stream()
            .filter(
                text ->
                    style.width(text) <= 0.8 * box.width()
                        && placer.crossings(inCorner(text, style, margin).bounds()) == 0)
            .findFirst()
            .orElse(texts.get(texts.size() - 1));
    TextStyle fitted =
        style.scaled(
            Math.min(
                1,
                Math.min(
                    (box.width() - margin) / style.width(chosen),
                    (box.height() - margin) / style.height())));
    if (fitted.size() >= 5) {
      Text text = inCorner(chosen, fitted, margin);
      canvas.fill(text.bounds().shape(), Colour.WHITE.faded(0.6));
      canvas.add(text);
      placer.reserve(text.bounds());
    }
  }

  private Text inCorner(String text, TextStyle style, double margin) {
    boolean right = pair.r() < 0;
    return Text.at(
            text, right ? box.right() - margin : box.left() + margin, box.top() + margin, style)
        .anchored(right ? 1 : 0, 0);
  }

  private List<String> angleTexts() {
    double strength = Math.abs(pair.r());
    String r = Numbers.fixed(strength, strength > 0.99 && strength < 0.9995 ? 3 : 2);
    r = pair.r() < 0 && !r.equals("0.00") ? "−" + r : r;
    return List.of(
        "r = " + r + ", " + Math.round(Math.toDegrees(pair.angle())) + "°", "r = " + r, r);
  }

  void writeExtremes() {
    TextStyle style = canvas.textStyle().small();
    boolean all = true;
    for (Tail tail : pair.tails()) {
      if (tail.form() == Tail.Form.DUCK) {
        Line2D link = painter.segment(tail.ofX().position());
        var middle =
            new Point2D.Double(
                (link.getX1() + link.getX2()) / 2, (link.getY1() + link.getY2()) / 2);
        double normal = Math.atan2(link.getX2() - link.getX1(), link.getY2() - link.getY1());
        boolean outward =
            Math.cos(normal) * (middle.getX() - painter.x())
                    - Math.sin(normal) * (middle.getY() - painter.y())
                > 0;
        double direction = painter.coincide() ? -RIGHT_ANGLE : outward ? normal : normal + Math.PI;
        all &=
            write(
                new UnitLabel(pair.x(), tail.ofX().position(), 0),
                style.bold(),
                middle,
                direction,
                false);
      } else {
        all &= write(true, tail.ofX().position(), tail.ofX().rank(), style, false);
        all &= write(false, tail.ofY().position(), tail.ofY().rank(), style, false);
      }
    }
    if (!all) {
      canvas.note("Some extreme units have no room for their labels at this size.");
    }
  }

  /** Names the units that the user has labelled, on both lines, unless they have a name there. */
  void writeLabelled() {
    for (int position : LinePainter.labelled(pair.x())) {
      for (boolean ofX : List.of(true, false)) {
        StandardLine line = pair.line(ofX);
        boolean extreme =
            pair.tails().stream()
                .anyMatch(tail -> (ofX ? tail.ofX() : tail.ofY()).position() == position);
        if (!extreme) {
          write(
              new UnitLabel(line, position, 0),
              canvas.textStyle().small(),
              painter.ray(ofX).at(line.z(position)),
              outwards(ofX, line.z(position)),
              false);
        }
      }
    }
  }

  void writeOtherMarks() {
    int[] labelled = LinePainter.labelled(pair.x());
    for (Landmark.Rank rank : List.of(Landmark.Rank.Q3, Landmark.Rank.Q1, Landmark.Rank.MEDIAN)) {
      for (boolean ofX : List.of(true, false)) {
        StandardLine line = pair.line(ofX);
        int position = line.landmark(rank).position();
        boolean labelledAlready =
            line.landmarks().stream()
                .anyMatch(
                    other ->
                        other.position() == position
                            && (other.rank() == Landmark.Rank.MAX
                                || other.rank().compareTo(rank) < 0));
        if (!labelledAlready && Arrays.binarySearch(labelled, position) < 0) {
          write(ofX, position, rank, canvas.textStyle().scaled(0.76), true);
        }
      }
    }
  }

  private boolean write(
      boolean ofX, int position, Landmark.Rank rank, TextStyle style, boolean optional) {
    StandardLine line = pair.line(ofX);
    double direction = outwards(ofX, line.z(position));
    return write(
        new UnitLabel(line, position, line.landmark(rank).ties()),
        style.withColour(painter.picture().look(ofX).ink()),
        painter.ray(ofX).at(line.z(position)),
        direction,
        optional);
  }

  private boolean write(
      UnitLabel label, TextStyle style, Point2D point, double direction, boolean optional) {
    if (!LinePainter.isShown(label.line(), label.position())) {
      return true;
    }
    Optional<Text> placed =
        placer.place(room -> label.text(0, 0, style, room), point, direction, optional);
    placed.ifPresent(text -> label.add(canvas, text, pair::describe));
    return placed.isPresent();
  }

  /**
   * The side of a line that is turned away from the tail; where the lines coincide, x has the lower
   * side and y the upper.
   */
  private double outwards(boolean ofX, double z) {
    if (painter.coincide()) {
      return ofX ? -RIGHT_ANGLE : RIGHT_ANGLE;
    }
    boolean alike = (z >= 0) == (pair.r() >= 0);
    boolean tailIsCounterClockwise = ofX ? alike : !alike;
    return painter.ray(ofX).direction() + (tailIsCounterClockwise ? -RIGHT_ANGLE : RIGHT_ANGLE);
  }
}
