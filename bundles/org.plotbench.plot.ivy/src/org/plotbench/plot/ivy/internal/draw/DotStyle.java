package org.plotbench.plot.ivy.internal.draw;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Text;
import org.plotbench.graphics.scene.Tint;
import org.plotbench.plot.Batch;
import org.plotbench.plot.ivy.internal.stack.Stacks;
import org.plotbench.stats.Ranks;

/** Stacks of touching dots, each of which is a row; or bars, where dots would be too small. */
public final class DotStyle extends StackStyle {
  private static final double SMALLEST_DOT = 2;
  private static final double LARGEST_DOT = 400;
  private static final int BINS_BESIDE_ONE = 15;

  private final Stacks stacks;
  private final double width;
  private final Colour colour;
  private int @Nullable [] tiers;

  public DotStyle(Stacks stacks, double width, Colour colour) {
    this.stacks = stacks;
    this.width = width;
    this.colour = colour;
  }

  @Override
  Range around(double position) {
    return new Range(position - BINS_BESIDE_ONE * width, position + BINS_BESIDE_ONE * width)
        .padded(0)
        .widened();
  }

  @Override
  double padding(Canvas canvas, Range range, Box room) {
    return Math.min(
        room.width() / 4,
        2 + Math.min(room.height(), room.width() / (range.length() / width + 1)) / 2);
  }

  @Override
  boolean hasTruePositions() {
    return false;
  }

  @Override
  Fitted fit(
      Canvas canvas, List<List<Pile>> panels, Scale scale, double padding, double mostHeight) {
    int tallest = Pile.tallest(panels);
    double bin = Math.min(2 * padding, width / scale.range().length() * scale.length());
    double dot = Math.min(Math.min(bin, LARGEST_DOT), Math.max(0, mostHeight - 1) / tallest);
    if (dot >= SMALLEST_DOT) {
      return new Fitted(dot * tallest + 1, axes -> drawDots(canvas, panels, scale, dot, axes));
    }
    TextStyle style = canvas.textStyle().scaled(0.8).withColour(Colour.MUTED);
    double room = Math.min(bin, Pile.closest(panels));
    boolean counted =
        mostHeight > 4 * style.height()
            && style.width(Integer.toString(tallest)) + 2
                <= Math.min(Pile.closest(panels), 2 * padding);
    double head = counted ? style.height() : 0;
    double unit = Math.min((mostHeight - head) / tallest, 3 * style.height());
    return new Fitted(
        unit * tallest + head,
        axes ->
            IntStream.range(0, axes.length)
                .forEach(
                    panel ->
                        panels
                            .get(panel)
                            .forEach(
                                pile -> {
                                  double breadth = Math.max(1, Math.max(0.5 * bin, 0.9 * room));
                                  double height = Math.max(1.5, unit * pile.frequency());
                                  var bar =
                                      new Box(
                                          pile.x() - breadth / 2,
                                          axes[panel] - height,
                                          breadth,
                                          height);
                                  drawBar(canvas, bar, pile);
                                  if (counted) {
                                    canvas.add(
                                        Text.at(
                                                Integer.toString(pile.frequency()),
                                                pile.x(),
                                                bar.top(),
                                                style)
                                            .anchored(0.5, 1));
                                  }
                                })));
  }

  private void drawBar(Canvas canvas, Box bar, Pile pile) {
    RowGroup rows = stacks.cells().group(pile.members());
    canvas.fill(bar.shape(), colour);
    Tint.fill(canvas, rows, bar, Side.BOTTOM);
    canvas.add(Region.of(bar, rows, Side.BOTTOM).describedBy(() -> tooltip(pile)));
  }

  private void drawDots(
      Canvas canvas, List<List<Pile>> panels, Scale scale, double dot, double[] axes) {
    Batch batch = stacks.batch();
    int[] tier = tiers();
    for (int panel = 0; panel < axes.length; panel++) {
      for (Pile pile : panels.get(panel)) {
        canvas.add(
            Region.of(
                    new Box(
                            pile.x() - dot / 2,
                            axes[panel] - dot * pile.frequency(),
                            dot,
                            dot * pile.frequency())
                        .shape())
                .describedBy(() -> tooltip(pile)));
      }
    }
    canvas.add(
        Points.of(
                batch.rows(),
                position ->
                    tier[position] == 0
                        ? Double.NaN
                        : scale.pixel(stacks.position(stacks.cells().cellOf(position))),
                position -> axes[batch.groupOf(position)] - 0.5 - (tier[position] - 0.5) * dot,
                new PointLook(Symbol.DOT, colour, dot))
            .describedBy(batch.variable()::describe));
  }

  /**
   * Each row's place in its stack from 1, or 0 if that is hidden. The sort waits for the first
   * dots, since large batches only ever get bars.
   */
  private synchronized int[] tiers() {
    int[] known = tiers;
    if (known == null) {
      Cells cells = stacks.cells();
      known = new int[stacks.batch().size()];
      int[] shown =
          RowSet.where(known.length, position -> stacks.shown().contains(cells.cellOf(position)))
              .toArray();
      int[] heights = new int[cells.count()];
      for (int index :
          Ranks.order(NumberColumn.of(stacks.batch().values()).take(shown).numbers())) {
        known[shown[index]] = ++heights[cells.cellOf(shown[index])];
      }
      tiers = known;
    }
    return known;
  }

  private String tooltip(Pile pile) {
    double low = stacks.members(pile.members()[0]).low();
    double high = stacks.members(pile.members()[pile.members().length - 1]).high();
    return StackDrawing.describe(
        stacks,
        pile,
        Numbers.rounded(low, 7) + (high > low ? " to " + Numbers.rounded(high, 7) : ""));
  }
}
