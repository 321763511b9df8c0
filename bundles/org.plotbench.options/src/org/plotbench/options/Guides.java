package org.plotbench.options;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;

/**
 * Where thin lines cross a panel, as the options {@code gridlines} and {@code zeroline} say.
 *
 * @param vertical the lines at values of x
 * @param horizontal the lines at values of y
 */
public record Guides(Lines vertical, Lines horizontal) {
  private static final ValueType<Lines> LINES =
      Types.LOGICAL
          .map(usual -> new Lines(usual, List.of()))
          .or(
              Types.VECTOR
                  .where(
                      "",
                      vector ->
                          !(vector.column() instanceof FactorColumn) && vector.size() <= 10_000)
                  .map(
                      vector ->
                          new Lines(
                              false,
                              Arrays.stream(vector.column().numbers())
                                  .filter(Double::isFinite)
                                  .boxed()
                                  .toList())));

  /** TRUE, FALSE, or a list of two, each of which is TRUE, FALSE or values. */
  public static final ValueType<Guides> TYPE =
      ValueType.of(
              "TRUE, FALSE, or list(vertical, horizontal) with TRUE, FALSE or values for each",
              Guides::of)
          .offering("TRUE", "FALSE");

  /**
   * The lines of one direction.
   *
   * @param usual whether they stand at the usual places
   * @param given otherwise, the values at which they stand
   */
  public record Lines(boolean usual, List<Double> given) {
    /** The values at which lines stand. */
    public List<Double> at(List<Double> usualPlaces) {
      return usual ? usualPlaces : given;
    }
  }

  private static Optional<Guides> of(Value value) {
    boolean pair =
        value instanceof Value.ListValue
            || value instanceof Value.Vector vector
                && vector.size() == 2
                && vector.column() instanceof LogicalColumn;
    return pair
        ? LINES.several("", 2, 2).accept(value).map(both -> new Guides(both.get(0), both.get(1)))
        : Types.LOGICAL
            .accept(value)
            .map(usual -> new Guides(new Lines(usual, List.of()), new Lines(usual, List.of())));
  }
}
