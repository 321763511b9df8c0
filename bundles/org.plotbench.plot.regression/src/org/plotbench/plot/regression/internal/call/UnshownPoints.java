package org.plotbench.plot.regression.internal.call;

import java.util.function.DoublePredicate;
import org.plotbench.data.Notes;
import org.plotbench.data.RowSet;
import org.plotbench.plot.Common;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.regression.internal.fit.Model;
import org.plotbench.plot.regression.internal.residual.Assessment;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.ScatterPanel;

/** Tells the user of points that a panel cannot show. */
final class UnshownPoints {
  private UnshownPoints() {}

  /** Names the rows that the model fits exactly, which the standardized panels lack. */
  static void noteFullLeverage(Model model, Notes notes) {
    double[] leverages = model.fit().leverages();
    int[] exact =
        RowSet.where(model.size(), position -> leverages[position] > Assessment.FULL_LEVERAGE)
            .toArray();
    if (exact.length > 0) {
      notes.add(
          (exact.length == 1 ? "Row " : "Rows ")
              + Notes.listed(
                  exact.length,
                  index -> Integer.toString(model.frame().rows().number(exact[index])))
              + (exact.length == 1 ? " has" : " have")
              + " leverage 1, and so no standardized residual.");
    }
  }

  /** Counts the rows that lack a variable of the data, or lie beyond the call's limits. */
  static void note(PlotCall call, ScatterPanel panel) {
    note(panel, panel.x(), call.find(Common.XLIM).isPresent());
    note(panel, panel.y(), call.find(Common.YLIM).isPresent());
  }

  private static void note(ScatterPanel panel, PlotVariable variable, boolean limited) {
    Notes notes = panel.data().notes();
    int missing =
        variable.isComplete() || variable.given().isEmpty()
            ? 0
            : count(panel, variable, Double::isNaN);
    if (missing > 0) {
      notes.add(
          Notes.count(missing, "row") + " not shown: missing or infinite " + variable.name() + ".");
    }
    int beyond =
        limited
            ? count(
                panel,
                variable,
                value -> !Double.isNaN(value) && Double.isNaN(variable.range().coordinate(value)))
            : 0;
    if (beyond > 0) {
      notes.add(
          Notes.count(beyond, "point")
              + " not shown: beyond the limits of "
              + variable.name()
              + ".");
    }
  }

  private static int count(ScatterPanel panel, PlotVariable variable, DoublePredicate test) {
    Positions rows = panel.rows();
    return RowSet.where(rows.size(), at -> test.test(variable.value(rows.at(at)))).count();
  }
}
