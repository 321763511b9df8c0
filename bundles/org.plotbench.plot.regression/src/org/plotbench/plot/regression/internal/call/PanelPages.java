package org.plotbench.plot.regression.internal.call;

import java.util.List;
import java.util.stream.Stream;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.Session;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Placement;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.regression.RegressionOptions;
import org.plotbench.plot.regression.internal.panel.DiagnosticFigure;
import org.plotbench.plot.regression.internal.panel.InputPanel;
import org.plotbench.plot.scatter.PanelContent;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.plot.scatter.ScatterPanel;

/**
 * Puts the diagnostic panels and those of the inputs on pages, for {@code plot.regr} and {@code
 * plresx}.
 */
final class PanelPages {
  static final Parameter<List<Integer>> GRID =
      Parameter.optional(
              "mf",
              Types.whole(1, 100)
                  .several("", 1, 2)
                  .or(Types.LOGICAL.map(own -> own ? List.<Integer>of() : List.of(0)))
                  .describedAs("c(rows, columns), the number of panels on a page, or FALSE")
                  .offering("c(2, 2)", "c(2, 3)", "c(3, 3)", "FALSE"),
              "The grid of each page as c(rows, columns); FALSE goes on in the grid of plmfg.")
          .labelled("Page grid");

  private static final int INPUTS_PER_PAGE = 6;

  /**
   * A panel before its frame is opened.
   *
   * @param kind what the table {@code panels} calls it
   * @param heading the text above it
   * @param x its horizontal variable
   * @param y its vertical variable
   * @param smoothed whether it may have smooths
   * @param content fills it
   */
  record Plan(
      String kind,
      String heading,
      PlotVariable x,
      PlotVariable y,
      boolean smoothed,
      PanelContent content) {}

  private PanelPages() {}

  /** Adds the arguments, options and tables that follow the positional ones. */
  static PlotSignature.Builder withCommon(PlotSignature.Builder signature) {
    return signature
        .named(RowArguments.COLOUR, RowArguments.SYMBOL, RowArguments.SIZE, RowArguments.LABEL)
        .named(
            ScatterOptions.SMOOTH,
            RegressionOptions.SIMULATIONS,
            RegressionOptions.MARK_EXTREMES,
            ScatterOptions.REFERENCE)
        .named(RowArguments.SMOOTH_GROUP, ModelPlot.SMOOTH_WEIGHTS, Common.XLIM, Common.YLIM)
        .options(
            List.of(
                SharedOptions.LEGEND.withDefault("'bottom'"),
                RegressionOptions.BAR_PROBABILITIES,
                RegressionOptions.TEST_LEVEL))
        .options(RegressionOptions.BARS.all())
        .options(ScatterOptions.PANELS)
        .table(
            "components",
            "A line for each input and value: its effect and standard error, the reference line and the band.")
        .table("simulated", "The vertices of the simulated lines.");
  }

  static Figure.Builder lay(
      ModelPlot plot, String name, List<Plan> first, List<InputPanel> inputs) {
    List<Plan> plans =
        Stream.concat(
                first.stream(),
                inputs.stream()
                    .map(input -> new Plan("resx", "", input.x(), input.y(), true, input)))
            .toList();
    Common.requireFewPanels(InputChoice.VARIABLES.name(), plans.size());
    DiagnosticFigure diagnostics = plot.figure();
    boolean oneX = plans.stream().map(Plan::x).distinct().count() == 1;
    boolean oneY = plans.stream().map(Plan::y).distinct().count() == 1;
    List<ScatterPanel> panels =
        plans.stream()
            .map(
                plan ->
                    diagnostics
                        .open(
                            plan.kind,
                            plot.onAxis(plan.x, true, oneX),
                            plot.onAxis(plan.y, false, oneY),
                            plan.smoothed,
                            plan.content)
                        .headed(plan.heading))
            .toList();
    Figure.Builder figure = plot.fill(name);
    place(plot.call(), figure, diagnostics, panels, first.size());
    diagnostics.finish(figure);
    addActions(plot.call(), figure, !inputs.isEmpty());
    return figure
        .table("components", () -> InputPanel.table(inputs))
        .table("simulated", diagnostics::simulatedTable);
  }

  private static void place(
      PlotCall call,
      Figure.Builder figure,
      DiagnosticFigure diagnostics,
      List<ScatterPanel> panels,
      int onFirstPage) {
    Session session = call.arguments().session();
    List<Integer> grid = call.find(GRID).orElse(List.of());
    int count = panels.size();
    if (!grid.isEmpty()) {
      diagnostics.place(
          figure,
          grid.size() == 2
              ? Placement.own(grid.get(0), grid.get(1), count)
              : grid.get(0) == 0
                  ? Placement.next(session, count)
                  : Placement.suited(session, count, grid.get(0)),
          panels);
      return;
    }
    if (onFirstPage > 0) {
      diagnostics.place(
          figure,
          Placement.suited(session, onFirstPage, onFirstPage),
          panels.subList(0, onFirstPage));
    }
    if (count > onFirstPage) {
      // Full pages first, in one grid, so that the panels have one size.
      Placement shape =
          Placement.suited(
              session, Math.min(count - onFirstPage, INPUTS_PER_PAGE), INPUTS_PER_PAGE);
      List<Placement.Slot> slots =
          Placement.own(shape.rows(), shape.columns(), count - onFirstPage).slots().stream()
              .map(
                  slot ->
                      new Placement.Slot(
                          slot.page() + Math.min(1, onFirstPage), slot.row(), slot.column()))
              .toList();
      diagnostics.place(
          figure,
          new Placement(shape.rows(), shape.columns(), slots, -1),
          panels.subList(onFirstPage, count));
    }
  }

  private static void addActions(PlotCall call, Figure.Builder figure, boolean withInputs) {
    boolean simulated = call.get(RegressionOptions.SIMULATIONS) > 0;
    figure.action(
        Action.edit(
            simulated ? "Hide the simulations" : "Show simulations",
            call.edited(
                call.parameterOf(RegressionOptions.SIMULATIONS),
                new Expr.NumberLiteral(simulated ? 0 : 19))));
    if (simulated) {
      figure.action(
          Action.edit(
              "Simulate again",
              call.edited(
                  call.parameterOf(SharedOptions.SEED),
                  new Expr.NumberLiteral(
                      Math.floorMod(call.get(SharedOptions.SEED), 1_000_000) + 1))));
    }
    if (withInputs) {
      figure
          .action(
              call.toggle(
                  InputChoice.TRANSFORMED, "Show the raw inputs", "Show the transformed inputs"))
          .action(
              call.toggle(InputChoice.PARTIAL, "Show plain residuals", "Show partial residuals"))
          .action(call.toggle(InputChoice.BAND, "Hide the bands", "Show confidence bands"));
    }
  }
}
