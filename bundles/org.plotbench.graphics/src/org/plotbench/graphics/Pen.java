package org.plotbench.graphics;

/**
 * How a line is drawn.
 *
 * @param colour its colour
 * @param width in pixels
 * @param type solid or dashed
 * @param round whether ends and corners are round
 */
public record Pen(Colour colour, double width, LineType type, boolean round) {
  /** Axes, frames and leaders. */
  public static final Pen FRAME = of(Colour.FRAME, 1);

  /** A solid line with flat ends. */
  public static Pen of(Colour colour, double width) {
    return new Pen(colour, width, LineType.SOLID, false);
  }

  /** This pen with another line type. */
  public Pen withType(LineType other) {
    return new Pen(colour, width, other, round);
  }

  /** This pen in another colour. */
  public Pen withColour(Colour other) {
    return new Pen(other, width, type, round);
  }

  /** This pen with another width. */
  public Pen withWidth(double other) {
    return new Pen(colour, other, type, round);
  }

  /** This pen with round ends and corners. */
  public Pen rounded() {
    return new Pen(colour, width, type, true);
  }
}
