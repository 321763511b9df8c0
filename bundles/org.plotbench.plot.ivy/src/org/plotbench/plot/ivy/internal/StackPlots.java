package org.plotbench.plot.ivy.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.TableBuilder;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.declare.BoundCall;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Batch;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Variable;
import org.plotbench.plot.ivy.internal.draw.StackDrawing;
import org.plotbench.plot.ivy.internal.draw.StackStyle;
import org.plotbench.plot.ivy.internal.stack.Stacking;
import org.plotbench.plot.ivy.internal.stack.Stacks;
import org.plotbench.stats.Pretty;

/** What the calls of IVY plots and dot plots share. */
final class StackPlots {
  static final Parameter<Double> LOWEST =
      Parameter.optional(
              "limA", Types.NUMBER, "The lowest position shown; by default the lowest stack.")
          .labelled("Lowest shown");
  static final Parameter<Double> HIGHEST =
      Parameter.optional(
              "limB", Types.NUMBER, "The highest position shown; by default the highest stack.")
          .labelled("Highest shown");
  static final String VALUES_HELP = "The numbers, or values ~ group for a panel for each group.";
  static final String MEMBERS_HELP =
      "A line for each row in a stack that is shown: row, group, and the stack's position as value.";

  private StackPlots() {}

  /** The stacks within the call's limits; the rows of the others are noted. */
  static Stacks stacks(PlotCall call, Batch batch, Stacking rule) {
    var limits =
        new Range(call.find(LOWEST).orElse(Double.NaN), call.find(HIGHEST).orElse(Double.NaN));
    if (limits.low() > limits.high()) {
      throw new Refusal(
          "limA must not be above limB, but they are "
              + Numbers.exact(limits.low())
              + " and "
              + Numbers.exact(limits.high())
              + ".");
    }
    var stacks = new Stacks(batch, rule, limits);
    if (stacks.hiddenRows() > 0) {
      call.notes()
          .add(
              Notes.count(stacks.hiddenRows(), "observation")
                  + " hidden, in stacks beyond the limits limA and limB.");
    }
    return stacks;
  }

  /** Adds the title, the table {@code members} and the page. */
  static Figure finish(
      PlotCall call, Figure.Builder figure, String kind, Stacks stacks, StackStyle style) {
    Batch batch = stacks.batch();
    figure
        .rows(batch.rows())
        .name(kind + " of " + batch.name())
        .title(
            kind
                + " of "
                + batch.variable().label()
                + " (n = "
                + Numbers.grouped(batch.size())
                + ")")
        .table("members", stacks::memberTable);
    if (batch.size() == 0) {
      return figure.subtitle("").emptyPage("There are no values to show.").build();
    }
    var titles =
        new StackDrawing.Titles(
            call.find(Common.XLAB).orElse(batch.variable().label()),
            call.find(Common.YLAB).or(() -> batch.grouping().map(Variable::label)).orElse(""));
    return figure
        .page(new StackDrawing(stacks, style, titles, List.of(LOWEST.name(), HIGHEST.name())))
        .build();
  }

  /** Starts the line of the table {@code summary}. */
  static TableBuilder counts(TableBuilder table, Stacks stacks) {
    return table.add(stacks.batch().size()).add(stacks.batch().leftOut()).add(stacks.hiddenRows());
  }

  /** The call of the other plot, with all arguments that it has too. Both take the values first. */
  static Action switchTo(PlotCall call, String label, String function, PlotSignature other) {
    BoundCall given = call.arguments().call();
    Parameter<?> values = given.signature().positional().get(0);
    Expr.Call switched = Expr.call(function, given.expression(values).orElseThrow());
    for (Parameter<?> parameter : given.signature().parameters()) {
      Optional<Expr.Argument> argument = given.argument(parameter);
      if (parameter != values
          && argument.isPresent()
          && other.asSignature().find(parameter.name()).isPresent()) {
        switched =
            switched.with(
                argument.get().name().isEmpty() ? parameter.name() : argument.get().name(),
                argument.get().value());
      }
    }
    return Action.edit(label, switched.source());
  }

  /** Offers round widths for an argument, and its default. */
  static void offerWidths(
      PlotCall call, Figure.Builder figure, Parameter<Double> width, Range values, String menu) {
    Optional<Double> given = call.find(width);
    given.ifPresent(
        unused -> figure.action(Action.edit("Automatic", call.edited(width, null)).in(menu)));
    DoubleStream.of(100, 50, 25, 12, 6)
        .filter(count -> values.length() > 0)
        .map(count -> Pretty.step(values, count))
        .distinct()
        .filter(step -> !given.equals(Optional.of(step)))
        .forEach(
            step ->
                figure.action(
                    Action.edit(
                            Numbers.exact(step), call.edited(width, new Expr.NumberLiteral(step)))
                        .in(menu)));
  }
}
