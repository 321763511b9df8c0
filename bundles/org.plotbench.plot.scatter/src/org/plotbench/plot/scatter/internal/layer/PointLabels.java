package org.plotbench.plot.scatter.internal.layer;

import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.scatter.PanelArea;
import org.plotbench.plot.scatter.PanelPainter;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.internal.look.Looks;
import org.plotbench.stats.OrderStatistics;

/**
 * Labels in place of symbols. One that finds no room there goes beside its symbol, or else leaves
 * it to the tooltip.
 */
final class PointLabels implements PanelPainter {
  /** Of more labels than this only a few are shown, beside their symbols. */
  static final int MOST_TRIED = 600;

  private static final int SHOWN_OF_MANY = 24;
  private static final double SMALLEST_TEXT = 0.68;

  private final PointLayer layer;
  private final Looks looks;
  private final PlotVariable x;
  private final PlotVariable y;
  private final int wanted;
  private final int[] positions;

  PointLabels(
      PointLayer layer,
      RowSet labelled,
      Positions rows,
      Looks looks,
      PlotVariable x,
      PlotVariable y) {
    this.layer = layer;
    this.looks = looks;
    this.x = x;
    this.y = y;
    wanted = labelled.count();
    int[] all = Arrays.stream(labelled.toArray()).map(rows::at).toArray();
    // The farthest from the middle choose first.
    IntToDoubleFunction centrality = at -> -Math.max(offset(x, all[at]), offset(y, all[at]));
    double limit =
        wanted > MOST_TRIED ? OrderStatistics.of(all.length, centrality).at(SHOWN_OF_MANY) : 0;
    int[] tried =
        IntStream.range(0, all.length)
            .filter(at -> !(centrality.applyAsDouble(at) > limit))
            .limit(MOST_TRIED)
            .toArray();
    positions =
        Arrays.stream(tried)
            .boxed()
            .sorted(Comparator.comparingDouble(centrality::applyAsDouble))
            .mapToInt(at -> all[at])
            .toArray();
  }

  static double offset(PlotVariable variable, int position) {
    Range plot = variable.range().plot();
    return Math.abs(
        (variable.range().coordinate(variable.place(position)) - plot.low()) / plot.length() - 0.5);
  }

  @Override
  public void paint(Canvas canvas, PanelArea area) {
    RowIndex rows = looks.data().rows();
    Scale across = area.x();
    Scale up = area.y(y);
    List<Integer> withSymbol = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    int unlabelled = wanted - positions.length;
    for (int position : positions) {
      double left = across.pixel(x.place(position));
      double top = up.pixel(y.place(position));
      if (Double.isNaN(left + top) || rows.states().hidden().contains(rows.row(position))) {
        continue;
      }
      TextStyle style =
          canvas
              .textStyle()
              .scaled(Math.max(SMALLEST_TEXT, Math.min(3, 1.2 * layer.labelSizeAt(position))))
              .withColour(layer.colourAt(position));
      Text centred =
          Text.at(looks.label(position), left, top, style).within(area.box().width() / 2);
      boolean inPlace = wanted <= MOST_TRIED && !canvas.isBare() && area.reserve(centred);
      Optional<Text> text =
          inPlace
              ? Optional.of(centred)
              : beside(centred)
                  .filter(other -> !canvas.isBare() && area.reserve(other))
                  .findFirst();
      text.ifPresent(
          placed ->
              marks.addAll(
                  List.of(backing(placed), placed, Region.of(placed, RowGroup.of(rows, position))
                          .describedBy(() -> placed.whole() + "\n" + layer.describe(position)))));
      if (!inPlace) {
        withSymbol.add(position);
      }
      unlabelled += text.isPresent() ? 0 : 1;
    }
    addSymbols(canvas, area, withSymbol.stream().mapToInt(Integer::intValue).toArray());
    marks.forEach(canvas::add);
    if (unlabelled > 0) {
      canvas.note("Some labels found no room, so their points show as symbols.");
    }
  }

  private void addSymbols(Canvas canvas, PanelArea area, int[] shown) {
    if (shown.length > 0 && wanted <= MOST_TRIED) {
      canvas.add(layer.points(canvas, area, looks.data().rows().take(shown), at -> shown[at]));
    }
  }

  /** A light patch that keeps a label legible among points and lines. */
static Mark backing(Text text) {
  Box box = text.bounds();
  double inset = 0.12 * box.height();
  return new Mark.Filled(new RoundRectangle2D.Double(box.left() - 1, box.top() + inset, box.width() + 2, box.height() - 2 * inset, 4, 4), Colour.WHITE.faded(0.72));
}

static Stream<Text> beside(Text text) {
    double gap = 0.45 * text.style().size();
    double across = gap / Math.max(1, text.bounds().width());
    double down = gap / text.style().height();
    return Stream.of(
        text.anchored(-across, 0.5),
        text.anchored(1 + across, 0.5),
        text.anchored(0.5, 1 + down),
        text.anchored(0.5, -down));
  }
}
