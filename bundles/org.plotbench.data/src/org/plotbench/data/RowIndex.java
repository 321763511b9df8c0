package org.plotbench.data;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Says which row of a data set as loaded stands at each position of something derived from it, and
 * carries that data set's row states. A <em>row</em> is a position in the origin, from 0; users see
 * its {@link #number}, from 1.
 */
public final class RowIndex {
  private final RowOrigin origin;
  private final int @Nullable [] rows;
  private final RowStates states;

  private RowIndex(RowOrigin origin, int @Nullable [] rows, RowStates states) {
    this.origin = origin;
    this.rows = rows;
    this.states = states;
  }

  /** All rows of an origin, in order. */
  public static RowIndex of(RowOrigin origin) {
    return new RowIndex(origin, null, RowStates.NONE);
  }

  /** Rows with a new identity, linked to nothing yet. */
  public static RowIndex fresh(int size) {
    return of(new RowOrigin(size));
  }

  /** The data set as loaded. */
  public RowOrigin origin() {
    return origin;
  }

  /** The states of the origin's rows. */
  public RowStates states() {
    return states;
  }

  /** The same rows with other states. */
  public RowIndex withStates(RowStates replacement) {
    return new RowIndex(origin, rows, replacement);
  }

  /** The number of positions. */
  public int size() {
    int[] chosen = rows;
    return chosen == null ? origin.size() : chosen.length;
  }

  /** Whether every row stands at its own position. */
  public boolean isWhole() {
    return rows == null;
  }

  /** The row at a position, from 0. */
  public int row(int position) {
    int[] chosen = rows;
    return chosen == null ? position : chosen[position];
  }

  /** The row at a position as users see it, from 1. */
  public int number(int position) {
    return row(position) + 1;
  }

  /** The row numbers, for the column {@code row} of a table. */
  public NumberColumn numbers() {
    return NumberColumn.generate(size(), this::number);
  }

  /** The rows at these positions. The array must not change afterwards. */
  public RowIndex take(int[] positions) {
    int[] chosen = rows;
    if (chosen == null) {
      return new RowIndex(origin, positions, states);
    }
    int[] taken = new int[positions.length];
    Arrays.setAll(taken, index -> chosen[positions[index]]);
    return new RowIndex(origin, taken, states);
  }

  /** The positions at which some of the origin's rows stand. */
  public RowSet positionsOf(RowSet originRows) {
    int[] chosen = rows;
    return chosen == null || originRows.isEmpty()
        ? originRows
        : RowSet.where(chosen.length, position -> originRows.contains(chosen[position]));
  }

  /** The origin's rows that stand at some positions. */
  public RowSet rowsAt(RowSet positions) {
    int[] chosen = rows;
    if (chosen == null) {
      return positions;
    }
    long[] words = new long[(origin.size() + 63) >>> 6];
    positions.forEach(position -> words[chosen[position] >>> 6] |= 1L << chosen[position]);
    return RowSet.ofWords(words);
  }
}
