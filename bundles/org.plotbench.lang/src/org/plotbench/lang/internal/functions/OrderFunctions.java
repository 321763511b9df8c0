package org.plotbench.lang.internal.functions;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Spelling;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.internal.Vectors;
import org.plotbench.stats.Moments;
import org.plotbench.stats.OrderStatistics;
import org.plotbench.stats.Ranks;

/** Functions that put values or levels in order, or pick some of them. */
final class OrderFunctions {
  private static final Parameter<Boolean> DECREASING =
      Parameter.of("decreasing", Types.LOGICAL, "FALSE", "Whether the largest comes first.");
  private static final Parameter<Value.Vector> CONDITION =
      Parameter.required(
          "x",
          Types.VECTOR.where("TRUE or FALSE", vector -> vector.column() instanceof LogicalColumn),
          "The condition.");
  private static final Parameter<Value.Vector> SCORES =
      Parameter.required("X", Types.NUMERIC, "A number for each value; missing ones are left out.");
  private static final Parameter<String> SUMMARY =
      Parameter.of(
          "FUN",
          Types.keyword("mean", "median", "sum"),
          "\"mean\"",
          "What is taken of each level's numbers.");
  private static final Parameter<String> REFERENCE =
      Parameter.required("ref", Types.TEXT, "The level that comes first.");

  private OrderFunctions() {}

  static ScriptFunction named(String name) {
    return switch (name) {
      case "order" ->
          new Builtin(
              Signature.of(
                      "The positions that sort the values, with the missing ones last.",
                      Builtins.VALUES)
                  .named(DECREASING),
              OrderFunctions::order);
      case "sort" ->
          new Builtin(
              "The values in order, without the missing ones.",
              a -> Vectors.take(a.get(Builtins.VALUES), presentInOrder(a)),
              Builtins.VALUES,
              DECREASING);
      case "unique" ->
          new Builtin(
              "Each value once, where it first occurs.", OrderFunctions::unique, Builtins.VALUES);
      case "which" ->
          new Builtin(
              "The positions at which a condition is TRUE.", OrderFunctions::which, CONDITION);
      case "levels" ->
          new Builtin(
              "The levels of a factor, in their order.",
              a -> Value.ofText(factor(a).levels().toArray(String[]::new)),
              Builtins.VALUES);
      case "relevel" ->
          new Builtin(
              "Puts one level first, so that a model compares the others with it.",
              OrderFunctions::relevel,
              Builtins.VALUES,
              REFERENCE);
      case "reorder" ->
          new Builtin(
              Signature.of(
                      "Orders a factor's levels by a number.", Builtins.VALUES, SCORES, SUMMARY)
                  .named(DECREASING)
                  .example(
                      "Cylinders by fuel use", "levels(reorder(mtcars$cyl, mtcars$mpg, median))"),
              OrderFunctions::reorder);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static FactorColumn factor(Arguments arguments) {
    return arguments.get(Builtins.VALUES).column().asFactor().withPlainText(false);
  }

  private static int[] presentInOrder(Arguments arguments) {
    return presentInOrder(
        arguments.get(Builtins.VALUES).column().numbers(), arguments.get(DECREASING));
  }

  private static int[] presentInOrder(double[] values, boolean decreasing) {
    return Ranks.order(
        decreasing ? NumberColumn.generate(values.length, i -> -values[i]).numbers() : values);
  }

  private static IntStream missingLast(double[] values, boolean decreasing) {
    return IntStream.concat(
        Arrays.stream(presentInOrder(values, decreasing)),
        IntStream.range(0, values.length).filter(i -> Double.isNaN(values[i])));
  }

  private static Value fromOne(IntStream positions) {
    return Value.of(positions.mapToDouble(position -> position + 1).toArray());
  }

  private static Value order(Arguments arguments) {
    return fromOne(
        missingLast(arguments.get(Builtins.VALUES).column().numbers(), arguments.get(DECREASING)));
  }

  private static Value which(Arguments arguments) {
    Column test = arguments.get(CONDITION).column();
    return fromOne(IntStream.range(0, test.size()).filter(i -> test.number(i) == 1));
  }

  private static Value unique(Arguments arguments) {
    Column column = arguments.get(Builtins.VALUES).column();
    double[] values = column.numbers();
    int[] order = Ranks.order(values);
    IntStream firsts =
        IntStream.range(0, order.length)
            .filter(rank -> rank == 0 || values[order[rank]] != values[order[rank - 1]])
            .map(rank -> order[rank]);
    IntStream missing = IntStream.range(0, values.length).filter(column::isMissing).limit(1);
    return new Value.Vector(column.take(IntStream.concat(firsts, missing).sorted().toArray()));
  }

  private static Value relevel(Arguments arguments) {
    FactorColumn factor = factor(arguments);
    String first = arguments.get(REFERENCE);
    if (!factor.levels().contains(first)) {
      throw Spelling.unknown("level", first, factor.levels());
    }
    return arguments
        .get(Builtins.VALUES)
        .withColumn(
            factor.withLevels(
                Stream.concat(Stream.of(first), factor.levels().stream()).distinct().toList()));
  }

  private static Value reorder(Arguments arguments) {
    Value.Vector given = arguments.get(Builtins.VALUES);
    Vectors.commonSize("reorder", List.of(given, arguments.get(SCORES)));
    FactorColumn factor = factor(arguments);
    IntToDoubleFunction score = Vectors.repeating(arguments.get(SCORES).column());
    double[][] byLevel =
        Arrays.stream(factor.counts()).mapToObj(double[]::new).toArray(double[][]::new);
    int[] filled = new int[byLevel.length];
    for (int index = 0; index < factor.size(); index++) {
      int level = factor.code(index);
      if (level >= 0 && !Double.isNaN(score.applyAsDouble(index))) {
        byLevel[level][filled[level]++] = score.applyAsDouble(index);
      }
    }
    double[] summaries =
        IntStream.range(0, byLevel.length)
            .mapToDouble(
                level ->
                    summary(arguments.get(SUMMARY), Arrays.copyOf(byLevel[level], filled[level])))
            .toArray();
    return given.withColumn(
        factor.withLevels(
            missingLast(summaries, arguments.get(DECREASING))
                .mapToObj(factor.levels()::get)
                .toList()));
  }

  private static double summary(String kind, double[] values) {
    if (values.length == 0) {
      return Double.NaN;
    }
    return switch (kind) {
      case "median" -> OrderStatistics.of(values).median();
      case "sum" -> Moments.sum(values.length, i -> values[i]);
      default -> Moments.mean(values);
    };
  }
}
