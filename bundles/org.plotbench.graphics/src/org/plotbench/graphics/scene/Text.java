package org.plotbench.graphics.scene;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.internal.Fonts;

/**
 * One line of text. Start with {@link #at} and refine it.
 *
 * @param shown what is drawn
 * @param whole the text before it was shortened, for the tooltip
 * @param x the anchor's x
 * @param y the anchor's y
 * @param style its font and colour
 * @param across where the anchor lies along the line: 0 at its start, 1 at its end
 * @param down where the anchor lies in the line's height: 0 at its top, 1 at its bottom
 * @param degrees how far it is turned about the anchor, counter-clockwise
 * @param argument the argument that a double click edits, or empty
 */
public record Text(
    String shown,
    String whole,
    double x,
    double y,
    TextStyle style,
    double across,
    double down,
    double degrees,
    String argument)
    implements Mark {
  /** Text centred on a point. */
  public static Text at(String text, double x, double y, TextStyle style) {
    return new Text(Fonts.printable(text), text, x, y, style, 0.5, 0.5, 0, "");
  }

  /** This text with its anchor elsewhere: (0, 0.5) is left-aligned and centred in height. */
  public Text anchored(double alongLine, double alongHeight) {
    return new Text(shown, whole, x, y, style, alongLine, alongHeight, degrees, argument);
  }

  /** This text turned counter-clockwise; at 90 it reads upwards. */
  public Text turned(double angle) {
    return new Text(shown, whole, x, y, style, across, down, angle, argument);
  }

  /** This text, shortened if it is wider than the room. */
  public Text within(double room) {
    return new Text(
        style.shorten(shown, room), whole, x, y, style, across, down, degrees, argument);
  }

  /** This text, which a double click edits as the named argument of the call. */
  public Text editing(String name) {
    return new Text(shown, whole, x, y, style, across, down, degrees, name);
  }

  /** From the line's own coordinates, whose origin starts its base line, to the page's. */
  public AffineTransform placement() {
    var transform = AffineTransform.getTranslateInstance(x, y);
    transform.rotate(-Math.toRadians(degrees));
    transform.translate(-across * style.width(shown), ascent() - down * style.height());
    return transform;
  }

  /** The rectangle that the line fills, turned with it. */
  public Shape outline() {
    return placement()
        .createTransformedShape(
            new Rectangle2D.Double(0, -ascent(), style.width(shown), style.height()));
  }

  /** The upright box around the line. */
  public Box bounds() {
    return Box.around(outline());
  }

  /** Chosen so that the middle of the line is the middle of its digits. */
  private double ascent() {
    return 0.925 * style.size();
  }
}
