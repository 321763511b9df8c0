package org.plotbench.graphics.scene;

import java.util.Collections;
import java.util.List;

/**
 * The distances around a panel, in lines of text.
 *
 * @param margins by {@link Side}; NaN is as much as the texts need
 * @param title the least distance of an axis title from its panel
 * @param labels the distance of tick labels
 * @param line the distance of the axis line
 */
public record Spacing(List<Double> margins, double title, double labels, double line) {
  /** Margins as wide as the texts need. */
  public static final Spacing USUAL = new Spacing(Collections.nCopies(4, Double.NaN), 1.6, 0.45, 0);
}
