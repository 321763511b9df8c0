package org.plotbench.graphics.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.stats.Pretty;

/**
 * Explains what colours, symbols, sizes or lines stand for.
 *
 * @param title what is coded, or empty
 * @param keys its lines
 */
public record Legend(String title, List<Key> keys) {
  /**
   * One line of a legend.
   *
   * @param label its text
   * @param glyph draws its sample in a small box; without one the text starts at the margin
   * @param size the least height of that box, in standard symbols
   * @param rows what a click selects
   */
  public record Key(String label, @Nullable Drawing glyph, double size, @Nullable RowGroup rows) {
    /** A line with a sample of its own. */
    public static Key of(String label, Drawing glyph) {
      return new Key(label, glyph, 0, null);
    }

    /** A line of text only. */
    public static Key remark(String text) {
      return new Key(text, null, 0, null);
    }

    /** A symbol whose size is a multiple of the standard one. */
    public static Key point(String label, Symbol symbol, Colour colour, double size) {
      Drawing glyph =
          (canvas, box) ->
              canvas.symbol(
                  box.centreX(),
                  box.centreY(),
                  new PointLook(symbol, colour, Math.min(size * canvas.symbolSize(), box.width())));
      return new Key(label, glyph, size, null);
    }

    /** A piece of line. */
    public static Key line(String label, Pen pen) {
      return of(
          label,
          (canvas, box) -> canvas.line(box.left(), box.centreY(), box.right(), box.centreY(), pen));
    }

    /** A patch of colour. */
    public static Key fill(String label, Colour colour) {
      return of(
          label,
          (canvas, box) ->
              canvas.fill(box.inset(0.12 * box.height()).withAspect(1).shape(), colour));
    }

    /** This line, on which a click selects rows. */
    public Key selecting(RowGroup group) {
      return new Key(label, glyph, size, group);
    }
  }

  /** A continuous scale of colour, shown at round values with the highest on top. */
  public static Legend ramp(String title, Range range, DoubleFunction<Colour> colourOf) {
    double step = Pretty.step(range, 5);
    List<Key> keys = new ArrayList<>();
    for (Tick tick :
        Ticks.at(range.length() > 0 ? Pretty.within(range, step) : new double[] {range.low()})) {
      keys.add(
          0,
          Key.of(
              tick.label(),
              (canvas, box) ->
                  drawRamp(
                      canvas,
                      box,
                      share ->
                          colourOf.apply(
                              Math.max(
                                  range.low(),
                                  Math.min(range.high(), tick.value() + share * step))))));
    }
    return new Legend(title, keys);
  }

  private static void drawRamp(Canvas canvas, Box box, DoubleFunction<Colour> colourAt) {
    int slices = 8;
    for (int slice = 0; slice < slices; slice++) {
      // Each slice reaches to the bottom, so that no seam shows between them.
      Box rest =
          box.without(Side.TOP, box.height() * slice / slices)
              .without(Side.LEFT, box.width() / 5)
              .without(Side.RIGHT, box.width() / 5);
      canvas.fill(rest.shape(), colourAt.apply(0.5 - (slice + 0.5) / slices));
    }
  }

  /** Draws legends along one side of a box, as far as they fit, and returns the rest of the box. */
  public static Box place(Canvas canvas, Box box, List<Legend> legends, Side side) {
    return legends.isEmpty() ? box : new LegendLayout(canvas, legends).place(box, side);
  }
}
