package org.plotbench.plot.scatter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Range;
import org.plotbench.options.Options;
import org.plotbench.plot.Variable;
import org.plotbench.stats.Extent;
import org.plotbench.stats.OrderStatistics;
import org.plotbench.stats.RowValues;

/**
 * The smoother that the options ask for, prepared for one x, so that simulations share the work.
 */
public final class Smoothing {

  private static final RowValues EQUAL_WEIGHTS =
      (into, from, count) -> Arrays.fill(into, 0, count, 1);

  private final Positions rows;
  private final int level;
  private final Smoother.Design design;
  private final Smoother.Fitter fitter;

  private Smoothing(Positions rows, int level, Smoother.Design design, Smoother.Fitter fitter) {
    this.rows = rows;
    this.level = level;
    this.design = design;
    this.fitter = fitter;
  }

  /**
   * Prepares one smooth of some rows; there is none for too few points or a constant x.
   *
   * @param x by position; NaN where a row takes no part
   * @param rough whether an error of about a pixel is allowed for few rows too, as for simulations
   */
  public static Optional<Smoothing> of(
      PlotData data, Positions rows, IntToDoubleFunction x, boolean rough) {
    return of(data, rows, -1, x, rough, () -> {});
  }

  /**
   * Computes a smooth for each level of {@code smooth.group}, or just one.
   *
   * @param tooFew is told of each that has too few points, with the name of any level
   */
  static List<Smooth> byGroup(
      PlotData data,
      Positions rows,
      IntToDoubleFunction x,
      IntToDoubleFunction y,
      Consumer<Optional<String>> tooFew) {
    Optional<FactorColumn> groups =
        data.find(RowArguments.SMOOTH_GROUP).map(group -> group.column().asFactor());
    List<Positions> parts =
        groups
            .map(factor -> rows.split(factor.levels().size(), factor::code))
            .orElse(List.of(rows));
    List<Smooth> smooths = new ArrayList<>();

    for (int part = 0; part < parts.size(); part++) {
      int level = groups.isPresent() ? part : -1;
      of(
              data,
              parts.get(part),
              level,
              x,
              false,
              () ->
                  tooFew.accept(
                      groups.map(
                          factor ->
                              data.nameOfLevel(
                                  RowArguments.SMOOTH_GROUP, factor.levels().get(level)))))
          .ifPresent(smoothing -> smooths.add(smoothing.fit(y)));
    }

    return smooths;
  }

  private static Optional<Smoothing> of(
      PlotData data,
      Positions rows,
      int level,
      IntToDoubleFunction x,
      boolean rough,
      Runnable tooFew) {
    Options options = data.options();
    Optional<Column> weights = data.find(RowArguments.SMOOTH_WEIGHTS).map(Variable::column);
    IntToDoubleFunction weight =
        weights.<IntToDoubleFunction>map(column -> rows.pick(column::number)).orElse(EQUAL_WEIGHTS);
    IntToDoubleFunction own = rows.pick(x);
    IntToDoubleFunction taking =
        weights.isEmpty()
            ? own
            : index ->
                Double.isFinite(weight.applyAsDouble(index))
                    ? own.applyAsDouble(index)
                    : Double.NaN;
    var sorted = OrderStatistics.of(rows.size(), taking);
    int count = sorted.count();
    if (count < options.get(ScatterOptions.SMOOTH_FEWEST)) {
      if (count > 0) {
        tooFew.run();
      }
      return Optional.empty();
    }
    Smoother smoother =
        data.catalogue().require(Smoother.POINT, options.get(ScatterOptions.SMOOTHER));
    int trimmed =
        smoother.isTrimmed()
            ? (int)
                Math.floor(
                    0.5
                        + 1e-9
                        + options
                            .get(ScatterOptions.SMOOTH_TRIM)
                            .map(share -> share * count)
                            .orElse(Math.pow(1.6, 2 * Math.log10(count))))
            : 0;
    var drawn = new Range(sorted.at(trimmed), sorted.at(count - 1 - trimmed));
    if (!(drawn.length() > 0) && !(Extent.of(rows.size(), taking).range().length() > 0)) {
      return Optional.empty();
    }
    double span =
        options.get(ScatterOptions.SPAN).orElse(Math.min(1.8 * Math.pow(count, -0.2), 0.98));
    var design =
        new Smoother.Design(
            rows.size(),
            taking,
            weight,
            count,
            span,
            options.get(ScatterOptions.SMOOTH_FITS),
            drawn,
            rough);
    return Optional.of(new Smoothing(rows, level, design, smoother.prepare(design)));
  }

  /** Smooths values given by position. */
  public Smooth fit(IntToDoubleFunction y) {
    return smooth(fitter.fit(rows.pick(y)));
  }

  /** Likewise, and faster if the result is close to an earlier one. */
  public Smooth fit(IntToDoubleFunction y, Smooth similar) {
    return smooth(fitter.fit(rows.pick(y), similar.curve()));
  }

  /**
   * The values of a smooth that was fitted here, by the index among its rows; NaN for a row that
   * took no part.
   */
  public IntToDoubleFunction valuesOf(Smooth smooth) {
    return fitter
        .atRows(smooth.curve())
        .orElse(
            index -> {
              double x = design.x().applyAsDouble(index);
              return Double.isNaN(x) ? x : smooth.curve().applyAsDouble(x);
            });
  }

  private Smooth smooth(DoubleUnaryOperator curve) {
    return new Smooth(rows, level, design.span(), design.drawn(), curve);
  }
}
