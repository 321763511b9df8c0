package org.plotbench.plot.regression.internal.call;

import java.util.Optional;
import org.plotbench.data.Attributes;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.plot.scatter.Censored;
import org.plotbench.stats.StartedLog;

/** The function {@code Tobit}. */
public final class TobitFunction implements ScriptFunction {
  private static final Parameter<Value.Vector> VALUES =
      Parameter.required("y", Types.NUMERIC, "The values.");
  private static final Parameter<Optional<Double>> LOW =
      Parameter.of(
          "limit",
          Types.NUMBER.orMissing(),
          "0",
          "Values up to this are left-censored there; NA for none.");
  private static final Parameter<Optional<Double>> HIGH =
      Parameter.of(
          "limhigh",
          Types.NUMBER.orMissing(),
          "NA",
          "Values from this on are right-censored there.");
  private static final Parameter<Boolean> LOGARITHM =
      Parameter.of(
          "log", Types.LOGICAL, "FALSE", "Whether logst is then applied to values and limits.");

  /** The attribute by which survreg knows these values. */
  private static final String MARK = "tobit";

  static boolean hasMade(Censored values) {
    return values.values().column().attributes().find(MARK).isPresent();
  }

  @Override
  public Signature signature() {
    return Signature.of(
            "Values that are censored at fixed limits, for survreg or a plot.",
            VALUES,
            LOW,
            HIGH,
            LOGARITHM)
        .example(
            "Spending that cannot be negative",
            "survreg(Tobit(durable) ~ age + quant, data=tobin)");
  }

  @Override
  public Value call(Arguments arguments) {
    Value.Vector given = arguments.get(VALUES);
    double low = arguments.get(LOW).orElse(Double.NEGATIVE_INFINITY);
    double high = arguments.get(HIGH).orElse(Double.POSITIVE_INFINITY);
    if (low >= high) {
      throw new Refusal(
          "limit must be below limhigh, but they are "
              + Numbers.exact(low)
              + " and "
              + Numbers.exact(high)
              + ".");
    }
    double[] y = given.column().numbers();
    NumberColumn limited =
        NumberColumn.generate(y.length, index -> Math.max(low, Math.min(high, y[index])));
    NumberColumn recorded = limited;
    if (arguments.get(LOGARITHM)) {
      StartedLog logarithm =
          StartedLog.calibrated(
              limited.numbers(), 1, arguments.expression(VALUES).orElseThrow().label());
      recorded = NumberColumn.generate(y.length, index -> logarithm.apply(limited.number(index)));
    }
    return new Censored(
        given.withColumn(
            recorded.withAttributes(Attributes.NONE.with(MARK, LogicalColumn.of(true)))),
        FactorColumn.generate(
            Censored.SIDES,
            y.length,
            index ->
                Double.isNaN(y[index])
                    ? -1
                    : y[index] <= low
                        ? Censored.LEFT
                        : y[index] >= high ? Censored.RIGHT : Censored.OBSERVED));
  }
}
