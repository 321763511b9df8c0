package org.plotbench.plot.product.internal.draw;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.Function;
import org.plotbench.data.Numbers;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.plot.product.Rect;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.layout.Sector;

/**
 * Riedwyl and Schüpbach, "Parquet diagram to plot contingency tables": each cell has its expected
 * area and is ruled into as many squares as were observed, so that the mesh is dense where there is
 * more than expected.
 */
public final class Sieve implements Filling {
  private static final double CLOSEST = 3;
  private static final Pen MORE = Pen.of(Colouring.POSITIVE, 0.7);
  private static final Pen FEWER = Pen.of(Colouring.NEGATIVE, 0.7).withType(LineType.DASHED);

  private final Function<Node, Colour> ground;

  /** On a dark ground the mesh is white. */
  public Sieve(Function<Node, Colour> ground) {
    this.ground = ground;
  }

  /** What the two meshes mean. */
  public static Legend legend() {
    return new Legend(
        "Observed",
        List.of(
            Legend.Key.line("above expected", MORE.withWidth(1.2)),
            Legend.Key.line("below expected", FEWER.withWidth(1.2))));
  }

  @Override
  public void draw(Canvas canvas, List<Patch> cells) {
    double unit = unit(cells);
    for (Patch cell : cells) {
      double squares = cell.node().weight() / unit;
      double columns =
          Math.max(
              1,
              Math.min(
                  Math.floor(Math.min(squares, cell.width() / CLOSEST)),
                  Math.rint(Math.sqrt(squares * cell.width() / cell.height()))));
      double rows = Math.min(Math.rint(squares / columns), Math.floor(cell.height() / CLOSEST));
      var mesh = new Path2D.Double();
      for (int line = 1; line < columns; line++) {
        rule(mesh, cell, new Rect(line / columns, line / columns, 0, 1));
      }
      for (int line = 1; line < rows; line++) {
        rule(mesh, cell, new Rect(0, 1, line / rows, line / rows));
      }
      Pen pen = cell.node().weight() > cell.node().expected() ? MORE : FEWER;
      canvas.stroke(
          mesh,
          pen.withColour(
              ground.apply(cell.node()).contrasting().equals(Colour.WHITE)
                  ? Colour.WHITE
                  : pen.colour()));
    }
  }

  /**
   * A rectangle without thickness would be drawn there and back, which fills the gaps of the
   * dashes.
   */
  private static void rule(Path2D mesh, Patch cell, Rect local) {
    Rect line = local.within(cell.rect());
    if (cell.projection() instanceof Projection.Disc disc
        && disc.polar().angular(local).height() == 0) {
      Sector arc = disc.polar().sector(line);
      mesh.append(
          Sector.arc(disc.x(), disc.y(), disc.radius() * arc.outer(), arc.from(), arc.to()), false);
    } else {
      mesh.append(
          new Line2D.Double(
              cell.projection().point(line.left(), line.bottom()),
              cell.projection().point(line.right(), line.top())),
          false);
    }
  }

  @Override
  public String remark(List<Patch> cells) {
    return "A square stands for " + Numbers.rounded(unit(cells), 1) + ".";
  }

  private static double unit(List<Patch> cells) {
    double needed =
        cells.stream()
            .mapToDouble(
                cell ->
                    cell.node().weight()
                        * CLOSEST
                        * CLOSEST
                        / Math.max(1, cell.width() * cell.height()))
            .reduce(1, Math::max);
    return Math.pow(10, Math.ceil(Math.log10(needed)));
  }
}
