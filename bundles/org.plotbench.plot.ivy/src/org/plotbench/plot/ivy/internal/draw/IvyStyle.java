package org.plotbench.plot.ivy.internal.draw;

import java.util.List;
import java.util.Optional;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Tint;
import org.plotbench.plot.ivy.internal.stack.Foliage;
import org.plotbench.plot.ivy.internal.stack.Stacks;

/** Stacks of leaves, perhaps standing on a strip of frequencies. */
public final class IvyStyle extends StackStyle {
  private static final double TALLEST_LEAF_IN_LINES = 3.2;
  private static final double NARROWEST_LEAF = 4;

  private final Stacks stacks;
  private final Leaves leaves;
  private final Optional<FrequencyStrip> strip;
  private final double delta;

  /** The width to which values were rounded is NaN if they were not. */
  public IvyStyle(Stacks stacks, Leaves leaves, Optional<FrequencyStrip> strip, double delta) {
    this.stacks = stacks;
    this.leaves = leaves;
    this.strip = strip;
    this.delta = delta;
  }

  @Override
  Range around(double position) {
    return new Range(position, position).widened();
  }

  @Override
  double padding(Canvas canvas, Range range, Box room) {
    return Math.min(0.1 * room.width(), 1.6 * canvas.textStyle().height());
  }

  @Override
  boolean hasTruePositions() {
    return true;
  }

  @Override
  Fitted fit(
      Canvas canvas, List<List<Pile>> panels, Scale scale, double padding, double mostHeight) {
    Optional<FrequencyStrip.Setting> numbers =
        strip.flatMap(
            shown -> shown.fit(canvas, panels, 0.45 * mostHeight, scale.length() + 2 * padding));
    double depth = numbers.map(FrequencyStrip.Setting::depth).orElse(0.0);
    double units = new Foliage(Pile.tallest(panels), leaves.multiple()).height();
    double lift = Math.min(1.5, mostHeight / 10);
    double tall =
        Math.max(
            0,
            Math.min(
                TALLEST_LEAF_IN_LINES * canvas.textStyle().height(),
                (mostHeight - depth - 2 * lift) / units));
    double wide =
        Math.max(
            Math.min(NARROWEST_LEAF, 2 * padding),
            Math.min(Math.min(tall, 2 * padding), 0.98 * Pile.closest(panels) - 1));
    return new Fitted(
        depth + 2 * lift + tall * units,
        axes -> {
          for (int panel = 0; panel < axes.length; panel++) {
            Box band =
                Box.between(
                    scale.start() - padding,
                    axes[panel] - depth,
                    scale.end() + padding,
                    axes[panel]);
            panels
                .get(panel)
                .forEach(
                    pile ->
                        draw(
                            canvas,
                            pile,
                            new Box(pile.x() - wide / 2, band.top() - lift - tall, wide, tall),
                            band.bottom()));
          }
          numbers.ifPresent(
              setting ->
                  setting.draw(
                      canvas,
                      stacks.cells(),
                      panels,
                      new Range(scale.start() - padding, scale.end() + padding),
                      axes));
        });
  }

  private void draw(Canvas canvas, Pile pile, Box unit, double axis) {
    leaves.draw(canvas, unit, pile.frequency(), pile.frequency(), leaves.pen().colour(), 0);
    RowGroup rows = stacks.cells().group(pile.members());
    for (Tint tint : rows.tints()) {
      leaves.draw(canvas, unit, pile.frequency(), pile.selected(tint.reach()), tint.colour(), 0.3);
    }
    double top =
        unit.bottom()
            - new Foliage(pile.frequency(), leaves.multiple()).height() * unit.height()
            - 1;
    double half = Math.max(0.46 * unit.width(), 2);
    canvas.add(
        Region.of(Box.between(pile.x() - half, top, pile.x() + half, axis).shape(), rows)
            .describedBy(() -> tooltip(pile))
            .highlightedBy(
                (above, share) ->
                    leaves.draw(
                        above,
                        unit,
                        pile.frequency(),
                        pile.selected(share),
                        Colour.SELECTION,
                        0.5)));
  }

  private String tooltip(Pile pile) {
    double low = stacks.position(pile.members()[0]);
    double high = stacks.position(pile.members()[pile.members().length - 1]);
    String place =
        Double.isNaN(delta)
            ? Numbers.rounded(low, 12) + (high > low ? " to " + Numbers.rounded(high, 12) : "")
            : Numbers.rounded(low - delta / 2, 12)
                + " to below "
                + Numbers.rounded(high + delta / 2, 12);
    return StackDrawing.describe(stacks, pile, place);
  }
}
