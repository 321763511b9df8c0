package org.plotbench.plot.swallowtail.internal.model;

import java.util.Locale;

/** How a correlation becomes an angle, in radians. */
public enum AngleRule {
  /** Graffelman's rule, which is even in r. */
  LINEAR,
  /** The true angle between the centred vectors. */
  COSINE;

  public double angle(double r) {
    return this == COSINE ? Math.acos(r) : Math.PI / 2 * (1 - r);
  }

  /** The correlation of an angle from 0 to 360 degrees. */
  public double correlation(double degrees) {
    double linear = Math.abs(degrees - 180) / 90 - 1;
    // As a sine, so that a right angle gives exactly 0.
    return this == COSINE ? Math.sin(Math.PI / 2 * linear) : linear;
  }

  /** Its name in calls. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
