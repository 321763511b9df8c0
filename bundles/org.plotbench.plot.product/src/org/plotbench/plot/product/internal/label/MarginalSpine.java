package org.plotbench.plot.product.internal.label;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.Stream;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.plot.product.internal.draw.Captions;
import org.plotbench.plot.product.internal.table.CrossTable;
import org.plotbench.plot.product.internal.table.Term;

/** A one-way spine of a variable, with its totals. */
final class MarginalSpine implements Tier {
  private final Side side;
  private final Term term;
  private final double[] weights;
  private final List<RowGroup> rows;
  private final double total;

  MarginalSpine(Side side, Term term, CrossTable table) {
    this.side = side;
    this.term = term;
    weights = table.margin(term);
    rows = table.rowsByLevel(term);
    total = table.total();
  }

  @Override
  public Side side() {
    return side;
  }

  @Override
  public Tier.Fitted fit(Canvas canvas, double length, double mostDepth) {
    TextStyle style = canvas.textStyle().scaled(0.8);
    double line = style.height();
    boolean titled = mostDepth >= 3 * line;
    if (mostDepth < 1.8 * line) {
      return Tier.Fitted.NOTHING;
    }
    return new Tier.Fitted(
        (titled ? 3 : 1.8) * line,
        towards -> 0,
        (target, box) -> {
          double start = 0;
          for (int level = 0; level < weights.length; level++) {
            double end = start + length * weights[level] / total;
            if (end > start) {
              drawLevel(target, box, level, start, end, style);
            }
            start = end;
          }
          if (titled) {
            target.add(
                Tier.along(
                        "Totals of " + term.label(),
                        box,
                        side,
                        length / 2,
                        2.45 * line,
                        style.withColour(Colour.MUTED))
                    .within(length));
          }
        });
  }

  private void drawLevel(
      Canvas canvas, Box box, int level, double start, double end, TextStyle style) {
    Point2D near = Tier.at(box, side, start, 0.5 * style.height());
    Point2D far = Tier.at(box, side, end, 1.8 * style.height());
    Box piece = Box.between(near.getX(), near.getY(), far.getX(), far.getY());
    canvas.fill(piece.shape(), Colour.FRAME.paled(level % 2 == 0 ? 0.75 : 0.55));
    String amount = Captions.amount(weights[level]);
    String whole = term.levelName(level) + ": " + amount;
    Stream.of(whole, amount)
        .filter(text -> style.width(text) + 4 <= end - start)
        .findFirst()
        .ifPresent(
            text ->
                canvas.add(
                    Tier.along(text, box, side, (start + end) / 2, 1.15 * style.height(), style)));
    Side base = side.isHorizontal() ? Side.LEFT : Side.BOTTOM;
    canvas.add(
        Region.of(piece.shape(), rows.get(level))
            .describedBy(() -> term.label() + " " + whole)
            .highlightedBy(
                (above, share) ->
                    above.fill(share.part(piece, base).shape(), Colour.SELECTION.faded(0.55))));
  }
}
