package org.plotbench.plot.scatter.internal.smooth;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.plot.scatter.Smoother;
import org.plotbench.stats.Extent;
import org.plotbench.stats.RowValues;

/**
 * The smooth of many rows, to about a pixel, in time linear in their number. Rows are pooled
 * between up to a thousand knots, and the curve is straight between those. To spare passes over
 * millions of rows, the robust iteration first converges on a sample; then each pass over all rows
 * also yields how the pooled points respond to a move of the curve, so that it is a step of
 * Newton's method.
 */
final class BinnedLoess implements Smoother.Fitter {
  private static final int SAMPLE = 1 << 15;

  /** With fewer fits than this the iteration has not converged, so each must be done as defined. */
  private static final int CONVERGED_AFTER = 12;

  private static final int MOST_PASSES = 8;

  private final int size;
  private final int fits;
  private final double precision;
  private final Range drawn;
  private final Knots knots;
  private final Bins all;
  private final int[] sample;
  private final Bins sampled;
  private final boolean sampleIsAll;
  private final double[] radii;
  private final boolean[] onRows;
  private final boolean[] bridged;

  BinnedLoess(Smoother.Design design) {
    size = design.size();
    fits = design.fits();
    precision = design.rough() ? 1e-3 : 2e-4;
    drawn = design.drawn();
    sampleIsAll = design.count() <= SAMPLE;
    IntPredicate takesPart = index -> !Double.isNaN(design.x().applyAsDouble(index));
    sample =
        sampleIsAll
            ? RowSet.where(design.size(), takesPart).toArray()
            : new SplittableRandom(design.count())
                .ints(0, design.size())
                .filter(takesPart)
                .limit(SAMPLE)
                .sorted()
                .toArray();
    knots =
        Knots.suiting(
            Arrays.stream(sample).mapToDouble(design.x()).sorted().toArray(),
            Extent.of(design.size(), design.x()).range(),
            drawn,
            design.span());
    all = Bins.of(knots, design);
    sampled = all.take(sample);
    int[] counts = all.counts();
    int[] used = IntStream.range(0, counts.length).filter(code -> counts[code] > 0).toArray();
    var neighbourhoods =
        new Neighbourhoods(
            Arrays.stream(used).mapToDouble(all::valueOf).toArray(),
            Arrays.stream(used).map(code -> counts[code]).toArray(),
            design.span());
    radii = new double[knots.size()];
    onRows = new boolean[knots.size()];
    bridged = new boolean[knots.size()];
    for (int knot = 0; knot < radii.length; knot++) {
      radii[knot] = neighbourhoods.radius(knots.at(knot));
      onRows[knot] = counts[Bins.codeOf(knot)] > 0;
      bridged[knot] = !onRows[knot] && neighbourhoods.isInSparseGap(knots.at(knot));
    }
  }

  @Override
  public DoubleUnaryOperator fit(IntToDoubleFunction y) {
    return function(knots, new Run(y).solve(null));
  }

  @Override
  public DoubleUnaryOperator fit(IntToDoubleFunction y, DoubleUnaryOperator similar) {
    return function(knots, new Run(y).solve(sampledAtKnots(similar)));
  }

  @Override
  public Optional<IntToDoubleFunction> atRows(DoubleUnaryOperator smooth) {
    return Optional.of(all.curve(sampledAtKnots(smooth)));
  }

  private double[] sampledAtKnots(DoubleUnaryOperator curve) {
    return IntStream.rangeClosed(0, knots.size())
        .mapToDouble(knot -> curve.applyAsDouble(knots.at(Math.min(knot, knots.size() - 1))))
        .toArray();
  }

  /** Static, so that the curve does not keep the rows in memory. */
  private static DoubleUnaryOperator function(Knots knots, double[] curve) {
    return x -> knots.interpolate(curve, x);
  }

  /** The smoothing of one y. */
  private final class Run {
    private final IntToDoubleFunction y;
    private final double[] sampleY;
    private final double largest;
    private final double tolerance;
    private @Nullable LocalFit plain;

    Run(IntToDoubleFunction y) {
      // A few rows are computed once, and in blocks, rather than in every round.
      this.y = size <= SAMPLE ? RowValues.store(size, y) : y;
      sampleY = new double[sample.length];
      for (int index = 0; index < sample.length; index++) {
        sampleY[index] = this.y.applyAsDouble(sample[index]);
      }
      largest = Bisquare.largest(sampleY);
      double centre = Bisquare.median(sampleY.clone());
      double[] distances = new double[sampleY.length];
      for (int index = 0; index < distances.length; index++) {
        distances[index] = Math.abs(sampleY[index] - centre);
      }
      tolerance = precision * Bisquare.median(distances);
    }

    double[] solve(double @Nullable [] start) {
      if (sampleIsAll || fits < CONVERGED_AFTER) {
        return iterate(all, y, plain(), fits);
      }
      IntToDoubleFunction ofSample = new RowValues.Stored(sampleY);
      double[] curve =
          start != null ? start : iterate(sampled, ofSample, unweighted(sampled, ofSample), fits);
      for (int pass = 0; pass < MOST_PASSES; pass++) {
        double cutoff = cutoff(curve);
        if (!(cutoff > 0)) {
          break;
        }
        double[] before = curve;
        curve = newtonStep(all.pool(y, before, cutoff), before, cutoff);
        if (distance(before, curve) < 0.025 * cutoff) {
          return curve;
        }
      }
      // Where the smooth misses the rows, the result depends on the way to it.
      return iterate(all, y, plain(), fits);
    }

    private double[] iterate(
        Bins bins, IntToDoubleFunction values, LocalFit unweighted, int rounds) {
      double[] curve = atKnots(unweighted, () -> unweighted);
      for (int round = 1; round < rounds; round++) {
        double cutoff = cutoff(curve);
        if (!(cutoff > 0)) {
          break;
        }
        double[] before = curve;
        curve = atKnots(bins.pool(values, before, cutoff).points(), () -> unweighted);
        if (distance(before, curve) <= Math.min(tolerance, 1e-3 * cutoff)) {
          break;
        }
      }
      return curve;
    }

    private double[] newtonStep(Bins.Pooled pooled, double[] start, double cutoff) {
      LocalFit points = pooled.points();
      double[] curve = atKnots(points, this::plain);
      for (int round = 0; round < CONVERGED_AFTER; round++) {
        double[] before = curve;
        double[] moved = new double[knots.size()];
        Arrays.setAll(
            moved,
            knot -> {
              double share = pooled.shares()[knot];
              double move =
                  (1 - share) * (before[knot] - start[knot])
                      + share * (before[knot + 1] - start[knot + 1]);
              return points.y()[knot]
                  + pooled.pull()[knot] * Math.max(-cutoff / 4, Math.min(cutoff / 4, move));
            });
        curve = atKnots(new LocalFit(points.x(), points.weights(), moved), this::plain);
        if (distance(before, curve) <= 2e-4 * cutoff) {
          break;
        }
      }
      return curve;
    }

    /** 0 if the curve passes through most rows, which ends the iteration. */
    private double cutoff(double[] curve) {
      double[] residuals = new double[sampleY.length];
      for (int index = 0; index < residuals.length; index++) {
        residuals[index] = Math.abs(sampleY[index] - sampled.curveAt(curve, index));
      }
      double median = Bisquare.median(residuals);
      return median > 1e-12 * largest ? Bisquare.CUTOFF * median : 0;
    }

    private LocalFit plain() {
      LocalFit known = plain;
      if (known == null) {
        known = unweighted(all, y);
        plain = known;
      }
      return known;
    }

    private LocalFit unweighted(Bins bins, IntToDoubleFunction values) {
      double[] level = new double[knots.size() + 1];
      Arrays.fill(level, sampleY[0]);
      return bins.pool(values, level, Double.POSITIVE_INFINITY).points();
    }
  }

  private double[] atKnots(LocalFit points, Supplier<LocalFit> fallback) {
    double[] curve = new double[knots.size() + 1];
    for (int knot = 0; knot < knots.size(); knot++) {
      if (bridged[knot]) {
        curve[knot] = Double.NaN;
        continue;
      }
      double x = knots.at(knot);
      curve[knot] = points.at(x, radii[knot], onRows[knot]);
      if (Double.isNaN(curve[knot])
          && (onRows[knot] || radii[knot] > 0)
          && points.isEmpty(x, radii[knot])) {
        curve[knot] = fallback.get().at(x, radii[knot], onRows[knot]);
      }
    }
    knots.bridge(curve);
    curve[knots.size()] = curve[knots.size() - 1];
    return curve;
  }

  private double distance(double[] one, double[] other) {
    double distance = 0;
    for (int knot = 0; knot < knots.size(); knot++) {
      if (drawn.contains(knots.at(knot))) {
        distance = Math.max(distance, Math.abs(one[knot] - other[knot]));
      }
    }
    return distance;
  }
}
