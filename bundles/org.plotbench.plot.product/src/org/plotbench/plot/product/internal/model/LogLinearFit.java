package org.plotbench.plot.product.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.plotbench.data.Notes;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.plot.product.internal.table.CrossTable;
import org.plotbench.plot.product.internal.table.Term;

/**
 * A log-linear model fitted to all cells of a table by iterative proportional fitting (Deming and
 * Stephan, "On a Least Squares Adjustment of a Sampled Frequency Table"). Cells are numbered with
 * the first variable of the formula fastest.
 */
public final class LogLinearFit {
  private static final int MOST_ROUNDS = 10_000;
  private static final double TOLERANCE = 1e-10;

  private final Generators generators;
  private final List<Term> terms;
  private final double[] observed;
  private final double[] expected;
  private final boolean converged;

  /** Fits a model, and notes what makes its tests doubtful. */
  public LogLinearFit(CrossTable table, Generators generators, Notes notes) {
    this.generators = generators;
    terms = generators.terms();
    if (terms.stream().mapToDouble(Term::size).reduce(1, (a, b) -> a * b) > CrossTable.MOST_CELLS) {
      throw new Refusal(
          "model would have more than a million cells, which drop=TRUE does not reduce. Use bin for numbers, or fewer variables.");
    }
    observed = new double[size(terms)];
    IntStream.range(0, table.size())
        .forEach(
            cell -> observed[index(terms, term -> table.level(cell, term))] = table.weight(cell));
    expected = new double[observed.length];
    Arrays.fill(expected, table.total() / observed.length);
    converged = fit(TOLERANCE * table.total());
    if (!converged) {
      notes.add(
          "The model did not converge in 10,000 rounds, so its expected values are approximate.");
    }
    if (table.total() > 0 && zeros() > 0) {
      notes.add(
          "The model fits "
              + Notes.count(zeros(), "cell")
              + " as 0; the degrees of freedom are not reduced for that.");
    }
    double[] weights =
        table.terms().weights().map(given -> given.column().numbers()).orElse(new double[0]);
    if (Arrays.stream(weights).anyMatch(weight -> weight != Math.rint(weight))) {
      notes.add("The weights are not whole numbers, but the tests of the model assume counts.");
    }
  }

  private boolean fit(double tolerance) {
    List<Margin> margins = generators.masks().stream().map(this::margin).toList();
    List<double[]> targets = margins.stream().map(margin -> margin.sums(observed)).toList();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Progress.checkCancelled();
      double worst = 0;
      for (int generator = 0; generator < margins.size(); generator++) {
        worst = Math.max(worst, margins.get(generator).rescale(expected, targets.get(generator)));
      }
      if (worst <= tolerance) {
        return true;
      }
    }
    return false;
  }

  /** The cell of a marginal table into which each cell of the whole one falls. */
  private record Margin(int size, int[] cellOf) {
    double[] sums(double[] values) {
      double[] sums = new double[size];
      for (int cell = 0; cell < values.length; cell++) {
        sums[cellOf[cell]] += values[cell];
      }
      return sums;
    }

    /** Returns how far off the margin was. */
    double rescale(double[] values, double[] target) {
      double[] sums = sums(values);
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] *= sums[cellOf[cell]] > 0 ? target[cellOf[cell]] / sums[cellOf[cell]] : 0;
      }
      return IntStream.range(0, size)
          .mapToDouble(cell -> Math.abs(sums[cell] - target[cell]))
          .max()
          .orElse(0);
    }
  }

  private Margin margin(int set) {
    List<Term> kept = generators.termsOf(set);
    return new Margin(
        size(kept),
        IntStream.range(0, observed.length)
            .map(cell -> index(kept, term -> level(terms, cell, term)))
            .toArray());
  }

  private static int size(List<Term> terms) {
    return terms.stream().mapToInt(Term::size).reduce(1, (a, b) -> a * b);
  }

  private static int index(List<Term> terms, ToIntFunction<Term> levelOf) {
    int index = 0;
    for (int place = terms.size() - 1; place >= 0; place--) {
      index = index * terms.get(place).size() + levelOf.applyAsInt(terms.get(place));
    }
    return index;
  }

  /** The level of one variable in a cell of the table of some variables. */
  public static int level(List<Term> terms, int cell, Term term) {
    int rest = cell;
    for (int place = 0; terms.get(place) != term; place++) {
      rest /= terms.get(place).size();
    }
    return rest % term.size();
  }

  public Generators generators() {
    return generators;
  }

  /** The number of cells. */
  public int size() {
    return observed.length;
  }

  public double observed(int cell) {
    return observed[cell];
  }

  public double expected(int cell) {
    return expected[cell];
  }

  /** The expected weight of a combination of levels. */
  public double expected(ToIntFunction<Term> levelOf) {
    return expected[index(terms, levelOf)];
  }

  public boolean converged() {
    return converged;
  }

  /** The number of cells that are fitted as 0. */
  public int zeros() {
    return (int) Arrays.stream(expected).filter(value -> value == 0).count();
  }

  /** G². */
  public double deviance() {
    return Math.max(
        0,
        2
            * IntStream.range(0, size())
                .mapToDouble(cell -> Residuals.logRatio(observed[cell], expected[cell]))
                .sum());
  }

  /** X². */
  public double pearson() {
    return IntStream.range(0, size())
        .mapToDouble(cell -> Math.pow(Residuals.PEARSON.of(observed[cell], expected[cell]), 2))
        .sum();
  }

  public int degreesOfFreedom() {
    return size()
        - 1
        - generators.effects().stream()
            .mapToInt(
                set ->
                    generators.termsOf(set).stream()
                        .mapToInt(term -> term.size() - 1)
                        .reduce(1, (a, b) -> a * b))
            .sum();
  }

  /** The upper tail of a statistic; NaN without degrees of freedom. */
  public double probability(double statistic) {
    int degrees = degreesOfFreedom();
    // Far out the tail is 0, and the continued fraction would overflow.
    return degrees == 0
        ? Double.NaN
        : statistic > 1e9 ? 0 : Gamma.regularizedGammaQ(degrees / 2.0, statistic / 2);
  }

  /**
   * The effects of a set of variables on the logarithm of the fit, by cell of their table; NaN if
   * any fit is 0.
   */
  public double[] effect(int set) {
    List<Term> kept = generators.termsOf(set);
    double[] effect =
        margin(set)
            .sums(
                Arrays.stream(expected)
                    .map(value -> value > 0 ? Math.log(value) : Double.NaN)
                    .toArray());
    Arrays.setAll(effect, cell -> effect[cell] * effect.length / expected.length);
    // Centring along each variable in turn removes all effects of lower order.
    for (Term centred : kept) {
      List<Term> others = kept.stream().filter(term -> term != centred).toList();
      var rest =
          new Margin(
              size(others),
              IntStream.range(0, effect.length)
                  .map(cell -> index(others, term -> level(kept, cell, term)))
                  .toArray());
      double[] sums = rest.sums(effect);
      Arrays.setAll(effect, cell -> effect[cell] - sums[rest.cellOf()[cell]] / centred.size());
    }
    return effect;
  }
}
