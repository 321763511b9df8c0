package org.plotbench.plot.regression.internal.panel;

import org.plotbench.data.RowSet;
import org.plotbench.plot.regression.DiagnosticPanel;
import org.plotbench.plot.regression.Diagnostics;
import org.plotbench.plot.regression.FittedModel;
import org.plotbench.plot.regression.Quantity;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ScatterPanel;
import org.plotbench.stats.RowValues;

/**
 * Absolute residuals, which show unequal variance. Their roots are smoothed, since those are nearly
 * symmetric.
 */
public abstract class SpreadPanel implements DiagnosticPanel {
  @Override
  public PlotVariable y(Diagnostics diagnostics) {
    return diagnostics.variable(Quantity.ABSOLUTE);
  }

  @Override
  public void fill(Diagnostics diagnostics, ScatterPanel panel) {
    diagnostics.addPoints(panel, RowSet.EMPTY);
    diagnostics.addSmooths(
        panel,
        residuals ->
            RowValues.of(residuals.modified())
                .changedBy(
                    (values, from, count) -> {
                      for (int index = 0; index < count; index++) {
                        values[index] = Math.sqrt(Math.abs(values[index]));
                      }
                    }),
        root -> root < 0 ? 0 : root * root);
  }

  /** The panel {@code absresfit}. */
  public static final class ByFit extends SpreadPanel {
    @Override
    public String heading() {
      return "Spread against fit";
    }

    @Override
    public boolean isShownByDefault(Diagnostics diagnostics) {
      return !diagnostics.model().isBinary();
    }

    @Override
    public PlotVariable x(Diagnostics diagnostics) {
      return diagnostics.variable(Quantity.FIT);
    }
  }

  /** The panel {@code absresweights}. */
  public static final class ByWeight extends SpreadPanel {
    @Override
    public String heading() {
      return "Spread against weight";
    }

    @Override
    public boolean isShownByDefault(Diagnostics diagnostics) {
      return diagnostics.model().kind() == FittedModel.Kind.LINEAR
          && diagnostics.model().hasUnequalWeights();
    }

    @Override
    public PlotVariable x(Diagnostics diagnostics) {
      return diagnostics.variable(Quantity.WEIGHT);
    }
  }
}
