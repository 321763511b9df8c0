package org.plotbench.plot.regression.internal.call;

import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.plot.Common;
import org.plotbench.plot.Variable;
import org.plotbench.plot.regression.internal.design.ModelFrame;
import org.plotbench.plot.regression.internal.fit.CensoredFit;
import org.plotbench.plot.regression.internal.fit.Observations;
import org.plotbench.plot.scatter.Censored;

/** The function {@code survreg}. */
public final class CensoredModel implements ScriptFunction {
  private static final Parameter<String> DISTRIBUTION =
      Parameter.optional(
              "dist",
              Types.keyword("gaussian", "lognormal"),
              "The distribution of the response; it may be left out only with Tobit.")
          .labelled("Distribution");

  @Override
  public Signature signature() {
    return Signature.of(
            "Fits a normal or lognormal model to a response that Surv or Tobit has censored.",
            ModelCall.FORMULA,
            Parameter.DATA,
            DISTRIBUTION,
            Common.SUBSET)
        .example(
            "Survival with lung cancer",
            "survreg(Surv(time, status) ~ age + factor(sex), data=lung, dist=\"lognormal\")");
  }

  @Override
  public Value call(Arguments arguments) {
    var call = new ModelCall(arguments);
    if (!(call.response() instanceof Censored censored)) {
      throw new Refusal(
          "The response "
              + call.name()
              + " must be censored, as in Surv("
              + call.name()
              + ", status) or Tobit("
              + call.name()
              + ").");
    }
    if (arguments.find(DISTRIBUTION).isEmpty() && !TobitFunction.hasMade(censored)) {
      throw new Refusal(
          "survreg needs dist=\"gaussian\" or dist=\"lognormal\" with Surv. R would assume a Weibull distribution, which is not offered.");
    }
    boolean logarithmic = arguments.find(DISTRIBUTION).orElse("").equals("lognormal");
    Variable response = Variable.of(call.name(), censored.values());
    ModelFrame frame = call.frame(response);
    double[] y = call.numbers(frame, response);
    FactorColumn sides =
        frame.complete().get(new Variable(call.name(), censored.sides(), null)).column().asFactor();
    if (sides.counts()[Censored.OBSERVED] == 0) {
      throw new Refusal("The response " + call.name() + " has no uncensored row.");
    }
    call.require(
        frame, y, position -> !logarithmic || y[position] > 0, "positive for dist=\"lognormal\"");
    return call.fit(
        frame,
        new Observations(
            logarithmic
                ? NumberColumn.generate(y.length, position -> Math.log(y[position])).numbers()
                : y,
            null,
            sides,
            false),
        (design, observations) -> CensoredFit.of(design, observations, logarithmic));
  }
}
