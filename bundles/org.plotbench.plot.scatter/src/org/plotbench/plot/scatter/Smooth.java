package org.plotbench.plot.scatter;

import java.util.function.DoubleUnaryOperator;
import org.plotbench.data.Range;

/**
 * A smooth that has been computed.
 *
 * @param rows the positions of its panel and group; those with an x, a y and a weight took part
 * @param level its level of {@code smooth.group} from 0, or -1
 * @param span the span that it was computed with
 * @param drawn the x over which it is certain enough to draw
 * @param curve its value at any x
 */
public record Smooth(
    Positions rows, int level, double span, Range drawn, DoubleUnaryOperator curve) {
  /** This smooth with its values transformed, as when it was fitted on another scale. */
  public Smooth map(DoubleUnaryOperator transform) {
    return new Smooth(rows, level, span, drawn, curve.andThen(transform));
  }
}
