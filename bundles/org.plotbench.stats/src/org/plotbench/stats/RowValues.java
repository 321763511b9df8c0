package org.plotbench.stats;

import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;

/**
 * Values by position that can also be read a block at a time. A pass that serves many kinds of
 * function pays several nanoseconds for each call of one; reading blocks makes that a call per
 * thousand rows. Any other function still works wherever this one does.
 */
@FunctionalInterface
public interface RowValues extends IntToDoubleFunction {
  /** The most values in a block. */
  int BLOCK = 1024;

  /** Work on a block of values. */
  @FunctionalInterface
  interface Visitor {
    /** Takes the values of {@code count} positions, starting at {@code from}. */
    void visit(double[] values, int from, int count);
  }

  /**
   * The values of an array.
   *
   * @param values which must not change afterwards
   */
  record Stored(double[] values) implements RowValues {
    @Override
    public void read(double[] into, int from, int count) {
      System.arraycopy(values, from, into, 0, count);
    }

    @Override
    public double applyAsDouble(int position) {
      return values[position];
    }
  }

  /**
   * Writes the values of {@code count} positions, starting at {@code from}, to the start of an
   * array.
   */
  void read(double[] into, int from, int count);

  @Override
  default double applyAsDouble(int position) {
    double[] one = new double[1];
    read(one, position, 1);
    return one[0];
  }

  /** Any function, to be read in blocks. */
  static RowValues of(IntToDoubleFunction value) {
    return value instanceof RowValues blocks
        ? blocks
        : (into, from, count) -> {
          for (int index = 0; index < count; index++) {
            into[index] = value.applyAsDouble(from + index);
          }
        };
  }

  /** The values of the positions below {@code size}, computed once, on all cores. */
  static Stored store(int size, IntToDoubleFunction value) {
    if (value instanceof Stored known && known.values.length == size) {
      return known;
    }
    double[] all = new double[Memory.requireArray(size, Double.BYTES, "A column")];
    Parallel.forChunks(
        size,
        (from, to) ->
            of(value)
                .scan(
                    from,
                    to,
                    (values, first, count) -> System.arraycopy(values, 0, all, first, count)));
    return new Stored(all);
  }

  /** These values after a visitor has changed each block in place. */
  default RowValues changedBy(Visitor change) {
    return (into, from, count) -> {
      read(into, from, count);
      change.visit(into, from, count);
    };
  }

  /** Visits the values from one position up to another. */
  default void scan(int from, int to, Visitor visitor) {
    double[] block = new double[Math.min(BLOCK, to - from)];
    for (int first = from; first < to; first += BLOCK) {
      int count = Math.min(BLOCK, to - first);
      read(block, first, count);
      visitor.visit(block, first, count);
    }
  }
}
