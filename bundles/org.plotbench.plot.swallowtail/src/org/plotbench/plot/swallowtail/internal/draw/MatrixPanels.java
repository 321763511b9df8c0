package org.plotbench.plot.swallowtail.internal.draw;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.scene.Action;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Text;
import org.plotbench.options.Options;
import org.plotbench.plot.swallowtail.DiagonalPanel;
import org.plotbench.plot.swallowtail.Landmark;
import org.plotbench.plot.swallowtail.StandardLine;
import org.plotbench.plot.swallowtail.internal.model.Pair;

/** The kinds of panel in a matrix. All are equally large, so each finds the same scale. */
public final class MatrixPanels {
  private static final Pen BORDER = Pen.of(Colour.FRAME.paled(0.55), 1);

  /** How far the lines reach from the middle, in standard deviations. */
  private final double across;

  private final double up;

  public MatrixPanels(List<StandardLine> lines, Collection<PairPicture> pairs) {
    across =
        Stream.concat(
                lines.stream()
                    .map(line -> Math.max(-line.z(Landmark.Rank.MIN), line.z(Landmark.Rank.MAX))),
                pairs.stream()
                    .map(PairPicture::extent)
                    .map(box -> Math.max(-box.left(), box.right())))
            .reduce(0.0, Math::max);
    up =
        pairs.stream()
            .map(PairPicture::extent)
            .mapToDouble(box -> Math.max(-box.top(), box.bottom()))
            .reduce(1e-9, Math::max);
  }

  private double scale(Canvas canvas, Box box) {
    double side = Math.min(box.width(), box.height());
    double margin =
        Math.min(0.12 * side, 1.5 * canvas.textStyle().size() * Look.zoom(canvas, 1.5 * side) + 3);
    return Math.min((box.width() / 2 - margin) / across, (box.height() / 2 - margin) / up);
  }

  /** A pair plot, which a double click opens. */
  public PanelSpec pair(PairPicture picture, Action open) {
    return framed(
        (canvas, panel) -> {
          canvas.add(
              Region.of(panel.box().shape())
                  .describedBy(
                      () ->
                          picture.nameOfY()
                              + " and "
                              + picture.nameOfX()
                              + "\nr = "
                              + Numbers.fixed(picture.pair().r(), 3)
                              + ", "
                              + Notes.count(picture.pair().x().size(), "unit"))
                  .offering(() -> List.of(open)));
          picture.drawInMatrix(canvas, panel.box(), scale(canvas, panel.box()));
        });
  }

  /** A variable under its name. */
  public PanelSpec diagonal(StandardLine line, Colour colour, DiagonalPanel kind, Options options) {
    BiConsumer<Canvas, Panel> painter = kind.painter(line, colour, options);
    Colour ink = Look.of(options, colour, line.size()).ink();
    return framed(
        (canvas, panel) -> {
          Box box = panel.box();
          Box rest = box.inset(Math.min(3, 0.03 * box.width()));
          if (!kind.writesName() && !canvas.isBare()) {
            Box title =
                rest.strip(
                    Side.TOP, Math.min(1.3 * canvas.textStyle().height(), 0.5 * rest.height()));
            writeName(canvas, title, line.label(), canvas.textStyle().bold().withColour(ink));
            rest = rest.without(Side.TOP, title.height());
          }
          double half = rest.width() / 2 / scale(canvas, box);
          painter.accept(
              canvas,
              Panel.in(rest, Map.of(Side.BOTTOM, Axis.of(new Range(-half, half), List.of()))));
        });
  }

  /**
   * Writes a name in the middle of a box; it is wrapped, shrunk a little, and only then shortened.
   */
  public static void writeName(Canvas canvas, Box box, String name, TextStyle largest) {
    int fitting = Math.max(1, Math.min(3, (int) (box.height() / largest.height())));
    List<String> lines = largest.wrap(name, box.width(), fitting);
    double shrink =
        Math.min(
            box.height() / largest.height(),
            Math.max(0.7, Math.min(1, box.width() / largest.widest(lines))));
    TextStyle style = largest.scaled(shrink);
    for (int index = 0; index < lines.size() && style.size() >= 5; index++) {
      canvas.add(
          Text.at(
                  lines.get(index),
                  box.centreX(),
                  box.centreY() + (index - (lines.size() - 1) / 2.0) * style.height(),
                  style)
              .within(box.width()));
    }
  }

  /**
   * The scatterplot of a pair, with its axes swapped if {@code mirrored}, on the ranges of two
   * lines.
   */
  public static PanelSpec scatter(
      Pair pair, boolean mirrored, Axis x, Axis y, Look look, Action open) {
    StandardLine horizontal = pair.line(!mirrored);
    StandardLine vertical = pair.line(mirrored);
    return framed(
            (canvas, panel) -> {
              canvas.add(Region.of(panel.box().shape()).offering(() -> List.of(open)));
              IntToDoubleFunction across = at -> panel.x().pixel(horizontal.value(at));
              IntToDoubleFunction down = at -> panel.y().pixel(vertical.value(at));
              PointLook point =
                  look.point(
                      canvas,
                      Look.zoom(canvas, 2.5 * Math.min(panel.box().width(), panel.box().height())));
              canvas.add(
                  Points.of(horizontal.rows(), across, down, point)
                      .labelledBy(horizontal::unit)
                      .describedBy(pair::describe));
              LinePainter.followSelection(
                  canvas, horizontal.rows(), across, down, point.size() + 1);
            })
        .with(Side.BOTTOM, x)
        .with(Side.LEFT, y);
  }

  /** A panel that says why it is empty. */
  public static PanelSpec empty(String why) {
    return framed((canvas, panel) -> canvas.message(panel.box(), why, Colour.MUTED));
  }

  private static PanelSpec framed(BiConsumer<Canvas, Panel> painter) {
    return PanelSpec.of(
        (canvas, panel) -> {
          canvas.stroke(panel.box().shape(), BORDER);
          painter.accept(canvas, panel);
        });
  }
}
