package org.plotbench.plot.regression.internal.fit;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.data.Progress;
import org.plotbench.plot.regression.internal.design.Block;
import org.plotbench.plot.regression.internal.design.Design;
import org.plotbench.plot.regression.internal.design.Vectors;

/**
 * The triangular factor of a tall matrix, updated by Householder reflections as blocks of rows
 * arrive (Demmel and others, "Communication-optimal parallel and sequential QR and LU
 * factorizations"). Commons Math would need the whole matrix in memory, twice, and use one core.
 */
final class Triangle {
  /** Chunks of rows are dealt out to so many triangles on any machine, so that all round alike. */
  private static final int LANES = 8;

  private final double[][] columns;

  private Triangle(int width) {
    columns = new double[width][width];
  }

  /** The columns of the factor of the weighted design, with the weighted response as the last. */
  static double[][] of(Design design, IntToDoubleFunction weight, IntToDoubleFunction response) {
    int width = design.width() + 1;
    int chunks = (design.size() - 1) / Parallel.CHUNK + 1;
    Memory.require(
        8.0 * width * width * Math.min(LANES, chunks), "The decomposition of the design");
    List<Triangle> lanes =
        Stream.generate(() -> new Triangle(width)).limit(Math.min(LANES, chunks)).toList();
    for (int round = 0; round < chunks; round += LANES) {
      int first = round;
      Parallel.forEach(
          Math.min(LANES, chunks - round),
          lane -> {
            int from = (first + lane) * Parallel.CHUNK;
            lanes
                .get(lane)
                .absorb(
                    design,
                    from,
                    (int) Math.min(design.size(), (long) from + Parallel.CHUNK),
                    weight,
                    response);
          });
    }
    lanes.stream().skip(1).forEach(lane -> lanes.get(0).absorb(lane.columns, width));
    return lanes.get(0).columns;
  }

  private void absorb(
      Design design, int from, int to, IntToDoubleFunction weight, IntToDoubleFunction response) {
    double[][] dense = new double[columns.length][Block.ROWS];
    double[] roots = new double[Block.ROWS];
    design.scan(
        from,
        to,
        block -> {
          Progress.checkCancelled();
          for (int row = 0; row < block.count(); row++) {
            roots[row] = Math.sqrt(weight.applyAsDouble(block.from() + row));
          }
          block.expand(roots, dense);
          for (int row = 0; row < block.count(); row++) {
            dense[dense.length - 1][row] = roots[row] * response.applyAsDouble(block.from() + row);
          }
          absorb(dense, block.count());
        });
  }

  /** Takes in rows given by column, which it overwrites. */
  private void absorb(double[][] rows, int count) {
    for (int pivot = 0; pivot < columns.length; pivot++) {
      double[] reflector = rows[pivot];
      double norm = Vectors.norm(reflector, count);
      if (norm < Double.MIN_NORMAL) {
        continue;
      }
      double before = columns[pivot][pivot];
      double after = -Math.copySign(Math.hypot(before, norm), before);
      double strength = (after - before) / after;
      Vectors.scale(reflector, 1 / (before - after), count);
      columns[pivot][pivot] = after;
      for (int later = pivot + 1; later < columns.length; later++) {
        double share =
            strength * (columns[later][pivot] + Vectors.dot(reflector, rows[later], count));
        columns[later][pivot] -= share;
        Vectors.addMultiple(rows[later], -share, reflector, count);
      }
    }
  }
}
