package org.plotbench.plot.regression.internal.call;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Common;
import org.plotbench.plot.Variable;
import org.plotbench.plot.regression.internal.design.Design;
import org.plotbench.plot.regression.internal.design.ModelFrame;
import org.plotbench.plot.regression.internal.fit.Family;
import org.plotbench.plot.regression.internal.fit.Fit;
import org.plotbench.plot.regression.internal.fit.GeneralizedFit;
import org.plotbench.plot.regression.internal.fit.Observations;

/** The function {@code glm}. */
public final class GeneralizedModel implements ScriptFunction {
  private static final Parameter<Optional<Family>> FAMILY =
      Parameter.of(
              "family",
              FamilyFunction.TYPE,
              "gaussian",
              "The distribution of the response, and its link.")
          .labelled("Family");

  @Override
  public Signature signature() {
    return Signature.of(
            "Fits a generalized linear model by maximum likelihood.",
            ModelCall.FORMULA,
            FAMILY,
            Parameter.DATA,
            ModelCall.WEIGHTS,
            Common.SUBSET)
        .example(
            "Counts of breaks", "glm(breaks ~ wool * tension, family=poisson, data=warpbreaks)");
  }

  @Override
  public Value call(Arguments arguments) {
    if (arguments.expression(FAMILY).orElse(Expr.Keyword.NULL) instanceof Expr.Call named
        && arguments.session().library().function(named.function()).isEmpty()) {
      FAMILY.type().convert(new Value.Word(named.function()), FAMILY.name());
    }
    Optional<Family> chosen = arguments.get(FAMILY);
    var call = new ModelCall(arguments);
    if (chosen.isEmpty()) {
      return call.linear();
    }
    Family family = chosen.get();
    BiFunction<Design, Observations, Fit> fitter =
        (design, observations) -> GeneralizedFit.of(design, observations, family);
    Value response = call.response();
    if (family == Family.BINOMIAL
        && response instanceof Value.Data pair
        && pair.set().columns().size() == 2) {
      List<Variable> counts =
          pair.set().columns().values().stream()
              .map(
                  column ->
                      new Variable(
                          call.name(),
                          column,
                          arguments.find(Parameter.DATA).isPresent() ? null : pair.set().rows()))
              .toList();
      ModelFrame frame = call.frame(counts.get(0), counts.get(1));
      return call.fit(frame, grouped(call, frame, counts), fitter);
    }
    Variable single = call.single(response);
    ModelFrame frame = call.frame(single);
    return call.fit(
        frame,
        family == Family.BINOMIAL
            ? binomial(call, frame, single)
            : positive(call, frame, single, family),
        fitter);
  }

  private static Observations grouped(ModelCall call, ModelFrame frame, List<Variable> counts) {
    double[] successes = call.numbers(frame, counts.get(0));
    double[] failures = call.numbers(frame, counts.get(1));
    Stream.of(successes, failures)
        .forEach(
            values ->
                call.require(
                    frame,
                    values,
                    position -> isCount(values[position]),
                    "counts of successes and failures"));
    var prior = new Observations(successes, call.weights(frame), null, false);
    IntToDoubleFunction total = position -> successes[position] + failures[position];
    return new Observations(
        NumberColumn.generate(
                successes.length,
                position ->
                    successes[position] == 0
                        ? 0
                        : successes[position] / total.applyAsDouble(position))
            .numbers(),
        NumberColumn.generate(
                successes.length,
                position -> prior.weight(position) * total.applyAsDouble(position))
            .numbers(),
        null,
        false);
  }

  private static Observations binomial(ModelCall call, ModelFrame frame, Variable response) {
    double[] weights = call.weights(frame);
    if (frame.complete().get(response).column() instanceof FactorColumn given) {
      FactorColumn factor = given.withoutUnusedLevels();
      if (factor.levels().size() < 2) {
        throw new Refusal(
            "The response "
                + call.name()
                + " has only the one level "
                + factor.levels().get(0)
                + " in the rows of the model.");
      }
      return new Observations(
          NumberColumn.generate(factor.size(), position -> Math.min(1, factor.code(position)))
              .numbers(),
          weights,
          null,
          true);
    }
    double[] y = call.numbers(frame, response);
    IntPredicate binary = position -> y[position] == 0 || y[position] == 1;
    call.require(
        frame,
        y,
        position -> binary.test(position) || weights != null && y[position] > 0 && y[position] < 1,
        "0 or 1, a factor, cbind(successes, failures), or shares with their totals as weights");
    return new Observations(y, weights, null, RowSet.where(y.length, binary).count() == y.length);
  }

  private static Observations positive(
      ModelCall call, ModelFrame frame, Variable response, Family family) {
    double[] y = call.numbers(frame, response);
    var observations = new Observations(y, call.weights(frame), null, false);
    if (family == Family.POISSON) {
      call.require(
          frame,
          y,
          position ->
              isCount(y[position])
                  || y[position] > 0 && isCount(y[position] * observations.weight(position)),
          "counts for the family poisson");
    } else {
      call.require(frame, y, position -> y[position] > 0, "positive for the family Gamma");
    }
    return observations;
  }

  private static boolean isCount(double value) {
    return value >= 0 && Math.abs(value - Math.rint(value)) <= 1e-7 * Math.max(1, value);
  }
}
