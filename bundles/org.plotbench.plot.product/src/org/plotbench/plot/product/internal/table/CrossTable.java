package org.plotbench.plot.product.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.stats.DistinctValues;

/**
 * The combinations of levels that have rows, numbered with the outermost dimension slowest. So the
 * cells of any node are a run of numbers, and absent combinations cost nothing.
 */
public final class CrossTable {
  /** The most nodes, model cells or bins of a plot. */
  public static final int MOST_CELLS = 1_000_000;

  private final Terms terms;
  private final List<Split> splits;
  private final Cells cells;
  private final int[] firstRows;
  private final int[] counts;
  private final double[] weights;
  private final double total;

  /** Tabulates the rows of a formula. */
  public CrossTable(Terms terms) {
    this.terms = terms;
    splits = terms.outermostFirst().stream().flatMap(term -> term.splits().stream()).toList();
    int size = terms.frame().size();
    // One number for each row: first that of its combination, then that of its cell.
    int[] numbers = new int[Memory.requireArray(size, Integer.BYTES, "The table")];
    int keys = 1;
    for (Term term : terms.outermostFirst()) {
      keys = refine(numbers, keys, term);
    }
    IntToDoubleFunction weightOf = weightOf(terms);
    int[] first = new int[keys];
    int[] count = new int[keys];
    double[] sum = new double[keys];
    countRows(numbers, first, count);
    if (terms.weights().isEmpty()) {
      Arrays.setAll(sum, key -> count[key]);
    } else {
      addWeights(numbers, weightOf, sum);
    }
    int[] used = IntStream.range(0, keys).filter(key -> count[key] > 0).toArray();
    int[] cellOfKey = new int[keys];
    IntStream.range(0, used.length).forEach(cell -> cellOfKey[used[cell]] = cell);
    firstRows = Arrays.stream(used).map(key -> first[key]).toArray();
    counts = Arrays.stream(used).map(key -> count[key]).toArray();
    weights = Arrays.stream(used).mapToDouble(key -> sum[key]).toArray();
    total = Arrays.stream(weights).sum();
    if (!Double.isFinite(total)) {
      throw new Refusal("The weights " + terms.weightLabel() + " are too large to add up.");
    }
    if (used.length < keys) {
      Parallel.forChunks(
          size,
          (from, to) -> {
            for (int position = from; position < to; position++) {
              numbers[position] = cellOfKey[numbers[position]];
            }
          });
    }
    Cells counted = Cells.of(terms.frame().rows(), used.length, position -> numbers[position]);
    cells = terms.weights().isEmpty() ? counted : counted.weightedBy(weightOf);
  }

  /** The refusal of a table that is too large. */
  public static Refusal tooLarge(String what) {
    return new Refusal(
        "The formula gives more than a million "
            + what
            + ". Use drop=TRUE for nested variables, bin for numbers, or fewer variables.");
  }

  private static void countRows(int[] keys, int[] firstRows, int[] counts) {
    for (int position = 0; position < keys.length; position++) {
      if (counts[keys[position]]++ == 0) {
        firstRows[keys[position]] = position;
      }
    }
  }

  private static void addWeights(int[] keys, IntToDoubleFunction weightOf, double[] sums) {
    for (int position = 0; position < keys.length; position++) {
      sums[keys[position]] += weightOf.applyAsDouble(position);
    }
  }

  private static IntToDoubleFunction weightOf(Terms terms) {
    if (terms.weights().isEmpty()) {
      return position -> 1;
    }
    double[] values = terms.weights().get().column().numbers();
    return position -> values[position];
  }

  /**
   * Divides the combinations of the rows by one more variable, keeping their order, and returns how
   * many there may be now.
   */
  private static int refine(int[] keys, int count, Term term) {
    int[] codes = new int[term.size()];
    for (Split part : term.splits()) {
      Arrays.setAll(codes, level -> codes[level] * part.size() + part.codeOf(level));
    }
    int radix = term.splits().stream().mapToInt(Split::size).reduce(1, (a, b) -> a * b);
    if ((double) count * radix <= MOST_CELLS) {
      Parallel.forChunks(
          keys.length,
          (from, to) -> {
            for (int position = from; position < to; position++) {
              keys[position] = keys[position] * radix + codes[term.levelAt(position)];
            }
          });
      return count * radix;
    }
    // There are too many combinations to count into an array, so only those that occur get a
    // number.
    IntToDoubleFunction wide =
        position -> (double) keys[position] * radix + codes[term.levelAt(position)];
    DistinctValues occurring = DistinctValues.exact(keys.length, wide);
    if (occurring.count() > MOST_CELLS) {
      throw tooLarge("cells");
    }
    Parallel.forChunks(
        keys.length,
        (from, to) -> {
          for (int position = from; position < to; position++) {
            keys[position] = occurring.indexOf(wide.applyAsDouble(position));
          }
        });
    return occurring.count();
  }

  public Terms terms() {
    return terms;
  }

  /** The dimensions, outermost first. */
  public List<Split> splits() {
    return splits;
  }

  /** The division of the rows. */
  public Cells cells() {
    return cells;
  }

  /** The number of cells that have rows. */
  public int size() {
    return counts.length;
  }

  /** The weight of all rows. */
  public double total() {
    return total;
  }

  public int level(int cell, Term term) {
    return term.levelAt(firstRows[cell]);
  }

  public int firstRow(int cell) {
    return firstRows[cell];
  }

  public int count(int cell) {
    return counts[cell];
  }

  public double weight(int cell) {
    return weights[cell];
  }

  /** The weight of each cell's rows, applied to a function of their position. */
  public double[] sums(IntToDoubleFunction value) {
    IntToDoubleFunction weightOf = weightOf(terms);
    return cells
        .weightedBy(position -> weightOf.applyAsDouble(position) * value.applyAsDouble(position))
        .totals()
        .weights();
  }

  /** The weight of each level of a variable. */
  public double[] margin(Term term) {
    double[] margin = new double[term.size()];
    IntStream.range(0, size()).forEach(cell -> margin[level(cell, term)] += weights[cell]);
    return margin;
  }

  /** The rows of each level of a variable. */
  public List<RowGroup> rowsByLevel(Term term) {
    int[] sizes = new int[term.size()];
    IntStream.range(0, size()).forEach(cell -> sizes[level(cell, term)]++);
    int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    IntStream.range(0, size())
        .forEach(cell -> members[level(cell, term)][--sizes[level(cell, term)]] = cell);
    return Stream.of(members).map(cells::group).toList();
  }
}
