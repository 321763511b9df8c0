package org.plotbench.plot.regression.internal.design;

import java.util.Arrays;
import java.util.List;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;

/**
 * A few hundred rows of a design, small enough to stay in the processor's cache. One thread moves
 * it along the rows.
 */
public final class Block {
  /** The most rows in a block. */
  public static final int ROWS = 256;

  private final Layout layout;
  private final List<Column> columns;
  private final int width;
  private final double[][] values;
  private final int[][] places;
  private final double[] scratch = new double[ROWS];
  private int from;
  private int count;

  Block(Layout layout, List<Column> columns) {
    this.layout = layout;
    this.columns = columns;
    width = layout.names().size();
    values = new double[layout.strands().size()][ROWS];
    places = new int[values.length][];
    for (int strand = 0; strand < values.length; strand++) {
      Arrays.fill(values[strand], 1);
      places[strand] = new int[layout.strands().get(strand).factors().isEmpty() ? 0 : ROWS];
    }
  }

  void moveTo(int first, int rows) {
    from = first;
    count = rows;
    for (int index = 0; index < values.length; index++) {
      Layout.Strand strand = layout.strands().get(index);
      double[] product = values[index];
      for (int part = 0; part < strand.numbers().size(); part++) {
        read(strand.numbers().get(part), part == 0 ? product : scratch);
        for (int row = 0; part > 0 && row < count; row++) {
          product[row] *= scratch[row];
        }
      }
      Arrays.fill(places[index], strand.first());
      for (Layout.Levels factor : strand.factors()) {
        move(places[index], factor);
      }
    }
  }

  private void move(int[] place, Layout.Levels factor) {
    FactorColumn levels = columns.get(factor.input()).asFactor();
    int[] steps = factor.steps();
    int stride = levels.size() == 1 ? 0 : 1;
    for (int row = 0; row < count; row++) {
      place[row] = Math.min(width, place[row] + steps[levels.code(stride * (from + row))]);
    }
  }

  private void read(Layout.Numeric part, double[] into) {
    double[] numbers = columns.get(part.input()).numbers();
    if (numbers.length == 1) {
      Arrays.fill(into, numbers[0]);
    } else {
      System.arraycopy(numbers, from, into, 0, count);
    }
    if (part.degree() > 0) {
      Polynomials basis = layout.inputs().get(part.input()).polynomials().orElseThrow();
      for (int row = 0; row < count; row++) {
        into[row] = basis.at(into[row], part.degree());
      }
    }
  }

  /** The position of its first row. */
  public int from() {
    return from;
  }

  /** The number of its rows. */
  public int count() {
    return count;
  }

  /** Sets each row's sum of products with the coefficients, which are followed by a spare 0. */
  public void times(double[] coefficients, double[] result) {
    Arrays.fill(result, 0);
    for (int strand = 0; strand < values.length; strand++) {
      double[] value = values[strand];
      int[] place = places[strand];
      if (place.length == 0) {
        Vectors.addMultiple(
            result, coefficients[layout.strands().get(strand).first()], value, count);
      } else {
        for (int row = 0; row < count; row++) {
          result[row] += coefficients[place[row]] * value[row];
        }
      }
    }
  }

  /** Adds each column's sum of products with a value for each row; a spare sum follows. */
  public void addTransposed(double[] byRow, double[] sums) {
    for (int strand = 0; strand < values.length; strand++) {
      double[] value = values[strand];
      int[] place = places[strand];
      if (place.length == 0) {
        sums[layout.strands().get(strand).first()] += Vectors.dot(value, byRow, count);
      } else {
        for (int row = 0; row < count; row++) {
          sums[place[row]] += value[row] * byRow[row];
        }
      }
    }
  }

  /**
   * Writes out the columns, each row multiplied by a factor. A spare column must follow, and is
   * overwritten.
   */
  public void expand(double[] factors, double[][] dense) {
    for (double[] column : dense) {
      Arrays.fill(column, 0);
    }
    for (int strand = 0; strand < values.length; strand++) {
      double[] value = values[strand];
      int[] place = places[strand];
      if (place.length == 0) {
        double[] column = dense[layout.strands().get(strand).first()];
        for (int row = 0; row < count; row++) {
          column[row] = value[row] * factors[row];
        }
      } else {
        for (int row = 0; row < count; row++) {
          dense[place[row]][row] = value[row] * factors[row];
        }
      }
    }
  }
}
