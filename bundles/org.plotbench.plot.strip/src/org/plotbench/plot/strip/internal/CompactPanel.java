package org.plotbench.plot.strip.internal;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.PanelGrid;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Spacing;
import org.plotbench.graphics.scene.Viewport;

/**
 * A panel that takes no more room than its content can use, in the middle of its box.
 *
 * @param spec the panel
 * @param side a side from which room is taken, as from the opposite one
 * @param mostExtent the most that the panel can use between those sides, given the box that it
 *     could have
 */
public record CompactPanel(PanelSpec spec, Side side, ToDoubleBiFunction<Canvas, Box> mostExtent)
    implements Drawing {
  @Override
  public void draw(Canvas canvas, Box box) {
    Box inner = innerBox(canvas, box);
    double surplus =
        (side.isHorizontal() ? inner.height() : inner.width())
            - mostExtent.applyAsDouble(canvas, inner);
    double line = canvas.textStyle().height();
    Spacing usual = canvas.spacing();
    List<Double> margins =
        Stream.of(Side.values())
            .map(
                each ->
                    surplus > line && each.isHorizontal() == side.isHorizontal()
                        ? (Math.abs(box.edge(each) - inner.edge(each)) + surplus / 2) / line
                        : usual.margins().get(each.ordinal()).doubleValue())
            .toList();
    PanelGrid.of(spec)
        .draw(
            canvas.withSpacing(new Spacing(margins, usual.title(), usual.labels(), usual.line())),
            box);
  }

  private Box innerBox(Canvas canvas, Box box) {
    Canvas plain = new Canvas(canvas.textStyle()).withSpacing(canvas.spacing());
    Canvas scratch = canvas.isBare() ? plain.bare() : plain;
    PanelGrid.of(new PanelSpec(spec.axes(), spec.heading(), (target, panel) -> {}))
        .draw(scratch, box);
    return scratch.toScene(0, 0).all(Viewport.class).get(0).box();
  }
}
