package org.plotbench.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.stats.DistinctValues;
import org.plotbench.stats.Ranks;

/**
 * A batch of finite numbers, perhaps in groups, as given by {@code x} or {@code values ~ group}.
 * Without groups, all rows count as group 0.
 */
public final class Batch {
  /** What a parameter for a batch accepts. */
  public static final ValueType<Value> TYPE =
      Types.FORMULA
          .<Value>map(formula -> formula)
          .or(Types.VECTOR.<Value>map(vector -> vector))
          .describedAs("numbers, or values ~ group")
          .editedBy(new Editor.Formula("values", "group", "", true));

  private static final int GLIMPSE = 10_000;

  private final Frame frame;
  private final Variable variable;
  private final double[] values;
  private final Optional<Variable> grouping;
  private final @Nullable FactorColumn codes;
  private final int leftOut;

  private Batch(PlotCall call, Variable given, Optional<Variable> groups) {
    given.requireNumbers();
    List<Variable> both = Stream.concat(Stream.of(given), groups.stream()).toList();
    Frame all = call.frame(both);
    frame = all.complete(both);
    leftOut = all.size() - frame.size();
    variable = frame.get(given);
    values = variable.column().numbers();
    grouping = groups.map(frame::get);
    codes = grouping.isPresent() ? grouping.get().column().asFactor() : null;
  }

  /**
   * Reads an argument of {@link #TYPE}. Rows with a missing or infinite value or a missing group
   * are left out with a note. Several grouping variables are crossed.
   */
  public static Batch of(PlotCall call, Parameter<? extends Value> parameter) {
    if (!(call.get(parameter) instanceof Value.Formula formula)) {
      return new Batch(call, call.variable(parameter).orElseThrow(), Optional.empty());
    }
    if (formula.given() != null) {
      throw new Refusal(parameter.name() + " cannot have a bar; write values ~ group.");
    }
    Expr left = formula.left();
    Stream<Expr> groups =
        left == null
            ? Stream.empty()
            : formula.rightTerms().stream().filter(term -> !term.source().equals("1"));
    return new Batch(
        call,
        call.variable(left == null ? formula.right() : left),
        groups.map(call::variable).map(Batch::asGroups).reduce(Batch::crossed));
  }

  private static Variable asGroups(Variable variable) {
    Column column = variable.column();
    // A measurement given by mistake is refused before each of its values becomes the name of a
    // level.
    if (!(column instanceof FactorColumn)
        && column.size() > GLIMPSE
        && DistinctValues.exact(GLIMPSE, column::number).count() > GLIMPSE / 2) {
      Common.requireFewPanels(
          variable.name(), DistinctValues.exact(column.size(), column::number).count());
    }
    FactorColumn factor = column.asFactor();
    Common.requireFewPanels(variable.name(), factor.levels().size());
    return new Variable(variable.name(), factor, variable.rows());
  }

  private static Variable crossed(Variable one, Variable other) {
    FactorColumn fast = one.column().asFactor();
    FactorColumn slow = other.column().asFactor();
    if (fast.size() != slow.size()) {
      throw new Refusal(one.name() + " and " + other.name() + " differ in length.");
    }
    String name = one.label() + " and " + other.label();
    int stride = fast.levels().size();
    Common.requireFewPanels(name, (long) stride * slow.levels().size());
    List<String> levels =
        slow.levels().stream()
            .flatMap(second -> fast.levels().stream().map(first -> first + "." + second))
            .toList();
    return new Variable(
        name,
        FactorColumn.generate(
            Spelling.unique(levels),
            fast.size(),
            row ->
                fast.isMissing(row) || slow.isMissing(row)
                    ? -1
                    : fast.code(row) + stride * slow.code(row)),
        one.rows());
  }

  /** The rows that are left, for looking up further variables. */
  public Frame frame() {
    return frame;
  }

  /** The rows that are left. */
  public RowIndex rows() {
    return frame.rows();
  }

  /** Their number. */
  public int size() {
    return values.length;
  }

  /** The number of rows that were left out as missing or infinite. */
  public int leftOut() {
    return leftOut;
  }

  /** The values under their name. */
  public Variable variable() {
    return variable;
  }

  /** The values by position. Do not write to the array. */
  public double[] values() {
    return values;
  }

  /** The factor that gives the groups, if there are any. */
  public Optional<Variable> grouping() {
    return grouping;
  }

  /**
   * The names of the groups, those without rows too; a single empty name if there is no grouping.
   */
  public List<String> groups() {
    FactorColumn factor = codes;
    return factor == null ? List.of("") : factor.levels();
  }

  /** The group of a position, from 0. */
  public int groupOf(int position) {
    FactorColumn factor = codes;
    return factor == null ? 0 : factor.code(position);
  }

  /**
   * The column {@code group} of a table with a line for each position; NA if there is no grouping.
   */
  public Column groupColumn() {
    FactorColumn factor = codes;
    return factor == null ? FactorColumn.generate(List.of(), size(), position -> -1) : factor;
  }

  /** The positions of each group, in row order. */
  public int[][] positionsByGroup() {
    return byGroup(index -> index);
  }

  /** The positions of each group in ascending order of value, equal ones in row order. */
  public int[][] sortedByGroup() {
    int[] order = Ranks.order(values);
    return codes == null ? new int[][] {order} : byGroup(index -> order[index]);
  }

  private int[][] byGroup(IntUnaryOperator positionAt) {
    FactorColumn factor = codes;
    int[] counts = factor == null ? new int[] {size()} : factor.counts();
    int[][] positions = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int index = size() - 1; index >= 0; index--) {
      int position = positionAt.applyAsInt(index);
      int group = groupOf(position);
      positions[group][--counts[group]] = position;
    }
    return positions;
  }

  /** A few words for the tab of a view: "values" or "values by group". */
  public String name() {
    return variable.label() + grouping.map(groups -> " by " + groups.label()).orElse("");
  }
}
