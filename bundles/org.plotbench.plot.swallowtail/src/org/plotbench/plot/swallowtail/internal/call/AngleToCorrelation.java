package org.plotbench.plot.swallowtail.internal.call;

import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.data.Range;
import org.plotbench.data.TableBuilder;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.swallowtail.internal.model.AngleRule;

/** The plot {@code anglecorr}. */
public final class AngleToCorrelation implements Plot {
  private static final Parameter<Value.Vector> DEGREES =
      Parameter.required(
              "degrees", Types.column(ColumnType.NUMBER), "Angles, from 0 to 360 degrees.")
          .labelled("Degrees");

  @Override
  public PlotSignature signature() {
    return Conversions.declare(
            PlotSignature.of(
                    "Angle as a correlation",
                    "The correlations that some angles stand for, by the linear and by the cosine rule.")
                .positional(DEGREES))
        .table("angles", "For each angle, its r by both rules.")
        .example("Angles on both ways round", "anglecorr(c(45, 146, 315))")
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    var conversions = new Conversions(call, DEGREES, new Range(0, 360));
    double[] degrees = conversions.values();
    return conversions
        .figure(
            (rule, at) -> rule.correlation(degrees[at]),
            (rule, at) -> degrees[at],
            Range.of(degrees).high() > 180 ? 360 : 180)
        .table("angles", () -> table(degrees))
        .build();
  }

  private static DataSet table(double[] angles) {
    var table = new TableBuilder("degrees", "cosine.r", "linear.r");
    for (double degrees : angles) {
      table
          .add(degrees)
          .add(AngleRule.COSINE.correlation(degrees))
          .add(AngleRule.LINEAR.correlation(degrees));
    }
    return table.build();
  }
}
