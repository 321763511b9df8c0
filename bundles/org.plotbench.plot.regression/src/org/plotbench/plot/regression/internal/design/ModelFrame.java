package org.plotbench.plot.regression.internal.design;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Frame;
import org.plotbench.plot.Variable;

/**
 * The data of a model as they were when it was fitted: its variables on all rows, and the rows that
 * are complete.
 */
public final class ModelFrame {
  private final Value.Formula typed;
  private final ModelFormula formula;
  private final Optional<DataSet> data;
  private final String dataName;
  private final Map<String, Value> named = new LinkedHashMap<>();
  private final List<Input> inputs;
  private final int allRows;
  private final Frame complete;
  private final int dropped;
  private final Design design;

  /**
   * Evaluates the right side of a formula, and drops the rows with a missing value there or in some
   * other variables.
   *
   * @param others the response and any weights
   */
  public ModelFrame(
      Arguments arguments, Value.Formula typed, ModelFormula formula, List<Variable> others) {
    this.typed = typed;
    this.formula = formula;
    Scope scope = arguments.scope();
    data = arguments.find(Parameter.DATA);
    dataName = arguments.expression(Parameter.DATA).map(Expr::source).orElse("");
    inputs = formula.written().stream().map(expression -> Input.of(expression, scope)).toList();
    typed.toExpr().names().stream()
        .filter(name -> data.flatMap(set -> set.find(name)).isEmpty())
        .forEach(name -> scope.find(name).ifPresent(value -> named.put(name, value)));
    List<Variable> all =
        Stream.concat(others.stream(), inputs.stream().map(Input::values)).toList();
    allRows = all.stream().mapToInt(variable -> variable.column().size()).max().orElse(0);
    Frame chosen = Frame.of(arguments, all);
    complete = withoutMissing(chosen, all);
    dropped = chosen.size() - complete.size();
    if (complete.size() == 0) {
      throw new Refusal(
          "There are no rows to fit: "
              + (dropped == 0
                  ? "the data, after any subset, have none."
                  : "each lacks a value of " + incomplete(all, " or ") + "."));
    }
    List<Column> values = IntStream.range(0, inputs.size()).mapToObj(this::onRows).toList();
    design = Design.of(inputs, values, formula.terms(), formula.intercept(), complete.size());
  }

  private static Frame withoutMissing(Frame frame, List<Variable> variables) {
    List<Variable> gappy =
        variables.stream()
            .filter(variable -> variable.column().missingCount() > 0)
            .map(frame::get)
            .toList();
    RowSet missing =
        gappy.stream()
            .map(variable -> RowSet.where(frame.size(), variable.column()::isMissing))
            .reduce(RowSet.EMPTY, RowSet::union);
    return missing.isEmpty()
        ? frame
        : frame.keep(
            position -> !missing.contains(position), "missing " + incomplete(gappy, " or "));
  }

  private static String incomplete(List<Variable> variables, String between) {
    return variables.stream()
        .filter(variable -> variable.column().missingCount() > 0)
        .map(Variable::name)
        .distinct()
        .collect(Collectors.joining(between));
  }

  private Column onRows(int place) {
    Input input = inputs.get(place);
    if (!formula.uses(place)) {
      return NumberColumn.of(0);
    }
    Variable taken = complete.get(input.values());
    if (!input.isFactor()) {
      return NumberColumn.of(requireFinite(taken.name(), taken.column().numbers()));
    }
    FactorColumn factor = taken.column().asFactor().withoutUnusedLevels();
    if (factor.levels().size() < 2) {
      throw new Refusal(
          input.name()
              + " has only the one level "
              + factor.levels().get(0)
              + " in the rows of the model. A factor needs two or more.");
    }
    return factor;
  }

  /** Values on the complete rows; refuses an infinite one. */
  public double[] requireFinite(String name, double[] values) {
    RowSet infinite = RowSet.where(values.length, position -> Double.isInfinite(values[position]));
    if (infinite.isEmpty()) {
      return values;
    }
    throw new Refusal(
        name
            + " is infinite in "
            + (infinite.count() > 1 ? Notes.count(infinite.count(), "row") + ", such as " : "")
            + "row "
            + complete.rows().number(infinite.next(0))
            + "."
            + (name.contains("log")
                ? " For a logarithm of values that may be 0, use logst()."
                : ""));
  }

  /** The formula as typed. */
  public Value.Formula typed() {
    return typed;
  }

  public ModelFormula formula() {
    return formula;
  }

  /** The argument {@code data} as typed, or empty. */
  public String dataName() {
    return dataName;
  }

  /** An input for each {@link ModelFormula#written} expression. */
  public List<Input> inputs() {
    return inputs;
  }

  /** The number of rows before any was dropped. */
  public int allRows() {
    return allRows;
  }

  /** The rows within the subset that have all values. */
  public Frame complete() {
    return complete;
  }

  /** The number of rows lost to missing values. */
  public int dropped() {
    return dropped;
  }

  /** The design of the complete rows. */
  public Design design() {
    return design;
  }

  /**
   * A scope in which the model's data and the names of its formula have the values that they had at
   * the fit.
   */
  public Scope within(Scope outer) {
    Scope scope = data.map(outer::with).orElse(outer);
    for (Map.Entry<String, Value> entry : named.entrySet()) {
      scope = scope.with(entry.getKey(), entry.getValue());
    }
    return scope;
  }

  /**
   * Another data set with the rows of the model's data, matched by their identity if it has more.
   */
  public DataSet aligned(DataSet other) {
    Optional<RowIndex> own =
        data.map(DataSet::rows).filter(rows -> rows.origin() == other.rows().origin());
    if (own.isPresent() && !(own.get().isWhole() && other.rows().isWhole())) {
      int[] positionOfRow = new int[own.get().origin().size()];
      Arrays.fill(positionOfRow, -1);
      IntStream.range(0, other.size())
          .forEach(position -> positionOfRow[other.rows().row(position)] = position);
      int[] positions =
          IntStream.range(0, own.get().size())
              .map(position -> positionOfRow[own.get().row(position)])
              .toArray();
      Map<String, Column> taken = new LinkedHashMap<>();
      other.columns().forEach((name, column) -> taken.put(name, column.take(positions)));
      return DataSet.of(taken, own.get());
    }
    if (other.size() != allRows) {
      throw new Refusal(
          "data has "
              + Notes.count(other.size(), "row")
              + ", but the model was fitted to data with "
              + Numbers.grouped(allRows)
              + ".");
    }
    return other;
  }
}
