package org.plotbench.plot.swallowtail.internal.draw;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.RowLooks;
import org.plotbench.plot.swallowtail.Landmark;
import org.plotbench.plot.swallowtail.StandardLine;

/**
 * Draws a standardised line with its units and marks, in any direction.
 *
 * @param zoom below 1 in a small picture
 */
public record LinePainter(StandardLine line, Look look, Ray ray, double zoom) {
  /** Draws the line and its tick at 0. */
  public void drawLine(Canvas canvas, double width) {
    canvas.stroke(
        new Line2D.Double(ray.at(line.z(Landmark.Rank.MIN)), ray.at(line.z(Landmark.Rank.MAX))),
        look.pen(width * zoom));
    double tick = canvas.symbolSize() * zoom;
    canvas.stroke(
        new Line2D.Double(ray.near(0, 0, -tick), ray.near(0, 0, tick)), look.pen(1.2 * zoom));
  }

  /** Draws an arrowhead whose tip lies some pixels beyond the high end. */
  void drawArrow(Canvas canvas, double reach) {
    double end = line.z(Landmark.Rank.MAX);
    double head = 0.5 * reach;
    canvas.stroke(
        new Line2D.Double(ray.at(end), ray.near(end, reach - head, 0)), look.pen(1.6 * zoom));
    canvas.fill(
        triangle(
            ray.near(end, reach, 0),
            ray.near(end, reach - head, 0.38 * head),
            ray.near(end, reach - head, -0.38 * head)),
        look.colour());
  }

  /** Draws the five marks and the point of every unit, as far as they lie in a box. */
  public void drawUnits(Canvas canvas, Box box, IntFunction<String> description) {
    Box visible = box.inset(-0.5);
    IntToDoubleFunction x =
        at ->
            visible.contains(ray.x(line.z(at)), ray.y(line.z(at))) ? ray.x(line.z(at)) : Double.NaN;
    IntToDoubleFunction y = at -> ray.y(line.z(at));
    PointLook point = look.point(canvas, zoom);

    double size = Math.max(point.size() + 1.5 * zoom, 1.15 * zoom * canvas.symbolSize());
    // On a short line the inner marks would hide everything else.
    boolean crowded = ray.scale() < 3.5 * size;
    // Labelled rows are named with the marks, clear of the line.
    RowIndex rows = line.rows().withStates(line.rows().states().withLabelled(RowSet.EMPTY));
    canvas.add(Points.of(rows, x, y, point).labelledBy(line::unit).describedBy(description));
    RowLooks looks = RowLooks.of(rows);
    for (Landmark mark : line.landmarks()) {
      if ((!crowded || mark.rank().isExtreme())
          && isShown(line, mark.position())
          && !Double.isNaN(x.applyAsDouble(mark.position()))) {
        Point2D at = ray.at(line.z(mark.position()));
        canvas.symbol(
            at.getX(), at.getY(), new PointLook(Symbol.DOT, Colour.WHITE, size + 2 * zoom));
        canvas.symbol(
            at.getX(),
            at.getY(),
            new PointLook(Symbol.DOT, looks.colour(mark.position(), look.ink()), size));
      }
    }
    followSelection(canvas, line.rows(), x, y, size);
  }

  /**
   * Puts a dot on the selected units and on those under the pointer, which a layer of points does
   * not follow.
   */
  public static void followSelection(
      Canvas canvas, RowIndex rows, IntToDoubleFunction x, IntToDoubleFunction y, double size) {
    var dot = new PointLook(Symbol.DOT, Colour.SELECTION, size);
    canvas.add(
        new Mark.Overlay(
            rows,
            (above, positions) -> {
              for (int at : Highlights.few(rows, positions, Highlights.MOST_DOTS)) {
                if (!Double.isNaN(x.applyAsDouble(at))) {
                  above.symbol(x.applyAsDouble(at), y.applyAsDouble(at), dot);
                }
              }
            },
            true));
  }

  /** The units that the user has labelled; a sample of them if they are many. */
  static int[] labelled(StandardLine line) {
    return Highlights.few(
        line.rows(),
        line.rows().positionsOf(line.rows().states().labelled()),
        Highlights.MOST_LABELS);
  }

  static boolean isShown(StandardLine line, int position) {
    return !RowLooks.of(line.rows()).isHidden(position);
  }

  static Shape triangle(Point2D first, Point2D second, Point2D third) {
    var path = new Path2D.Double(new Line2D.Double(first, second));
    path.lineTo(third.getX(), third.getY());
    path.closePath();
    return path;
  }
}
