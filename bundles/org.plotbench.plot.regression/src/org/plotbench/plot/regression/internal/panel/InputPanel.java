package org.plotbench.plot.regression.internal.panel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.DataSet;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.data.TableBuilder;
import org.plotbench.graphics.Pen;
import org.plotbench.plot.regression.Quantity;
import org.plotbench.plot.regression.RegressionOptions;
import org.plotbench.plot.regression.Residuals;
import org.plotbench.plot.regression.internal.residual.ComponentEffects;
import org.plotbench.plot.scatter.Curve;
import org.plotbench.plot.scatter.MultiboxStyle;
import org.plotbench.plot.scatter.PanelContent;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.plot.scatter.ScatterPanel;
import org.plotbench.stats.RowValues;

/**
 * The residuals against one variable, with the reference line of its component effect if it is an
 * input of the model.
 */
public final class InputPanel implements PanelContent {
  private static final double BAR_WIDTH = 0.9;

  private final DiagnosticFigure figure;
  private final PlotVariable x;
  private final Optional<ComponentEffects.Component> component;
  private final Optional<double[]> added;
  private final double bandWidth;

  /**
   * Takes the parts.
   *
   * @param added the effect that is added to each residual, for partial residuals
   * @param bandWidth the half-width of the band in standard errors; NaN for none
   */
  public InputPanel(
      DiagnosticFigure figure,
      PlotVariable x,
      Optional<ComponentEffects.Component> component,
      Optional<double[]> added,
      double bandWidth) {
    this.figure = figure;
    this.x = x;
    this.component = component;
    this.added = added;
    this.bandWidth = bandWidth;
  }

  public PlotVariable x() {
    return x;
  }

  /** Makes its vertical variable. */
  public PlotVariable y() {
    return added.isEmpty()
        ? figure.variable(Quantity.RESIDUAL)
        : figure
            .data()
            .variable("(residual)", "Partial residual", RowValues.store(figure.data().size(), values(figure.residuals())), true);
  }

  private IntToDoubleFunction values(Residuals residuals) {
    IntToDoubleFunction raw = residuals.raw();
    return added.<IntToDoubleFunction>map(effects -> RowValues.of(raw).changedBy((values, from, count) -> {
  for (int index = 0; index < count; index++) {
    values[index] += effects[from + index];
  }
})).orElse(raw);
  }

  @Override
  public void fill(ScatterPanel panel) {
    if (panel.suitsMultiboxes()) {
      panel.addMultiboxes(MultiboxStyle.usual(false));
      panel.addLabelsBeside(panel.y(), figure.marked());
    } else {
      figure.addIntervals(panel);
      figure.addPoints(panel, RowSet.EMPTY);
    }
    if (component.isPresent()
        && figure.data().options().get(ScatterOptions.REFERENCE).own()
        && !Range.of(component.get().effect()).isEmpty()) {
      if (x.isFactor()) {
        addBars(panel);
      } else {
        addCurves(panel);
      }
    }
    figure.addSmooths(panel, this::values, DoubleUnaryOperator.identity());
  }

  private void addCurves(ScatterPanel panel) {
    figure.addReferenceLine(panel, line(0));
    if (!Double.isNaN(bandWidth)) {
      panel.addBand(panel.y(), line(-bandWidth), line(bandWidth));
      figure.explainBand(ScatterOptions.REFERENCE_LINES.lesserPen(figure.data().options()));
    }
  }

  private void addBars(ScatterPanel panel) {
    Pen pen = RegressionOptions.BARS.pen(figure.data().options());
    Curve line = line(0);
    Curve low = line(-bandWidth);
    Curve high = line(bandWidth);
    for (int level = 0; level < line.x().length; level++) {
      double at = line.x()[level];
      panel.addCurve(
          ScatterPanel.Depth.SMOOTH,
          panel.y(),
          new Curve(
              new double[] {at - BAR_WIDTH / 2, at + BAR_WIDTH / 2},
              new double[] {line.y()[level], line.y()[level]}),
          pen);
      if (!Double.isNaN(bandWidth)) {
        // Off the middle, where the axis of a multibox would hide it.
        double aside = at + 0.4 * BAR_WIDTH;
        panel.addCurve(
            ScatterPanel.Depth.SMOOTH,
            panel.y(),
            new Curve(new double[] {aside, aside}, new double[] {low.y()[level], high.y()[level]}),
            RegressionOptions.BARS.lesserPen(figure.data().options()));
      }
    }
    figure.explainReference(pen, false);
  }

  /** The reference line, moved by so many standard errors. */
  private Curve line(double errors) {
    ComponentEffects.Component known = component.orElseThrow();
    double[] y = new double[known.x().length];
    Arrays.setAll(
        y,
        point ->
            (added.isPresent() ? known.effect()[point] : 0 - known.effect()[point])
                + errors * known.error()[point]);
    return new Curve(known.x(), y);
  }

  /** The table {@code components}. */
  public static DataSet table(List<InputPanel> panels) {
    var table =
        new TableBuilder("variable", "point", "x", "level", "effect", "se", "line", "low", "high");
    for (InputPanel panel : panels.stream().filter(each -> each.component.isPresent()).toList()) {
      ComponentEffects.Component known = panel.component.orElseThrow();
      List<Curve> lines =
          List.of(panel.line(0), panel.line(-panel.bandWidth), panel.line(panel.bandWidth));
      for (int point = 0; point < known.x().length; point++) {
        table
            .add(panel.x.name())
            .add(point + 1)
            .add(known.x()[point])
            .add(panel.x.isFactor() ? panel.x.levels().get(point).label() : null)
            .add(known.effect()[point])
            .add(known.error()[point]);
        for (Curve line : lines) {
          table.add(line.y()[point]);
        }
      }
    }
    return table.build();
  }
}
