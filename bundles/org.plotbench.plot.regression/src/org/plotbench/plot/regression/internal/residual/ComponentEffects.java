package org.plotbench.plot.regression.internal.residual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.lang.Scope;
import org.plotbench.plot.regression.internal.design.Design;
import org.plotbench.plot.regression.internal.design.Input;
import org.plotbench.plot.regression.internal.design.ModelFrame;
import org.plotbench.plot.regression.internal.fit.Fit;
import org.plotbench.plot.regression.internal.fit.Lazy;
import org.plotbench.plot.regression.internal.fit.Model;
import org.plotbench.plot.scatter.Curve;
import org.plotbench.stats.Moments;

/** How the linear predictor changes when one input moves and the others stay typical. */
public final class ComponentEffects {
  private final Model model;
  private final Fit fit;
  private final Notes notes;
  private final Map<Integer, FrozenInput> frozen = new TreeMap<>();
  private final Lazy<List<ModelInput>> raws = new Lazy<>(this::findRaws);
  private final Map<String, Double> typicalRaw = new HashMap<>();
  private final Map<String, Double> typicalTransformed = new HashMap<>();
  private final Lazy<Predicate<double[]>> estimable;

  /**
   * The effect of an input at some of its values.
   *
   * @param x those values; for a factor its level numbers
   * @param effect NaN where the data do not determine it
   * @param error the standard error of the linear predictor there
   */
  public record Component(double[] x, double[] effect, double[] error) {}

  /** Rows made up for an effect; those with a level that the model has not seen are unknown. */
  private record Rows(Design design, RowSet unknown) {}

  public ComponentEffects(Model model, Scope outer, Notes notes) {
    this.model = model;
    this.notes = notes;
    fit = model.fit();
    ModelFrame source = model.source();
    Scope scope = source.within(outer);
    IntStream.range(0, source.inputs().size())
        .filter(source.formula()::uses)
        .forEach(
            place -> frozen.put(place, new FrozenInput(input(place), scope, source.allRows())));
    estimable =
        new Lazy<>(
            () ->
                fit.decomposition()
                    .estimability(Math.sqrt(Moments.sum(model.size(), fit::weight))));
  }

  private Input input(int place) {
    return model.source().inputs().get(place);
  }

  /** The raw or the transformed inputs, in order of first appearance. */
  public List<ModelInput> inputs(boolean transformed) {
    if (!transformed) {
      return raws.get();
    }
    Map<String, ModelInput> found = new LinkedHashMap<>();
    frozen.keySet().stream()
        .filter(place -> !input(place).offset())
        .forEach(
            place ->
                found.computeIfAbsent(input(place).values().name(), name -> transformed(place)));
    return List.copyOf(found.values());
  }

  private ModelInput transformed(int place) {
    return ModelInput.of(model.frame().get(input(place).values()), false, true);
  }

  private List<ModelInput> findRaws() {
    Map<String, ModelInput> found = new LinkedHashMap<>();
    frozen.values().stream()
        .flatMap(input -> input.raws().stream())
        .forEach(
            raw ->
                found.computeIfAbsent(
                    raw.name(),
                    name ->
                        ModelInput.of(
                            model.frame().get(raw),
                            frozen.values().stream().anyMatch(input -> input.makesFactorOf(name)),
                            false)));
    return List.copyOf(found.values());
  }

  /** The effect at so many evenly spaced values, or at the levels. */
  public Component of(ModelInput input, int points) {
    double[] x =
        input.shown().column() instanceof FactorColumn factor
            ? IntStream.rangeClosed(1, factor.levels().size()).asDoubleStream().toArray()
            : Curve.of(Range.of(input.own().numbers()), points, at -> 0).x();
    double[] own =
        input.shown().column() instanceof FactorColumn factor ? input.levelValues(factor) : x;
    Rows rows = rows(input, x.length, index -> own[index]);
    double[] effect = effects(input, rows);
    double[] error = new double[x.length];
    for (int point = 0; point < x.length; point++) {
      double[] row = rows.design.row(point);
      boolean known = Double.isFinite(effect[point]) && estimable.get().test(row);
      effect[point] = known ? effect[point] : Double.NaN;
      error[point] = known ? fit.standardError(row) : Double.NaN;
    }
    return new Component(x, effect, error);
  }

  /** The effect at each row's own value, with aliased coefficients counted as 0. */
  public double[] atRows(ModelInput input) {
    return effects(input, rows(input, model.size(), input.own()::number));
  }

  private double[] effects(ModelInput input, Rows rows) {
    double centre = typical(input);
    Rows reference = rows(input, 1, index -> centre);
    double base =
        reference.unknown.isEmpty() ? reference.design.predict(fit.coefficients())[0] : Double.NaN;
    double[] effects = rows.design.predict(fit.coefficients());
    Arrays.setAll(
        effects, index -> rows.unknown.contains(index) ? Double.NaN : effects[index] - base);
    return effects;
  }

  private double typical(ModelInput input) {
    return (input.transformed() ? typicalTransformed : typicalRaw)
        .computeIfAbsent(input.name(), name -> input.typical());
  }

  private Rows rows(ModelInput moved, int size, IntToDoubleFunction values) {
    List<Column> columns =
        new ArrayList<>(Collections.nCopies(model.source().inputs().size(), NumberColumn.of(0)));
    RowSet unknown = RowSet.EMPTY;
    for (int place : frozen.keySet()) {
      Column column =
          moved.transformed()
              ? ofTransformed(place, moved, size, values)
              : ofRaw(place, moved, size, values);
      if (fit.design().values().get(place) instanceof FactorColumn known) {
        FactorColumn coded = column.asFactor().withLevels(known.levels());
        unknown =
            unknown.union(
                RowSet.where(size, index -> coded.isMissing(coded.size() == 1 ? 0 : index)));
        columns.set(
            place,
            FactorColumn.generate(
                known.levels(), coded.size(), index -> Math.max(0, coded.code(index))));
      } else {
        columns.set(place, NumberColumn.of(column.numbers()));
      }
    }
    return new Rows(fit.design().on(columns, size), unknown);
  }

  private Column ofTransformed(int place, ModelInput moved, int size, IntToDoubleFunction values) {
    Input input = input(place);
    if (moved.transformed() && !input.offset() && input.values().name().equals(moved.name())) {
      return FrozenInput.like(moved.own(), size, values);
    }
    double centre =
        typicalTransformed.computeIfAbsent(
            input.values().name(), name -> transformed(place).typical());
    return FrozenInput.like(input.values().column(), 1, index -> centre);
  }

  private Column ofRaw(int place, ModelInput moved, int size, IntToDoubleFunction values) {
    FrozenInput input = frozen.get(place);
    Optional<Column> result =
        input.at(
            input.reads(moved.name()) ? size : 1,
            name -> {
              double centre =
                  typical(
                      raws.get().stream()
                          .filter(raw -> raw.name().equals(name))
                          .findFirst()
                          .orElseThrow());
              return name.equals(moved.name()) ? values : index -> centre;
            });
    if (result.isPresent()) {
      return result.get();
    }
    if (!input.reads(moved.name())) {
      return ofTransformed(place, moved, size, values);
    }
    notes.add(
        moved.name()
            + " has no reference line, since "
            + input(place).name()
            + " depends on all rows. Use transformed=TRUE.");
    return NumberColumn.of(Double.NaN);
  }
}
