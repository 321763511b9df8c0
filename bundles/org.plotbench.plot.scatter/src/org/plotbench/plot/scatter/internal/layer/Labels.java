package org.plotbench.plot.scatter.internal.layer;

import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.stats.OrderStatistics;
import org.plotbench.stats.Ranks;

/** What the labels of points have in common: their order, their places and their backing. */
public final class Labels {
  /** Of labels that are too many to be read, only so many are shown. */
  static final int FEW = 12;

  private Labels() {}

  /** At most so many of some positions, the farthest from the middle of the panel first. */
  static int[] outermost(int[] positions, PlotVariable x, PlotVariable y, int most) {
    IntToDoubleFunction centrality =
        at -> -Math.max(offset(x, positions[at]), offset(y, positions[at]));
    double limit =
        positions.length > most ? OrderStatistics.of(positions.length, centrality).at(most - 1) : 0;
    int[] outer =
        RowSet.where(positions.length, at -> !(centrality.applyAsDouble(at) > limit)).toArray();
    int[] order = Ranks.order(Arrays.stream(outer).mapToDouble(centrality).toArray());
    return Arrays.stream(order).limit(most).map(at -> positions[outer[at]]).toArray();
  }

  private static double offset(PlotVariable variable, int position) {
    Range plot = variable.range().plot();
    double share =
        (variable.range().coordinate(variable.place(position)) - plot.low()) / plot.length();
    return variable.isFactor() ? 0 : Math.abs(share - 0.5);
  }

  /** A centred text, moved away from the edges of a panel as far as it still covers its point. */
  static Text inside(Text text, Box panel) {
    Box bounds = text.bounds();
    return text.anchored(
        anchor(text.x() - panel.left(), panel.right() - text.x(), bounds.width()),
        anchor(text.y() - panel.top(), panel.bottom() - text.y(), bounds.height()));
  }

  private static double anchor(double before, double after, double size) {
    double fitting = Math.max(1 - (after - 0.5) / size, Math.min(0.5, (before - 0.5) / size));
    return Math.max(0.1, Math.min(0.9, fitting));
  }

  /**
   * A text to the right and left of a mark, with a gap that keeps a circle from passing for a
   * digit.
   */
  static Stream<Text> beside(Text text, double radius) {
    double gap = (radius + 0.4 * text.style().size()) / Math.max(1, text.bounds().width());
    return Stream.of(text.anchored(-gap, 0.5), text.anchored(1 + gap, 0.5));
  }

  /** A text above and below a mark, and then beside it. */
  static Stream<Text> around(Text text, double radius) {
    double gap = radius / text.style().height();
    return Stream.concat(
        Stream.of(text.anchored(0.5, 1 + gap), text.anchored(0.5, -gap)), beside(text, radius));
  }

  /** A light patch that keeps a label legible among points and lines. */
  public static Mark backing(Text text) {
    Box box = text.bounds();
    double inset = 0.12 * box.height();
    return new Mark.Filled(
        new RoundRectangle2D.Double(
            box.left() - 1, box.top() + inset, box.width() + 2, box.height() - 2 * inset, 4, 4),
        Colour.WHITE.faded(0.72));
  }
}
