package org.plotbench.plot.swallowtail.internal.call;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.chart.Ticks;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Frame;
import org.plotbench.plot.Placement;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Variable;
import org.plotbench.plot.swallowtail.internal.draw.AngleCurves;
import org.plotbench.plot.swallowtail.internal.model.AngleRule;
import org.plotbench.stats.Pretty;

/** What {@code corrangle} and {@code anglecorr} share. */
final class Conversions {
  private final PlotCall call;
  private final RowIndex rows;
  private final double[] values;

  /** Reads the values of a parameter, which must be missing or lie in a range. */
  Conversions(PlotCall call, Parameter<Value.Vector> parameter, Range allowed) {
    this.call = call;
    Variable given = Variable.of(parameter.name(), call.get(parameter));
    Frame frame = call.frame(List.of(given));
    rows = frame.rows();
    values = frame.get(given).requireNumbers();
    for (double value : values) {
      if (!Double.isNaN(value) && !allowed.contains(value)) {
        throw new Refusal(
            "%s must lie from %s to %s, but has %s."
                .formatted(
                    parameter.name(),
                    Numbers.exact(allowed.low()),
                    Numbers.exact(allowed.high()),
                    Numbers.exact(value)));
      }
    }
  }

  static PlotSignature.Builder declare(PlotSignature.Builder signature) {
    return signature
        .named(Common.XLIM, Common.YLIM)
        .options(
            List.of(
                SharedOptions.GROUP_COLOURS,
                SharedOptions.SYMBOL_SIZE,
                SharedOptions.BASIC_SIZE,
                SharedOptions.BASIC_LINE_WIDTH))
        .options(SharedOptions.GRID_LINES);
  }

  double[] values() {
    return values;
  }

  /** The curves up to a half or a full turn, with the values marked. */
  Figure.Builder figure(
      ToDoubleBiFunction<AngleRule, Integer> r,
      ToDoubleBiFunction<AngleRule, Integer> degrees,
      int highest) {
    var curves = new AngleCurves(rows, r, degrees, call.options());
    Range across = AxisLimits.of(call, Common.XLIM, new Range(-1, 1).padded(0.03));
    Range up = AxisLimits.of(call, Common.YLIM, new Range(0, highest).padded(0.03));
    List<Tick> ticks =
        up.length() < 90 || up.length() > 720
            ? Ticks.linear(up)
            : Ticks.at(Pretty.within(up, up.length() > 200 ? 45 : 30));
    Axis x =
        Axis.of(across, Ticks.linear(across, 4, 4))
            .titled(call.find(Common.XLAB).orElse("Correlation r"), Common.XLAB.name())
            .limitedBy(Common.XLIM.name());
    Axis y =
        Axis.of(up, ticks)
            .titled(call.find(Common.YLAB).orElse("Angle in degrees"), Common.YLAB.name())
            .limitedBy(Common.YLIM.name());
    return call.figure()
        .legend(curves.legend())
        .panels(
            Placement.next(call.arguments().session(), 1),
            List.of(PanelSpec.of(x, y, (canvas, panel) -> curves.draw(canvas, panel, highest))));
  }
}
