package org.plotbench.plot.swallowtail.internal.draw;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Text;

/**
 * Places labels one by one around their points: never over other text, and if possible over no
 * line.
 */
final class LabelPlacer {
  private static final int DIRECTIONS = 24;
  private static final double[] DISTANCES = {0.55, 1.3, 2.4, 4};
  private static final double[] SHORTENINGS = {1, 0.7, 0.45};

  /** The cost of crossing a line of weight 1, in font sizes of distance. */
  private static final double CROSSING = 6;

  private final Canvas canvas;
  private final Box box;
  private final List<Box> taken = new ArrayList<>();
  private final List<Obstacle> obstacles = new ArrayList<>();

  private record Obstacle(Line2D line, double weight) {}

  private record Spot(Text text, Box bounds, double cost) {}

  LabelPlacer(Canvas canvas, Box box) {
    this.canvas = canvas;
    this.box = box;
  }

  void avoid(Line2D line, double weight) {
    obstacles.add(new Obstacle(line, weight));
  }

  void reserve(Box area) {
    taken.add(area);
  }

  /**
   * Finds a label's place and draws its leader, but not its text.
   *
   * @param textWithin the label, shortened to a width
   * @param direction where it would best lie, counter-clockwise from the right
   * @param optional whether it is left out rather than shortened, moved far or put on a line
   */
  Optional<Text> place(
      DoubleFunction<Text> textWithin, Point2D point, double direction, boolean optional) {
    double whole =
        Math.min(
            textWithin.apply(Double.POSITIVE_INFINITY).bounds().width(),
            Math.max(0.3 * box.width(), 9 * canvas.textStyle().size()));
    List<Spot> spots = new ArrayList<>();
    for (double share : SHORTENINGS) {
      Text text = textWithin.apply(share * whole);
      if (text.shown().length() > 3 || text.shown().equals(text.whole())) {
        spots.addAll(spots(text, point, direction, 4 * CROSSING * (1 - share)));
      }
    }
    Optional<Spot> best =
        spots.stream()
            .min(Comparator.comparingDouble(Spot::cost))
            .filter(spot -> !optional || spot.cost() < 0.6 * CROSSING);
    best.ifPresent(spot -> take(spot, point));
    return best.map(Spot::text);
  }

  private List<Spot> spots(Text text, Point2D point, double direction, double baseCost) {
    List<Spot> spots = new ArrayList<>();
    double size = text.style().size();
    Box extent = text.bounds();
    for (double distance : DISTANCES) {
      for (int step = 1 - DIRECTIONS / 2; step <= DIRECTIONS / 2; step++) {
        double turn = 2 * Math.PI * step / DIRECTIONS;
        double dx = Math.cos(direction + turn);
        double dy = -Math.sin(direction + turn);
        double toEdge = 0.5 / Math.max(Math.abs(dx), Math.abs(dy));
        double x = point.getX() + dx * (distance * size + toEdge * extent.width());
        double y = point.getY() + dy * (distance * size + toEdge * extent.height());
        var bounds =
            new Box(
                x - extent.width() / 2, y - extent.height() / 2, extent.width(), extent.height());
        if (isFree(bounds, size)) {
          double cost =
              baseCost
                  + distance
                  + 0.9 * Math.abs(turn)
                  + crossings(bounds.inset(-0.2 * size))
                  + leaderCost(leader(point, bounds));
          spots.add(
              new Spot(
                  new Text(
                      text.shown(), text.whole(), x, y, text.style(), 0.5, 0.5, 0, text.argument()),
                  bounds,
                  cost));
        }
      }
    }
    return spots;
  }

  private boolean isFree(Box bounds, double size) {
    var padded =
        new Box(bounds.left() - 0.5 * size, bounds.top(), bounds.width() + size, bounds.height());
    return box.contains(bounds.left(), bounds.top())
        && box.contains(bounds.right(), bounds.bottom())
        && taken.stream().noneMatch(padded::overlaps);
  }

  double crossings(Box bounds) {
    Rectangle2D area = bounds.shape();
    return CROSSING
        * obstacles.stream()
            .filter(obstacle -> obstacle.line().intersects(area))
            .mapToDouble(Obstacle::weight)
            .sum();
  }

  private double leaderCost(Line2D leader) {
    return CROSSING * taken.stream().filter(other -> leader.intersects(other.shape())).count();
  }

  private static Line2D leader(Point2D point, Box bounds) {
    return new Line2D.Double(
        point.getX(),
        point.getY(),
        Math.max(bounds.left(), Math.min(bounds.right(), point.getX())),
        Math.max(bounds.top(), Math.min(bounds.bottom(), point.getY())));
  }

  private void take(Spot spot, Point2D point) {
    double size = spot.text().style().size();
    Line2D leader = leader(point, spot.bounds().inset(-1));
    double length = leader.getP1().distance(leader.getP2());
    if (length > 0.9 * size) {
      double start = 0.35 * size / length;
      canvas.line(
          point.getX() + start * (leader.getX2() - point.getX()),
          point.getY() + start * (leader.getY2() - point.getY()),
          leader.getX2(),
          leader.getY2(),
          Pen.FRAME.withWidth(0.8));
      avoid(leader, 0.6);
    }
    if (crossings(spot.bounds()) > 0) {
      canvas.fill(spot.bounds().shape(), Colour.WHITE.faded(0.75));
    }
    taken.add(spot.bounds());
  }
}
