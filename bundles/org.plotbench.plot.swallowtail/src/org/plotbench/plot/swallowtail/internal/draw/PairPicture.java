package org.plotbench.plot.swallowtail.internal.draw;

import java.util.List;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.plot.swallowtail.Landmark;
import org.plotbench.plot.swallowtail.internal.model.Pair;

/** A pair with its looks and the names of its lines. */
public record PairPicture(Pair pair, Look lookOfX, Look lookOfY, String nameOfX, String nameOfY) {
  /** Fills a box of its own as far as one scale for both directions allows. */
  public void drawAlone(Canvas canvas, Box box) {
    TextStyle style = canvas.textStyle();
    boolean labelled = !canvas.isBare() && PairLabels.hasRoom(canvas, box);
    double widest =
        pair.links().stream()
            .limit(4)
            .mapToDouble(link -> style.small().width(pair.x().unit(link.position())))
            .reduce(style.bold().widest(List.of(nameOfX, nameOfY)) + 2 * style.size(), Math::max);
    double across =
        labelled ? Math.min(widest + style.size(), 0.16 * box.width()) : 0.08 * box.width();
    double down =
        labelled ? Math.min(2.8 * style.height(), 0.17 * box.height()) : 0.08 * box.height();
    Box extent = extent();
    double scale =
        Math.min(
            (box.width() - 2 * across) / extent.width(),
            (box.height() - 2 * down) / Math.max(1e-9, extent.height()));
    var painter =
        new PairPainter(
            this,
            box.centreX() - scale * extent.centreX(),
            box.centreY() + scale * extent.centreY(),
            scale,
            Look.zoom(canvas, 1.3 * Math.min(box.width(), 1.5 * box.height())));
    painter.draw(canvas, box);
    var labels = new PairLabels(canvas, box, painter);
    if (labelled) {
      labels.writeNames();
      labels.writeExtremes();
      labels.writeAngle();
      labels.writeLabelled();
      labels.writeOtherMarks();
    } else if (!canvas.isBare()) {
      labels.writeInCorner();
    }
  }

  /** Draws a panel of a matrix around the middle of a box. */
  void drawInMatrix(Canvas canvas, Box box, double scale) {
    var painter =
        new PairPainter(
            this,
            box.centreX(),
            box.centreY(),
            scale,
            Look.zoom(canvas, Math.min(box.width(), 1.5 * box.height())));
    painter.draw(canvas, box);
    var labels = new PairLabels(canvas, box.inset(2), painter);
    if (!canvas.isBare()) {
      labels.writeInCorner();
      if (PairLabels.hasRoom(canvas, box)) {
        labels.writeExtremes();
        labels.writeLabelled();
      }
    }
  }

  /** The box around both lines, in standard deviations and with y upwards. */
  Box extent() {
    double low = pair.y().z(Landmark.Rank.MIN);
    double high = pair.y().z(Landmark.Rank.MAX);
    double cos = Math.cos(pair.angle());
    double sin = Math.sin(pair.angle());
    Range across =
        Range.of(
            new double[] {
              pair.x().z(Landmark.Rank.MIN), pair.x().z(Landmark.Rank.MAX), low * cos, high * cos
            });
    return Box.between(across.low(), low * sin, across.high(), high * sin);
  }

  Look look(boolean ofX) {
    return ofX ? lookOfX : lookOfY;
  }
}
