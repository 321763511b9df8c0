package org.plotbench.plot.regression.internal.panel;

import java.awt.geom.Path2D;
import java.util.BitSet;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.regression.internal.residual.Intervals;
import org.plotbench.plot.scatter.PanelArea;
import org.plotbench.plot.scatter.PanelPainter;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.ScatterPanel;

/**
 * The bars between the conditional quartiles of residuals. A crowd of them is merged by columns of
 * pixels, which paints the same and keeps vector files small.
 */
final class IntervalBars implements PanelPainter {
  private static final int SINGLE_UP_TO = 5000;

  private final ScatterPanel panel;
  private final Reach reach;
  private final Pen pen;

  /**
   * How far each bar reaches from its point.
   *
   * @param down 0 or less; NaN for a row without a bar
   * @param up 0 or more
   */
  record Reach(double[] down, double[] up) {
    static Reach of(Intervals intervals, IntToDoubleFunction residual, Range probabilities) {
      int size = intervals.predictor().length;
      DoubleFunction<double[]> to =
          share ->
              NumberColumn.generate(
                      size,
                      position ->
                          probabilities.contains(intervals.probability(position))
                              ? intervals.quantile(position, share)
                                  - residual.applyAsDouble(position)
                              : Double.NaN)
                  .numbers();
      return new Reach(to.apply(0.25), to.apply(0.75));
    }
  }

  IntervalBars(ScatterPanel panel, Reach reach) {
    this.panel = panel;
    this.reach = reach;
    pen = pen(panel.data().options());
  }

  static Pen pen(Options options) {
    return Pen.of(options.colour(options.get(SharedOptions.BASIC_COLOUR)).paled(0.76), 0.8);
  }

  @Override
  public void paint(Canvas canvas, PanelArea area) {
    Box box = area.box();
    Scale across = area.x();
    Scale up = area.y();
    Positions rows = panel.rows();
    RowIndex index = panel.data().rows();
    boolean merged = rows.size() > SINGLE_UP_TO;
    BitSet[] covered =
        Stream.generate(BitSet::new)
            .limit(merged ? (int) box.width() + 1 : 0)
            .toArray(BitSet[]::new);
    var path = new Path2D.Float();
    for (int at = 0; at < rows.size(); at++) {
      int position = rows.at(at);
      double value = panel.y().value(position);
      double x = across.pixel(panel.x().place(position));
      if (Double.isNaN(x + up.pixel(value) + reach.down[position])
          || index.states().hidden().contains(index.row(position))) {
        continue;
      }
      double top = end(up, value + reach.up[position], box.top(), box);
      double bottom = end(up, value + reach.down[position], box.bottom(), box);
      if (merged) {
        covered[Math.max(0, Math.min(covered.length - 1, (int) (x - box.left())))].set(
            (int) (top - box.top()), (int) (bottom - box.top()) + 1);
      } else {
        path.moveTo(x, top);
        path.lineTo(x, bottom);
      }
    }
    for (int column = 0; column < covered.length; column++) {
      for (int start = covered[column].nextSetBit(0);
          start >= 0;
          start = covered[column].nextSetBit(covered[column].nextClearBit(start))) {
        path.moveTo(box.left() + column + 0.5, box.top() + start);
        path.lineTo(box.left() + column + 0.5, box.top() + covered[column].nextClearBit(start) - 1);
      }
    }
    canvas.stroke(path, merged ? Pen.of(pen.colour().faded(0.6), 1) : pen);
  }

  /** A bar that runs beyond a fixed limit ends at the edge. */
  private static double end(Scale scale, double value, double edge, Box box) {
    double pixel = scale.pixel(value);
    return Double.isNaN(pixel) ? edge : Math.max(box.top(), Math.min(box.bottom(), pixel));
  }
}
