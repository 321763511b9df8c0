package org.plotbench.lang.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Memory;
import org.plotbench.data.NumberColumn;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;

/** Arithmetic, comparison and three-valued logic on whole columns. */
final class Operators {
  private Operators() {}

  static Value apply(Expr.Unary unary, Value.Vector operand) {
    Column column = Vectors.numeric(operand.column(), unary.operand().label());
    return operand.withColumn(
        switch (unary.operator()) {
          case NOT -> LogicalColumn.generate(column.size(), i -> not(column.number(i)));
          case MINUS -> NumberColumn.generate(column.size(), i -> -column.number(i));
          default -> column;
        });
  }

  static Value apply(Expr.Binary binary, Value.Vector left, Value.Vector right) {
    Operator operator = binary.operator();
    if (operator == Operator.IN) {
      return left.withColumn(membership(left.column(), right.column()));
    }
    if (operator == Operator.COLON) {
      return sequence(
          Types.NUMBER.convert(left, "The start of " + binary.label()),
          Types.NUMBER.convert(right, "The end of " + binary.label()));
    }
    List<Value.Vector> operands = List.of(left, right);
    int size = Vectors.commonSize(binary.label(), operands);
    IntPredicate outcome = comparison(operator);
    if (outcome != null) {
      return Vectors.like(compare(binary, size, left.column(), right.column(), outcome), operands);
    }
    IntToDoubleFunction a =
        Vectors.repeating(Vectors.numeric(left.column(), binary.left().label()));
    IntToDoubleFunction b =
        Vectors.repeating(Vectors.numeric(right.column(), binary.right().label()));
    DoubleBinaryOperator operation = operation(operator);
    IntToDoubleFunction result =
        i -> operation.applyAsDouble(a.applyAsDouble(i), b.applyAsDouble(i));
    if (operator == Operator.AND || operator == Operator.OR) {
      return Vectors.like(LogicalColumn.generate(size, result), operands);
    }
    NumberColumn numbers = NumberColumn.generate(size, result);
    boolean shiftedDate =
        left.column() instanceof DateColumn != right.column() instanceof DateColumn
            && (operator == Operator.PLUS || operator == Operator.MINUS);
    return Vectors.like(shiftedDate ? DateColumn.of(numbers.numbers()) : numbers, operands);
  }

  private static DoubleBinaryOperator operation(Operator operator) {
    return switch (operator) {
      case PLUS -> Double::sum;
      case MINUS -> (a, b) -> a - b;
      case TIMES -> (a, b) -> a * b;
      case DIVIDE -> (a, b) -> a / b;
      case POWER -> (a, b) -> a == 1 ? 1 : Math.pow(a, b);
      case MODULO -> Operators::modulo;
      case WHOLE_DIVIDE ->
          (a, b) -> Double.isFinite(a / b) ? Math.rint((a - modulo(a, b)) / b) : a / b;
      case AND -> Operators::and;
      case OR -> (a, b) -> not(and(not(a), not(b)));
      default -> throw new IllegalArgumentException(operator.symbol());
    };
  }

  private static double modulo(double a, double b) {
    double rest = a % b;
    return rest != 0 && rest < 0 != b < 0 ? rest + b : rest;
  }

  private static double not(double a) {
    return Double.isNaN(a) ? a : a == 0 ? 1 : 0;
  }

  private static double and(double a, double b) {
    return a == 0 || b == 0 ? 0 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 1;
  }

  private static @Nullable IntPredicate comparison(Operator operator) {
    return switch (operator) {
      case EQUAL -> order -> order == 0;
      case UNEQUAL -> order -> order != 0;
      case LESS -> order -> order < 0;
      case AT_MOST -> order -> order <= 0;
      case GREATER -> order -> order > 0;
      case AT_LEAST -> order -> order >= 0;
      default -> null;
    };
  }

  private static Column compare(
      Expr.Binary binary, int size, Column left, Column right, IntPredicate outcome) {
    if (outcome.test(-1) != outcome.test(1)
        && (left instanceof NumberColumn || right instanceof NumberColumn)) {
      Vectors.numeric(left, binary.left().label());
      Vectors.numeric(right, binary.right().label());
    }
    List<Column> pair = comparable(left, right);
    IntToDoubleFunction a = Vectors.repeating(pair.get(0));
    IntToDoubleFunction b = Vectors.repeating(pair.get(1));
    return LogicalColumn.generate(
        size,
        index -> {
          double x = a.applyAsDouble(index);
          double y = b.applyAsDouble(index);
          if (Double.isNaN(x) || Double.isNaN(y)) {
            return Double.NaN;
          }
          return outcome.test(x < y ? -1 : x > y ? 1 : 0) ? 1 : 0;
        });
  }

  /** Two columns whose numbers compare as their values do. A factor's levels keep their order. */
  private static List<Column> comparable(Column left, Column right) {
    if (left instanceof DateColumn || right instanceof DateColumn) {
      return List.of(DateParsing.toDates(left, ""), DateParsing.toDates(right, ""));
    }
    if (!(left instanceof FactorColumn) && !(right instanceof FactorColumn)) {
      return List.of(left, right);
    }
    FactorColumn a = left.asFactor();
    FactorColumn b = right.asFactor();
    Stream<String> both =
        a.isPlainText()
            ? Stream.concat(b.levels().stream(), a.levels().stream())
            : Stream.concat(a.levels().stream(), b.levels().stream());
    List<String> levels =
        (a.isPlainText() && b.isPlainText() ? both.sorted(FactorColumn.CODE_POINT_ORDER) : both)
            .distinct()
            .toList();
    return List.of(a.withLevels(levels), b.withLevels(levels));
  }

  private static Column membership(Column values, Column table) {
    List<Column> pair = comparable(values, table);
    double[] sorted =
        Arrays.stream(pair.get(1).numbers()).map(number -> number + 0.0).sorted().toArray();
    Column sought = pair.get(0);
    return LogicalColumn.generate(
        values.size(), i -> Arrays.binarySearch(sorted, sought.number(i) + 0.0) >= 0 ? 1 : 0);
  }

  private static Value sequence(double from, double to) {
    int size =
        Memory.requireArray(
            Math.floor(Math.abs(to - from) + 1e-10) + 1, Double.BYTES, "The sequence");
    return new Value.Vector(
        NumberColumn.generate(size, index -> to < from ? from - index : from + index));
  }
}
