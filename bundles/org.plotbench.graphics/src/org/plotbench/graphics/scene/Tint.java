package org.plotbench.graphics.scene;

import java.awt.Shape;
import java.util.function.Function;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Side;

/**
 * A lasting colour in a mark that stands for many rows. A mark's tints are painted in their order,
 * all from the same side, so that each leaves just the share of the one before it uncovered.
 *
 * @param colour the colour, made opaque
 * @param reach the rows that have it, or the colour of a later tint
 */
public record Tint(Colour colour, Share reach) {
  /** Makes the colour opaque, since tints lie on each other. */
  public Tint {
    colour = Colour.WHITE.towards(colour, colour.opacity());
  }

  /** Fills the coloured shares of a mark, given the part of it that holds a share. */
  public static void fill(Canvas canvas, RowGroup rows, Function<Share, Shape> part) {
    rows.tints().forEach(tint -> canvas.fill(part.apply(tint.reach()), tint.colour()));
  }

  /** Fills the coloured shares of a bar or tile from one side. */
  public static void fill(Canvas canvas, RowGroup rows, Box box, Side from) {
    fill(canvas, rows, share -> share.part(box, from).shape());
  }
}
