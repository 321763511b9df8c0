package org.plotbench.plot.scatter.internal.smooth;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Parallel;
import org.plotbench.data.RowSet;
import org.plotbench.plot.scatter.Smoother;

/** The smooth as it is defined: each round fits at every distinct x, so the time is quadratic. */
final class ExactLoess implements Smoother.Fitter {
  private static final int BLOCK = 128;

  private final int fits;
  private final int[] indices;
  private final int[] nodeOf;
  private final double[] prior;
  private final double[] nodes;
  private final double[] radii;
  private final Neighbourhoods neighbourhoods;

  ExactLoess(Smoother.Design design) {
    fits = design.fits();
    indices =
        RowSet.where(design.size(), index -> !Double.isNaN(design.x().applyAsDouble(index)))
            .toArray();
    double[] x =
        Arrays.stream(indices)
            .mapToDouble(index -> design.x().applyAsDouble(index) + 0.0)
            .toArray();
    prior = Arrays.stream(indices).mapToDouble(design.weights()).toArray();
    double[] distinct = Arrays.stream(x).sorted().distinct().toArray();
    nodes = distinct;
    nodeOf = Arrays.stream(x).mapToInt(value -> Arrays.binarySearch(distinct, value)).toArray();
    int[] counts = new int[nodes.length];
    Arrays.stream(nodeOf).forEach(node -> counts[node]++);
    neighbourhoods = new Neighbourhoods(nodes, counts, design.span());
    radii = Arrays.stream(nodes).map(neighbourhoods::radius).toArray();
  }

  @Override
  public DoubleUnaryOperator fit(IntToDoubleFunction response) {
    double[] y = Arrays.stream(indices).mapToDouble(response).toArray();
    double largest = Bisquare.largest(y);
    LocalFit plain = pooled(y, row -> 1);
    LocalFit current = plain;
    double[] values = atNodes(plain, plain);
    for (int fit = 1; fit < fits; fit++) {
      double[] before = values;
      double[] residuals = new double[y.length];
      for (int row = 0; row < y.length; row++) {
        residuals[row] = Math.abs(y[row] - before[nodeOf[row]]);
      }
      double median = Bisquare.median(residuals.clone());
      if (!(median > 1e-12 * largest)) {
        break;
      }
      current = pooled(y, row -> Bisquare.weight(residuals[row] / (Bisquare.CUTOFF * median)));
      values = atNodes(current, plain);
      // The fits that would follow change no value by as much as 1e-6.
      if (!differ(before, values, Math.max(1e-10 * median, 1e-8 * Math.min(1, median)))) {
        break;
      }
    }
    return curve(current, values);
  }

  private static boolean differ(double[] one, double[] other, double tolerance) {
    for (int node = 0; node < one.length; node++) {
      if (Math.abs(one[node] - other[node]) > tolerance) {
        return true;
      }
    }
    return false;
  }

  /**
   * Where a gap in x leaves too few points for a steady quadratic, the curve goes straight across
   * it.
   */
  private DoubleUnaryOperator curve(LocalFit fit, double[] values) {
    var straight = new Knots(nodes);
    return x -> {
      int node = Arrays.binarySearch(nodes, x + 0.0);
      if (node >= 0) {
        return values[node];
      }
      double value =
          neighbourhoods.isInSparseGap(x) ? Double.NaN : fit.at(x, neighbourhoods.radius(x), false);
      return Double.isNaN(value) ? straight.interpolate(values, x) : value;
    };
  }

  private LocalFit pooled(double[] y, IntToDoubleFunction robustness) {
    double[] weights = new double[nodes.length];
    double[] means = new double[nodes.length];
    for (int row = 0; row < y.length; row++) {
      double weight = prior[row] * robustness.applyAsDouble(row);
      int node = nodeOf[row];
      if (weight > 0) {
        weights[node] += weight;
        means[node] += weight / weights[node] * (y[row] - means[node]);
      }
    }
    return new LocalFit(nodes, weights, means);
  }

  private double[] atNodes(LocalFit fit, LocalFit plain) {
    double[] values = new double[nodes.length];
    Parallel.forEach(
        (nodes.length + BLOCK - 1) / BLOCK,
        block -> {
          for (int node = block * BLOCK;
              node < Math.min(nodes.length, (block + 1) * BLOCK);
              node++) {
            double value = fit.at(nodes[node], radii[node], true);
            values[node] = Double.isNaN(value) ? plain.at(nodes[node], radii[node], true) : value;
          }
        });
    return values;
  }
}
