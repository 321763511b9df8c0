package org.plotbench.plot.regression.internal.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.extension.Contribution;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.regression.DiagnosticPanel;
import org.plotbench.plot.regression.Diagnostics;
import org.plotbench.plot.regression.RegressionOptions;
import org.plotbench.plot.regression.internal.fit.Model;
import org.plotbench.plot.regression.internal.panel.InputPanel;
import org.plotbench.plot.scatter.ByVariable;

/** The plot {@code plot.regr}. */
public final class DiagnosticsPlot implements Plot {
  private static final String DEFAULT = "default";
  private static final int WITH_SMOOTHS = 2;
  private static final Parameter<Map<String, Double>> SELECTION =
      Parameter.optional(
              "plotselect",
              ByVariable.type(
                      Types.NOT_NEGATIVE.or(Types.LOGICAL.map(shown -> shown ? WITH_SMOOTHS : 0.0)))
                  .where(
                      "numbers named by panels, such as c(qq=0, yfit=2)",
                      levels -> levels.ordered().isEmpty())
                  .map(ByVariable::named)
                  .offering(
                      "c(yfit=2)", "c(leverage=0)", "c(default=0, resfit=2)", "c(default=0, qq=2)"),
              "For each panel by name, 0 to hide it, 1 to show it without smooths or 2 with; default=0 hides those that are not named.")
          .labelled("Panels");

  @Override
  public PlotSignature signature() {
    return PanelPages.withCommon(
            ModelPlot.signature(
                    "Regression diagnostics",
                    "The residual plots of a model, each aimed at one way in which it can fail, with simulated smooths for comparison.")
                .positional(
                    ModelPlot.MODEL,
                    Parameter.DATA,
                    SELECTION,
                    InputChoice.VARIABLES,
                    InputChoice.TRANSFORMED,
                    InputChoice.SEQUENCE,
                    InputChoice.PARTIAL,
                    InputChoice.BAND,
                    ModelPlot.MODIFIED,
                    ModelPlot.CONDITIONAL,
                    ModelPlot.TYPE,
                    PanelPages.GRID))
        .options(List.of(RegressionOptions.COOK_LEVELS, RegressionOptions.LEVERAGE_LIMIT))
        .options(RegressionOptions.COOK_LINES.all())
        .table("qq", "The points of the QQ plot, ascending.")
        .table("cook", "The upper contours of Cook's distance.")
        .example(
            "A linear model that misses a curve",
            "plot.regr(lm(Ozone ~ Solar.R + Wind + Temp, data=airquality), xvar=FALSE)")
        .example(
            "A logistic model",
            "plot.regr(glm(Species == \"virginica\" ~ Sepal.Length + Sepal.Width, family=binomial, data=iris), mf=c(2, 2))")
        .example(
            "Censored survival times",
            "plot.regr(survreg(Surv(time, status) ~ age + factor(sex), data=lung, dist=\"lognormal\"), mf=c(2, 3))")
        .suggest(
            Suggestion.of(
                "Regression diagnostics",
                45,
                "plot.regr(lm({2} ~ {1}, data={data}))",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER))
        .suggest(
            Suggestion.of(
                "Regression diagnostics",
                45,
                "plot.regr(lm({1} ~ {2}, data={data}))",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBERS))
        .suggest(
            Suggestion.of(
                "Regression diagnostics",
                40,
                "plot.regr(lm({2} ~ {1} + {3}, data={data}))",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER,
                Suggestion.Role.FACTOR))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    if (call.arguments().call().call().function().equals("plot")
        && !(call.arguments().value(ModelPlot.MODEL) instanceof Model)) {
      throw new Refusal(
          "plot needs a model fitted by lm, glm or survreg. To plot data, use plyx or plmatrix.");
    }
    Map<String, Double> levels = call.find(SELECTION).orElse(Map.of());
    List<String> known =
        Stream.concat(call.catalogue().names(DiagnosticPanel.POINT).stream(), Stream.of(DEFAULT))
            .toList();
    levels.keySet().stream()
        .filter(name -> !known.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw Spelling.unknown("panel in plotselect:", name, known);
            });
    var plot = new ModelPlot(call, call.get(ModelPlot.MODEL), data -> data);
    List<PanelPages.Plan> plans = new ArrayList<>();
    for (Contribution<DiagnosticPanel> contribution : call.catalogue().all(DiagnosticPanel.POINT)) {
      try {
        plan(plot.figure(), contribution, levels).ifPresent(plans::add);
      } catch (CancellationException | Refusal e) {
        throw e;
      } catch (RuntimeException | LinkageError e) {
        call.notes().add("The panel " + contribution.name() + " could not be drawn: " + e);
      }
    }
    List<InputPanel> inputs =
        new InputChoice(plot).panels(plans.stream().anyMatch(plan -> plan.kind().equals("resfit")));
    if (plans.isEmpty() && inputs.isEmpty()) {
      throw new Refusal("plotselect and xvar leave no panel to draw.");
    }
    return PanelPages.lay(plot, "Diagnostics", plans, inputs)
        .table("qq", plot.figure()::quantileTable)
        .table("cook", plot.figure()::cookTable)
        .build();
  }

  private static Optional<PanelPages.Plan> plan(
      Diagnostics diagnostics,
      Contribution<DiagnosticPanel> contribution,
      Map<String, Double> levels) {
    double level =
        levels.getOrDefault(
            contribution.name(), levels.getOrDefault(DEFAULT, (double) WITH_SMOOTHS));
    if (level == 0
        || !levels.containsKey(contribution.name())
            && !contribution.get().isShownByDefault(diagnostics)) {
      return Optional.empty();
    }
    DiagnosticPanel panel = contribution.get();
    return Optional.of(
        new PanelPages.Plan(
            contribution.name(),
            panel.heading(),
            panel.x(diagnostics),
            panel.y(diagnostics),
            level >= WITH_SMOOTHS,
            frame -> panel.fill(diagnostics, frame)));
  }
}
