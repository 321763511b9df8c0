package org.plotbench.plot.product.internal.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plotbench.data.DataSet;
import org.plotbench.data.TableBuilder;
import org.plotbench.plot.product.internal.table.Term;
import org.plotbench.plot.product.internal.table.TermColumns;

/**
 * A fit, and how its residuals are judged.
 *
 * @param fit the fit
 * @param residuals their kind
 * @param cutoffs the sizes, ascending, at which their shade deepens
 */
public record Model(LogLinearFit fit, Residuals residuals, List<Double> cutoffs) {
  /** The residual's sign times the number of cutoffs that its size reaches. */
  public int shade(double residual) {
    return (int) Math.signum(residual)
        * (int) cutoffs.stream().filter(cutoff -> Math.abs(residual) >= cutoff).count();
  }

  /** The table {@code cells}. */
  public DataSet cellTable(boolean empty) {
    List<Term> terms = fit.generators().terms();
    var columns = new TermColumns(List.of(), terms, "observed", "expected", "residual", "shade");
    IntStream.range(0, empty ? 0 : fit.size())
        .forEach(
            cell -> {
              double residual = residuals.of(fit.observed(cell), fit.expected(cell));
              columns
                  .add(term -> LogLinearFit.level(terms, cell, term))
                  .add(fit.observed(cell))
                  .add(fit.expected(cell))
                  .add(residual)
                  .add(shade(residual));
            });
    return columns.table().build();
  }

  /** The table {@code fit}. */
  public DataSet fitTable(boolean empty) {
    var table = new TableBuilder("G2", "X2", "df", "p.G2", "p.X2", "zeros", "converged");
    if (!empty) {
      table
          .add(fit.deviance())
          .add(fit.pearson())
          .add(fit.degreesOfFreedom())
          .add(fit.probability(fit.deviance()))
          .add(fit.probability(fit.pearson()))
          .add(fit.zeros())
          .add(fit.converged());
    }
    return table.build();
  }

  /** The table {@code params}. */
  public DataSet parameterTable(boolean empty) {
    var table = new TableBuilder("term", "category", "estimate");
    if (empty) {
      return table.build();
    }
    boolean defined = fit.zeros() == 0;
    table.add("(Intercept)").addMissing().add(fit.effect(0)[0]);
    for (int set : fit.generators().effects()) {
      List<Term> terms = fit.generators().termsOf(set);
      double[] effect = fit.effect(set);
      IntStream.range(0, effect.length)
          .forEach(
              cell ->
                  table
                      .add(fit.generators().nameOf(set))
                      .add(
                          terms.stream()
                              .map(term -> term.levelName(LogLinearFit.level(terms, cell, term)))
                              .collect(Collectors.joining(":")))
                      .add(defined ? effect[cell] : Double.NaN));
    }
    return table.build();
  }
}
