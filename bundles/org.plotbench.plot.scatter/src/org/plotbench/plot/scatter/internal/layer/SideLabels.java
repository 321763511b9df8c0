package org.plotbench.plot.scatter.internal.layer;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.scatter.PanelArea;
import org.plotbench.plot.scatter.PanelPainter;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.internal.box.Multiboxes;
import org.plotbench.plot.scatter.internal.look.Looks;

/**
 * The names of some rows beside marks that stay as they are, such as the dashes of a multibox. The
 * farthest from the middle choose first.
 */
public final class SideLabels implements PanelPainter {
  private static final int MOST_TRIED = 60;

  private final Looks looks;
  private final PlotVariable y;
  private final IntToDoubleFunction across;
  private final IntToDoubleFunction up;
  private final int[] positions;

  public SideLabels(Looks looks, PanelRecord panel, PlotVariable y, RowSet labelled) {
    this.looks = looks;
    this.y = y;
    PlotVariable x = panel.x();
    Optional<Multiboxes> boxes = panel.boxes().stream().findFirst();
    across = boxes.isPresent() && x.isFactor() ? boxes.get()::placeOf : x::place;
    up = boxes.isPresent() && y.isFactor() ? boxes.get()::placeOf : y::place;
    Positions rows = panel.rows();
    int[] wanted =
        Arrays.stream(
                RowSet.where(
                        rows.size(),
                        at -> labelled.contains(rows.at(at)) && looks.hasLabel(rows.at(at)))
                    .toArray())
            .map(rows::at)
            .toArray();
    positions =
        Labels.outermost(wanted, x, y, rows.size() > PanelRecord.CROWD ? Labels.FEW : MOST_TRIED);
  }

  @Override
  public void paint(Canvas canvas, PanelArea area) {
    RowIndex rows = looks.data().rows();
    TextStyle style = canvas.textStyle().scaled(0.72);
    for (int position : canvas.isBare() ? new int[0] : positions) {
      double left = area.x().pixel(across.applyAsDouble(position));
      double top = area.y(y).pixel(up.applyAsDouble(position));
      if (!area.isCrowded()
          && !Double.isNaN(left + top)
          && !rows.states().hidden().contains(rows.row(position))) {
        Labels.beside(
                Text.at(looks.label(position), left, top, style).within(area.box().width() / 2), 1)
            .filter(text -> area.label(canvas, text))
            .findFirst()
            .ifPresent(text -> canvas.add(Region.of(text, RowGroup.of(rows, position))));
      }
    }
  }
}
