package org.plotbench.plot.scatter;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.RowIndex;

/**
 * Some positions of the plotting data, in ascending order: the rows of a panel or of a group. All
 * of them need no array.
 */
public final class Positions {
  private final int size;
  private final int @Nullable [] chosen;

  private Positions(int size, int @Nullable [] chosen) {
    this.size = size;
    this.chosen = chosen;
  }

  /** The positions below a number. */
  public static Positions all(int size) {
    return new Positions(size, null);
  }

  /** How many there are. */
  public int size() {
    return size;
  }

  /** The position at an index from 0. */
  public int at(int index) {
    int[] positions = chosen;
    return positions == null ? index : positions[index];
  }

  /** A function of the position, as a function of the index. */
  public IntToDoubleFunction pick(IntToDoubleFunction ofPosition) {
    int[] positions = chosen;
    return positions == null ? ofPosition : index -> ofPosition.applyAsDouble(positions[index]);
  }

  /** The rows that stand at these positions. */
  public RowIndex pick(RowIndex rows) {
    int[] positions = chosen;
    return positions == null ? rows : rows.take(positions);
  }

  /**
   * These positions by their code from 0 to {@code count - 1}; those with code -1 are in no part.
   */
  public List<Positions> split(int count, IntUnaryOperator codeOfPosition) {
    int[] sizes = new int[count + 1];
    for (int index = 0; index < size; index++) {
      sizes[codeOfPosition.applyAsInt(at(index)) + 1]++;
    }
    int[][] parts = new int[count][];
    Arrays.setAll(parts, code -> new int[sizes[code + 1]]);
    int[] filled = new int[count];
    for (int index = 0; index < size; index++) {
      int code = codeOfPosition.applyAsInt(at(index));
      if (code >= 0) {
        parts[code][filled[code]++] = at(index);
      }
    }
    return Stream.of(parts).map(part -> new Positions(part.length, part)).toList();
  }
}
