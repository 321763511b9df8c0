package org.plotbench.project;

/**
 * A plot of a project, which a view shows.
 *
 * @param id unique in its project, and constant
 * @param script its call; or {@code plmfg} and the calls that share its pages
 * @param stepsSeen how many steps come before it, if later ones change what it shows; else {@link
 *     #LATEST}
 */
public record PlotEntry(String id, String script, int stepsSeen) {
  /** The plot follows all steps, those to come too. */
  public static final int LATEST = -1;

  /** This plot with another call. */
  public PlotEntry withScript(String other) {
    return new PlotEntry(id, other, stepsSeen);
  }
}
