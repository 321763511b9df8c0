package org.plotbench.lang.internal.functions;

import static org.plotbench.lang.internal.functions.Builtins.SKIP_MISSING;
import static org.plotbench.lang.internal.functions.Builtins.VALUES;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Column;
import org.plotbench.data.NumberColumn;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.internal.Vectors;
import org.plotbench.stats.Moments;
import org.plotbench.stats.Ranks;
import org.plotbench.stats.StartedLog;

/** Functions that give a number for each number. */
final class MathFunctions {
  private static final Parameter<Double> BASE =
      Parameter.optional("base", Types.POSITIVE, "The base; by default e.");
  private static final Parameter<Integer> DIGITS =
      Parameter.of("digits", Types.whole(-300, 300), "0", "The number of decimals.");
  private static final Parameter<Value.Vector> CALIBRATION =
      Parameter.optional(
          "calib", Types.NUMERIC, "The values whose quartiles give the threshold; by default x.");
  private static final Parameter<Double> THRESHOLD =
      Parameter.optional("threshold", Types.POSITIVE, "Where the logarithm starts.");
  private static final Parameter<Double> POWER =
      Parameter.of("mult", Types.NUMBER, "1", "The power in the threshold q1 (q1/q3)^mult.");
  private static final Parameter<Boolean> CENTRE =
      Parameter.of("center", Types.LOGICAL, "TRUE", "Whether the mean is subtracted.");
  private static final Parameter<Boolean> SCALE =
      Parameter.of("scale", Types.LOGICAL, "TRUE", "Whether the spread is made 1.");

  private MathFunctions() {}

  static ScriptFunction named(String name) {
    return switch (name) {
      case "log" -> new Builtin("The logarithm.", MathFunctions::logarithm, VALUES, BASE);
      case "log10" -> each("The logarithm to base 10.", Math::log10);
      case "log2" -> each("The logarithm to base 2.", MathFunctions::log2);
      case "logst" ->
          new Builtin(
              "The started logarithm: log10, continued by its tangent below a threshold.",
              MathFunctions::startedLog,
              VALUES,
              CALIBRATION,
              THRESHOLD,
              POWER);
      case "exp" -> each("The exponential function.", Math::exp);
      case "sqrt" -> each("The square root.", Math::sqrt);
      case "abs" -> each("The absolute value.", Math::abs);
      case "sin" -> each("The sine of an angle in radians.", Math::sin);
      case "cos" -> each("The cosine of an angle in radians.", Math::cos);
      case "floor" -> each("Rounds down.", Math::floor);
      case "ceiling" -> each("Rounds up.", Math::ceil);
      case "round" ->
          new Builtin(
              "Rounds, halves to the even neighbour.", MathFunctions::round, VALUES, DIGITS);
      case "pmin" -> parallel("The smallest of several values at each position.", Math::min);
      case "pmax" -> parallel("The largest of several values at each position.", Math::max);
      case "rank" ->
          new Builtin(
              "The ranks; ties get their mean rank, and missing values stay missing.",
              MathFunctions::rank,
              VALUES);
      case "scale" ->
          new Builtin(
              "Standardises to mean 0 and standard deviation 1.",
              MathFunctions::standardise,
              VALUES,
              CENTRE,
              SCALE);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static ScriptFunction each(String summary, DoubleUnaryOperator function) {
    return new Builtin(summary, arguments -> map(arguments, function), VALUES);
  }

  private static Value map(Arguments arguments, DoubleUnaryOperator function) {
    Value.Vector vector = Builtins.numeric(arguments, VALUES);
    Column column = vector.column();
    return vector.withColumn(
        NumberColumn.generate(column.size(), i -> function.applyAsDouble(column.number(i))));
  }

  private static double log2(double value) {
    int exponent = Math.getExponent(value);
    return value == Math.scalb(1.0, exponent) && Double.isFinite(value)
        ? exponent
        : Math.log(value) / Math.log(2);
  }

  private static Value logarithm(Arguments arguments) {
    double base = arguments.find(BASE).orElse(Math.E);
    return map(
        arguments,
        base == 10
            ? Math::log10
            : base == 2 ? MathFunctions::log2 : x -> Math.log(x) / Math.log(base));
  }

  private static Value startedLog(Arguments arguments) {
    Parameter<Value.Vector> source =
        arguments.expression(CALIBRATION).isPresent() ? CALIBRATION : VALUES;
    StartedLog logarithm =
        arguments
            .find(THRESHOLD)
            .map(StartedLog::new)
            .orElseGet(
                () ->
                    StartedLog.calibrated(
                        Builtins.numeric(arguments, source).column().numbers(),
                        arguments.get(POWER),
                        arguments.expression(source).orElseThrow().label()));
    return map(arguments, logarithm::apply);
  }

  private static Value round(Arguments arguments) {
    int digits = arguments.get(DIGITS);
    double factor = Math.pow(10, Math.abs(digits));
    return map(
        arguments,
        digits == 0
            ? Math::rint
            : digits < 0 ? x -> Math.rint(x / factor) * factor : x -> round(x, factor));
  }

  /** As R: the nearer of the two candidates in double arithmetic, the even one on a tie. */
  private static double round(double value, double factor) {
    if (!(Math.abs(value * factor) < 1e15)) {
      return value;
    }
    double below = Math.floor(value * factor);
    double down = below / factor;
    double up = Math.ceil(value * factor) / factor;
    return value - down < up - value || value - down == up - value && below % 2 == 0 ? down : up;
  }

  private static ScriptFunction parallel(String summary, DoubleBinaryOperator better) {
    return new Builtin(
        Signature.of(summary, VALUES).rest("Further values.").named(SKIP_MISSING),
        arguments -> {
          Value.Vector result = Builtins.numeric(arguments, VALUES);
          boolean skip = arguments.get(SKIP_MISSING);
          for (Value.Vector next : Builtins.unnamedVectors(arguments)) {
            List<Value.Vector> pair = List.of(result, next);
            IntToDoubleFunction a = Vectors.repeating(result.column());
            IntToDoubleFunction b =
                Vectors.repeating(Vectors.numeric(next.column(), "Each argument"));
            int size = Vectors.commonSize(arguments.call().call().function(), pair);
            result =
                Vectors.like(
                    NumberColumn.generate(
                        size, i -> choose(a.applyAsDouble(i), b.applyAsDouble(i), better, skip)),
                    pair);
          }
          return result;
        });
  }

  private static double choose(
      double a, double b, DoubleBinaryOperator better, boolean skipMissing) {
    if (skipMissing && (Double.isNaN(a) || Double.isNaN(b))) {
      return Double.isNaN(a) ? b : a;
    }
    return better.applyAsDouble(a, b);
  }

  private static Value rank(Arguments arguments) {
    Value.Vector vector = arguments.get(VALUES);
    return vector.withColumn(NumberColumn.of(Ranks.mean(vector.column().numbers())));
  }

  private static Value standardise(Arguments arguments) {
    double[] present =
        Arrays.stream(Builtins.numeric(arguments, VALUES).column().numbers())
            .filter(x -> !Double.isNaN(x))
            .toArray();
    boolean centred = arguments.get(CENTRE);
    double centre = centred ? Moments.mean(present) : 0;
    double spread =
        centred
            ? Moments.standardDeviation(present)
            : Math.sqrt(
                Moments.sum(present.length, i -> present[i] * present[i]) / (present.length - 1));
    double divisor = arguments.get(SCALE) ? spread : 1;
    return map(arguments, x -> (x - centre) / divisor);
  }
}
