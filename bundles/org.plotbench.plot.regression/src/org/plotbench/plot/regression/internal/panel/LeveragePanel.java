package org.plotbench.plot.regression.internal.panel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.DataSet;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.data.TableBuilder;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.regression.DiagnosticPanel;
import org.plotbench.plot.regression.Diagnostics;
import org.plotbench.plot.regression.FittedModel;
import org.plotbench.plot.regression.Quantity;
import org.plotbench.plot.regression.RegressionOptions;
import org.plotbench.plot.scatter.Curve;
import org.plotbench.plot.scatter.Extremes;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.PointStyle;
import org.plotbench.plot.scatter.ScatterPanel;
import org.plotbench.stats.Extent;

/** The panel {@code leverage}, which shows the rows that the fit depends on most. */
public final class LeveragePanel implements DiagnosticPanel {
  private static final double EVEN = 0.001;
  private static final int LISTED_POINTS = 50;
  private static final int VERTICES = 400;

  @Override
  public String heading() {
    return "Leverage plot";
  }

  @Override
  public boolean isShownByDefault(Diagnostics diagnostics) {
    boolean even = diagnostics.model().leverageRange().length() < EVEN;
    if (even) {
      diagnostics
          .data()
          .notes()
          .add(
              "The leverage panel is left out, since all leverages lie within 0.001. plotselect=c(leverage=1) shows it.");
    }
    return !even;
  }

  @Override
  public PlotVariable x(Diagnostics diagnostics) {
    return diagnostics.variable(Quantity.LEVERAGE);
  }

  @Override
  public PlotVariable y(Diagnostics diagnostics) {
    return diagnostics.variable(Quantity.STANDARDIZED);
  }

  @Override
  public void fill(Diagnostics diagnostics, ScatterPanel panel) {
    PlotData data = diagnostics.data();
    PlotVariable y = panel.y();
    for (double level :
        diagnostics.model().rank() == 0
            ? List.<Double>of()
            : data.options().get(RegressionOptions.COOK_LEVELS)) {
      addContour(diagnostics.model(), panel, level);
      diagnostics.explain(
          panel,
          Legend.Key.line("Cook's distance", RegressionOptions.COOK_LINES.pen(data.options())));
    }
    if (!y.isComplete()) {
      RowSet exact = RowSet.where(data.size(), position -> Double.isNaN(y.value(position)));
      PlotVariable atZero =
          data.variable(
                  y.name(), y.label(), position -> exact.contains(position) ? 0 : Double.NaN, false)
              .withRange(y.range());
      panel.addPoints(atZero, new PointStyle(RowSet.EMPTY, exact, Optional.of(new Symbol(8)), 0));
      panel.addLabelsBeside(atZero, exact);
    }
    Extremes rule =
        data.options()
            .get(RegressionOptions.MARK_EXTREMES)
            .find(panel.x().name(), 0)
            .orElse(Extremes.NONE);
    diagnostics.addPoints(panel, rule.highEnd().among(data.size(), panel.drawnX(y)));
  }

  private static void addContour(FittedModel model, ScatterPanel panel, double level) {
    double end = Math.min(1, panel.x().range().box().high());
    Curve upper =
        Curve.of(
            new Range(end / VERTICES, end), VERTICES, leverage -> contour(model, level, leverage));
    Pen pen = RegressionOptions.COOK_LINES.pen(panel.data().options());
    for (int sign : new int[] {1, -1}) {
      var curve =
          new Curve(upper.x(), Arrays.stream(upper.y()).map(value -> sign * value).toArray());
      panel.addCurve(ScatterPanel.Depth.SMOOTH, panel.y(), curve, pen);
      panel.add(
          ScatterPanel.Depth.LABEL,
          (canvas, area) -> {
            double x = area.x().pixelOfCoordinate(end);
            double y = area.y().pixelOfCoordinate(curve.y()[VERTICES - 1]);
            Text label =
                Text.at(
                        Numbers.rounded(distance(model, level), 2),
                        x - 3,
                        y - sign,
                        canvas.textStyle().scaled(0.75).withColour(pen.colour()))
                    .anchored(1, sign > 0 ? 0 : 1);
            // In a small panel the rows' names need the room.
            boolean roomy = !canvas.isBare() && area.box().height() > 8 * canvas.textStyle().size();
            if (roomy && area.innerBox().contains(x - 2, y) && area.label(canvas, label)) {
              canvas.add(
                  Region.of(label.outline()).describedBy(() -> "Cook's distance " + label.whole()));
            }
          });
    }
  }

  private static double distance(FittedModel model, double level) {
    return level * level / (model.size() - model.rank());
  }

  private static double contour(FittedModel model, double level, double leverage) {
    return Math.sqrt(distance(model, level) * model.rank() * (1 - leverage) / leverage);
  }

  /** The table {@code cook} of a figure's panels of this kind. */
  static DataSet table(FittedModel model, List<ScatterPanel> panels) {
    var table = new TableBuilder("level", "distance", "point", "leverage", "stdres");
    for (ScatterPanel panel : panels) {
      double highest = Extent.of(model.size(), panel.drawnX(panel.y())).range().high();
      for (double level : panel.data().options().get(RegressionOptions.COOK_LEVELS)) {
        for (int point = 1; point <= LISTED_POINTS; point++) {
          double leverage = highest * point / LISTED_POINTS;
          table
              .add(level)
              .add(distance(model, level))
              .add(point)
              .add(leverage)
              .add(contour(model, level, leverage));
        }
      }
    }
    return table.build();
  }
}
