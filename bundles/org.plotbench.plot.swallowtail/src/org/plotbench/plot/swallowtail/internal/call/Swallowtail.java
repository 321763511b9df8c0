package org.plotbench.plot.swallowtail.internal.call;

import java.util.List;
import java.util.stream.Stream;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.BoundCall;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Placement;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.swallowtail.StandardLine;
import org.plotbench.plot.swallowtail.internal.draw.Look;
import org.plotbench.plot.swallowtail.internal.draw.PairPicture;
import org.plotbench.plot.swallowtail.internal.model.Pair;
import org.plotbench.plot.swallowtail.internal.model.Tables;
import org.plotbench.plot.swallowtail.internal.model.Tail;

/** The plot {@code swallowtail}. */
public final class Swallowtail implements Plot {
  private static final Parameter<Value> X =
      Parameter.required(
              "x",
              Types.ANY.editedBy(new Editor.Formula("y", "x", "", false)),
              "The variable of the horizontal line, or a formula y ~ x.")
          .labelled("Variables");
  private static final Parameter<Value> Y =
      Parameter.optional("y", Types.ANY, "The variable of the turned line, if x is no formula.");

  @Override
  public PlotSignature signature() {
    return FigureTables.ofPairs(
            PlotSignature.of(
                "Swallow-tail plot",
                "Two standardised variables as lines whose angle shows their correlation; links at the ends show whether the same units are extreme in both."))
        .positional(X, Y, Inputs.LABELS)
        .positional(SwallowtailOptions.ANGLE, SwallowtailOptions.QUARTILES)
        .positional(Parameter.DATA)
        .options(SwallowtailOptions.LOOKS)
        .options(List.of(SharedOptions.GROUP_COLOURS))
        .example(
            "A swallow tail and a duck tail", "swallowtail(Education ~ Examination, data=swiss)")
        .example(
            "A negative correlation, with quartile links",
            "swallowtail(Fertility ~ Examination, quartiles=TRUE, data=swiss)")
        .suggest(
            Suggestion.of(
                "Swallow-tail plot",
                40,
                "swallowtail({2} ~ {1}, data={data})",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER))
        .suggest(
            Suggestion.of(
                "Swallow-tail plot",
                55,
                "swallowtail({2} ~ {1}, labels={3}, data={data})",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER,
                Suggestion.Role.LABEL))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    var inputs = new Inputs(call, Y);
    List<Term> terms = expressions(call).stream().map(inputs::term).toList();
    Units units = inputs.units(terms).complete(terms);
    List<StandardLine> lines = units.lines(terms);
    Pair pair =
        Pair.of(
            lines.get(0),
            lines.get(1),
            call.get(SwallowtailOptions.ANGLE),
            call.get(SwallowtailOptions.QUARTILES));
    Options options = call.options();
    var picture =
        new PairPicture(
            pair,
            Look.of(options, options.groupColour(0), pair.x().size()),
            Look.of(options, options.groupColour(1), pair.x().size()),
            call.find(Common.XLAB).orElse(pair.x().label()),
            call.find(Common.YLAB).orElse(pair.y().label()));
    Figure.Builder figure =
        FigureTables.attach(call.figure(), lines, List.of(pair))
            .rows(units.frame().rows())
            .name("Tails of " + pair.y().name() + " ~ " + pair.x().name())
            .subtitle(Notes.count(pair.x().size(), "unit") + "; " + describe(pair.tails()))
            .panels(
                Placement.next(call.arguments().session(), 1),
                List.of(PanelSpec.of((canvas, panel) -> picture.drawAlone(canvas, panel.box()))));
    SwallowtailOptions.offerEdits(call, figure);
    return figure.action(Action.edit("Swap x and y", swapped(call, terms))).build();
  }

  private static String describe(List<Tail> tails) {
    String left = Tables.word(tails.get(0).form());
    String right = Tables.word(tails.get(1).form());
    return left.equals(right)
        ? "two " + left + " tails"
        : left + " tail on the left, " + right + " tail on the right";
  }

  /** The expressions of x and of y. */
  private static List<Expr> expressions(PlotCall call) {
    Arguments arguments = call.arguments();
    boolean hasY =
        !(arguments.value(Y) instanceof Value.Null || arguments.value(Y) instanceof Value.Data);
    if (!(arguments.value(X) instanceof Value.Formula formula)) {
      if (!hasY) {
        throw new Refusal(
            "swallowtail needs x and y, or a formula y ~ x. For more variables use swallowmatrix.");
      }
      return List.of(
          arguments.expression(X).orElse(Expr.Keyword.NULL), arguments.expression(Y).orElseThrow());
    }
    List<Expr> terms =
        Stream.concat(formula.rightTerms().stream(), formula.leftTerms().stream()).toList();
    if (terms.size() != 2 || formula.given() != null || hasY) {
      throw new Refusal(
          "A formula in x must name just two variables, as y ~ x, and leaves no place for the argument y. For more use swallowmatrix.");
    }
    return terms;
  }

  private static String swapped(PlotCall call, List<Term> terms) {
    Arguments arguments = call.arguments();
    boolean formula = arguments.value(X) instanceof Value.Formula;
    BoundCall changed =
        formula
            ? arguments
                .call()
                .with(X, Expr.join(Operator.TILDE, terms.stream().map(Term::expression).toList()))
            : arguments
                .call()
                .with(X, terms.get(1).expression())
                .with(Y, terms.get(0).expression());
    return changed
        .with(Common.XLAB, arguments.expression(Common.YLAB).orElse(null))
        .with(Common.YLAB, arguments.expression(Common.XLAB).orElse(null))
        .call()
        .source();
  }
}
