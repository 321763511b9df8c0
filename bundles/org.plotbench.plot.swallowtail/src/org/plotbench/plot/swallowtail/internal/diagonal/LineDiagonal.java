package org.plotbench.plot.swallowtail.internal.diagonal;

import java.util.function.BiConsumer;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.chart.Panel;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.options.Options;
import org.plotbench.plot.swallowtail.DiagonalPanel;
import org.plotbench.plot.swallowtail.StandardLine;
import org.plotbench.plot.swallowtail.internal.draw.Lane;
import org.plotbench.plot.swallowtail.internal.draw.Look;

/** The standardised line. */
public final class LineDiagonal implements DiagonalPanel {
  @Override
  public BiConsumer<Canvas, Panel> painter(StandardLine line, Colour colour, Options options) {
    var lane = new Lane(line, Look.of(options, colour, line.size()));
    return (canvas, panel) -> lane.draw(canvas, panel.box(), panel.x());
  }
}
