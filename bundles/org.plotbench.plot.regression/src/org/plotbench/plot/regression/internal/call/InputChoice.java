package org.plotbench.plot.regression.internal.call;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.regression.RegressionOptions;
import org.plotbench.plot.regression.internal.design.Input;
import org.plotbench.plot.regression.internal.design.ModelFrame;
import org.plotbench.plot.regression.internal.fit.Lazy;
import org.plotbench.plot.regression.internal.panel.InputPanel;
import org.plotbench.plot.regression.internal.residual.ComponentEffects;
import org.plotbench.plot.regression.internal.residual.ModelInput;
import org.plotbench.plot.scatter.Measurement;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ScatterOptions;

/** The panels of the residuals against the variables that {@code xvar} chooses. */
final class InputChoice {
  static final Parameter<Value> VARIABLES =
      Parameter.of(
              "xvar",
              Types.ANY
                  .where(
                      "TRUE, FALSE, a formula such as ~a + b, or names",
                      value ->
                          Types.LOGICAL.accept(value).isPresent()
                              || Types.TEXTS.accept(value).isPresent()
                              || value instanceof Value.Formula formula
                                  && formula.left() == null
                                  && formula.given() == null)
                  .offering("TRUE", "FALSE"),
              "TRUE",
              "The variables against which the residuals are shown: TRUE for the inputs, a formula such as ~. + a, or names.")
          .alias("xvars")
          .labelled("Against");
  static final Parameter<Boolean> TRANSFORMED =
      Parameter.of(
              "transformed",
              Types.LOGICAL,
              "FALSE",
              "Whether the inputs are shown as the formula transforms them, rather than raw.")
          .labelled("Transformed inputs");
  static final Parameter<Boolean> SEQUENCE =
      Parameter.of(
              "sequence",
              Types.LOGICAL,
              "FALSE",
              "Whether a last panel shows the residuals against the row number.")
          .labelled("Against row number");
  static final Parameter<Boolean> PARTIAL =
      Parameter.of(
              "addcomp",
              Types.LOGICAL,
              "FALSE",
              "Whether each input's effect is added to the residuals, giving partial residuals.")
          .alias("partial.resid")
          .labelled("Add effects");
  static final Parameter<Boolean> BAND =
      Parameter.of(
              "refinesband",
              Types.LOGICAL,
              "FALSE",
              "Whether the reference lines of inputs get a confidence band.")
          .alias("reflinesband")
          .labelled("Confidence bands");

  private final ModelPlot plot;
  private final PlotCall call;
  private final PlotData data;
  private final Lazy<ComponentEffects> effects;

  InputChoice(ModelPlot plot) {
    this.plot = plot;
    call = plot.call();
    data = plot.figure().data();
    effects = new Lazy<>(() -> new ComponentEffects(plot.model(), plot.scope(), data.notes()));
  }

  /**
   * The panels.
   *
   * @param afterFit whether the residuals against the fit are shown too, which makes the panel of a
   *     lone numeric input needless
   */
  List<InputPanel> panels(boolean afterFit) {
    Map<String, Expr> chosen = new LinkedHashMap<>();
    Value wanted = call.get(VARIABLES);
    if (wanted instanceof Value.Formula formula) {
      choose(formula.right(), true, chosen);
    } else if (Types.LOGICAL.accept(wanted).isEmpty()) {
      Types.TEXTS
          .convert(wanted, VARIABLES.name())
          .forEach(name -> choose(Expr.name(name), true, chosen));
    } else if (Types.LOGICAL.convert(wanted, VARIABLES.name()) && !(afterFit && isSimple())) {
      choose(Expr.name("."), true, chosen);
    }
    List<InputPanel> panels = new ArrayList<>();
    chosen.forEach((name, expression) -> panel(name, expression).ifPresent(panels::add));
    if (call.get(SEQUENCE)) {
      panels.add(
          outside(data.variable(SEQUENCE.name(), SEQUENCE.name(), data.rows()::number, false)));
    }
    return panels;
  }

  private boolean isSimple() {
    ModelFrame source = plot.model().source();
    List<Input> used =
        IntStream.range(0, source.inputs().size())
            .filter(source.formula()::uses)
            .mapToObj(source.inputs()::get)
            .toList();
    return used.size() == 1
        && !used.get(0).isFactor()
        && effects.get().inputs(false).stream()
            .anyMatch(raw -> raw.name().equals(used.get(0).name()));
  }

  private void choose(Expr expression, boolean adding, Map<String, Expr> chosen) {
    if (expression instanceof Expr.Group group) {
      choose(group.inner(), adding, chosen);
    } else if (expression instanceof Expr.Binary binary
        && (binary.operator() == Operator.PLUS || binary.operator() == Operator.MINUS)) {
      choose(binary.left(), adding, chosen);
      choose(binary.right(), adding == (binary.operator() == Operator.PLUS), chosen);
    } else if (expression.label().equals(".")) {
      effects
          .get()
          .inputs(call.get(TRANSFORMED))
          .forEach(input -> choose(Expr.name(input.name()), adding, chosen));
    } else if (adding) {
      chosen.putIfAbsent(expression.label(), expression);
    } else if (!chosen.containsKey(expression.label())) {
      throw Spelling.unknown("variable to remove in xvar:", expression.label(), chosen.keySet());
    } else {
      chosen.remove(expression.label());
    }
  }

  private Optional<InputPanel> panel(String name, Expr expression) {
    boolean transformed = call.get(TRANSFORMED);
    Optional<ModelInput> input =
        Stream.of(transformed, !transformed)
            .flatMap(kind -> effects.get().inputs(kind).stream())
            .filter(each -> each.name().equals(name))
            .findFirst();
    if (input.isEmpty()) {
      if (expression instanceof Expr.Name && plot.scope().find(name).isEmpty()) {
        throw Spelling.unknown("variable in xvar:", name, plot.scope().names());
      }
      return Optional.of(outside(plot.variable(expression)));
    }
    try {
      return Optional.of(ofInput(input.get()));
    } catch (Refusal refusal) {
      data.notes().add("The panel of " + name + " is left out. " + refusal.getMessage());
      return Optional.empty();
    }
  }

  private InputPanel ofInput(ModelInput input) {
    boolean banded = call.get(BAND) || call.get(ScatterOptions.REFERENCE).bands();
    return new InputPanel(
        plot.figure(),
        data.variable(Measurement.of(input.shown())),
        Optional.of(effects.get().of(input, call.get(ScatterOptions.CURVE_VALUES))),
        call.get(PARTIAL)
            ? Optional.of(effects.get().atRows(input)).filter(added -> !Range.of(added).isEmpty())
            : Optional.empty(),
        banded ? plot.model().fit().quantile(call.get(RegressionOptions.TEST_LEVEL)) : Double.NaN);
  }

  private InputPanel outside(PlotVariable x) {
    return new InputPanel(plot.figure(), x, Optional.empty(), Optional.empty(), Double.NaN);
  }
}
