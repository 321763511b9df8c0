package org.plotbench.lang.internal.functions;

import static org.plotbench.lang.internal.functions.Builtins.SKIP_MISSING;
import static org.plotbench.lang.internal.functions.Builtins.VALUES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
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

/** Functions that reduce many numbers to a few. */
final class SummaryFunctions {
  private static final Parameter<List<Double>> PROBABILITIES =
      Parameter.of(
          "probs",
          Types.between(0, 1).several("numbers from 0 to 1", 1, 100_000),
          "c(0, 0.25, 0.5, 0.75, 1)",
          "The probabilities.");
  private static final Parameter<Value.Vector> SECOND =
      Parameter.required("y", Types.VECTOR, "The other values.");
  private static final Parameter<String> USE =
      Parameter.of(
          "use",
          Types.keyword(
              "everything", "complete", "complete.obs", "pairwise", "pairwise.complete.obs"),
          "\"everything\"",
          "Anything but \"everything\" leaves out incomplete pairs.");
  private static final Parameter<String> METHOD =
      Parameter.of(
          "method",
          Types.keyword("pearson", "spearman"),
          "\"pearson\"",
          "Whether values or ranks are correlated.");

  private SummaryFunctions() {}

  static ScriptFunction named(String name) {
    return switch (name) {
      case "min" ->
          pooled(
              "The smallest value.", x -> new double[] {Arrays.stream(x).min().orElse(Double.NaN)});
      case "max" ->
          pooled(
              "The largest value.", x -> new double[] {Arrays.stream(x).max().orElse(Double.NaN)});
      case "range" ->
          pooled(
              "The smallest and the largest value.",
              x ->
                  new double[] {
                    Arrays.stream(x).min().orElse(Double.NaN),
                    Arrays.stream(x).max().orElse(Double.NaN)
                  });
      case "sum" -> pooled("The sum.", x -> new double[] {Moments.sum(x.length, i -> x[i])});
      case "mean" -> single("The mean.", x -> x.length == 0 ? Double.NaN : Moments.mean(x), true);
      case "median" -> single("The median.", x -> quantiles(x, List.of(0.5))[0], true);
      case "sd" ->
          single("The standard deviation, with divisor n - 1.", Moments::standardDeviation, false);
      case "var" ->
          single(
              "The variance, with divisor n - 1.",
              x -> Math.pow(Moments.standardDeviation(x), 2),
              false);
      case "quantile" ->
          new Builtin(
              "Quantiles, interpolated linearly.",
              SummaryFunctions::quantile,
              VALUES,
              PROBABILITIES,
              SKIP_MISSING);
      case "cor" ->
          new Builtin(
              "The correlation of two variables.",
              SummaryFunctions::correlation,
              VALUES,
              SECOND,
              USE,
              METHOD);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static ScriptFunction pooled(String summary, UnaryOperator<double[]> reduce) {
    return new Builtin(
        Signature.of(summary, VALUES).rest("Further values.").named(SKIP_MISSING),
        arguments -> {
          List<Column> parts =
              new ArrayList<>(List.of(Builtins.numeric(arguments, VALUES).column()));
          Builtins.unnamedVectors(arguments)
              .forEach(more -> parts.add(Vectors.numeric(more.column(), "Each argument")));
          Column all = parts.size() == 1 ? parts.get(0) : Vectors.concatenate(parts);
          return result(all instanceof DateColumn, reduce.apply(used(all, arguments)));
        });
  }

  private static ScriptFunction single(
      String summary, ToDoubleFunction<double[]> reduce, boolean keepsDates) {
    return new Builtin(
        Signature.of(summary, VALUES).named(SKIP_MISSING),
        arguments -> {
          Column column = Builtins.numeric(arguments, VALUES).column();
          return result(
              keepsDates && column instanceof DateColumn,
              reduce.applyAsDouble(used(column, arguments)));
        });
  }

  private static Value result(boolean dated, double... numbers) {
    return dated ? new Value.Vector(DateColumn.of(numbers)) : Value.of(numbers);
  }

  private static double[] used(Column column, Arguments arguments) {
    double[] all = column.numbers();
    return arguments.get(SKIP_MISSING)
        ? Arrays.stream(all).filter(x -> !Double.isNaN(x)).toArray()
        : all;
  }

  private static Value quantile(Arguments arguments) {
    List<Double> probabilities = arguments.get(PROBABILITIES);
    double[] values = used(Builtins.numeric(arguments, VALUES).column(), arguments);
    return new Value.Vector(
        NumberColumn.of(quantiles(values, probabilities)),
        probabilities.stream().map(p -> Numbers.rounded(100 * p, 7) + "%").toList(),
        null);
  }

  private static double[] quantiles(double[] values, List<Double> probabilities) {
    // Infinite values count here, so they stand in as the largest doubles.
    var order =
        OrderStatistics.of(
            values.length, i -> Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, values[i])));
    Range finite = Range.of(values);
    return probabilities.stream()
        .mapToDouble(p -> order.count() < values.length ? Double.NaN : order.quantile(p))
        .map(q -> Math.abs(q) > 1e290 && !finite.contains(q) ? q * Double.POSITIVE_INFINITY : q)
        .toArray();
  }

  private static Value correlation(Arguments arguments) {
    Column x = Builtins.numeric(arguments, VALUES).column();
    Column y = Builtins.numeric(arguments, SECOND).column();
    if (x.size() != y.size()) {
      throw new Refusal(
          "cor needs x and y of equal length, but has lengths "
              + x.size()
              + " and "
              + y.size()
              + ".");
    }
    boolean all = arguments.get(USE).equals("everything");
    int[] pairs = RowSet.where(x.size(), i -> all || !x.isMissing(i) && !y.isMissing(i)).toArray();
    UnaryOperator<double[]> scores =
        arguments.get(METHOD).equals("spearman") ? Ranks::mean : values -> values;
    return Value.of(
        Moments.correlation(
            scores.apply(x.take(pairs).numbers()), scores.apply(y.take(pairs).numbers())));
  }
}
