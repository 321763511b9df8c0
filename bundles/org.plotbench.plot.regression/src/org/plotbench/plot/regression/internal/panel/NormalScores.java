package org.plotbench.plot.regression.internal.panel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.plotbench.plot.regression.internal.fit.Draws;
import org.plotbench.plot.regression.internal.fit.Tail;
import org.plotbench.plot.scatter.Curve;
import org.plotbench.stats.RowNoise;

/** Where sorted values stand in a normal QQ plot, and the lines that normal samples make there. */
final class NormalScores {
  private static final int VERTICES = 240;

  private NormalScores() {}

  /** The normal quantile of a rank from 0. */
  static double of(int rank, int count) {
    double shift = count <= 10 ? 0.375 : 0.5;
    return Math.sqrt(2) * Erf.erfInv((2.0 * rank + 1 - count) / (count + 1 - 2 * shift));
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
