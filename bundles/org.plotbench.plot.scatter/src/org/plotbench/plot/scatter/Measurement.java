package org.plotbench.plot.scatter;

import org.jspecify.annotations.Nullable;
import org.plotbench.data.FactorColumn;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Frame;
import org.plotbench.plot.Variable;

/**
 * What an expression for an axis or a response gives: a variable, perhaps censored.
 *
 * @param variable the recorded values
 * @param censoring the {@link Censored#sides sides}, or null if all values are exact
 */
public record Measurement(Variable variable, @Nullable FactorColumn censoring) {
  /** Exact values. */
  public static Measurement of(Variable variable) {
    return new Measurement(variable, null);
  }

  /** Evaluates an expression on all rows. */
  public static Measurement of(Expr expression, Scope scope) {
    return of(expression.label(), scope.evaluate(expression), expression, scope);
  }

  /** The value of an expression that has been evaluated, under a name. */
  public static Measurement of(String name, Value value, Expr expression, Scope scope) {
    if (value instanceof Censored censored) {
      return new Measurement(Variable.of(name, censored.values()), censored.sides());
    }
    return of(
        Variable.of(
            name, value instanceof Value.Vector vector ? vector : scope.vector(expression)));
  }

  /** The name of the variable. */
  public String name() {
    return variable.name();
  }

  /** These values on the rows of a frame. */
  public Measurement on(Frame frame) {
    FactorColumn sides = censoring;
    return new Measurement(
        frame.get(variable),
        sides == null ? null : frame.get(new Variable(name(), sides, null)).column().asFactor());
  }

  /** Whether and how a value is censored, as a code of {@link Censored}. */
  public int side(int position) {
    FactorColumn sides = censoring;
    return sides == null ? Censored.OBSERVED : Math.max(Censored.OBSERVED, sides.code(position));
  }
}
