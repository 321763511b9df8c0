package org.plotbench.lang;

import java.util.Map;
import java.util.function.Supplier;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.extension.ExtensionPoint;
import org.plotbench.lang.internal.functions.Builtins;

/** A function of the call language. Instances are shared between threads, so they hold no state. */
public interface ScriptFunction {
  /**
   * The extension point for functions. One named {@code NAME<-} is called with the value whenever
   * NAME is assigned to.
   */
  ExtensionPoint<ScriptFunction> POINT =
      new ExtensionPoint<>("org.plotbench.lang.functions", ScriptFunction.class, "function");

  /** The functions of the language itself, by name. */
  static Map<String, Supplier<ScriptFunction>> builtIn() {
    return Builtins.ALL;
  }

  /** What it does and takes. */
  Signature signature();

  /** Computes the result; bad input is a {@link Refusal}. */
  Value call(Arguments arguments);
}
