package org.plotbench.plot.regression.internal.residual;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.BoundCall;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;
import org.plotbench.lang.syntax.Position;
import org.plotbench.plot.Variable;
import org.plotbench.plot.regression.internal.design.Input;

/**
 * An input of a model as a function of its raw inputs, with the constants that it took from the
 * data held fixed. It is evaluated together with a few real rows: these give {@code cut} its range
 * and {@code factor} its levels, and their known values show if anything else still depends on the
 * other rows.
 */
final class FrozenInput {
  private static final Set<String> SUMMARIES =
      Set.of(
          "min",
          "max",
          "range",
          "sum",
          "mean",
          "median",
          "sd",
          "var",
          "quantile",
          "cor",
          "length",
          "nrow",
          "levels",
          "unique");

  private final Input input;
  private final Scope scope;
  private final int allRows;
  private final Map<String, Variable> raws = new LinkedHashMap<>();
  private final Set<String> asFactors = new HashSet<>();
  private final Map<String, Value> constants = new HashMap<>();
  private final Expr frozen;

  FrozenInput(Input input, Scope scope, int allRows) {
    this.input = input;
    this.scope = scope;
    this.allRows = allRows;
    frozen = freeze(input.source());
  }

  /** Its raw inputs on all rows, in order of first appearance. */
  Collection<Variable> raws() {
    return raws.values();
  }

  boolean reads(String raw) {
    return raws.containsKey(raw);
  }

  /** Whether it makes a factor of a raw input. */
  boolean makesFactorOf(String raw) {
    return asFactors.contains(raw);
  }

  private Expr freeze(Expr expression) {
    if (expression instanceof Expr.Name
        || expression instanceof Expr.Member
        || expression instanceof Expr.Index) {
      if (scope.evaluate(expression) instanceof Value.Vector vector && vector.size() == allRows) {
        raws.putIfAbsent(expression.label(), Variable.of(expression.label(), vector));
        return Expr.name(expression.label());
      }
      return expression instanceof Expr.Name ? expression : constant(expression);
    }
    if (expression instanceof Expr.Group group) {
      return freeze(group.inner());
    }
    if (expression instanceof Expr.Unary unary) {
      return new Expr.Unary(unary.operator(), freeze(unary.operand()), Position.NONE);
    }
    if (expression instanceof Expr.Binary binary) {
      return Expr.join(binary.operator(), List.of(freeze(binary.left()), freeze(binary.right())));
    }
    return expression instanceof Expr.Call call ? freeze(call) : expression;
  }

  private Expr freeze(Expr.Call call) {
    if (SUMMARIES.contains(call.function())) {
      return constant(call);
    }
    Expr.Call fixed = call;
    switch (call.function()) {
      case "scale" -> {
        Expr values = argument(call, "x").orElseThrow();
        Range before = Range.of(scope.vector(values).column().numbers());
        Range after = Range.of(scope.vector(call).column().numbers());
        Expr above =
            Expr.join(
                Operator.MINUS, List.of(freeze(values), new Expr.NumberLiteral(before.low())));
        return Expr.join(
            Operator.PLUS,
            List.of(
                new Expr.NumberLiteral(after.low()),
                Expr.join(
                    Operator.TIMES,
                    List.of(above, new Expr.NumberLiteral(after.length() / before.length())))));
      }
      case "logst" -> {
        BoundCall bound = bind(call);
        fixed =
            bound
                .with(
                    bound.signature().find("calib").orElseThrow(),
                    constant(argument(call, "calib").or(() -> argument(call, "x")).orElseThrow()))
                .call();
      }
      case "interaction", "paste", "paste0" ->
          call.arguments().forEach(each -> asFactors.add(each.value().label()));
      case "reorder" -> {
        // The order of the levels is settled, so the numbers behind it are no input.
        return freeze(Expr.call("factor", argument(call, "x").orElseThrow()));
      }
      case "factor", "as.factor", "as.character", "relevel" ->
          argument(call, "x").ifPresent(values -> asFactors.add(values.label()));
      default -> {
        // Any other function is taken to work row by row.
      }
    }
    return new Expr.Call(
        call.function(),
        fixed.arguments().stream()
            .map(
                each ->
                    new Expr.Argument(
                        each.name(), isSettled(each.value()) ? each.value() : freeze(each.value())))
            .toList(),
        Position.NONE);
  }

  /** A constant made here, or a bare word that an argument takes for itself. */
  private boolean isSettled(Expr expression) {
    return expression instanceof Expr.Name name && scope.find(name.name()).isEmpty();
  }

  private BoundCall bind(Expr.Call call) {
    return scope.session().library().function(call.function()).orElseThrow().signature().bind(call);
  }

  private Optional<Expr> argument(Expr.Call call, String name) {
    BoundCall bound = bind(call);
    return bound.signature().find(name).flatMap(bound::expression);
  }

  private Expr constant(Expr expression) {
    String name = "the value of " + expression.label();
    constants.put(name, scope.evaluate(expression));
    return Expr.name(name);
  }

  /**
   * Its values at other values of the raw inputs; empty if they depend on the other rows.
   *
   * @param numbers for the name of a raw input, its values as {@link Column#number} gives them
   */
  Optional<Column> at(int size, Function<String, IntToDoubleFunction> numbers) {
    if (frozen instanceof Expr.Name name && reads(name.name())) {
      return Optional.of(like(raws.get(name.name()).column(), size, numbers.apply(name.name())));
    }
    int[] probes = raws.values().stream().flatMapToInt(this::probes).distinct().toArray();
    Scope inner = scope;
    for (Map.Entry<String, Value> constant : constants.entrySet()) {
      inner = inner.with(constant.getKey(), constant.getValue());
    }
    for (Variable raw : raws.values()) {
      IntToDoubleFunction wanted = numbers.apply(raw.name());
      inner =
          inner.with(
              raw.name(),
              new Value.Vector(
                  like(
                      raw.column(),
                      size + probes.length,
                      index ->
                          index < size
                              ? wanted.applyAsDouble(index)
                              : raw.column().number(probes[index - size]))));
    }
    Column result = inner.vector(frozen).column();
    boolean faithful =
        result.size() == size + probes.length
            && IntStream.range(0, probes.length)
                .allMatch(probe -> agrees(result, size + probe, probes[probe]));
    return faithful ? Optional.of(like(result, size, result::number)) : Optional.empty();
  }

  private boolean agrees(Column result, int index, int row) {
    Column known = input.values().column();
    return result.text(index).equals(known.text(row))
        || !input.isFactor()
            && Math.abs(result.number(index) - known.number(row))
                <= 1e-9 * Math.abs(known.number(row));
  }

  /** A row of each level, or the first row and those of the extremes. */
  private IntStream probes(Variable raw) {
    Column column = raw.column();
    if (column instanceof FactorColumn
        || column instanceof LogicalColumn
        || makesFactorOf(raw.name())) {
      return Arrays.stream(firstOfEachLevel(column.asFactor())).filter(row -> row >= 0);
    }
    Range range = Range.of(column.numbers());
    return IntStream.concat(
        IntStream.of(0),
        DoubleStream.of(range.low(), range.high())
            .mapToInt(end -> RowSet.where(allRows, row -> column.number(row) == end).next(0))
            .filter(row -> row >= 0));
  }

  /** The first position of each level; -1 for one without rows. */
  static int[] firstOfEachLevel(FactorColumn factor) {
    int[] first = new int[factor.levels().size() + 1];
    Arrays.fill(first, -1);
    for (int position = factor.size() - 1; position >= 0; position--) {
      first[factor.code(position) + 1] = position;
    }
    return Arrays.copyOfRange(first, 1, first.length);
  }

  /** A column of the type and levels of another. */
  static Column like(Column pattern, int size, IntToDoubleFunction number) {
    if (pattern instanceof FactorColumn factor) {
      return FactorColumn.generate(
              factor.levels(), size, index -> (int) number.applyAsDouble(index) - 1)
          .withPlainText(factor.isPlainText());
    }
    if (pattern instanceof LogicalColumn) {
      return LogicalColumn.generate(size, number);
    }
    NumberColumn numbers = NumberColumn.generate(size, number);
    return pattern instanceof DateColumn ? DateColumn.of(numbers.numbers()) : numbers;
  }
}
