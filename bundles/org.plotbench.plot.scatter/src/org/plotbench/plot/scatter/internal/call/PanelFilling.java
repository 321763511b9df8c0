package org.plotbench.plot.scatter.internal.call;

import java.util.List;
import java.util.stream.Stream;
import org.plotbench.data.Notes;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Option;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Figure;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.scatter.PanelContent;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.ReferenceLines;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.plot.scatter.ScatterPanel;
import org.plotbench.plot.scatter.Smoother;

/** Fills the panels of {@code plyx} and {@code plmatrix}, and offers the edits that they share. */
final class PanelFilling {
  static final Parameter<ScatterPanel.Joining> TYPE =
      Parameter.of(
              "type",
              Types.keyword("p", "l", "b")
                  .shownAs("points", "lines", "both")
                  .map(type -> ScatterPanel.Joining.values()["plb".indexOf(type)]),
              "'p'",
              "Points, lines in the order of the data, or both.")
          .labelled("Draw as");

  /** The options beyond {@link ScatterOptions#PANELS}. */
  static final List<Option<?>> OPTIONS =
      List.of(
          ScatterOptions.BACK_TO_BACK,
          ScatterOptions.PANEL,
          SharedOptions.BASIC_LINE_TYPE,
          SharedOptions.BASIC_LINE_WIDTH);

  private PanelFilling() {}

  static void fill(PlotCall call, List<ScatterPanel> panels) {
    PanelContent content =
        call.catalogue().require(PanelContent.POINT, call.get(ScatterOptions.PANEL));
    // Refused here, since inside a panel it would only spoil that panel.
    call.catalogue().require(Smoother.POINT, call.get(ScatterOptions.SMOOTHER));
    panels.forEach(panel -> panel.joining(call.get(TYPE)).fill(content));
    if (content instanceof UsualPanel && !panels.isEmpty()) {
      noteIdleArguments(call, panels);
    }
  }

  private static void noteIdleArguments(PlotCall call, List<ScatterPanel> panels) {
    PlotData data = panels.get(0).data();
    List<Parameter<Value.Vector>> looks =
        Stream.of(RowArguments.COLOUR, RowArguments.SYMBOL, RowArguments.SIZE)
            .filter(look -> data.find(look).isPresent())
            .toList();
    if (!looks.isEmpty() && panels.stream().allMatch(ScatterPanel::suitsMultiboxes)) {
      call.notes()
          .add(
              "Multiboxes do not show "
                  + Notes.listed(looks.size(), look -> looks.get(look).name())
                  + ". factor.show=\"jitter\" draws points instead.");
    }
    if (call.get(ScatterOptions.REFERENCE).given().contains(new ReferenceLines.LeastSquares())
        && panels.stream().allMatch(panel -> panel.x().isFactor() || panel.y().isFactor())) {
      call.notes().add("There is no least-squares line, since it needs two numeric variables.");
    }
  }

  static void addActions(PlotCall call, Figure.Builder figure) {
    boolean lined = !call.get(ScatterOptions.REFERENCE).given().isEmpty();
    figure
        .action(call.toggle(ScatterOptions.SMOOTH, "Hide the smooth", "Show the smooth"))
        .action(
            call.toggle(
                ScatterOptions.INNER_RANGE,
                "Show outliers at their true place",
                "Move outliers into the margins"))
        .action(
            Action.edit(
                lined ? "Remove the reference lines" : "Add the least-squares line",
                call.edited(
                    call.parameterOf(ScatterOptions.REFERENCE),
                    lined ? Expr.Keyword.TRUE : Expr.name("lm"))));
  }
}
