package org.plotbench.plot.scatter;

import java.util.List;
import java.util.Optional;
import org.plotbench.plot.Variable;

/**
 * How multiboxes are formed.
 *
 * @param width a factor on all widths
 * @param probabilities of the quantiles between the boxes; empty for the usual ones
 * @param leastHeight of a box; NaN for the option {@code mbox.minheight}
 * @param outliers whether values outside the outermost quantiles get a dash
 * @param missing whether a box below the data stands for the missing values
 * @param backToBack whether a lone factor of two levels is drawn about the middle between them
 * @param sides a factor on the rows of the plotting data, whose two levels go left and right
 */
public record MultiboxStyle(
    double width,
    List<Double> probabilities,
    double leastHeight,
    boolean outliers,
    boolean missing,
    boolean backToBack,
    Optional<Variable> sides) {
  /** Multiboxes as a scatterplot shows them. */
  public static MultiboxStyle usual(boolean backToBack) {
    return new MultiboxStyle(1, List.of(), Double.NaN, true, false, backToBack, Optional.empty());
  }
}
