package org.plotbench.plot.scatter.internal.call;

import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Notes;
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
import org.plotbench.plot.scatter.Censored;

/** The function {@code Surv}. */
public final class SurvFunction implements ScriptFunction {
  private static final Parameter<Value.Vector> TIME =
      Parameter.required("time", Types.NUMERIC, "The recorded values.");
  private static final Parameter<Value.Vector> STATUS =
      Parameter.optional(
              "status",
              Types.NUMERIC,
              "1 or TRUE for an observed value and 0 or FALSE for a censored one; or 2 and 1.")
          .alias("event");
  private static final Parameter<String> TYPE =
      Parameter.of(
              "type",
              Types.keyword("right", "left"),
              "'right'",
              "The side on which the true value of a censored one lies.")
          .labelled("Censored side");

  @Override
  public Signature signature() {
    return Signature.of(
            "Values of which some are censored, for a plot or a model.", TIME, STATUS, TYPE)
        .example("Survival with lung cancer", "plyx(Surv(time, status) ~ age, data=lung)");
  }

  @Override
  public Value call(Arguments arguments) {
    Value.Vector time = arguments.get(TIME);
    Column status = arguments.find(STATUS).orElse(Value.of(true)).column();
    if (status.size() != 1 && status.size() != time.size()) {
      throw new Refusal(
          "status has "
              + Notes.count(status.size(), "value")
              + ", but time has "
              + Numbers.grouped(time.size())
              + ".");
    }
    double observed = Range.of(status.numbers()).high() == 2 ? 2 : 1;
    int odd =
        RowSet.where(
                status.size(),
                index ->
                    !status.isMissing(index)
                        && status.number(index) != observed
                        && status.number(index) != observed - 1)
            .next(0);
    if (odd >= 0) {
      throw new Refusal(
          "status ("
              + arguments.expression(STATUS).orElseThrow().label()
              + ") must be 0 and 1, FALSE and TRUE, or 1 and 2, but has "
              + status.text(odd)
              + ".");
    }
    int side = arguments.get(TYPE).equals("left") ? Censored.LEFT : Censored.RIGHT;
    FactorColumn sides =
        FactorColumn.generate(
            Censored.SIDES,
            time.size(),
            index -> {
              double state = status.number(status.size() == 1 ? 0 : index);
              return Double.isNaN(state) ? -1 : state == observed ? Censored.OBSERVED : side;
            });
    return new Censored(
        status.missingCount() == 0
            ? time
            : time.withColumn(
                NumberColumn.generate(
                    time.size(),
                    index -> sides.isMissing(index) ? Double.NaN : time.column().number(index))),
        sides);
  }
}
