package org.plotbench.plot.scatter;

import java.util.List;
import java.util.Optional;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;

/**
 * What the option {@code refline} asks for.
 *
 * @param own whether a plot draws the reference lines that it has by itself
 * @param bands whether those get their confidence bands
 * @param given the lines that the user has added, in order
 */
public record ReferenceLines(boolean own, boolean bands, List<Line> given) {
  static final ValueType<ReferenceLines> TYPE =
      ValueType.of(
              "TRUE, FALSE, 2, c(intercept, slope), lm, an lm with two coefficients, list(x=, y=), or a list of such lines",
              ReferenceLines::read)
          .takingWords()
          .offering("TRUE", "FALSE", "lm", "c(0, 1)");

  /** A line that the user has added. */
  public sealed interface Line permits Straight, LeastSquares, Curve {}

  /**
   * A straight line.
   *
   * @param intercept its height at 0
   * @param slope its slope
   */
  public record Straight(double intercept, double slope) implements Line {}

  /** The least-squares line of a panel's points. */
  public record LeastSquares() implements Line {}

  /** A value of the call language that may stand for a line, as a model does. */
  public interface Source {
    /** Its line, if it is one. */
    Optional<Straight> line();
  }

  private static Optional<ReferenceLines> read(Value value) {
    Optional<ReferenceLines> simple =
        Types.LOGICAL
            .map(own -> new ReferenceLines(own, false, List.of()))
            .or(Types.whole(0, 2).map(level -> new ReferenceLines(level > 0, level > 1, List.of())))
            .accept(value);
    ValueType<Line> line = ValueType.of("", ReferenceLines::line);
    return simple.or(
        () ->
            line.map(List::of)
                .or(line.several("", 1, 1000))
                .accept(value)
                .map(lines -> new ReferenceLines(true, false, lines)));
  }

  private static Optional<Line> line(Value value) {
    if (value instanceof Value.ListValue list) {
      return numbers(list, "x")
          .flatMap(
              x ->
                  numbers(list, "y")
                      .filter(y -> y.length == x.length)
                      .<Line>map(y -> new Curve(x, y)));
    }
    if (value instanceof Source model) {
      return model.line().map(Line.class::cast);
    }
    return Types.keyword("lm")
        .<Line>map(word -> new LeastSquares())
        .or(
            Types.NUMBER
                .several("", 2, 2)
                .<Line>map(pair -> new Straight(pair.get(0), pair.get(1))))
        .accept(value);
  }

  private static Optional<double[]> numbers(Value.ListValue list, String name) {
    return list.find(name)
        .flatMap(Types.VECTOR::accept)
        .map(Value.Vector::column)
        .filter(column -> !(column instanceof FactorColumn))
        .map(Column::numbers);
  }
}
