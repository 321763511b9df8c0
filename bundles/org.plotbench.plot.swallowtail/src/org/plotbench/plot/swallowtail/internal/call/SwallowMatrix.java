package org.plotbench.plot.swallowtail.internal.call;

import java.util.List;
import java.util.stream.Collectors;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Text;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.swallowtail.DiagonalPanel;
import org.plotbench.plot.swallowtail.StandardLine;

/** The plot {@code swallowmatrix}. */
public final class SwallowMatrix implements Plot {
  private static final int MOST_PANELS = 1000;

  @Override
  public PlotSignature signature() {
    return FigureTables.ofPairs(
            PlotSignature.of(
                "Swallow-tail matrix",
                "The swallow-tail plot of every pair of some variables, on one scale."))
        .positional(Inputs.VARIABLES, Inputs.LABELS)
        .positional(
            SwallowtailOptions.ANGLE,
            SwallowtailOptions.QUARTILES,
            SwallowtailOptions.DIAGONAL,
            SwallowtailOptions.LOWER,
            SwallowtailOptions.BESIDE,
            SwallowtailOptions.USE)
        .positional(Parameter.DATA)
        .options(SwallowtailOptions.LOOKS)
        .options(List.of(SharedOptions.GROUP_COLOURS, SharedOptions.BASIC_COLOUR))
        .example(
            "With scatterplots below",
            "swallowmatrix(~Fertility + Agriculture + Examination + Education, lower=\"scatter\", data=swiss)")
        .example(
            "Beside the scatterplot matrix",
            "swallowmatrix(~mpg + hp + wt, diagonal=\"histogram\", beside=TRUE, data=mtcars)")
        .suggest(
            Suggestion.of(
                "Swallow-tail matrix",
                38,
                "swallowmatrix(~{1}, data={data})",
                Suggestion.Role.NUMBERS))
        .suggest(
            Suggestion.of(
                "Swallow-tail matrix",
                50,
                "swallowmatrix(~{2}, labels={1}, data={data})",
                Suggestion.Role.LABEL,
                Suggestion.Role.NUMBERS))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    DiagonalPanel diagonal =
        call.catalogue().require(DiagonalPanel.POINT, call.get(SwallowtailOptions.DIAGONAL));
    var inputs = new Inputs(call, Inputs.VARIABLES);
    List<Term> terms = inputs.variables(call.arguments().value(Inputs.VARIABLES));
    long panels = (call.get(SwallowtailOptions.BESIDE) ? 2L : 1L) * terms.size() * terms.size();
    if (terms.size() < 2) {
      throw new Refusal(
          "swallowmatrix needs at least two numeric variables in x, but has " + terms.size() + ".");
    }
    if (panels > MOST_PANELS) {
      throw new Refusal(
          "The "
              + terms.size()
              + " variables of x make "
              + Notes.count(panels, "panel")
              + ", but a plot can have at most 1,000. Choose fewer.");
    }
    var matrix = new Matrix(call, inputs, terms);
    Figure.Builder figure =
        FigureTables.attach(call.figure(), matrix.lines(), matrix.pairs())
            .rows(matrix.rows())
            .name(
                "Tails of "
                    + matrix.lines().stream()
                        .map(StandardLine::name)
                        .collect(Collectors.joining(", ")))
            .page(
                titled(
                    matrix.grid(diagonal),
                    call.find(Common.XLAB).orElse(""),
                    call.find(Common.YLAB).orElse("")));
    offerEdits(call, figure);
    return figure.build();
  }

  /** The panels have no axis titles, so those that a call gives go to the whole matrix. */
  private static Drawing titled(Drawing grid, String below, String left) {
    return (canvas, box) -> {
      TextStyle style = canvas.textStyle();
      double depth = 1.4 * style.height();
      boolean room = Math.min(box.width(), box.height()) > 4 * depth;
      Box inside =
          box.without(Side.BOTTOM, room && !below.isEmpty() ? depth : 0)
              .without(Side.LEFT, room && !left.isEmpty() ? depth : 0);
      if (room) {
        canvas.add(
            Text.at(below, inside.centreX(), box.bottom(), style)
                .anchored(0.5, 1)
                .within(inside.width())
                .editing(Common.XLAB.name()));
        canvas.add(
            Text.at(left, box.left(), inside.centreY(), style)
                .anchored(0.5, 0)
                .turned(90)
                .within(inside.height())
                .editing(Common.YLAB.name()));
      }
      grid.draw(canvas, inside);
    };
  }

  private static void offerEdits(PlotCall call, Figure.Builder figure) {
    SwallowtailOptions.offerEdits(call, figure);
    boolean below = call.get(SwallowtailOptions.LOWER) == SwallowtailOptions.Lower.SCATTER;
    boolean beside = call.get(SwallowtailOptions.BESIDE);
    figure.action(
        SwallowtailOptions.edit(
            call,
            (below ? "Hide" : "Show") + " scatterplots below",
            SwallowtailOptions.LOWER,
            Value.ofText(below ? "none" : "scatter")));
    figure.action(
        SwallowtailOptions.edit(
            call,
            (beside ? "Hide" : "Show") + " scatterplots beside",
            SwallowtailOptions.BESIDE,
            Value.of(!beside)));
    for (String name : call.catalogue().names(DiagonalPanel.POINT)) {
      if (!name.equals(call.get(SwallowtailOptions.DIAGONAL))) {
        figure.action(
            SwallowtailOptions.edit(call, name, SwallowtailOptions.DIAGONAL, Value.ofText(name))
                .in("Diagonal"));
      }
    }
  }
}
