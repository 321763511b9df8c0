package org.plotbench.plot.product.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Frame;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.Variable;

/**
 * A formula, evaluated.
 *
 * @param all its variables as they are written: innermost first, conditioning ones last
 * @param frame the rows
 * @param weights the weights of those rows, if there are any
 */
public record Terms(List<Term> all, Frame frame, Optional<Variable> weights) {
  private static final Set<String> RECODERS = Set.of("bin", "wrap", "factor", "as.factor");

  /** Evaluates a formula. Levels come from all rows, and so are the same in every subset. */
  public static Terms read(PlotCall call, Value.Formula formula, boolean withoutMissing) {
    List<Expr> marginal = written(formula.rightTerms());
    List<Expr> expressions =
        Stream.concat(marginal.stream(), written(formula.givenTerms()).stream()).toList();
    requireDistinct(expressions);
    List<Variable> variables =
        expressions.stream()
            .map(call::variable)
            .map(each -> new Variable(each.name(), Categories.of(each, call.notes()), each.rows()))
            .toList();
    Expr left = formula.left();
    Optional<Variable> weights = left == null ? Optional.empty() : Optional.of(call.variable(left));
    Frame frame =
        weighed(call.frame(Stream.concat(variables.stream(), weights.stream()).toList()), weights);
    frame = withoutMissing ? frame.complete(variables) : frame;
    List<String> names =
        Spelling.unique(
            expressions.stream().map(each -> columnName(each, call.arguments().scope())).toList());
    List<Term> terms = new ArrayList<>();
    for (int index = 0; index < variables.size(); index++) {
      Column column = variables.get(index).column();
      boolean missing = !withoutMissing && column.missingCount() > 0;
      String label = column.attributes().label().orElse(label(expressions.get(index)));
      terms.add(
          new Term(
              expressions.get(index),
              names.get(index),
              label,
              frame.get(variables.get(index)).column().asFactor(),
              missing,
              index >= marginal.size()));
    }
    return new Terms(List.copyOf(terms), frame, weights.map(frame::get));
  }

  /** The variables, outermost first. */
  public List<Term> outermostFirst() {
    return IntStream.range(0, all.size())
        .mapToObj(index -> all.get(all.size() - 1 - index))
        .toList();
  }

  /** What the weights are called. */
  public String weightLabel() {
    return weights.map(Variable::label).orElse("Count");
  }

  private static List<Expr> written(List<Expr> side) {
    return side.stream().filter(term -> !term.source().equals(".")).toList();
  }

  private static void requireDistinct(List<Expr> expressions) {
    if (expressions.isEmpty()) {
      throw new Refusal("formula needs at least one variable, as in ~ a.");
    }
    Set<String> seen = new HashSet<>();
    for (Expr expression : expressions) {
      if (!seen.add(expression.source())) {
        throw new Refusal(expression.label() + " is repeated in the formula.");
      }
    }
  }

  private static Frame weighed(Frame frame, Optional<Variable> weights) {
    if (weights.isEmpty()) {
      return frame;
    }
    String name = weights.get().name();
    double[] values = frame.get(weights.get()).requireNumbers();
    int bad =
        RowSet.where(values.length, row -> values[row] < 0 || Double.isInfinite(values[row]))
            .next(0);
    if (bad >= 0) {
      throw new Refusal(
          "The weights "
              + name
              + " must be finite and not negative, but row "
              + frame.rows().number(bad)
              + " has "
              + Numbers.exact(values[bad])
              + ".");
    }
    return frame.keep(row -> !Double.isNaN(values[row]), "missing weight " + name);
  }

  /** The first data column in a term; for an interaction, that of each part. */
  private static String columnName(Expr term, Scope scope) {
    return firstColumn(term, scope).orElse(term.label());
  }

  private static Optional<String> firstColumn(Expr term, Scope scope) {
    if (term instanceof Expr.Name name) {
      return scope
          .find(name.name())
          .filter(Value.Vector.class::isInstance)
          .map(found -> name.name());
    }
    if (term instanceof Expr.Member member) {
      return Optional.of(member.name());
    }
    if (term instanceof Expr.Call call && call.function().equals("interaction")) {
      return Optional.of(
          call.children().stream()
              .map(part -> columnName(part, scope))
              .collect(Collectors.joining(".")));
    }
    return term.children().stream()
        .flatMap(child -> firstColumn(child, scope).stream())
        .findFirst();
  }

  private static String label(Expr term) {
    if (term instanceof Expr.Call call && call.function().equals("interaction")) {
      return call.children().stream().map(Terms::label).collect(Collectors.joining("."));
    }
    return term instanceof Expr.Call call
            && RECODERS.contains(call.function())
            && call.arguments().get(0).name().matches("x?")
        ? label(call.children().get(0))
        : term.label();
  }
}
