package org.plotbench.plot.regression.internal.fit;

import java.util.SplittableRandom;
import org.plotbench.stats.RowNoise;

/**
 * Random numbers whose parameters change from one to the next, for which Commons Math would make an
 * object each.
 */
public final class Draws {
  private static final int COUNTED_UP_TO = 24;

  private final SplittableRandom random;

  public Draws(RowNoise noise) {
    random = new SplittableRandom(noise.seed());
  }

  public double normal() {
    return random.nextGaussian();
  }

  /** Puts values in a random order. */
  public void shuffle(float[] values) {
    for (int last = values.length - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      float value = values[other];
      values[other] = values[last];
      values[last] = value;
    }
  }

  /** After Marsaglia and Tsang, "A simple method for generating gamma variables". */
  public double gamma(double shape) {
    if (shape < 1) {
      return gamma(shape + 1) * Math.pow(random.nextDouble(), 1 / shape);
    }
    double mode = shape - 1.0 / 3;
    while (mode < 1e15) {
      double normal = normal();
      double root = 1 + normal / Math.sqrt(9 * mode);
      double cube = root * root * root;
      if (cube > 0
          && Math.log(random.nextDouble())
              < normal * normal / 2 + mode * (1 - cube + Math.log(cube))) {
        return mode * cube;
      }
    }
    return shape + Math.sqrt(shape) * normal();
  }

  /**
   * A large mean is first cut down by the waiting time of a known number of events (Ahrens and
   * Dieter).
   */
  double poisson(double mean) {
    if (mean > COUNTED_UP_TO) {
      double events = Math.floor(0.875 * mean);
      double time = gamma(events);
      return time < mean ? events + poisson(mean - time) : binomial(events - 1, mean / time);
    }
    double term = Math.exp(-mean);
    int count = 0;
    for (double rest = random.nextDouble() - term; rest > 0 && term > 0; rest -= term) {
      term *= mean / ++count;
    }
    return count;
  }

  /**
   * Many trials are halved by the middle one of their uniform numbers, which has a beta
   * distribution.
   */
  double binomial(double trials, double probability) {
    if (trials > COUNTED_UP_TO) {
      double rank = Math.floor(trials / 2) + 1;
      double below = gamma(rank);
      double middle = below / (below + gamma(trials + 1 - rank));
      return middle >= probability
          ? binomial(rank - 1, probability / middle)
          : rank + binomial(trials - rank, (probability - middle) / (1 - middle));
    }
    int count = 0;
    for (int trial = 0; trial < trials; trial++) {
      count += random.nextDouble() < probability ? 1 : 0;
    }
    return count;
  }
}
