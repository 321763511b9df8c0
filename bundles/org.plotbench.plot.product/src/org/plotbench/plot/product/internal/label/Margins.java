package org.plotbench.plot.product.internal.label;

import java.util.List;
import java.util.stream.IntStream;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.scene.Canvas;

/** Tiers fitted around a panel, which takes the room that they leave. */
public final class Margins {
  private static final double DEEPEST_SIDE = 0.3;
  private static final int MOST_ROUNDS = 8;

  private final List<Tier> tiers;
  private List<Tier.Fitted> fitted = List.of();
  private Box panel;

  /** An aspect of NaN lets the panel take any shape. */
  Margins(Canvas canvas, Box box, List<Tier> tiers, double aspect) {
    this.tiers = tiers;
    panel = box;
    double[] margins = new double[Side.values().length];
    // Labels depend on the panel's size, which depends on the labels. Margins only grow, so this
    // settles.
    boolean grown = true;
    for (int round = 0; grown && round < MOST_ROUNDS; round++) {
      Box rest = box;
      for (Side side : Side.values()) {
        rest = rest.without(side, margins[side.ordinal()]);
      }
      panel = Double.isNaN(aspect) ? rest : rest.withAspect(aspect);
      fitted =
          tiers.stream()
              .map(
                  tier ->
                      tier.fit(
                          canvas,
                          tier.side().isHorizontal() ? panel.width() : panel.height(),
                          mostDepth(canvas, box, tier.side())))
              .toList();
      grown = false;
      for (Side side : Side.values()) {
        double needed = Double.isNaN(given(canvas, side)) ? needed(side) : given(canvas, side);
        grown |= needed > margins[side.ordinal()];
        margins[side.ordinal()] = Math.max(margins[side.ordinal()], needed);
      }
    }
  }

  private static double given(Canvas canvas, Side side) {
    return canvas.spacing().margins().get(side.ordinal()) * canvas.textStyle().height();
  }

  private double mostDepth(Canvas canvas, Box box, Side side) {
    double count = tiers.stream().filter(tier -> tier.side() == side).count();
    return Double.isNaN(given(canvas, side))
        ? Math.min(DEEPEST_SIDE, 0.42 / count) * (side.isHorizontal() ? box.height() : box.width())
        : given(canvas, side) / count;
  }

  private double needed(Side side) {
    double depth =
        IntStream.range(0, tiers.size())
            .filter(index -> tiers.get(index).side() == side)
            .mapToDouble(index -> fitted.get(index).depth())
            .sum();
    return fitted.stream()
        .mapToDouble(each -> each.overhang().applyAsDouble(side))
        .reduce(depth, Math::max);
  }

  public Box panel() {
    return panel;
  }

  /** The colours that the tiers have no room to explain. */
  public List<Legend.Key> keys() {
    return fitted.stream().flatMap(each -> each.keys().stream()).toList();
  }

  /** Draws the tiers of each side from the panel outwards. */
  public void draw(Canvas canvas) {
    for (Side side : Side.values()) {
      Box inside = panel;
      for (int index = 0; index < tiers.size(); index++) {
        if (tiers.get(index).side() == side) {
          fitted.get(index).drawing().draw(canvas, inside);
          inside = inside.without(side, -fitted.get(index).depth());
        }
      }
    }
  }
}
