package org.plotbench.plot.regression.internal.design;

import java.util.Optional;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Variable;

/**
 * An expression between the operators of a formula, evaluated on all rows.
 *
 * @param name the expression as typed, without blanks
 * @param source what gives the values: the expression, or the argument of {@code poly} or {@code
 *     offset}
 * @param values those values
 * @param polynomials the columns of a {@code poly}
 * @param offset whether it is added to the linear predictor as it is
 */
public record Input(
    String name, Expr source, Variable values, Optional<Polynomials> polynomials, boolean offset) {
  private static final Parameter<Value.Vector> VALUES =
      Parameter.required("x", Types.VECTOR, "The values.");
  private static final Parameter<Integer> DEGREE =
      Parameter.of("degree", Types.whole(1, 100), "1", "The highest degree.");
  private static final Parameter<Boolean> RAW =
      Parameter.of("raw", Types.LOGICAL, "FALSE", "Whether the columns are the plain powers.");

  static Input of(Expr expression, Scope scope) {
    boolean offset = ModelFormula.isOffset(expression);
    if (!(expression instanceof Expr.Call call) || !offset && !call.function().equals("poly")) {
      return new Input(
          expression.label(), expression, Variable.of(expression, scope), Optional.empty(), false);
    }
    var arguments =
        new Arguments(
            (offset ? Signature.of("", VALUES) : Signature.of("", VALUES, DEGREE, RAW)).bind(call),
            scope);
    Value.Vector given = arguments.get(VALUES);
    if (!offset
        && call.arguments().stream()
            .filter(argument -> argument.name().isEmpty())
            .skip(1)
            .anyMatch(argument -> scope.vector(argument.value()).size() > 1)) {
      throw new Refusal(
          "poly takes one variable, but "
              + expression.label()
              + " has more. Multiply two: poly(a, 2) * poly(b, 2).");
    }
    Expr source = arguments.expression(VALUES).orElseThrow();
    Variable values = Variable.of(source.label(), given);
    double[] numbers =
        values.column() instanceof DateColumn dates ? dates.numbers() : values.requireNumbers();
    return new Input(
        expression.label(),
        source,
        values,
        offset
            ? Optional.empty()
            : Optional.of(
                Polynomials.of(
                    numbers, arguments.get(DEGREE), arguments.get(RAW), expression.label())),
        offset);
  }

  /** Whether its values are levels. */
  public boolean isFactor() {
    return !offset
        && polynomials.isEmpty()
        && (values.column() instanceof FactorColumn || values.column() instanceof LogicalColumn);
  }
}
