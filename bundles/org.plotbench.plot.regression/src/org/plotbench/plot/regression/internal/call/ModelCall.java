package org.plotbench.plot.regression.internal.call;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.ColumnType;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.options.Options;
import org.plotbench.plot.Variable;
import org.plotbench.plot.regression.internal.design.Design;
import org.plotbench.plot.regression.internal.design.ModelFormula;
import org.plotbench.plot.regression.internal.design.ModelFrame;
import org.plotbench.plot.regression.internal.fit.Fit;
import org.plotbench.plot.regression.internal.fit.LinearFit;
import org.plotbench.plot.regression.internal.fit.Model;
import org.plotbench.plot.regression.internal.fit.Observations;
import org.plotbench.plot.regression.internal.residual.Assessment;
import org.plotbench.plot.regression.internal.residual.ResidualRules;
import org.plotbench.plot.regression.internal.residual.ResidualTable;
import org.plotbench.plot.scatter.Censored;
import org.plotbench.plot.scatter.PlotData;

/** What the calls of {@code lm}, {@code glm} and {@code survreg} have in common. */
final class ModelCall {
  static final Parameter<Value.Formula> FORMULA =
      Parameter.required(
          "formula",
          Types.FORMULA.editedBy(new Editor.Formula("response", "inputs", "", false)),
          "The response and the terms, such as y ~ a * b + log(c).");
  static final Parameter<Value.Vector> WEIGHTS =
      Parameter.optional(
              "weights",
              Types.column(ColumnType.NUMBER),
              "Weights of 0 or more, inversely proportional to the variance.")
          .labelled("Weights");

  private final Arguments arguments;
  private final ModelFormula formula;
  private final Optional<Variable> weights;

  ModelCall(Arguments arguments) {
    this.arguments = arguments;
    formula = ModelFormula.of(arguments.get(FORMULA), arguments.find(Parameter.DATA));
    weights =
        arguments
            .find(WEIGHTS)
            .map(
                given ->
                    Variable.of(
                        "weights (" + arguments.expression(WEIGHTS).orElseThrow().label() + ")",
                        given));
  }

  /** The response as typed. */
  String name() {
    return formula.response().label();
  }

  Value response() {
    return arguments.scope().evaluate(formula.response());
  }

  /** The response as one variable; refuses any other. */
  Variable single(Value response) {
    if (response instanceof Censored) {
      throw new Refusal("The response " + name() + " is censored. Use survreg.");
    }
    if (response instanceof Value.Data several && several.set().columns().size() > 1) {
      throw new Refusal(
          "The response "
              + name()
              + " must be one column. Two, the successes and failures, need glm with family=binomial.");
    }
    return Variable.of(
        name(),
        response instanceof Value.Vector vector
            ? vector
            : arguments.scope().vector(formula.response()));
  }

  ModelFrame frame(Variable... response) {
    return new ModelFrame(
        arguments,
        arguments.get(FORMULA),
        formula,
        Stream.concat(Stream.of(response), weights.stream()).toList());
  }

  /** A part of the response on the complete rows; logicals count as 0 and 1. */
  double[] numbers(ModelFrame frame, Variable part) {
    Variable taken = frame.complete().get(part);
    return frame.requireFinite(
        name(),
        taken.column() instanceof LogicalColumn logical
            ? logical.numbers()
            : taken.requireNumbers("The response " + name()));
  }

  double @Nullable [] weights(ModelFrame frame) {
    if (weights.isEmpty()) {
      return null;
    }
    Variable taken = frame.complete().get(weights.get());
    double[] values =
        frame.requireFinite(
            taken.name(),
            taken.column() instanceof LogicalColumn logical
                ? logical.numbers()
                : taken.requireNumbers());
    if (Range.of(values).low() < 0) {
      throw new Refusal(taken.name() + " must not be negative.");
    }
    return values;
  }

  /** Refuses a response of which a value fails a test. */
  void require(ModelFrame frame, double[] values, IntPredicate test, String wanted) {
    int odd = RowSet.where(values.length, test.negate()).next(0);
    if (odd >= 0) {
      throw new Refusal(
          "The response "
              + name()
              + " must be "
              + wanted
              + ", but has "
              + Numbers.rounded(values[odd], 7)
              + " in row "
              + frame.complete().rows().number(odd)
              + ".");
    }
  }

  Model linear() {
    Variable response = single(response());
    ModelFrame frame = frame(response);
    return fit(
        frame,
        new Observations(numbers(frame, response), weights(frame), null, false),
        LinearFit::of);
  }

  Model fit(
      ModelFrame frame, Observations observations, BiFunction<Design, Observations, Fit> fitter) {
    Options options = Options.of(arguments.session());
    Catalogue catalogue = arguments.session().library().catalogue();
    return new Model(
        frame,
        observations,
        fitter,
        model ->
            ResidualTable.of(
                new Assessment(
                    model,
                    PlotData.of(options, catalogue, Notes.IGNORE, model.frame().rows()),
                    ResidualRules.USUAL)),
        arguments.notes());
  }
}
