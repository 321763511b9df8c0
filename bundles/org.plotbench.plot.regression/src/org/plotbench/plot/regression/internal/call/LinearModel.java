package org.plotbench.plot.regression.internal.call;

import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.plot.Common;

/** The function {@code lm}. */
public final class LinearModel implements ScriptFunction {
  @Override
  public Signature signature() {
    return Signature.of(
            "Fits a linear model by least squares.",
            ModelCall.FORMULA,
            Parameter.DATA,
            ModelCall.WEIGHTS,
            Common.SUBSET)
        .example("Fuel use by weight and power", "lm(100 / mpg ~ wt + hp, data=mtcars)");
  }

  @Override
  public Value call(Arguments arguments) {
    return new ModelCall(arguments).linear();
  }
}
