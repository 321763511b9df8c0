package org.plotbench.plot.regression.internal.panel;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plotbench.data.DataSet;
import org.plotbench.data.Numbers;
import org.plotbench.data.RowIndex;
import org.plotbench.data.TableBuilder;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.options.Options;
import org.plotbench.plot.scatter.PanelArea;
import org.plotbench.plot.scatter.PanelPainter;
import org.plotbench.plot.scatter.ScatterPanel;

/**
 * A slanted segment through each point, which shows the sign and size of its residual. Thousands of
 * segments would be a blot, so then the rows are pooled in square cells, each of which shows its
 * mean.
 */
public final class Segments implements PanelPainter {
  /** The most rows that get a segment each. */
  public static final int SINGLE_UP_TO = 5000;

  private static final double LONGEST = 4;
  private static final Symbol STAR = new Symbol(8);

  private final ScatterPanel panel;
  private final IntToDoubleFunction residual;
  private final double bound;
  private final double size;
  private final List<Pen> pens;

  /**
   * Takes the residuals by position.
   *
   * @param bound the absolute residual that gets the longest segment
   * @param size a factor on all lengths
   */
  public Segments(ScatterPanel panel, IntToDoubleFunction residual, double bound, double size) {
    this.panel = panel;
    this.residual = residual;
    this.bound = bound;
    this.size = size;
    Options options = panel.data().options();
    pens =
        List.of(
            Pen.of(options.groupColour(0), 1.4).rounded(),
            Pen.of(options.groupColour(1), 1.4).rounded());
  }

  private double share(int position) {
    return Math.max(-1, Math.min(1, residual.applyAsDouble(position) / bound));
  }

  private boolean isClipped(int position) {
    return Math.abs(residual.applyAsDouble(position)) > bound;
  }

  private boolean isPooled() {
    return panel.count(panel.y()) > SINGLE_UP_TO;
  }

  private Pen pen(double share) {
    return pens.get(share < 0 ? 1 : 0);
  }

  @Override
  public void paint(Canvas canvas, PanelArea area) {
    // How far the longest segment reaches from its point, along either axis.
    double reach = LONGEST * size * canvas.textStyle().size() / (2 * Math.sqrt(2));
    RowIndex rows = panel.data().rows();
    Scale across = area.x();
    Scale up = area.y();
    IntToDoubleFunction x =
        position ->
            rows.states().hidden().contains(rows.row(position))
                ? Double.NaN
                : across.pixel(panel.x().place(position));
    IntToDoubleFunction y = position -> up.pixel(panel.y().place(position));
    canvas.clipped(
        area.box().shape(),
        inside -> {
          if (isPooled()) {
            paintCells(inside, area.box(), x, y, reach);
          } else {
            IntStream.range(0, panel.rows().size())
                .map(panel.rows()::at)
                .forEach(
                    position ->
                        paintRow(
                            inside,
                            position,
                            x.applyAsDouble(position),
                            y.applyAsDouble(position),
                            reach));
          }
        });
  }

  private void paintRow(Canvas canvas, int position, double x, double y, double reach) {
    if (Double.isNaN(x + y)) {
      return;
    }
    Line2D line = segment(x, y, share(position), reach);
    Pen pen = pen(share(position));
    canvas.stroke(line, pen);
    if (isClipped(position)) {
      var star = new PointLook(STAR, pen.colour(), 0.9 * canvas.symbolSize());
      canvas.symbol(line.getX1(), line.getY1(), star);
      canvas.symbol(line.getX2(), line.getY2(), star);
    }
    canvas.add(
        Region.of(line, pen, RowGroup.of(panel.data().rows(), position))
            .describedBy(
                () ->
                    panel.x().describe(position)
                        + ", "
                        + panel.y().describe(position)
                        + ", residual "
                        + Numbers.rounded(residual.applyAsDouble(position), 4)));
  }

  private void paintCells(
      Canvas canvas, Box box, IntToDoubleFunction x, IntToDoubleFunction y, double reach) {
    double side = Math.max(6, 1.6 * reach);
    int columns = (int) (box.width() / side) + 1;
    int cells = columns * ((int) (box.height() / side) + 1);
    double[] sums = new double[cells];
    int[] counts = new int[cells];
    for (int at = 0; at < panel.rows().size(); at++) {
      int position = panel.rows().at(at);
      double left = x.applyAsDouble(position);
      double top = y.applyAsDouble(position);
      if (box.contains(left, top)) {
        int cell = (int) ((top - box.top()) / side) * columns + (int) ((left - box.left()) / side);
        sums[cell] += share(position);
        counts[cell]++;
      }
    }
    for (int cell : IntStream.range(0, cells).filter(each -> counts[each] > 0).toArray()) {
      double mean = sums[cell] / counts[cell];
      Line2D line =
          segment(
              box.left() + (cell % columns + 0.5) * side,
              box.top() + (cell / columns + 0.5) * side,
              mean,
              reach);
      canvas.stroke(line, Pen.of(Colour.WHITE.faded(0.8), 3.6).rounded());
      canvas.stroke(line, pen(mean).withWidth(1.8));
    }
  }

  private static Line2D segment(double x, double y, double share, double reach) {
    double half = Math.abs(share) * reach;
    return new Line2D.Double(x - half, y + share * reach, x + half, y - share * reach);
  }

  public Legend legend() {
    String longest = Numbers.rounded(bound, 3);
    List<Legend.Key> keys =
        new ArrayList<>(
            List.of(
                key("positive", 1),
                key("negative", -1),
                Legend.Key.remark("full length: " + longest)));
    if (!isPooled()
        && IntStream.range(0, panel.rows().size())
            .map(panel.rows()::at)
            .anyMatch(this::isClipped)) {
      keys.add(Legend.Key.point("larger than that", STAR, Colour.MUTED, 0.9));
    }
    return new Legend(isPooled() ? "Mean residual" : "Residual", keys);
  }

  private Legend.Key key(String text, double share) {
    return Legend.Key.of(
        text,
        (canvas, box) ->
            canvas.stroke(
                segment(box.centreX(), box.centreY(), share, 0.35 * box.height()), pen(share)));
  }

  /** The table {@code segments}. */
  public DataSet table() {
    var table = new TableBuilder("row", "x", "y", "residual", "length", "clipped");
    IntToDoubleFunction x = panel.drawnX(panel.y());
    IntStream.range(0, panel.rows().size())
        .map(panel.rows()::at)
        .filter(position -> !Double.isNaN(x.applyAsDouble(position)))
        .forEach(
            position ->
                table
                    .add(panel.data().rows().number(position))
                    .add(panel.x().value(position))
                    .add(panel.y().value(position))
                    .add(residual.applyAsDouble(position))
                    .add(share(position))
                    .add(isClipped(position)));
    return table.build();
  }
}
