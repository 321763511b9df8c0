package org.plotbench.plot.scatter.internal.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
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

/**
 * Labels in place of symbols. One that finds no room there goes beside its symbol, or else leaves
 * it to the tooltip.
 */
public final class PointLabels implements PanelPainter {
  /** Of more labels than this only a few are shown, beside their symbols. */
  private static final int MOST_TRIED = 600;

  private static final double SMALLEST_TEXT = 0.68;

  private final PointLayer layer;
  private final Looks looks;
  private final PlotVariable x;
  private final PlotVariable y;
  private final int wanted;
  private final boolean sampled;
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
    sampled =
        wanted > MOST_TRIED
            || layer.isMarking() && wanted > Labels.FEW && rows.size() > PanelRecord.CROWD;
    positions =
        Labels.outermost(
            Arrays.stream(labelled.toArray()).map(rows::at).toArray(),
            x,
            y,
            sampled ? Labels.FEW : wanted);
  }

  /** Whether it draws the labelled points itself, as a label or else as a symbol. */
  boolean replacesSymbols() {
    return !sampled;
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
      boolean allowed = !canvas.isBare() && !(layer.isMarking() && area.isCrowded());
      Text covering = Labels.inside(centred, area.box());
      boolean inPlace = !sampled && allowed && area.reserve(covering);
      Optional<Text> text =
          inPlace
              ? Optional.of(covering)
              : Labels.around(centred, layer.sizeAt(position) * canvas.symbolSize() / 2)
                  .filter(other -> allowed && area.reserve(other))
                  .findFirst();
      text.ifPresent(
          placed ->
              marks.addAll(
                  List.of(
                      Labels.backing(placed),
                      placed,
                      Region.of(placed, RowGroup.of(rows, position))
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
    if (shown.length > 0 && !sampled) {
      canvas.add(layer.points(canvas, area, looks.data().rows().take(shown), at -> shown[at]));
    }
  }
}
