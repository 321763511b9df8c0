package org.plotbench.plot.regression.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.data.Refusal;
import org.plotbench.plot.regression.internal.design.Block;
import org.plotbench.plot.regression.internal.design.Design;
import org.plotbench.plot.regression.internal.design.Vectors;

/**
 * Weighted least squares by the orthogonal decomposition QR of the columns that are not aliased.
 * Vectors over the design's columns have a spare 0 at their end, and 0 for an aliased column.
 */
public final class Decomposition {
  private static final double ALIASED = 1e-7;
  private static final double SAME_RELATION = 1e-6;

  private final int width;
  private final int[] kept;
  private final double[][] columns;
  private final double residualNorm;

  private Decomposition(double[][] columns, BiPredicate<Integer, Double> keeps) {
    this.columns = columns;
    width = columns.length - 1;
    int[] found = new int[width];
    int rank = 0;
    for (int column = 0; column < width; column++) {
      double[] rest = Arrays.copyOfRange(columns[column], rank, column + 1);
      if (keeps.test(
          column, Vectors.norm(rest, rest.length) / Vectors.norm(columns[column], column + 1))) {
        closeGap(column, rank);
        found[rank++] = column;
      } else {
        Arrays.fill(columns[column], rank, width + 1, 0);
      }
    }
    kept = Arrays.copyOf(found, rank);
    residualNorm =
        Vectors.norm(Arrays.copyOfRange(columns[width], rank, width + 1), width + 1 - rank);
  }

  /** Decomposes a design, and finds its aliased columns. */
  static Decomposition of(Design design, IntToDoubleFunction weight, IntToDoubleFunction response) {
    double[][] triangle = Triangle.of(design, weight, response);
    for (int column = 0; column < design.width(); column++) {
      if (!Double.isFinite(triangle[column][column])) {
        throw new Refusal(
            "The column "
                + design.names().get(column)
                + " of the design is too large to compute with. Rescale its inputs.");
      }
    }
    return new Decomposition(triangle, (column, shareLeft) -> shareLeft > ALIASED);
  }

  /** The same columns with other weights and another response. */
  Decomposition renewed(Design design, IntToDoubleFunction weight, IntToDoubleFunction response) {
    return new Decomposition(
        Triangle.of(design, weight, response), (column, shareLeft) -> !isAliased(column));
  }

  /** Aliased columns leave a kept one reaching below the diagonal; plane rotations lift it back. */
  private void closeGap(int column, int rank) {
    for (int row = column; row > rank; row--) {
      double length = Math.hypot(columns[column][rank], columns[column][row]);
      double cosine = columns[column][rank] / length;
      double sine = columns[column][row] / length;
      for (int later = column; later <= width && length > 0; later++) {
        double upper = columns[later][rank];
        columns[later][rank] = cosine * upper + sine * columns[later][row];
        columns[later][row] = cosine * columns[later][row] - sine * upper;
      }
    }
  }

  /** The number of columns kept. */
  public int rank() {
    return kept.length;
  }

  public boolean isAliased(int column) {
    return Arrays.binarySearch(kept, column) < 0;
  }

  /** The root of the weighted sum of squared residuals. */
  double residualNorm() {
    return residualNorm;
  }

  /** The response in the orthonormal basis of the kept columns. */
  double[] effects() {
    return Arrays.copyOf(columns[width], rank());
  }

  /** The coefficients of least squares. */
  double[] coefficients() {
    return solve(effects());
  }

  /** The coefficients that give a vector of the orthonormal basis. */
  public double[] solve(double[] effects) {
    double[] rest = effects.clone();
    double[] coefficients = new double[width + 1];
    for (int row = rank() - 1; row >= 0; row--) {
      coefficients[kept[row]] = rest[row] / columns[kept[row]][row];
      Vectors.addMultiple(rest, -coefficients[kept[row]], columns[kept[row]], row);
    }
    return coefficients;
  }

  /** Solves with the transposed triangle: a row of the design gives that of Q. */
  public double[] whiten(double[] byColumn) {
    double[] whitened = new double[rank()];
    for (int row = 0; row < whitened.length; row++) {
      whitened[row] =
          (byColumn[kept[row]] - Vectors.dot(columns[kept[row]], whitened, row))
              / columns[kept[row]][row];
    }
    return whitened;
  }

  /** The test of whether a row obeys the linear relations that make columns aliased. */
  public Predicate<double[]> estimability(double rootOfTotalWeight) {
    Predicate<double[]> all = row -> true;
    List<Predicate<double[]>> relations = new ArrayList<>(List.of(all));
    for (int column : IntStream.range(0, width).filter(this::isAliased).toArray()) {
      double[] relation = solve(Arrays.copyOf(columns[column], rank()));
      double typical = Vectors.norm(columns[column], rank()) / rootOfTotalWeight;
      relations.add(
          row ->
              Math.abs(row[column] - Vectors.dot(relation, row, width))
                  <= SAME_RELATION * (typical + Math.abs(row[column])));
    }
    return row -> relations.stream().allMatch(relation -> relation.test(row));
  }

  /** The diagonal of the hat matrix, row by row, so that equal rows get exactly equal values. */
  double[] leverages(Design design, IntToDoubleFunction weight) {
    double[] leverages =
        new double[Memory.requireArray(design.size(), Double.BYTES, "The leverages")];
    Parallel.forChunks(
        design.size(),
        (from, to) -> {
          double[][] dense = new double[width + 1][Block.ROWS];
          double[] roots = new double[Block.ROWS];
          design.scan(
              from,
              to,
              block -> {
                for (int row = 0; row < block.count(); row++) {
                  roots[row] = Math.sqrt(weight.applyAsDouble(block.from() + row));
                }
                block.expand(roots, dense);
                System.arraycopy(
                    squaredLengths(dense, block.count()),
                    0,
                    leverages,
                    block.from(),
                    block.count());
              });
        });
    return leverages;
  }

  private double[] squaredLengths(double[][] dense, int count) {
    double[] squares = dense[width];
    Arrays.fill(squares, 0);
    for (int place = 0; place < kept.length; place++) {
      double[] column = dense[kept[place]];
      for (int earlier = 0; earlier < place; earlier++) {
        Vectors.addMultiple(column, -columns[kept[place]][earlier], dense[kept[earlier]], count);
      }
      Vectors.scale(column, 1 / columns[kept[place]][place], count);
      for (int row = 0; row < count; row++) {
        squares[row] += column[row] * column[row];
      }
    }
    return squares;
  }
}
