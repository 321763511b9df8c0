package org.plotbench.runtime.internal;

import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.runtime.Installation;
import org.plotbench.runtime.Reference;

/** The function {@code help}. */
public record HelpFunction(Installation installation) implements ScriptFunction {
  private static final Parameter<Value> NAME =
      Parameter.optional(
          "name",
          Types.ANY,
          "A plot, function, option or sample data set; without it all are listed.");

  @Override
  public Signature signature() {
    return Signature.of("Explains a plot, function, option or sample data set.", NAME);
  }

  @Override
  public Value call(Arguments arguments) {
    return arguments
        .expression(NAME)
        .map(
            name ->
                Reference.of(
                    installation,
                    name instanceof Expr.TextLiteral text ? text.value() : name.label()))
        .orElseGet(() -> Reference.index(installation));
  }
}
