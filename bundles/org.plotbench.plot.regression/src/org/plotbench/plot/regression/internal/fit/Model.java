package org.plotbench.plot.regression.internal.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.data.TableBuilder;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Example;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Frame;
import org.plotbench.plot.regression.FittedModel;
import org.plotbench.plot.regression.internal.design.Design;
import org.plotbench.plot.regression.internal.design.ModelFrame;
import org.plotbench.plot.scatter.ReferenceLines;
import org.plotbench.stats.Extent;

/**
 * A fitted model as a value of the call language. Its positions are its rows of positive weight.
 */
public final class Model implements FittedModel, Value.Custom, ReferenceLines.Source {

  private final ModelFrame source;
  private final Observations complete;
  private final Frame frame;
  private final Fit fit;
  private final Function<Model, DataSet> residuals;

  /**
   * Fits a model, with notes on what the user should know.
   *
   * @param complete the response on the complete rows
   * @param residuals makes the table of that name
   */
  public Model(
      ModelFrame source,
      Observations complete,
      BiFunction<Design, Observations, Fit> fitter,
      Function<Model, DataSet> residuals,
      Notes notes) {
    this.source = source;
    this.complete = complete;
    this.residuals = residuals;
    IntPredicate counts = position -> complete.weight(position) > 0;
    frame = source.complete().keep(counts);
    if (frame.size() == 0) {
      throw new Refusal("There are no rows to fit: all weights are 0.");
    }
    if (frame == source.complete()) {
      fit = fitter.apply(source.design(), complete);
    } else {
      int[] positions = RowSet.where(source.complete().size(), counts).toArray();
      fit = fitter.apply(source.design().take(positions), complete.take(positions));
    }
    List<String> aliased =
        IntStream.range(0, fit.design().width())
            .filter(fit.decomposition()::isAliased)
            .mapToObj(fit.design().names()::get)
            .toList();
    if (!aliased.isEmpty()) {
      notes.add(
          Notes.listed(aliased.size(), aliased::get)
              + (aliased.size() == 1
                  ? " is aliased with earlier columns, so its estimate is NA."
                  : " are aliased with earlier columns, so their estimates are NA."));
    }
    fit.warnings().forEach(notes::add);
  }

  public ModelFrame source() {
    return source;
  }

  /** The response on the complete rows, those of weight 0 too. */
  public Observations complete() {
    return complete;
  }

  /** The rows of positive weight. */
  public Frame frame() {
    return frame;
  }

  public Fit fit() {
    return fit;
  }

  @Override
  public Kind kind() {
    return fit instanceof LinearFit
        ? Kind.LINEAR
        : fit instanceof GeneralizedFit ? Kind.GENERALIZED : Kind.CENSORED;
  }

  @Override
  public boolean isBinary() {
    return complete.binary();
  }

  @Override
  public boolean hasUnequalWeights() {
    Range weights = Extent.of(size(), fit::weight).range();
    return weights.length() > 1e-9 * weights.high();
  }

  @Override
  public Range leverageRange() {
    return Range.of(fit.leverages());
  }

  @Override
  public String formula() {
    return source.typed().toExpr().source();
  }

  @Override
  public int size() {
    return frame.size();
  }

  @Override
  public int rank() {
    return fit.decomposition().rank();
  }

  @Override
  public double sigma() {
    return fit.sigma();
  }

  /** Behind a link or a logarithm, the coefficients are no line of the response. */
  @Override
  public Optional<ReferenceLines.Straight> line() {
    boolean onResponse =
        fit instanceof LinearFit
            || fit instanceof CensoredFit censored && !censored.isLogarithmic();
    return onResponse && fit.design().hasIntercept() && fit.design().width() == 2 && rank() == 2
        ? Optional.of(new ReferenceLines.Straight(fit.coefficients()[0], fit.coefficients()[1]))
        : Optional.empty();
  }

  @Override
  public Optional<RowIndex> rows() {
    return Optional.of(frame.rows());
  }

  @Override
  public Map<String, Supplier<DataSet>> tables() {
    Map<String, Supplier<DataSet>> tables = new LinkedHashMap<>();
    tables.put("coefficients", this::coefficients);
    tables.put(
        "model",
        () ->
            new TableBuilder("n", "p", "df", "sigma", "deviance", "dropped")
                .add(size())
                .add(rank())
                .add(fit.freedom())
                .add(sigma())
                .add(fit.deviance())
                .add(source.dropped())
                .build());
    tables.put("residuals", () -> residuals.apply(this));
    return tables;
  }

  DataSet coefficients() {
    var table = new TableBuilder("term", "estimate", "se");
    for (int column = 0; column < fit.design().width(); column++) {
      boolean aliased = fit.decomposition().isAliased(column);
      double[] unit = new double[fit.design().width() + 1];
      unit[column] = 1;
      table
          .add(fit.design().names().get(column))
          .add(aliased ? Double.NaN : fit.coefficients()[column])
          .add(aliased ? Double.NaN : fit.standardError(unit));
    }
    return table.build();
  }

  @Override
  public List<Example> plots(Expr name) {
    List<Example> plots =
        new ArrayList<>(
            List.of(new Example("Regression diagnostics", Expr.call("plot.regr", name).source())));
    if (!source.formula().terms().isEmpty()) {
      plots.add(new Example("Residuals against inputs", Expr.call("plresx", name).source()));
      plots.add(
          new Example(
              "Partial residuals",
              Expr.call("plresx", name).with("addcomp", Expr.Keyword.TRUE).source()));
    }
    return plots;
  }

  @Override
  public String print() {
    return ModelSummary.of(this);
  }

  @Override
  public String describe() {
    return "a model";
  }
}
