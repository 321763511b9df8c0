package org.plotbench.plot.strip.internal.labels;

import java.util.List;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.strip.internal.CompactPanel;
import org.plotbench.plot.strip.internal.ValueAxis;

/**
 * The picture of {@code beforeafter}.
 *
 * @param labelling the rows and labels
 * @param columns before, then after
 * @param names their headings
 * @param segments what joins them
 * @param axis their common axis
 */
record TwoColumns(
    Labelling labelling,
    List<LabelColumn> columns,
    List<String> names,
    Segments segments,
    ValueAxis axis) {
  /** Of the height; wider segments would flatten the slopes. */
  private static final double WIDEST_MIDDLE = 1.1;

  private static final double WIDEST_SIDE = 0.38;

  Drawing drawing(Axis bottom) {
    // A blank heading makes the grid leave a line for the names.
    PanelSpec panel = PanelSpec.of(bottom, axis.axis(), this::paint).headed(" ");
    return new CompactPanel(
        panel,
        Side.LEFT,
        (canvas, box) -> WIDEST_MIDDLE * box.height() + 2 * sideWidth(painters(canvas, box)));
  }

  private List<LabelPainter> painters(Canvas canvas, Box box) {
    Scale scale = axis.axis().scale(Side.LEFT, box);
    TextStyle style = LabelColumn.type(columns, canvas.textStyle(), scale, axis);
    return columns.stream()
        .map(column -> new LabelPainter(canvas, labelling, column, axis, scale, style))
        .toList();
  }

  private static double sideWidth(List<LabelPainter> painters) {
    return Math.max(painters.get(0).width(), painters.get(1).width());
  }

  private void paint(Canvas canvas, Panel panel) {
    Box box = panel.box();
    List<LabelPainter> painters = painters(canvas, box);
    double side = Math.min(sideWidth(painters), WIDEST_SIDE * box.width());
    double left = box.left() + side;
    double right = box.right() - side;
    canvas.clipped(box.shape(), inside -> segments.draw(inside, left, right, panel.y()));
    panel.drawFrame(canvas);
    painters.get(0).draw(canvas, box, left, Side.LEFT);
    painters.get(1).draw(canvas, box, right, Side.RIGHT);
    TextStyle bold = canvas.textStyle().bold();
    for (int index = 0; index < 2 && box.height() > 3.5 * bold.height(); index++) {
      double room = box.width() / 2 - bold.size() / 2;
      double half = Math.min(room, bold.width(names.get(index))) / 2;
      double fromEdge = Math.max(half, Math.min(room - half, side));
      canvas.add(
          Text.at(
                  names.get(index),
                  index == 0 ? box.left() + fromEdge : box.right() - fromEdge,
                  box.top() - 0.2 * bold.height(),
                  bold)
              .anchored(0.5, 1)
              .within(room));
    }
  }
}
