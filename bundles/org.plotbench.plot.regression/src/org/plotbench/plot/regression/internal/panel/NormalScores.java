package org.plotbench.plot.regression.internal.panel;

import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.data.Range;
import org.plotbench.plot.regression.internal.fit.Draws;
import org.plotbench.plot.regression.internal.fit.Tail;
import org.plotbench.plot.scatter.Curve;
import org.plotbench.plot.scatter.InnerRange;
import org.plotbench.stats.Ranks;
import org.plotbench.stats.RowNoise;

/** Where sorted values stand in a normal QQ plot, and the lines that normal samples make there. */
final class NormalScores {
  private static final int VERTICES = 240;
  private static final int ROWS_PER_BUCKET = 4096;

  private NormalScores() {}

  /** The normal quantile of a rank from 0. */
  static double of(int rank, int count) {
    double shift = count <= 10 ? 0.375 : 0.5;
    return Math.sqrt(2) * Erf.erfInv((2.0 * rank + 1 - count) / (count + 1 - 2 * shift));
  }

  /**
   * The normal quantile of each value's rank, ties in their given order; NaN stays NaN. The values
   * are first dealt into buckets along their axis, which are then sorted within the processor's
   * cache, on all cores.
   */
  static double[] ofEach(double[] values, InnerRange axis) {
    int buckets = values.length / ROWS_PER_BUCKET + 1;
    Range plot = axis.plot();
    DoubleToIntFunction bucketOf =
        value ->
            Math.max(
                0,
                Math.min(
                    buckets - 1,
                    (int) ((axis.coordinate(value) - plot.low()) / plot.length() * buckets)));
    Memory.require(20.0 * values.length, "The QQ plot");
    int[] starts = new int[buckets + 1];
    for (double value : values) {
      starts[bucketOf.applyAsInt(value) + 1] += Double.isNaN(value) ? 0 : 1;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    int[] positions = new int[starts[buckets]];
    double[] dealt = new double[positions.length];
    double[] scores = values.clone();
    for (int position = 0; position < values.length; position++) {
      if (!Double.isNaN(values[position])) {
        int place = next[bucketOf.applyAsInt(values[position])]++;
        positions[place] = position;
        dealt[place] = values[position];
      }
    }
    Parallel.forEach(
        buckets,
        bucket -> {
          int start = starts[bucket];
          int[] order = Ranks.order(Arrays.copyOfRange(dealt, start, starts[bucket + 1]));
          double[] ascending = ofRun(start, order.length, positions.length);
          for (int rank = 0; rank < order.length; rank++) {
            dealt[start + order[rank]] = ascending[rank];
          }
          for (int place = start; place < starts[bucket + 1]; place++) {
            scores[positions[place]] = dealt[place];
          }
        });
    return scores;
  }

  /**
   * The quantiles of consecutive ranks. Those close to a computed one follow from its Taylor
   * series, to twelve digits.
   */
  private static double[] ofRun(int first, int length, int count) {
    double[] scores = new double[length];
    for (int rank = 0; rank < length; ) {
      double known = of(first + rank, count);
      double step = Math.sqrt(2 * Math.PI) * Math.exp(known * known / 2) / count;
      for (double away = 0; rank < length && away < 5e-4; away += step) {
        scores[rank++] =
            known + away * (1 + away * (known / 2 + away * (1 + 2 * known * known) / 6));
      }
    }
    return scores;
  }

  /**
   * The ranks through which a line is drawn: all, or as many as look the same, evenly spread along
   * the axis.
   */
  static int[] vertices(int count) {
    if (count <= VERTICES) {
      return IntStream.range(0, count).toArray();
    }
    double end = of(count - 1, count);
    return IntStream.rangeClosed(0, VERTICES)
        .map(
            vertex ->
                (int)
                    Math.min(
                        count - 1,
                        count
                            * Math.exp(
                                Tail.NORMAL.logProbability(end * (1 - 2.0 * vertex / VERTICES)))))
        .distinct()
        .toArray();
  }

  /** The line of ascending values, times a factor. */
  static Curve line(double[] sorted, double factor) {
    int[] ranks = vertices(sorted.length);
    return new Curve(
        Arrays.stream(ranks).mapToDouble(rank -> of(rank, sorted.length)).toArray(),
        Arrays.stream(ranks).mapToDouble(rank -> factor * sorted[rank]).toArray());
  }

  /**
   * The line of a standard normal sample, drawn without the sample. The gaps between sorted uniform
   * numbers are exponential, so the stretch from one vertex to the next is a single gamma variable
   * (Rényi, "On the theory of order statistics").
   */
  static Curve drawnLine(int count, double factor, RowNoise noise) {
    var draws = new Draws(noise);
    int[] ranks = vertices(count);
    double[] sums = new double[ranks.length];
    double sum = 0;
    for (int vertex = 0; vertex < ranks.length; vertex++) {
      sum += draws.gamma(ranks[vertex] - (vertex == 0 ? -1 : ranks[vertex - 1]));
      sums[vertex] = sum;
    }
    double total = sum + draws.gamma(count - ranks[ranks.length - 1]);
    return new Curve(
        Arrays.stream(ranks).mapToDouble(rank -> of(rank, count)).toArray(),
        Arrays.stream(sums)
            .map(each -> -factor * Tail.NORMAL.quantile(Math.log(each / total)))
            .toArray());
  }
}
