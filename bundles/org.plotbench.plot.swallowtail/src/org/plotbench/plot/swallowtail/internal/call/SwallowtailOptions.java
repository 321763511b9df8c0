package org.plotbench.plot.swallowtail.internal.call;

import java.util.List;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Types;
import org.plotbench.options.Option;
import org.plotbench.options.OptionSet;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Figure;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.swallowtail.DiagonalPanel;
import org.plotbench.plot.swallowtail.internal.model.AngleRule;

/** The options of the family. */
public final class SwallowtailOptions implements OptionSet {
  static final String FAMILY = "swallowtail";

  /** What lies below the diagonal. */
  enum Lower {
    NONE,
    SCATTER
  }

  /** Which rows a matrix takes. */
  enum Use {
    COMPLETE,
    PAIRWISE
  }

  static final Option<AngleRule> ANGLE =
      Option.of(
              "swallowtail.angle",
              Types.keyword(AngleRule.class),
              "'linear'",
              "How r becomes an angle: evenly, so that 0.5 is 45 degrees, or by its arc cosine.")
          .labelled("Angle rule");
  static final Option<Boolean> QUARTILES =
      Option.of(
              "swallowtail.quartiles",
              Types.LOGICAL,
              "FALSE",
              "Whether the units at the quartiles get links too.")
          .labelled("Quartile links");
  static final Option<String> DIAGONAL =
      Option.of(
              "swallowtail.diagonal",
              Types.installed(DiagonalPanel.POINT),
              "'line'",
              "What the diagonal of a matrix shows: \"line\", \"histogram\", \"box\", \"name\", or a panel of a plug-in.")
          .labelled("Diagonal");
  static final Option<Lower> LOWER =
      Option.of(
              "swallowtail.lower",
              Types.keyword(Lower.class),
              "'none'",
              "What a matrix shows below its diagonal.")
          .labelled("Below the diagonal");
  static final Option<Boolean> BESIDE =
      Option.of(
              "swallowtail.beside",
              Types.LOGICAL,
              "FALSE",
              "Whether the whole scatterplot matrix stands next to a matrix.")
          .labelled("Scatterplots beside");
  static final Option<Use> USE =
      Option.of(
              "swallowtail.use",
              Types.keyword(Use.class),
              "'complete'",
              "Whether a matrix takes the rows that have all its variables, or each panel those that have its own.")
          .labelled("Rows taken");

  /** The shared options that shape lines and points. */
  static final List<Option<?>> LOOKS =
      List.of(
          SharedOptions.SYMBOL_SIZE,
          SharedOptions.BASIC_SIZE,
          SharedOptions.BASIC_SYMBOL,
          SharedOptions.BASIC_LINE_WIDTH);

  @Override
  public List<Option<?>> options() {
    return List.of(ANGLE, QUARTILES, DIAGONAL, LOWER, BESIDE, USE);
  }

  /** An action that sets an option in the view's call. */
  static Action edit(PlotCall call, String label, Option<?> option, Value value) {
    return Action.edit(label, call.edited(call.parameterOf(option), value.toExpr()));
  }

  /** What the views of a pair and of a matrix both offer. */
  static void offerEdits(PlotCall call, Figure.Builder figure) {
    AngleRule other = call.get(ANGLE) == AngleRule.LINEAR ? AngleRule.COSINE : AngleRule.LINEAR;
    figure.action(
        edit(call, "Use the " + other.keyword() + " rule", ANGLE, Value.ofText(other.keyword())));
    figure.action(
        edit(
            call,
            (call.get(QUARTILES) ? "Hide" : "Show") + " quartile links",
            QUARTILES,
            Value.of(!call.get(QUARTILES))));
  }
}
