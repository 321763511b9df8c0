package org.plotbench.lang.internal.functions;

import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Column;
import org.plotbench.data.Memory;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Setting;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.internal.Vectors;
import org.plotbench.stats.RowNoise;

/** Repeatable random numbers. A session starts as if with {@code set.seed(1)}. */
final class RandomFunctions {
  private static final Setting<RowNoise> STREAM = new Setting<>(RowNoise.class, new RowNoise(1));
  private static final Parameter<Integer> SEED =
      Parameter.required(
          "seed", Types.whole(Integer.MIN_VALUE, Integer.MAX_VALUE), "Picks the stream.");
  private static final Parameter<Double> COUNT =
      Parameter.required("n", Types.NOT_NEGATIVE, "How many.");
  private static final Parameter<Value.Vector> MEAN =
      Parameter.of("mean", Types.NUMERIC, "0", "The mean.");
  private static final Parameter<Value.Vector> SPREAD =
      Parameter.of("sd", Types.NUMERIC, "1", "The standard deviation.");
  private static final Parameter<Value.Vector> LOW =
      Parameter.of("min", Types.NUMERIC, "0", "The lower end.");
  private static final Parameter<Value.Vector> HIGH =
      Parameter.of("max", Types.NUMERIC, "1", "The upper end.");

  private RandomFunctions() {}

  static ScriptFunction named(String name) {
    return switch (name) {
      case "set.seed" -> new Builtin("Restarts the random numbers.", RandomFunctions::seed, SEED);
      case "rnorm" ->
          random(
              "Normal random numbers.",
              MEAN,
              SPREAD,
              (noise, i, mean, spread) ->
                  spread < 0 ? Double.NaN : mean + spread * noise.normal(i));
      case "runif" ->
          random(
              "Uniform random numbers.",
              LOW,
              HIGH,
              (noise, i, low, high) ->
                  high < low ? Double.NaN : low + (high - low) * noise.uniform(i));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Value seed(Arguments arguments) {
    arguments.session().set(STREAM, new RowNoise(arguments.get(SEED)));
    return Value.NULL;
  }

  private interface Draw {
    double next(RowNoise noise, int position, double first, double second);
  }

  private static ScriptFunction random(
      String summary, Parameter<Value.Vector> first, Parameter<Value.Vector> second, Draw draw) {
    return new Builtin(
        summary,
        arguments -> {
          int size =
              Memory.requireArray(
                  arguments.get(COUNT), Double.BYTES, "The vector of random numbers");
          IntToDoubleFunction a = perDraw(arguments, first, size);
          IntToDoubleFunction b = perDraw(arguments, second, size);
          RowNoise noise = arguments.session().get(STREAM);
          arguments.session().set(STREAM, noise.stream(0));
          return new Value.Vector(
              NumberColumn.generate(
                  size, i -> draw.next(noise, i, a.applyAsDouble(i), b.applyAsDouble(i))));
        },
        COUNT,
        first,
        second);
  }

  private static IntToDoubleFunction perDraw(
      Arguments arguments, Parameter<Value.Vector> parameter, int size) {
    Column column = arguments.get(parameter).column();
    if (column.size() != 1 && column.size() != size) {
      throw new Refusal(
          parameter.name() + " must have 1 or " + size + " values, but has " + column.size() + ".");
    }
    return Vectors.repeating(column);
  }
}
