package org.plotbench.plot.regression.internal.panel;

import org.plotbench.data.RowSet;
import org.plotbench.plot.regression.DiagnosticPanel;
import org.plotbench.plot.regression.Diagnostics;
import org.plotbench.plot.regression.Quantity;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ReferenceLines;
import org.plotbench.plot.scatter.ScatterPanel;

/** The panel {@code yfit}. */
public final class ResponsePanel implements DiagnosticPanel {
  @Override
  public String heading() {
    return "Response against fit";
  }

  @Override
  public boolean isShownByDefault(Diagnostics diagnostics) {
    return false;
  }

  @Override
  public PlotVariable x(Diagnostics diagnostics) {
    return diagnostics.variable(Quantity.MEAN);
  }

  @Override
  public PlotVariable y(Diagnostics diagnostics) {
    return diagnostics.variable(Quantity.RESPONSE);
  }

  @Override
  public void fill(Diagnostics diagnostics, ScatterPanel panel) {
    diagnostics.addReferenceLine(panel, new ReferenceLines.Straight(0, 1));
    diagnostics.addPoints(panel, RowSet.EMPTY);
    diagnostics.addSmooth(panel);
  }
}
