package org.plotbench.plot.ivy.internal.stack;

/**
 * How a stack is counted out: five leaflets to a leaf, and five leaves to a bunch.
 *
 * @param frequency its observations
 * @param multiple the observations of a leaflet
 */
public record Foliage(int frequency, int multiple) {
  /** The leaflets of a complete leaf. */
  public static final int FULL_LEAF = 5;

  private static final int BUNCH = 5;
  private static final int MOST_LEAFLETS = 100;

  /** The least multiple with which a frequency needs no more than twenty leaves. */
  public static int multipleFor(int frequency) {
    return Math.max(1, new Foliage(frequency, MOST_LEAFLETS).leaflets());
  }

  /** The height of a leaf's foot in leaf units; leaves count from 0. */
  public static double base(int leaf) {
    return (12L * leaf + 6L * (leaf / BUNCH)) / 10.0;
  }

  public int leaflets() {
    return (int) ((frequency + (long) multiple - 1) / multiple);
  }

  /** The number of leaves, an incomplete one included. */
  public int leaves() {
    return (leaflets() + FULL_LEAF - 1) / FULL_LEAF;
  }

  public int leafletsOf(int leaf) {
    return Math.min(FULL_LEAF, leaflets() - FULL_LEAF * leaf);
  }

  /** The observations of the topmost leaflet. */
  public int top() {
    return frequency - (leaflets() - 1) * multiple;
  }

  /** In leaf units. */
  public double height() {
    return frequency == 0 ? 0 : base(leaves() - 1) + 1;
  }
}
