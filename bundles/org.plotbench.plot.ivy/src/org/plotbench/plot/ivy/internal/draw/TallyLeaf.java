package org.plotbench.plot.ivy.internal.draw;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.IntStream;
import org.plotbench.plot.ivy.LeafShape;

/** Tally marks: up to four upright strokes, and a fifth across them. */
public final class TallyLeaf implements LeafShape {
  private static final double PITCH = 0.2;

  @Override
  public List<Shape> leaflets(int count) {
    double first = -PITCH * (Math.min(4, count) - 1) / 2;
    return IntStream.range(0, count)
        .<Shape>mapToObj(
            mark ->
                mark == 4
                    ? new Line2D.Double(-0.4, 0.2, 0.4, 0.8)
                    : new Line2D.Double(first + mark * PITCH, 0.05, first + mark * PITCH, 0.95))
        .toList();
  }
}
