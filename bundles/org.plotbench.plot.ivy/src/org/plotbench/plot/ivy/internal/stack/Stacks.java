package org.plotbench.plot.ivy.internal.stack;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.Memory;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Parallel;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.data.TableBuilder;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.plot.Batch;
import org.plotbench.stats.DistinctValues;

/**
 * The stacks of a batch, numbered by group and then by position. Limits hide stacks but change
 * none.
 */
public final class Stacks {
  private final Batch batch;
  private final int[] stackOf;
  private final int[] groups;
  private final int[] frequencies;
  private final double[] lowest;
  private final double[] highest;
  private final double[] positions;
  private final int keyCount;
  private final Range limits;
  private final Range span;
  private final RowSet shown;
  private final Cells cells;

  /** An end of the limits that is NaN lies at the outermost stack. */
  public Stacks(Batch batch, Stacking rule, Range given) {
    this.batch = batch;
    double[] values = batch.values();
    stackOf = new int[Memory.requireArray(values.length, Integer.BYTES, "Stacking the values")];
    keyCount = number(position -> rule.key(batch.groupOf(position), values[position]));
    int count =
        batch.groups().size() == 1
            ? keyCount
            : number(position -> (double) batch.groupOf(position) * keyCount + stackOf[position]);
    groups = new int[count];
    frequencies = new int[count];
    lowest = new double[count];
    highest = new double[count];
    for (int position = 0; position < values.length; position++) {
      int stack = stackOf[position];
      double value = values[position];
      if (frequencies[stack]++ == 0) {
        groups[stack] = batch.groupOf(position);
        lowest[stack] = value;
        highest[stack] = value;
      } else if (value < lowest[stack]) {
        lowest[stack] = value;
      } else if (value > highest[stack]) {
        highest[stack] = value;
      }
    }
    positions =
        NumberColumn.generate(
                count,
                stack -> rule.position(rule.key(groups[stack], lowest[stack]), members(stack)))
            .numbers();
    limits = given.orElse(Range.of(positions));
    double only = Double.isNaN(given.low()) ? given.high() : given.low();
    span = limits.low() > limits.high() ? new Range(only, only) : limits;
    double slack = 1e-9 * Math.max(Math.abs(limits.low()), Math.abs(limits.high()));
    shown =
        RowSet.where(
            count,
            stack ->
                positions[stack] >= limits.low() - slack
                    && positions[stack] <= limits.high() + slack);
    cells = Cells.of(batch.rows(), count, position -> stackOf[position]);
  }

  /** Gives each row the rank of its key among the distinct keys, and returns their number. */
  private int number(IntToDoubleFunction key) {
    DistinctValues keys = DistinctValues.exact(stackOf.length, key);
    Parallel.forChunks(
        stackOf.length,
        (from, to) -> {
          for (int position = from; position < to; position++) {
            stackOf[position] = keys.indexOf(key.applyAsDouble(position));
          }
        });
    return keys.count();
  }

  public Batch batch() {
    return batch;
  }

  /** The division of the rows into stacks. */
  public Cells cells() {
    return cells;
  }

  /** The lowest and highest position that is shown. */
  public Range limits() {
    return limits;
  }

  /** What an axis must cover: the limits, or a single one that was given beyond all stacks. */
  public Range span() {
    return span;
  }

  /** The stacks within the limits. */
  public RowSet shown() {
    return shown;
  }

  /** The number of stacks that there would be without groups, if the rule is the same for all. */
  public int keyCount() {
    return keyCount;
  }

  public int group(int stack) {
    return groups[stack];
  }

  public double position(int stack) {
    return positions[stack];
  }

  public int frequency(int stack) {
    return frequencies[stack];
  }

  /** From the smallest to the largest member. */
  public Range members(int stack) {
    return new Range(lowest[stack], highest[stack]);
  }

  /** The largest frequency, whatever the limits. */
  public int largestFrequency() {
    return Arrays.stream(frequencies).max().orElse(0);
  }

  /** The number of rows beyond the limits. */
  public int hiddenRows() {
    return batch.size() - Arrays.stream(shown.toArray()).map(this::frequency).sum();
  }

  /** Starts a line of a table with a stack's group and position. */
  public TableBuilder startLine(TableBuilder table, int stack) {
    return table
        .add(batch.grouping().isPresent() ? batch.groups().get(groups[stack]) : null)
        .add(positions[stack]);
  }

  /** The table {@code members}. */
  public DataSet memberTable() {
    int[] members =
        RowSet.where(stackOf.length, position -> shown.contains(stackOf[position])).toArray();
    Map<String, Column> columns = new LinkedHashMap<>();
    columns.put("row", batch.rows().take(members).numbers());
    columns.put("group", batch.groupColumn().take(members));
    columns.put(
        "value", NumberColumn.generate(members.length, line -> positions[stackOf[members[line]]]));
    return DataSet.of(columns);
  }
}
