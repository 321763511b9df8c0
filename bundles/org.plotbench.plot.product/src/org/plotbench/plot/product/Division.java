package org.plotbench.plot.product;

import java.util.List;

/**
 * A parent rectangle that is to be divided.
 *
 * @param children in the order of their levels
 * @param columns for one variable, the most children of any parent on this level of the plot; for
 *     two, the number of levels of the one written first
 * @param rows 1, or the number of levels of the variable written second
 * @param largestShare the share that should fill its place: the largest on the whole level, or 1
 *     with {@code scale_max=FALSE}; for bars, shares count divided by their breadth
 * @param offset the gap that is asked for, as a share of the parent, from 0 to below 1
 * @param width the parent's width as it is drawn, the plot being 1 high
 * @param height the parent's height, likewise
 */
public record Division(
    List<Child> children,
    int columns,
    int rows,
    double largestShare,
    double offset,
    double width,
    double height) {
  private static final double ALL_GAPS = 0.25;

  /**
   * A level, or pair of levels, within the parent.
   *
   * @param share its part of the parent's size; the shares add up to 1, or are all 0
   * @param breadth for bars of a binned variable, the bin's width over the mean width; else 1
   * @param column its level of the variable written first, from 0
   * @param row its level of the second variable, or 0
   */
  public record Child(double share, double breadth, int column, int row) {}

  /**
   * The gap between children in a line: the offset, or less so that all gaps take at most a
   * quarter.
   */
  public double gap() {
    return columns == 1 ? 0 : Math.min(offset, ALL_GAPS / (columns - 1));
  }

  /** The length that the gaps of a full line leave. */
  public double room() {
    return 1 - (columns - 1) * gap();
  }
}
