package org.plotbench.plot.swallowtail.internal.diagonal;

import java.util.function.BiConsumer;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.options.Options;
import org.plotbench.plot.swallowtail.DiagonalPanel;
import org.plotbench.plot.swallowtail.StandardLine;
import org.plotbench.plot.swallowtail.internal.draw.Look;
import org.plotbench.plot.swallowtail.internal.draw.MatrixPanels;

/** Just the variable's name. */
public final class NameDiagonal implements DiagonalPanel {
  @Override
  public BiConsumer<Canvas, Panel> painter(StandardLine line, Colour colour, Options options) {
    Colour ink = Look.of(options, colour, line.size()).ink();
    return (canvas, panel) ->
        MatrixPanels.writeName(
            canvas,
            panel.box(),
            line.label(),
            canvas.textStyle().scaled(1.1).bold().withColour(ink));
  }

  @Override
  public boolean writesName() {
    return true;
  }
}
