package org.plotbench.plot.regression.internal.residual;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.plot.regression.RegressionOptions;
import org.plotbench.plot.regression.internal.fit.Fit;
import org.plotbench.plot.regression.internal.fit.Model;

/**
 * The table {@code residuals}, which has the rows of weight 0 too. It keeps the rows' identity, so
 * that a plot of it is linked.
 */
public final class ResidualTable {
  private final Assessment assessment;
  private final RowIndex rows;
  private final IntUnaryOperator positionOf;
  private final Map<String, Column> columns = new LinkedHashMap<>();

  private ResidualTable(Assessment assessment) {
    this.assessment = assessment;
    Model model = assessment.model();
    rows = model.source().complete().rows();
    int[] positions = new int[rows.size() == model.size() ? 0 : rows.size()];
    for (int line = 0, next = 0; line < positions.length; line++) {
      positions[line] = model.complete().weight(line) > 0 ? next++ : -1;
    }
    positionOf = line -> positions.length == 0 ? line : positions[line];
  }

  public static DataSet of(Assessment assessment) {
    return new ResidualTable(assessment).build();
  }

  private DataSet build() {
    Model model = assessment.model();
    Fit fit = model.fit();
    double[] predictor =
        rows.size() == model.size()
            ? fit.predictor()
            : model.source().design().predict(fit.coefficients());
    double[] leverages = fit.leverages();
    ResidualSet residuals = assessment.residuals();
    RowSet marked = assessment.marked();
    columns.put("row", rows.numbers());
    columns.put("y", NumberColumn.of(model.complete().y()));
    columns.put("fit", NumberColumn.of(predictor));
    add("weight", fit::weight, 0);
    columns.put(
        "residual",
        NumberColumn.generate(
            rows.size(), assessment.rules().raw(fit, model.complete(), predictor)));
    add("leverage", position -> leverages[position], 0);
    add("stdres", residuals.standardized(), Double.NaN);
    add(
        "cook",
        position ->
            Math.pow(residuals.standardized().applyAsDouble(position), 2)
                * leverages[position]
                / (model.rank() * (1 - leverages[position])),
        Double.NaN);
    add("smooth", residuals.bias(), Double.NaN);
    add("smres", residuals.modified(), Double.NaN);
    columns.put(
        "marked",
        LogicalColumn.generate(
            rows.size(), line -> marked.contains(positionOf.applyAsInt(line)) ? 1 : 0));
    addIntervals();
    return DataSet.of(columns, rows);
  }

  private void addIntervals() {
    Optional<Intervals> intervals = assessment.intervals();
    add(
        "lowq",
        position -> intervals.isPresent() ? intervals.get().quantile(position, 0.25) : Double.NaN,
        Double.NaN);
    add(
        "uppq",
        position -> intervals.isPresent() ? intervals.get().quantile(position, 0.75) : Double.NaN,
        Double.NaN);
    add(
        "prob",
        position -> intervals.isPresent() ? intervals.get().probability(position) : Double.NaN,
        Double.NaN);
    Range withBar = assessment.data().options().get(RegressionOptions.BAR_PROBABILITIES);
    Column probabilities = columns.get("prob");
    columns.put(
        "bar",
        LogicalColumn.generate(
            rows.size(), line -> withBar.contains(probabilities.number(line)) ? 1 : 0));
  }

  private void add(String name, IntToDoubleFunction ofPosition, double withoutWeight) {
    columns.put(
        name,
        NumberColumn.generate(
            rows.size(),
            line -> {
              int position = positionOf.applyAsInt(line);
              return position < 0 ? withoutWeight : ofPosition.applyAsDouble(position);
            }));
  }
}
