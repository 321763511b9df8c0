package org.plotbench.plot.ivy.internal.draw;

import java.util.List;
import java.util.function.Consumer;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;

/** What stacks are made of. */
public abstract sealed class StackStyle permits IvyStyle, DotStyle {
  /** The stretch of the axis for a single stack. */
  abstract Range around(double position);

  /** The pixels that the outermost stacks need beside them, given the room of one panel. */
  abstract double padding(Canvas canvas, Range range, Box room);

  /** Whether positions are the data's own, and so worth a label even if they are not round. */
  abstract boolean hasTruePositions();

  /** Sizes the piles of all panels alike, for at most some height above each axis line. */
  abstract Fitted fit(
      Canvas canvas, List<List<Pile>> panels, Scale scale, double padding, double mostHeight);

  /**
   * The piles at one size.
   *
   * @param height what they need above the axis line
   * @param painter draws them, given the y of each panel's axis line
   */
  record Fitted(double height, Consumer<double[]> painter) {}
}
