package org.plotbench.graphics;

/**
 * How a point is drawn.
 *
 * @param symbol its shape
 * @param colour its colour
 * @param size its diameter in pixels; however small, it shows as a dot
 */
public record PointLook(Symbol symbol, Colour colour, double size) {
  private static final double SMALLEST = 2;
  private static final double LARGEST = 400;

  /** Keeps the size within what can be seen and drawn. */
  public PointLook {
    size = size > SMALLEST ? Math.min(size, LARGEST) : SMALLEST;
  }

  /** This look in another colour. */
  public PointLook withColour(Colour other) {
    return new PointLook(symbol, other, size);
  }

  /** This look in another size. */
  public PointLook withSize(double other) {
    return new PointLook(symbol, colour, other);
  }
}
