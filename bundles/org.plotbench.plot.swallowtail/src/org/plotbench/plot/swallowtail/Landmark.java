package org.plotbench.plot.swallowtail;

/**
 * A unit that stands at one of five ranks of a variable.
 *
 * @param rank which of them
 * @param position the first unit with that value
 * @param ties the number of other units with that value
 */
public record Landmark(Rank rank, int position, int ties) {
  /** The ranks, from the lowest; in tables they are written in lower case. */
  public enum Rank {
    /** The smallest value. */
    MIN,
    /** The value of rank ceiling(n/4). */
    Q1,
    /** The value of rank ceiling(n/2). */
    MEDIAN,
    /** The value of rank ceiling(3n/4). */
    Q3,
    /** The largest value. */
    MAX;

    /** Whether it is an end of the line. */
    public boolean isExtreme() {
      return this == MIN || this == MAX;
    }
  }
}
