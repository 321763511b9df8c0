package org.plotbench.graphics;

/** R's line types 1 to 6. */
public enum LineType {
  /** 1. */
  SOLID(),
  /** 2. */
  DASHED(4, 3),
  /** 3. */
  DOTTED(1, 2),
  /** 4. */
  DOTDASH(1, 2, 4, 2),
  /** 5. */
  LONGDASH(7, 3),
  /** 6. */
  TWODASH(2, 2, 6, 2);

  private final float[] pattern;

  LineType(float... pattern) {
    this.pattern = pattern;
  }

  /** The lengths of dashes and gaps in a line of some width; empty for a solid one. */
  public float[] dashes(double width) {
    float[] dashes = pattern.clone();
    for (int index = 0; index < dashes.length; index++) {
      dashes[index] *= (float) Math.max(1.2, width);
    }
    return dashes;
  }
}
