package org.plotbench.plot.product;

/**
 * A rectangle in the coordinates of a unit square, with y upwards.
 *
 * @param left the smaller x
 * @param right the larger x
 * @param bottom the smaller y
 * @param top the larger y
 */
public record Rect(double left, double right, double bottom, double top) {
  /** The whole square. */
  public static final Rect UNIT = new Rect(0, 1, 0, 1);

  /** The extent in x. */
  public double width() {
    return right - left;
  }

  /** The extent in y. */
  public double height() {
    return top - bottom;
  }

  /** The x of the middle. */
  public double centreX() {
    return (left + right) / 2;
  }

  /** The y of the middle. */
  public double centreY() {
    return (bottom + top) / 2;
  }

  /** This rectangle with x and y exchanged. */
  public Rect transposed() {
    return new Rect(bottom, top, left, right);
  }

  /** This rectangle moved right and up by a distance. */
  public Rect shifted(double distance) {
    return new Rect(left + distance, right + distance, bottom + distance, top + distance);
  }

  /** Where this rectangle lies if its unit square is another rectangle. */
  public Rect within(Rect parent) {
    return new Rect(
        parent.left + left * parent.width(),
        parent.left + right * parent.width(),
        parent.bottom + bottom * parent.height(),
        parent.bottom + top * parent.height());
  }
}
