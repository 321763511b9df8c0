package org.plotbench.plot.regression.internal.call;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.plotbench.data.Column;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Layer;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Variable;
import org.plotbench.plot.regression.FittedModel;
import org.plotbench.plot.regression.RegressionOptions;
import org.plotbench.plot.regression.internal.fit.Fit;
import org.plotbench.plot.regression.internal.fit.GeneralizedFit;
import org.plotbench.plot.regression.internal.fit.Lazy;
import org.plotbench.plot.regression.internal.fit.Model;
import org.plotbench.plot.regression.internal.panel.DiagnosticFigure;
import org.plotbench.plot.regression.internal.residual.Assessment;
import org.plotbench.plot.regression.internal.residual.ResidualRules;
import org.plotbench.plot.scatter.InnerRange;
import org.plotbench.plot.scatter.Measurement;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.ScatterFigure;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.plot.scatter.Smoother;
import org.plotbench.stats.Extent;

/**
 * What the plots of a model have in common: its rows with the row arguments, the rules for
 * residuals, limits and titles.
 */
final class ModelPlot {
  static final ValueType<Model> MODELS =
      Types.instance("a model fitted by lm, glm or survreg", Model.class)
          .editedBy(Editor.Simple.MODEL);
  static final Parameter<Model> MODEL =
      Parameter.required("model", MODELS, "The model, as lm, glm or survreg has fitted it.")
          .labelled("Model");
  static final Parameter<Boolean> MODIFIED =
      Parameter.of(
              "smresid",
              Types.LOGICAL,
              "TRUE",
              "Whether the smooth against the fit is taken out of the residuals whose spread and distribution are shown.")
          .labelled("Residuals from smooth");
  static final Parameter<Boolean> CONDITIONAL =
      Parameter.of(
              "condquant",
              Types.LOGICAL,
              "TRUE",
              "Whether censored and binary residuals are shown by their conditional median and quartiles.")
          .labelled("Conditional bars");
  static final Parameter<ResidualRules.Type> TYPE =
      Parameter.of(
              "glm.restype",
              Types.keyword(ResidualRules.Type.class),
              "'working'",
              "The residuals of a generalized linear model.")
          .labelled("Residuals");
  static final Parameter<Value.Vector> SMOOTH_WEIGHTS =
      Parameter.optional(
              "smooth.weights",
              Types.VECTOR.offering("FALSE", "TRUE"),
              "TRUE weights the smooths by the model's weights; or a weight for each row.")
          .labelled("Smooth weights");

  private final PlotCall call;
  private final Model model;
  private final Scope scope;
  private final DiagnosticFigure figure;
  private final Map<List<Object>, PlotVariable> limited = new HashMap<>();

  /**
   * Reads a call; refuses a model that has no residuals to speak of.
   *
   * @param adjusted gives the plotting data what is special to the plot
   */
  ModelPlot(PlotCall call, Model model, UnaryOperator<PlotData> adjusted) {
    this.call = call;
    this.model = model;
    requireResiduals(model);
    Scope own = model.source().within(call.arguments().scope());
    scope = call.find(Parameter.DATA).map(model.source()::aligned).map(own::with).orElse(own);
    ResidualRules rules = rules();
    var assessment =
        new Assessment(
            model,
            adjusted.apply(withWeights(PlotData.of(call, scope, model.frame()), rules)),
            rules);
    call.catalogue().require(Smoother.POINT, call.get(ScatterOptions.SMOOTHER));
    figure = new DiagnosticFigure(assessment, shown(assessment.all()));
    UnshownPoints.noteFullLeverage(model, call.notes());
    if (call.options().layer(RegressionOptions.MARK_EXTREMES) == Layer.ARGUMENT) {
      call.get(RegressionOptions.MARK_EXTREMES)
          .requireAmong(List.of("(stdres)", "(leverage)"), RegressionOptions.MARK_EXTREMES.name());
    }
  }

  /** Describes the tables and options that all plots of a model have. */
  static PlotSignature.Builder signature(String title, String summary) {
    return ScatterFigure.withTables(
        PlotSignature.of(title, summary)
            .table("model", "The counts of rows and coefficients, sigma and the deviance.")
            .table(
                "coefficients",
                "A line for each column of the design: its estimate and standard error.")
            .table(
                "residuals",
                "A line for each row: fit, residuals, leverage, Cook's distance and any conditional quartiles."));
  }

  private static void requireResiduals(Model model) {
    if (model.size() <= model.rank()) {
      throw new Refusal(
          "The model has "
              + Notes.count(model.size(), "row")
              + " for "
              + Notes.count(model.rank(), "coefficient")
              + ", which leaves no residuals to plot.");
    }
    Fit fit = model.fit();
    Range y = Range.of(fit.observations().y());
    double unit =
        fit instanceof GeneralizedFit
            ? 1
            : Math.max(-y.low(), y.high())
                * Math.sqrt(Extent.of(model.size(), fit::weight).range().high());
    if (!(model.sigma() > 1e-12 * unit)) {
      throw new Refusal("The model is a perfect fit, which leaves no residuals to plot.");
    }
  }

  private ResidualRules rules() {
    var rules = new ResidualRules(call.get(MODIFIED), call.get(CONDITIONAL), call.get(TYPE));
    if (rules.type() != ResidualRules.Type.WORKING
        && model.kind() != FittedModel.Kind.GENERALIZED) {
      call.notes().add("glm.restype has no effect, since this is no generalized linear model.");
    } else if (rules.type() != ResidualRules.Type.WORKING
        && model.isBinary()
        && rules.conditional()) {
      call.notes().add("For a binary response, glm.restype applies only with condquant=FALSE.");
    }
    return rules;
  }

  private PlotData withWeights(PlotData given, ResidualRules rules) {
    var weights =
        new Lazy<>(
            () ->
                new Variable(
                    "Weight",
                    NumberColumn.generate(model.size(), model.fit()::weight),
                    model.frame().rows()));
    boolean sized =
        given.find(RowArguments.SIZE).isEmpty()
            && !(model.isBinary() && rules.conditional())
            && model.hasUnequalWeights();
    PlotData data = sized ? given.with(RowArguments.SIZE, weights.get()) : given;
    Optional<Expr> asked = call.arguments().expression(SMOOTH_WEIGHTS);
    if (asked.isEmpty()) {
      return data;
    }
    Variable variable = Variable.of(asked.get(), scope);
    if (variable.column() instanceof LogicalColumn wanted && wanted.size() == 1) {
      return wanted.isTrue(0) ? data.with(RowArguments.SMOOTH_WEIGHTS, weights.get()) : data;
    }
    return data.with(RowArguments.SMOOTH_WEIGHTS, model.frame().get(variable));
  }

  private Positions shown(Positions all) {
    Optional<Expr> subset = call.arguments().expression(Common.SUBSET);
    if (subset.isEmpty()) {
      return all;
    }
    int size = model.source().allRows();
    RowSet chosen =
        Common.SUBSET
            .type()
            .convert(scope.evaluate(subset.get()), "subset")
            .positionsAmong(size, "subset");
    Column kept =
        model
            .frame()
            .get(
                new Variable(
                    "subset",
                    LogicalColumn.generate(size, row -> chosen.contains(row) ? 1 : 0),
                    null))
            .column();
    Positions shown = all.split(1, position -> (int) kept.number(position) - 1).get(0);
    if (shown.size() == 0) {
      throw new Refusal("subset leaves none of the model's rows.");
    }
    return shown;
  }

  PlotCall call() {
    return call;
  }

  Model model() {
    return model;
  }

  /** Where the model's data are in reach. */
  Scope scope() {
    return scope;
  }

  DiagnosticFigure figure() {
    return figure;
  }

  /** Any expression on the rows of the model. */
  PlotVariable variable(Expr expression) {
    return figure.data().variable(Measurement.of(expression, scope).on(model.frame()));
  }

  /**
   * A variable under the call's label and limits for one direction.
   *
   * @param alone whether all panels have it in that direction, so that the workbench may edit those
   */
  PlotVariable onAxis(PlotVariable variable, boolean horizontal, boolean alone) {
    Parameter<Range> limits = horizontal ? Common.XLIM : Common.YLIM;
    Parameter<String> label = horizontal ? Common.XLAB : Common.YLAB;
    return limited.computeIfAbsent(
        List.of(variable, horizontal),
        key -> {
          InnerRange own = variable.range();
          Range fixed =
              new Range(
                  own.low() == InnerRange.End.LIMIT ? own.inner().low() : Double.NaN, Double.NaN);
          return variable
              .limited(
                  call.find(limits).map(given -> given.orElse(fixed)).orElse(Range.EMPTY),
                  limits.name())
              .zoomedBy(alone ? limits.name() : "")
              .labelled(call.find(label).orElse(variable.label()), alone ? label.name() : "");
        });
  }

  /** Fills the panels, and starts the figure with its titles. */
  Figure.Builder fill(String name) {
    figure.scatter().panels().forEach(panel -> UnshownPoints.note(call, panel));
    figure.fill(call.arguments().session().host().progress());
    String data = model.source().dataName();
    return call.figure()
        .name(name + " of " + model.source().formula().response().label())
        .title(model.formula())
        .subtitle(
            model.fit().title()
                + ", "
                + Notes.count(model.size(), "row")
                + (data.isEmpty() ? "" : " of " + data));
  }
}
