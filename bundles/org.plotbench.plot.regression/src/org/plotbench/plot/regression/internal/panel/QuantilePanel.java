package org.plotbench.plot.regression.internal.panel;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plotbench.data.DataSet;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.RowSet;
import org.plotbench.data.TableBuilder;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.regression.DiagnosticPanel;
import org.plotbench.plot.regression.Diagnostics;
import org.plotbench.plot.regression.FittedModel;
import org.plotbench.plot.regression.Quantity;
import org.plotbench.plot.regression.internal.fit.Tail;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ReferenceLines;
import org.plotbench.plot.scatter.ScatterPanel;
import org.plotbench.stats.OrderStatistics;
import org.plotbench.stats.Ranks;
import org.plotbench.stats.RowNoise;
import org.plotbench.stats.RowValues;

/** The panel {@code qq}, which shows errors that are not normal. */
public final class QuantilePanel implements DiagnosticPanel {
  /**
   * Beyond so many rows, refitting and smoothing move a sorted normal sample by less than a pixel.
   */
  static final int REFITTED_UP_TO = 100_000;

  private static final double NORMAL_DEVIATION = 1.4826;

  @Override
  public String heading() {
    return "Normal QQ plot";
  }

  @Override
  public boolean isShownByDefault(Diagnostics diagnostics) {
    return diagnostics.model().kind() == FittedModel.Kind.LINEAR;
  }

  @Override
  public PlotVariable x(Diagnostics diagnostics) {
    return diagnostics.variable(Quantity.QUANTILE);
  }

  @Override
  public PlotVariable y(Diagnostics diagnostics) {
    return diagnostics.variable(Quantity.MODIFIED);
  }

  @Override
  public void fill(Diagnostics diagnostics, ScatterPanel panel) {
    panel.keepingLinesBehind();
    int size = diagnostics.data().size();
    IntToDoubleFunction values = panel.y().values();
    var sorted = OrderStatistics.of(size, values);
    diagnostics.addReferenceLine(
        panel,
        new ReferenceLines.Straight(
            0,
            (sorted.quantile(0.75) - sorted.quantile(0.25))
                / (2 * Tail.NORMAL.quantile(Math.log(0.25)))));
    if (diagnostics.simulations() > 0) {
      double median = sorted.median();
      double spread =
          NORMAL_DEVIATION
              * OrderStatistics.of(
                      size, position -> Math.abs(values.applyAsDouble(position) - median))
                  .median();
      if (sorted.count() > REFITTED_UP_TO && isShownByDefault(diagnostics)) {
        var noise = new RowNoise(diagnostics.data().options().get(SharedOptions.SEED));
        IntStream.range(0, diagnostics.simulations())
            .forEach(
                number ->
                    diagnostics.addSimulatedLine(
                        panel,
                        NormalScores.drawnLine(sorted.count(), spread, noise.stream(-1 - number))));
      } else {
        diagnostics.addSimulatedLines(
            panel,
            residuals ->
                NormalScores.line(
                    OrderStatistics.sorted(RowValues.store(size, residuals.modified()).values()),
                    spread));
      }
    }
    diagnostics.addPoints(panel, RowSet.EMPTY);
  }

  /** The table {@code qq} of a figure's panels of this kind. */
  static DataSet table(List<ScatterPanel> panels) {
    var table = new TableBuilder("rank", "row", "quantile", "value");
    for (ScatterPanel panel : panels) {
      int[] order =
          Ranks.order(NumberColumn.generate(panel.data().size(), panel.x().values()).numbers());
      for (int rank = 0; rank < order.length; rank++) {
        table
            .add(rank + 1)
            .add(panel.data().rows().number(order[rank]))
            .add(panel.x().value(order[rank]))
            .add(panel.y().value(order[rank]));
      }
    }
    return table.build();
  }
}
