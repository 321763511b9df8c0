package org.plotbench.graphics.scene;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Parallel;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Colour;

/**
 * A division of rows into numbered cells: bars, tiles, stacks, boxes or levels. Make it once, when
 * the plot is computed. Highlighting all its cells costs one pass over the selected rows.
 */
public final class Cells {
  private final RowIndex rows;
  private final int count;
  private final IntUnaryOperator cellOf;
  private final IntToDoubleFunction weightOf;
  private volatile @Nullable Tally totals;
  private volatile @Nullable List<Layer> layers;

  /** A lasting colour, and the rows that have it or one that is painted after it. */
  private record Layer(Colour colour, Tally own, Tally reach) {}

  private Cells(RowIndex rows, int count, IntUnaryOperator cellOf, IntToDoubleFunction weightOf) {
    this.rows = rows;
    this.count = count;
    this.cellOf = cellOf;
    this.weightOf = weightOf;
  }

  /** Cells 0 to {@code count - 1}, by a quick, pure function of the position; -1 is no cell. */
  public static Cells of(RowIndex rows, int count, IntUnaryOperator cellOfPosition) {
    return new Cells(rows, count, cellOfPosition, position -> 1);
  }

  /** A cell for each level of a factor. */
  public static Cells of(RowIndex rows, FactorColumn factor) {
    return of(rows, factor.levels().size(), factor::code);
  }

  /** These cells, whose selected share goes by weight instead of by count. */
  public Cells weightedBy(IntToDoubleFunction weightOfPosition) {
    return new Cells(rows, count, cellOf, weightOfPosition);
  }

  /** The rows of one or more cells. */
  public RowGroup group(int... cells) {
    return new RowGroup.OfCells(this, cells);
  }

  /** The rows that are divided. */
  public RowIndex rows() {
    return rows;
  }

  /** The number of cells. */
  public int count() {
    return count;
  }

  /** The cell of a position, or -1. */
  public int cellOf(int position) {
    return cellOf.applyAsInt(position);
  }

  /**
   * The positions in some of the cells. No branch depends on a row, since a brush takes rows in no
   * order that could be predicted.
   */
  public RowSet positionsIn(IntPredicate isTaken) {
    long[] bits =
        IntStream.range(-1, count)
            .mapToLong(cell -> cell >= 0 && isTaken.test(cell) ? 1 : 0)
            .toArray();
    long[] words = new long[(rows.size() + 63) >>> 6];
    Parallel.forChunks(
        rows.size(),
        (from, to) -> {
          for (int start = from; start < to; start += 64) {
            long word = 0;
            for (int position = start, end = Math.min(to, start + 64); position < end; position++) {
              word |= bits[cellOf.applyAsInt(position) + 1] << position;
            }
            words[start >>> 6] = word;
          }
        });
    return RowSet.ofWords(words);
  }

  /** Counts and weighs some positions by cell. */
  public Tally tally(RowSet positions) {
    int[] counts = new int[count];
    double[] weights = new double[count];
    long[] words = positions.words();
    for (int at = 0; at < words.length; at++) {
      for (long word = words[at]; word != 0; word &= word - 1) {
        int position = (at << 6) + Long.numberOfTrailingZeros(word);
        int cell = cellOf.applyAsInt(position);
        if (cell >= 0) {
          counts[cell]++;
          weights[cell] += weightOf.applyAsDouble(position);
        }
      }
    }
    return new Tally(counts, weights);
  }

  /** The tally of all positions. */
  public Tally totals() {
    Tally known = totals;
    if (known == null) {
      known = tally(RowSet.all(rows.size()));
      totals = known;
    }
    return known;
  }

  /** How much of some cells a tally holds. */
  public Share share(Tally part, int... cells) {
    Tally whole = totals();
    int taken = 0;
    int total = 0;
    double takenWeight = 0;
    double weight = 0;
    for (int cell : cells) {
      taken += part.counts()[cell];
      total += whole.counts()[cell];
      takenWeight += part.weights()[cell];
      weight += whole.weights()[cell];
    }
    return new Share(taken, total, weight > 0 ? takenWeight / weight : 0);
  }

  List<Tint> tints(int... cells) {
    return layers().stream()
        .filter(layer -> share(layer.own(), cells).selected() > 0)
        .map(layer -> new Tint(layer.colour(), share(layer.reach(), cells)))
        .toList();
  }

  private List<Layer> layers() {
    List<Layer> known = layers;
    if (known == null) {
      known = new ArrayList<>();
      Iterator<Colour> colours = RowLooks.of(rows).colours().iterator();
      RowSet reach = RowSet.EMPTY;
      for (RowSet coloured : rows.states().colours().values()) {
        RowSet own = rows.positionsOf(coloured);
        reach = reach.union(own);
        known.add(0, new Layer(colours.next(), tally(own), tally(reach)));
      }
      layers = known;
    }
    return known;
  }

  /**
   * Rows by cell.
   *
   * @param counts their number
   * @param weights their weight
   */
  public record Tally(int[] counts, double[] weights) {}
}
