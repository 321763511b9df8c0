package org.plotbench.lang.internal.functions;

import java.util.function.Function;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;

/** A function made of a signature and a body. */
record Builtin(Signature signature, Function<Arguments, Value> body) implements ScriptFunction {
  Builtin(String summary, Function<Arguments, Value> body, Parameter<?>... parameters) {
    this(Signature.of(summary, parameters), body);
  }

  @Override
  public Value call(Arguments arguments) {
    return body.apply(arguments);
  }
}
