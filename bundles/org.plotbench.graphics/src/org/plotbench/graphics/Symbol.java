package org.plotbench.graphics;

import java.awt.Shape;
import org.plotbench.graphics.internal.SymbolShapes;

/**
 * A plotting symbol.
 *
 * @param number R's number: 0 to 25 for shapes, from 33 the character with that code
 */
public record Symbol(int number) {
  /** An open circle. */
  public static final Symbol CIRCLE = new Symbol(1);

  /** A filled circle. */
  public static final Symbol DOT = new Symbol(16);

  /** Checks the number. */
  public Symbol {
    if (!exists(number)) {
      throw new IllegalArgumentException("No symbol has the number " + number);
    }
  }

  /** Whether a number is that of a shape or of a printable ASCII character. */
  public static boolean exists(double number) {
    return number == Math.rint(number)
        && (number >= 0 && number <= 25 || number >= 33 && number <= 126);
  }

  /** Whether the shape is filled. */
  public boolean isFilled() {
    return number >= 15;
  }

  /** Whether the shape is outlined. */
  public boolean isOutlined() {
    return number < 15 || number >= 21 && number <= 25;
  }

  /** The shape about the origin, looking as large as a circle of this diameter. */
  public Shape shape(double size) {
    return SymbolShapes.of(number, size / 2);
  }
}
