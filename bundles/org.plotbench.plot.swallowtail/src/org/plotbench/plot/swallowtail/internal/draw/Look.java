package org.plotbench.plot.swallowtail.internal.draw;

import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;

/**
 * The shared options as they apply to a line.
 *
 * @param size of points, in standard symbols
 * @param weight a factor on the width of lines
 */
public record Look(Colour colour, Symbol symbol, double size, double weight) {
  /** The usual rule would make fewer points too large for a line. */
  private static final int FEWEST_UNITS = 25;

  public static Look of(Options options, Colour colour, int units) {
    return new Look(
        colour,
        options.get(SharedOptions.BASIC_SYMBOL),
        SharedOptions.symbolScale(options, Math.max(FEWEST_UNITS, units)),
        options.get(SharedOptions.BASIC_LINE_WIDTH));
  }

  /** The colour, dark enough for text. */
  public Colour ink() {
    return colour.towards(Colour.INK, Math.max(0.1, 1 - 0.38 / Math.max(0.38, colour.lightness())));
  }

  public Pen pen(double width) {
    return Pen.of(colour, width * weight).rounded();
  }

  /** A unit's point; {@code zoom} is below 1 in a small picture. */
  public PointLook point(Canvas canvas, double zoom) {
    return new PointLook(symbol, colour.faded(0.8), 0.8 * size * zoom * canvas.symbolSize());
  }

  /** How much smaller than usual points and lines are in a picture of this extent. */
  public static double zoom(Canvas canvas, double extent) {
    return Math.max(0.35, Math.min(1, Math.sqrt(extent / canvas.textStyle().size() / 35)));
  }
}
