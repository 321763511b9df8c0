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

/** The plot {@code corrangle}. */
public final class CorrelationToAngle implements Plot {
  private static final Parameter<Value.Vector> CORRELATIONS =
      Parameter.required("r", Types.column(ColumnType.NUMBER), "Correlations, from -1 to 1.")
          .labelled("Correlations");

  @Override
  public PlotSignature signature() {
    return Conversions.declare(
            PlotSignature.of(
                    "Correlation as an angle",
                    "The angles that stand for some correlations, by the linear and by the cosine rule.")
                .positional(CORRELATIONS))
        .table(
            "angles", "For each r, its angle by both rules, and the linear one the long way round.")
        .example("Three correlations", "corrangle(c(-0.62, 0.5, 0.9))")
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    var conversions = new Conversions(call, CORRELATIONS, new Range(-1, 1));
    double[] r = conversions.values();
    return conversions
        .figure((rule, at) -> r[at], (rule, at) -> Math.toDegrees(rule.angle(r[at])), 180)
        .table("angles", () -> table(r))
        .build();
  }

  private static DataSet table(double[] correlations) {
    var table =
        new TableBuilder(
            "r",
            "cosine.radians",
            "cosine.degrees",
            "linear.radians",
            "linear.degrees",
            "reflex.degrees");
    for (double r : correlations) {
      double cosine = AngleRule.COSINE.angle(r);
      table
          .add(r)
          .add(cosine)
          .add(Math.toDegrees(cosine))
          .add(AngleRule.LINEAR.angle(r))
          .add(90 * (1 - r))
          .add(90 * (3 + r));
    }
    return table.build();
  }
}
