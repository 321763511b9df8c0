package org.plotbench.plot.regression.internal.panel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Progress;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Placement;
import org.plotbench.plot.regression.Diagnostics;
import org.plotbench.plot.regression.FittedModel;
import org.plotbench.plot.regression.Quantity;
import org.plotbench.plot.regression.RegressionOptions;
import org.plotbench.plot.regression.Residuals;
import org.plotbench.plot.regression.internal.fit.Lazy;
import org.plotbench.plot.regression.internal.residual.Assessment;
import org.plotbench.plot.regression.internal.residual.Intervals;
import org.plotbench.plot.regression.internal.residual.ResidualTable;
import org.plotbench.plot.scatter.Curve;
import org.plotbench.plot.scatter.PanelContent;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.PointStyle;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.ReferenceLines;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.ScatterFigure;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.plot.scatter.ScatterPanel;
import org.plotbench.plot.scatter.Smooth;

/**
 * The panels of one call on a model, with their simulations, legend and tables. Open all panels,
 * then {@link #fill}, place and {@link #finish} them.
 */
public final class DiagnosticFigure implements Diagnostics {
  private static final Symbol PLUS = new Symbol(3);

  private final Assessment assessment;
  private final Options options;
  private final Positions shown;
  private final Quantities quantities;
  private final ScatterFigure scatter;
  private final SimulatedLines simulated;
  private final Lazy<Optional<IntervalBars.Reach>> reach;
  private final Map<ScatterPanel, Opened> opened = new LinkedHashMap<>();

  private final LineLegend legend = new LineLegend();

  private record Opened(String kind, boolean smoothed, PanelContent content) {}

  /** Starts a figure that shows some of the model's rows. */
  public DiagnosticFigure(Assessment assessment, Positions shown) {
    this.assessment = assessment;
    this.shown = shown;
    options = assessment.data().options();
    quantities = new Quantities(assessment);
    scatter = new ScatterFigure(assessment.data());
    simulated = new SimulatedLines(assessment);
    reach =
        new Lazy<>(
            () ->
                assessment
                    .intervals()
                    .map(
                        intervals ->
                            IntervalBars.Reach.of(
                                intervals,
                                residuals().raw(),
                                options.get(RegressionOptions.BAR_PROBABILITIES))));
  }

  public ScatterFigure scatter() {
    return scatter;
  }

  /** Opens a frame, which is filled later. */
  public ScatterPanel open(
      String kind, PlotVariable x, PlotVariable y, boolean smoothed, PanelContent content) {
    ScatterPanel panel = scatter.open(x, List.of(y), shown).ofKind(kind);
    opened.put(panel, new Opened(kind, smoothed, content));
    return panel;
  }

  /** Fills the panels, and runs the simulations that they ask for. */
  public void fill(Progress progress) {
    opened.forEach(
        (panel, plan) -> {
          boolean drawn =
              panel.fill(
                  frame -> {
                    plan.content.fill(frame);
                    frame.addGivenReferenceLines(frame.y());
                  });
          if (!drawn) {
            simulated.drop(panel);
          }
        });
    simulated.run(simulations(), progress);
    assessment.releaseSmoothers();
    for (ScatterPanel panel : opened.keySet()) {
      if (simulated.count(panel) > 0) {
        legend.add(
            panel,
            LineLegend.Kind.SIMULATED,
            Legend.Key.line(
                Notes.count(simulated.count(panel), "simulation"),
                ScatterOptions.SMOOTH_LINES.palePen(options)));
      }
    }
  }

  /** Lays some panels out, with a legend for their lines. */
  public void place(Figure.Builder figure, Placement placement, List<ScatterPanel> panels) {
    scatter.place(figure, placement, panels, legend.of(panels).stream().toArray(Legend[]::new));
  }

  @Override
  public void explain(ScatterPanel panel, Legend.Key key) {
    legend.add(panel, LineLegend.Kind.OTHER, key);
  }

  /** Adds the legends of the points, and the tables that all plots of a model have. */
  public void finish(Figure.Builder figure) {
    scatter.finish(figure);
    assessment.model().tables().forEach(figure::table);
    figure
        .table("residuals", () -> ResidualTable.of(assessment))
        .table(
            "panels",
            () ->
                scatter
                    .panelsTable()
                    .with(
                        "sims",
                        NumberColumn.of(
                            scatter.panels().stream().mapToDouble(simulated::count).toArray())));
  }

  public DataSet simulatedTable() {
    return simulated.table();
  }

  public DataSet quantileTable() {
    return QuantilePanel.table(panels("qq"));
  }

  public DataSet cookTable() {
    return LeveragePanel.table(model(), panels("leverage"));
  }

  private List<ScatterPanel> panels(String kind) {
    return opened.keySet().stream().filter(panel -> opened.get(panel).kind.equals(kind)).toList();
  }

  @Override
  public FittedModel model() {
    return assessment.model();
  }

  @Override
  public PlotData data() {
    return assessment.data();
  }

  @Override
  public Residuals residuals() {
    return assessment.residuals();
  }

  @Override
  public PlotVariable variable(Quantity quantity) {
    return quantities.get(quantity);
  }

  /** The rows of extreme standardized residual. */
  public RowSet marked() {
    return assessment.marked();
  }

  @Override
  public void addPoints(ScatterPanel panel, RowSet alsoLabelled) {
    // The standardized residuals of a binary response are Pearson's, not conditional medians.
    Optional<Intervals> intervals =
        assessment
            .intervals()
            .filter(
                any ->
                    !panel.y().isCensored()
                        && (!model().isBinary() || panel.y().name().equals("(residual)")));
    RowSet inexact =
        intervals
            .map(errors -> RowSet.where(data().size(), position -> !errors.isExact(position)))
            .orElse(RowSet.EMPTY);
    double pale = inexact.count() < data().size() ? options.get(ScatterOptions.CENSORED_PALE) : 0;
    panel.addPoints(
        panel.y(), new PointStyle(marked().union(alsoLabelled), inexact, Optional.of(PLUS), pale));
    if (!inexact.isEmpty()) {
      legend.add(
          panel,
          LineLegend.Kind.MEDIAN,
          Legend.Key.point(
              model().isBinary() ? "conditional median" : "censored: conditional median",
              PLUS,
              options.colour(options.get(SharedOptions.BASIC_COLOUR)).paled(pale),
              1));
    }
  }

  @Override
  public void addIntervals(ScatterPanel panel) {
    reach
        .get()
        .filter(bars -> !Range.of(bars.down()).isEmpty())
        .ifPresent(
            bars -> {
              panel.add(ScatterPanel.Depth.BACKGROUND, new IntervalBars(panel, bars));
              Pen pen = IntervalBars.pen(options).withWidth(1.2);
              legend.add(
                  panel,
                  LineLegend.Kind.QUARTILES,
                  Legend.Key.of(
                      "conditional quartiles",
                      (canvas, box) ->
                          canvas.line(
                              box.centreX(), box.top() + 1, box.centreX(), box.bottom() - 1, pen)));
            });
  }

  @Override
  public void addReferenceLine(ScatterPanel panel, ReferenceLines.Line line) {
    if (options.get(ScatterOptions.REFERENCE).own()) {
      panel.addReferenceLine(panel.y(), line);
      legend.add(
          panel,
          LineLegend.Kind.REFERENCE,
          Legend.Key.line("reference line", ScatterOptions.REFERENCE_LINES.pen(options)));
    }
  }

  void explainBars(ScatterPanel panel, Pen pen) {
    legend.add(panel, LineLegend.Kind.BARS, Legend.Key.line("reference level", pen));
  }

  void explainBand(ScatterPanel panel, Pen pen) {
    legend.add(
        panel,
        LineLegend.Kind.BAND,
        Legend.Key.line(
            Numbers.rounded(100 * (1 - options.get(RegressionOptions.TEST_LEVEL)), 6) + " % band",
            pen));
  }

  @Override
  public void addSmooth(ScatterPanel panel) {
    addRealSmooths(panel, panel.y().values(), DoubleUnaryOperator.identity());
  }

  @Override
  public void addSmooths(
      ScatterPanel panel,
      Function<Residuals, IntToDoubleFunction> values,
      DoubleUnaryOperator back) {
    if (addRealSmooths(panel, values.apply(residuals()), back) && simulations() > 0) {
      simulated.requestSmooths(panel, values, back);
    }
  }

  private boolean addRealSmooths(
      ScatterPanel panel, IntToDoubleFunction values, DoubleUnaryOperator back) {
    if (!opened.get(panel).smoothed
        || !options.get(ScatterOptions.SMOOTH)
        || panel.x().isFactor()
        || panel.y().isFactor()) {
      return false;
    }
    IntToDoubleFunction x = panel.drawnX(panel.y());
    Optional<Smooth> single = Optional.empty();
    if (!isGrouped()) {
      single =
          x == assessment.fitted() && shown == assessment.all() && values == residuals().raw()
              ? assessment.residuals().smooth()
              : assessment.smoothing(shown, x, false).map(smoothing -> smoothing.fit(values));
    }
    List<Smooth> smooths = single.map(List::of).orElseGet(() -> panel.smooths(panel.y(), values));
    smooths.forEach(smooth -> panel.addSmooth(panel.y(), smooth.map(back)));
    single.ifPresent(
        smooth ->
            legend.add(
                panel,
                LineLegend.Kind.SMOOTH,
                Legend.Key.line("smooth", panel.smoothPen(panel.y(), -1))));
    return single.isPresent();
  }

  private boolean isGrouped() {
    return data().find(RowArguments.SMOOTH_GROUP).isPresent();
  }

  @Override
  public int simulations() {
    return model().kind() == FittedModel.Kind.CENSORED || isGrouped()
        ? 0
        : options.get(RegressionOptions.SIMULATIONS);
  }

  @Override
  public void addSimulatedLines(ScatterPanel panel, Function<Residuals, Curve> line) {
    if (simulations() > 0) {
      simulated.requestLines(panel, line);
    }
  }

  @Override
  public void addSimulatedLine(ScatterPanel panel, Curve line) {
    simulated.add(panel, line);
  }
}
