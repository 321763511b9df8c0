package org.plotbench.plot.swallowtail.internal.model;

import org.plotbench.plot.swallowtail.Landmark;

/**
 * The segment between the two points of a unit that is marked on one of the lines.
 *
 * @param ofX whether that line is x
 * @param rank the mark
 * @param position the unit
 * @param runsBack whether the unit is extreme in one variable, and beyond the mean the other way in
 *     the other
 */
public record Link(boolean ofX, Landmark.Rank rank, int position, boolean runsBack) {
  /** Such as {@code xmin}. */
  public String name() {
    return (ofX ? "x" : "y") + Tables.word(rank);
  }
}
