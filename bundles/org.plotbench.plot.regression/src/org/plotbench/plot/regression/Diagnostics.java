package org.plotbench.plot.regression;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.plot.scatter.Curve;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ReferenceLines;
import org.plotbench.plot.scatter.ScatterPanel;

/**
 * One call's view of a model: its quantities, and the pieces from which a panel is made. Only this
 * bundle implements it.
 */
public interface Diagnostics {
  /** The model. */
  FittedModel model();

  /** The plotting data, whose rows are the model's rows of positive weight. */
  PlotData data();

  /** The real residuals. */
  Residuals residuals();

  /** A quantity with its ranges, which all panels share. */
  PlotVariable variable(Quantity quantity);

  /**
   * Adds the points, with labels for the rows of extreme standardized residual and for some more.
   */
  void addPoints(ScatterPanel panel, RowSet alsoLabelled);

  /**
   * Adds the bars between the conditional quartiles of residuals that are known only to lie in an
   * interval. The panel's y is the residual, perhaps shifted.
   */
  void addIntervals(ScatterPanel panel);

  /** Adds a reference line, unless {@code refline} is FALSE. */
  void addReferenceLine(ScatterPanel panel, ReferenceLines.Line line);

  /** Adds a key to the legend of the panel's page, for marks that the panel draws itself. */
  void explain(ScatterPanel panel, Legend.Key key);

  /** Adds the smooth of the panel's y, unless the call wants none. */
  void addSmooth(ScatterPanel panel);

  /**
   * Adds a smooth and its simulated companions, as far as the call wants them.
   *
   * @param values what is smoothed, for the real residuals and for those of each simulation; any
   *     thread may call it
   * @param back from the values of the smooth to those of y
   */
  void addSmooths(
      ScatterPanel panel,
      Function<Residuals, IntToDoubleFunction> values,
      DoubleUnaryOperator back);

  /** The number of simulations; 0 if the model or the call allows none. */
  int simulations();

  /**
   * Adds a line for each simulation. A linear model gets normal errors in these, instead of its
   * permuted residuals. Any thread may call the function.
   */
  void addSimulatedLines(ScatterPanel panel, Function<Residuals, Curve> line);

  /** Adds a simulated line that the panel has made itself. */
  void addSimulatedLine(ScatterPanel panel, Curve line);
}
