package org.plotbench.plot.strip.internal.labels;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.plotbench.data.Column;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.plot.Batch;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Frame;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Variable;
import org.plotbench.plot.strip.internal.Symbols;
import org.plotbench.plot.strip.internal.ValueAxis;
import org.plotbench.stats.Separation;

/** {@code separate}: in an expression the separated positions, and by itself their picture. */
public final class Separate implements Plot {
  private static final Parameter<Value.Vector> VALUES =
      Parameter.required("values", Types.column(ColumnType.NUMBER), "The numbers.")
          .labelled("Values");
  private static final Parameter<Double> DELTA =
      Parameter.required("delta", Types.NOT_NEGATIVE, "The least distance between them.")
          .labelled("Least distance");
  private static final Parameter<Double> LOWER =
      Parameter.optional("lower", Types.NUMBER, "No position lies below it.")
          .labelled("Lower bound");
  private static final Parameter<Double> UPPER =
      Parameter.optional("upper", Types.NUMBER, "No position lies above it.")
          .labelled("Upper bound");

  @Override
  public PlotSignature signature() {
    return Symbols.declare(
            PlotSignature.of(
                    "Separated values",
                    "Moves values as little as it can so that none are closer than delta; inside an expression it gives the positions.")
                .family("strip")
                .positional(VALUES, DELTA, LOWER, UPPER, Parameter.DATA))
        .named(Labelling.LABELS, Common.YLIM)
        .table(
            "separate",
            "A line for each row: row, value, position, and its cluster, numbered from the lowest.")
        .example("Telephones, kept apart", "separate(y1961, 5000, lower=0, data=phones)")
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    Batch batch = Batch.of(call, VALUES);
    double delta = call.get(DELTA);
    var bounds =
        new Range(call.find(LOWER).orElse(Double.NaN), call.find(UPPER).orElse(Double.NaN));
    LabelColumn.requireFinite(delta, batch.size());
    if (!LabelColumn.fits(Math.max(1, batch.size()), delta, bounds)) {
      throw new Refusal(
          Notes.count(batch.size(), "value")
              + " cannot be delta = "
              + Numbers.exact(delta)
              + " apart between lower = "
              + Numbers.exact(bounds.low())
              + " and upper = "
              + Numbers.exact(bounds.high())
              + ".");
    }
    Separation separation = Separation.of(batch.values(), delta, bounds);
    Labelling labelling = Labelling.of(call, batch.frame(), call.get(VALUES), Optional.of(delta));
    ValueAxis axis =
        ValueAxis.of(call, Range.of(batch.values()), true, true, batch.variable().label())
            .holding(Range.of(separation.positions()));
    return new SingleColumn(
            labelling,
            LabelColumn.at(labelling, batch.variable(), axis, separation.positions()),
            axis)
        .finish(
            call,
            call.figure()
                .value(inGivenOrder(call.get(VALUES), batch.frame(), separation.positions()))
                .table("separate", () -> table(batch, separation)));
  }

  private static Value inGivenOrder(Value.Vector given, Frame frame, double[] positions) {
    Column places =
        frame
            .get(new Variable("", NumberColumn.generate(given.size(), place -> place), null))
            .column();
    double[] all = new double[given.size()];
    Arrays.fill(all, Double.NaN);
    for (int position = 0; position < positions.length; position++) {
      all[(int) places.number(position)] = positions[position];
    }
    return given.withColumn(NumberColumn.of(all));
  }

  private static DataSet table(Batch batch, Separation separation) {
    Map<String, Column> columns = new LinkedHashMap<>();
    columns.put("row", batch.rows().numbers());
    columns.put("value", NumberColumn.of(batch.values()));
    columns.put("position", NumberColumn.of(separation.positions()));
    columns.put(
        "cluster",
        NumberColumn.generate(batch.size(), position -> separation.clusters()[position]));
    return DataSet.of(columns);
  }
}
