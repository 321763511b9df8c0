package org.plotbench.plot.product.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.BoundCall;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Step;
import org.plotbench.plot.product.internal.table.BinFunction;
import org.plotbench.plot.product.internal.table.CrossTable;
import org.plotbench.plot.product.internal.table.Split;
import org.plotbench.plot.product.internal.table.Term;
import org.plotbench.stats.Pretty;

/**
 * The changes of the formula that a view offers: its variables, the order of their levels, and
 * their bins.
 */
final class FormulaEdits {
  private static final int MOST_LEVELS = 100;
  private static final int MOST_COLUMNS = 40;

  private final BoundCall call;
  private final CrossTable table;
  private final Value.Formula formula;
  private final List<Term> terms;
  private final List<Expr> expressions;
  private final List<String> columns;
  private final List<Step> steps;
  private final Parameter<?> offset;
  private final IntFunction<List<String>> dividers;

  FormulaEdits(PlotCall plot, Layout layout) {
    call = plot.arguments().call();
    table = layout.table();
    formula = plot.get(ProductArguments.FORMULA);
    terms = table.terms().all();
    expressions = terms.stream().map(Term::expression).toList();
    steps = layout.rules().steps();
    offset = plot.parameterOf(ProductOptions.OFFSET);
    dividers = plot.get(ProductArguments.DIVIDER);
    Set<String> used = formula.toExpr().names();
    columns =
        plot.find(Parameter.DATA).stream()
            .flatMap(
                data ->
                    data.names().stream()
                        .filter(
                            name ->
                                !used.contains(name)
                                    && !(data.column(name) instanceof FactorColumn factor
                                        && factor.levels().size() > MOST_LEVELS)))
            .limit(MOST_COLUMNS)
            .toList();
  }

  List<Action> all() {
    List<Action> actions = new ArrayList<>();
    int marginal = marginal();
    for (String column : columns) {
      actions.add(
          Edits.edit(
                  column,
                  resized(
                      Stream.concat(Stream.of(Expr.name(column)), expressions.stream()).toList(),
                      marginal + 1,
                      1))
              .in("Add variable"));
    }
    for (int place = 0; place < terms.size(); place++) {
      Term term = terms.get(place);
      if (terms.size() > 1) {
        actions.add(Edits.edit(term.label(), without(term)).in("Remove variable"));
      }
      if (place + 1 < terms.size()) {
        List<Expr> swapped = new ArrayList<>(expressions);
        Collections.swap(swapped, place, place + 1);
        actions.add(
            Edits.edit(
                    "Exchange " + term.label() + " and " + terms.get(place + 1).label(),
                    with(swapped, marginal).with(ProductArguments.ZOOM, null))
                .in("Reorder variables"));
      }
      actions.addAll(term.edges().isPresent() ? widths(term) : orders(term));
    }
    return actions;
  }

  private int marginal() {
    return (int) terms.stream().filter(term -> !term.isGiven()).count();
  }

  private BoundCall with(List<Expr> all, int marginal) {
    Expr right =
        marginal == 0 ? Expr.name(".") : Expr.join(Operator.PLUS, all.subList(0, marginal));
    return call.with(
        ProductArguments.FORMULA,
        new Value.Formula(
                formula.left(),
                right,
                marginal == all.size()
                    ? null
                    : Expr.join(Operator.PLUS, all.subList(marginal, all.size())))
            .toExpr());
  }

  private BoundCall without(Term term) {
    int splits = (int) table.splits().stream().filter(split -> split.term() == term).count();
    BoundCall fewer =
        resized(
                terms.stream().filter(each -> each != term).map(Term::expression).toList(),
                marginal() - (term.isGiven() ? 0 : 1),
                -splits)
            .with(ProductArguments.ZOOM, null);
    boolean filledBy =
        call.expression(ProductArguments.FILL)
            .filter(
                fill ->
                    fill.names().contains(term.name())
                        || fill.source().equals(new Expr.TextLiteral(term.name()).source()))
            .isPresent();
    fewer = filledBy ? fewer.with(ProductArguments.FILL, null) : fewer;
    return call.expression(ProductArguments.MODEL)
            .filter(model -> !(model instanceof Expr.TextLiteral))
            .isPresent()
        ? fewer.with(ProductArguments.MODEL, null)
        : fewer;
  }

  /**
   * A formula with more or fewer dimensions, and without the arguments that counted the old ones.
   */
  private BoundCall resized(List<Expr> all, int marginal, int change) {
    int count = table.splits().size() + change;
    BoundCall changed = with(all, marginal).with(ProductArguments.LEVELS, null);
    changed =
        call.expression(offset).filter(given -> !(given instanceof Expr.NumberLiteral)).isPresent()
            ? changed.with(offset, null)
            : changed;
    List<String> names = dividers.apply(count);
    boolean isTemplate = !names.equals(dividers.apply(count + 2));
    if (change > 0
        && !isTemplate
        && !(names.size() == 1
            && (names.get(0).endsWith("spine") || names.get(0).equals("tile")))) {
      List<String> more =
          steps.stream().map(Step::name).collect(Collectors.toCollection(ArrayList::new));
      more.add(more.get(more.size() - 1).startsWith("h") ? "vspine" : "hspine");
      Collections.reverse(more);
      return changed.with(ProductArguments.DIVIDER, Edits.texts(more));
    }
    boolean grid = steps.stream().anyMatch(step -> step.splits().size() > 1);
    if (isTemplate ? count > 1 || !grid : names.size() == 1 && !grid) {
      return changed;
    }
    // The outer dividers give a plot its character, so those stay.
    List<String> outer =
        steps.stream()
            .limit(count)
            .map(Step::name)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.reverse(outer);
    return changed.with(ProductArguments.DIVIDER, grid ? null : Edits.texts(outer));
  }

  private BoundCall replaced(Term term, Expr replacement) {
    BoundCall changed =
        with(
            terms.stream().map(each -> each == term ? replacement : each.expression()).toList(),
            marginal());
    return call.expression(ProductArguments.FILL)
            .filter(fill -> fill.source().equals(term.expression().source()))
            .isPresent()
        ? changed.with(ProductArguments.FILL, replacement)
        : changed;
  }

  private List<Action> widths(Term term) {
    Column edges = term.edges().orElseThrow();
    if (isWrapped(term)
        || term.expression() instanceof Expr.Name && call.expression(Parameter.DATA).isEmpty()) {
      return List.of();
    }
    Expr.Call bin =
        term.expression() instanceof Expr.Call written && written.function().equals("bin")
            ? written
            : Expr.call("bin", term.expression());
    Range range = Range.of(edges.numbers());
    double count = edges.size() - 1;
    return DoubleStream.of(0.25, 0.5, 1, 2, 4, 8)
        .map(factor -> Pretty.step(range, Math.max(1, factor * count)))
        .distinct()
        .filter(
            width ->
                Math.abs(width * count / range.length() - 1) > 1e-6
                    && range.length() / width < 2000)
        .mapToObj(
            width ->
                Edits.edit(
                        Numbers.exact(width),
                        replaced(
                                term,
                                BinFunction.SIGNATURE
                                    .bind(bin)
                                    .with(BinFunction.BREAKS, null)
                                    .with(BinFunction.WIDTH, new Expr.NumberLiteral(width))
                                    .call())
                            .with(ProductArguments.ZOOM, null))
                    .in("Bin width of " + term.label()))
        .toList();
  }

  private boolean isWrapped(Term term) {
    return table.splits().stream()
        .anyMatch(split -> split.term() == term && split.part() != Split.Part.WHOLE);
  }

  /** The levels that can be reordered; none if they are bins or too many to write into the call. */
  private List<Integer> movable(Term term) {
    return term.size() > MOST_LEVELS || term.edges().isPresent() || isWrapped(term)
        ? List.of()
        : IntStream.range(0, term.size()).filter(level -> !term.isMissing(level)).boxed().toList();
  }

  private List<Action> orders(Term term) {
    List<Integer> levels = movable(term);
    double[] margin = table.margin(term);
    return Stream.of(
            reordered(
                "By weight",
                term,
                levels.stream()
                    .sorted(Comparator.comparingDouble(level -> -margin[level]))
                    .toList()),
            reordered(
                "By name",
                term,
                levels.stream()
                    .sorted(Comparator.comparing(term::levelName, FactorColumn.CODE_POINT_ORDER))
                    .toList()),
            reordered("Reversed", term, levels.stream().sorted(Comparator.reverseOrder()).toList()))
        .flatMap(Optional::stream)
        .map(action -> action.in("Order of " + term.label()))
        .toList();
  }

  /** The moves of one level within its variable. */
  List<Action> moves(Term term, int level) {
    List<Integer> levels = movable(term);
    if (!levels.contains(level)) {
      return List.of();
    }
    List<String> labels = List.of("First", "Earlier", "Later", "Last");
    int[] places = {
      0, Math.max(0, level - 1), Math.min(levels.size() - 1, level + 1), levels.size() - 1
    };
    return IntStream.range(0, places.length)
        .boxed()
        .flatMap(
            move -> {
              List<Integer> order = new ArrayList<>(levels);
              order.add(places[move], order.remove(level));
              return reordered(labels.get(move), term, order).stream();
            })
        .map(action -> action.in("Move " + Edits.named(term, level)))
        .toList();
  }

  private Optional<Action> reordered(String label, Term term, List<Integer> order) {
    if (order.equals(movable(term))) {
      return Optional.empty();
    }
    // An earlier reordering is replaced rather than wrapped, unless it also renamed the levels.
    Expr plain =
        term.expression() instanceof Expr.Call written
                && written.function().equals("factor")
                && written.arguments().stream()
                    .map(Expr.Argument::name)
                    .toList()
                    .equals(List.of("", "levels"))
            ? written.children().get(0)
            : term.expression();
    return Optional.of(
        Edits.edit(
            label,
            replaced(
                term,
                Expr.call("factor", plain)
                    .with("levels", Edits.texts(order.stream().map(term::levelName).toList())))));
  }
}
