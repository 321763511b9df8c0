package org.plotbench.plot.regression.internal.panel;

import java.util.function.DoubleUnaryOperator;
import org.plotbench.data.RowSet;
import org.plotbench.plot.regression.DiagnosticPanel;
import org.plotbench.plot.regression.Diagnostics;
import org.plotbench.plot.regression.Quantity;
import org.plotbench.plot.regression.Residuals;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ReferenceLines;
import org.plotbench.plot.scatter.ScatterPanel;
import org.plotbench.stats.OrderStatistics;

/** The panel {@code resfit}, the Tukey-Anscombe plot. It shows a wrong regression function. */
public final class ResidualPanel implements DiagnosticPanel {
  @Override
  public String heading() {
    return "Residuals against fit";
  }

  @Override
  public boolean isShownByDefault(Diagnostics diagnostics) {
    return true;
  }

  @Override
  public PlotVariable x(Diagnostics diagnostics) {
    return diagnostics.variable(Quantity.FIT);
  }

  @Override
  public PlotVariable y(Diagnostics diagnostics) {
    return diagnostics.variable(Quantity.RESIDUAL);
  }

  @Override
  public void fill(Diagnostics diagnostics, ScatterPanel panel) {
    diagnostics.addIntervals(panel);
    diagnostics.addReferenceLine(
        panel,
        new ReferenceLines.Straight(
            OrderStatistics.of(diagnostics.data().size(), panel.x().values()).median(), -1));
    diagnostics.addPoints(panel, RowSet.EMPTY);
    diagnostics.addSmooths(panel, Residuals::raw, DoubleUnaryOperator.identity());
  }
}
