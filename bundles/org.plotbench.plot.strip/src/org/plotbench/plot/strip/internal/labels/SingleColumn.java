package org.plotbench.plot.strip.internal.labels;

import java.util.List;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.strip.internal.CompactPanel;
import org.plotbench.plot.strip.internal.ValueAxis;

/**
 * The picture of {@code labelchart} and {@code separate}: a box just wide enough for one column of
 * points and their labels.
 *
 * @param labelling the rows and labels
 * @param column the values
 * @param axis their axis
 */
record SingleColumn(Labelling labelling, LabelColumn column, ValueAxis axis) {
  private static final double INDENT = 1.6;
  private static final double NARROWEST = 0.45;

  /** Adds the table {@code axis} and the page. */
  Figure finish(PlotCall call, Figure.Builder figure) {
    axis.noteOutside(call.notes(), column.variable().column().numbers());
    figure.rows(labelling.rows()).name(column.variable().label()).table("axis", axis::table);
    if (labelling.rows().size() == 0) {
      return figure.emptyPage("There are no values to show.").build();
    }
    PanelSpec panel = PanelSpec.of(bottomTitle(call), axis.axis(), this::paint);
    return figure
        .page(
            new CompactPanel(
                panel,
                Side.LEFT,
                (canvas, box) ->
                    Math.max(
                        NARROWEST * box.height(),
                        1.5 * indent(canvas) + painter(canvas, box).width())))
        .build();
  }

  /** Nothing is measured across, but {@code xlab} can stand there. */
  static Axis bottomTitle(PlotCall call) {
    return Axis.of(new Range(0, 1), List.of())
        .withLabels(Axis.Labels.HIDDEN)
        .titled(call.find(Common.XLAB).orElse(""), Common.XLAB.name());
  }

  private static double indent(Canvas canvas) {
    return INDENT * canvas.textStyle().size();
  }

  private LabelPainter painter(Canvas canvas, Box box) {
    Scale scale = axis.axis().scale(Side.LEFT, box);
    return new LabelPainter(
        canvas,
        labelling,
        column,
        axis,
        scale,
        LabelColumn.type(List.of(column), canvas.textStyle(), scale, axis));
  }

  private void paint(Canvas canvas, Panel panel) {
    Box box = panel.box();
    panel.drawFrame(canvas);
    painter(canvas, box)
        .draw(canvas, box, box.left() + Math.min(indent(canvas), 0.15 * box.width()), Side.RIGHT);
  }
}
