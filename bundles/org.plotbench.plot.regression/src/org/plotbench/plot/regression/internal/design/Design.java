package org.plotbench.plot.regression.internal.design;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.stats.RowValues;

/**
 * A design matrix with its offset. It is never stored: its rows are made from the inputs, a {@link
 * Block} at a time.
 */
public final class Design {
  private final Layout layout;
  private final List<Column> values;
  private final int size;
  private final double[][] offsets;

  private Design(Layout layout, List<Column> values, int size) {
    this.layout = layout;
    this.values = List.copyOf(values);
    this.size = size;
    offsets =
        IntStream.range(0, values.size())
            .filter(place -> layout.inputs().get(place).offset())
            .mapToObj(place -> values.get(place).numbers())
            .toArray(double[][]::new);
  }

  static Design of(
      List<Input> inputs, List<Column> values, List<BitSet> terms, boolean intercept, int size) {
    return new Design(new Layout(inputs, values, terms, intercept), values, size);
  }

  /** The same columns for other values of the inputs; a single value serves all rows. */
  public Design on(List<Column> others, int rows) {
    return new Design(layout, others, rows);
  }

  /** The design of some of its rows. */
  public Design take(int[] positions) {
    return on(values.stream().map(column -> column.take(positions)).toList(), positions.length);
  }

  /** The design of just the offset and any intercept. */
  public Design withoutTerms() {
    return of(layout.inputs(), values, List.of(), hasIntercept(), size);
  }

  public boolean hasIntercept() {
    return !layout.strands().isEmpty()
        && layout.strands().get(0).numbers().isEmpty()
        && layout.strands().get(0).factors().isEmpty();
  }

  /** The values of each input on its rows. */
  public List<Column> values() {
    return values;
  }

  /** The names of its columns. */
  public List<String> names() {
    return layout.names();
  }

  /** The number of columns. */
  public int width() {
    return names().size();
  }

  /** The number of rows. */
  public int size() {
    return size;
  }

  public double offset(int position) {
    double sum = 0;
    for (double[] offset : offsets) {
      sum += offset[offset.length == 1 ? 0 : position];
    }
    return sum;
  }

  /** Visits the rows of a range, block by block. */
  public void scan(int from, int to, Consumer<Block> visitor) {
    var block = new Block(layout, values);
    for (int first = from; first < to; first += Block.ROWS) {
      block.moveTo(first, Math.min(Block.ROWS, to - first));
      visitor.accept(block);
    }
  }

  /** One row. */
  public double[] row(int position) {
    double[] row = new double[width() + 1];
    scan(position, position + 1, block -> block.addTransposed(new double[] {1}, row));
    row[width()] = 0;
    return row;
  }

  /** The linear predictor of each row. Equal rows get exactly equal values. */
  public double[] predict(double[] coefficients) {
    double[] predictor = new double[Memory.requireArray(size, Double.BYTES, "The fit")];
    Parallel.forChunks(
        size,
        (from, to) -> {
          double[] sums = new double[Block.ROWS];
          scan(
              from,
              to,
              block -> {
                block.times(coefficients, sums);
                for (int row = 0; row < block.count(); row++) {
                  predictor[block.from() + row] = sums[row] + offset(block.from() + row);
                }
              });
        });
    return predictor;
  }

  /** Each column's sum of products with values given by position. */
  public double[] transposeTimes(IntToDoubleFunction value) {
    double[] total = new double[width() + 1];
    Parallel.mapChunks(
            size,
            (from, to) -> {
              double[] sums = new double[total.length];
              double[] byRow = new double[Block.ROWS];
              RowValues given = RowValues.of(value);
              scan(
                  from,
                  to,
                  block -> {
                    given.read(byRow, block.from(), block.count());
                    block.addTransposed(byRow, sums);
                  });
              return sums;
            })
        .forEach(sums -> Vectors.addMultiple(total, 1, sums, width()));
    return total;
  }
}
