package org.plotbench.plot.regression.internal.call;

import java.util.List;
import org.plotbench.data.Refusal;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.regression.internal.panel.InputPanel;

/** The plot {@code plresx}. */
public final class InputsPlot implements Plot {
  @Override
  public PlotSignature signature() {
    return PanelPages.withCommon(
            ModelPlot.signature(
                    "Residuals against inputs",
                    "The residuals of a model against each input, with a reference line that shows whether a transformation would help.")
                .positional(
                    ModelPlot.MODEL,
                    Parameter.DATA,
                    InputChoice.VARIABLES,
                    InputChoice.TRANSFORMED,
                    InputChoice.SEQUENCE,
                    InputChoice.PARTIAL,
                    InputChoice.BAND)
                .named(ModelPlot.MODIFIED, ModelPlot.CONDITIONAL, ModelPlot.TYPE, PanelPages.GRID))
        .example(
            "Which input needs a transformation?",
            "plresx(lm(Ozone ~ Solar.R + Wind + Temp + factor(Month), data=airquality))")
        .example(
            "Partial residuals with bands",
            "plresx(lm(mpg ~ log(hp) + wt, data=mtcars), addcomp=TRUE, refinesband=TRUE)")
        .suggest(
            Suggestion.of(
                "Residuals against inputs",
                25,
                "plresx(lm({1} ~ {2}, data={data}))",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBERS))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    var plot = new ModelPlot(call, call.get(ModelPlot.MODEL), data -> data);
    List<InputPanel> inputs = new InputChoice(plot).panels(false);
    if (inputs.isEmpty()) {
      throw new Refusal("There is no variable to plot the residuals against. Name some in xvar.");
    }
    return PanelPages.lay(plot, "Residuals", List.of(), inputs).build();
  }
}
