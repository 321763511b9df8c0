package org.plotbench.plot.ivy.internal.draw;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Text;

/**
 * The frequencies between the axis and the line on which the leaves stand. Numbers that would touch
 * alternate between two rows, or are turned upright; then they shrink, and at last only the largest
 * stay.
 *
 * @param size their size as a multiple of the ordinary one
 * @param colour their colour
 */
public record FrequencyStrip(double size, Colour colour) {
  private static final double CLEARANCE = 0.3;
  private static final double SMALLEST = 5 * TextStyle.PIXELS_PER_POINT;
  private static final double SHRINKING = 0.88;

  private enum Arrangement {
    ONE_ROW,
    TWO_ROWS,
    UPRIGHT
  }

  /** A number under a stack; of two that collide, the one of higher rank stays. */
  private record Entry(String text, double x, double rank, boolean selected) {}

  /**
   * The first setting in which all numbers stand apart within some depth; empty if not even one
   * fits.
   */
  Optional<Setting> fit(Canvas canvas, List<List<Pile>> panels, double mostDepth, double width) {
    TextStyle usual = canvas.textStyle().small();
    TextStyle style =
        usual.scaled(Math.min(size, Math.max(1, width) / usual.size())).withColour(colour);
    List<List<Entry>> entries = panels.stream().map(piles -> entries(piles, pile -> 0)).toList();
    Optional<Setting> setting = choose(style, entries, mostDepth);
    if (setting.filter(found -> entries.stream().allMatch(found::holds)).isEmpty()) {
      canvas.note("Not all frequencies fit; the tooltips and the table stacks have them all.");
    }
    return setting;
  }

  private static List<Entry> entries(List<Pile> piles, ToIntFunction<Pile> selectedOf) {
    return piles.stream()
        .map(
            pile -> {
              int selected = selectedOf.applyAsInt(pile);
              return new Entry(
                  (selected > 0 ? selected + "/" : "") + pile.frequency(),
                  pile.x(),
                  pile.frequency() + 1e10 * selected,
                  selected > 0);
            })
        .toList();
  }

  private static Optional<Setting> choose(
      TextStyle largest, List<List<Entry>> panels, double mostDepth) {
    double widest =
        largest.widest(panels.stream().flatMap(List::stream).map(Entry::text).toList())
            / largest.size();
    List<Setting> candidates =
        Stream.iterate(
                largest,
                style -> style.size() >= Math.min(SMALLEST, largest.size()),
                style -> style.scaled(SHRINKING))
            .flatMap(
                style ->
                    Stream.of(Arrangement.values())
                        .map(
                            arrangement ->
                                new Setting(
                                    arrangement,
                                    style,
                                    2 * CLEARANCE * style.height()
                                        + switch (arrangement) {
                                          case ONE_ROW -> style.height();
                                          case TWO_ROWS -> 2 * style.height();
                                          case UPRIGHT -> widest * style.size();
                                        })))
            .filter(
                setting ->
                    setting.depth <= mostDepth + 1e-6
                        && (setting.arrangement != Arrangement.UPRIGHT || widest > 1))
            .toList();
    // If some must go anyway, the others may as well be legible.
    return candidates.stream()
        .filter(setting -> panels.stream().allMatch(setting::holds))
        .findFirst()
        .or(
            () ->
                candidates.stream()
                    .filter(
                        setting -> setting.style.size() >= 0.75 * candidates.get(0).style.size())
                    .reduce(
                        (earlier, later) ->
                            later.arrangement.compareTo(earlier.arrangement) >= 0
                                ? later
                                : earlier));
  }

  /** An arrangement and size of the numbers, and the depth of the strip that holds them. */
  static final class Setting {
    private final Arrangement arrangement;
    private final TextStyle style;
    private final double depth;

    private Setting(Arrangement arrangement, TextStyle style, double depth) {
      this.arrangement = arrangement;
      this.style = style;
      this.depth = depth;
    }

    double depth() {
      return depth;
    }

    private double extent(Entry entry) {
      return arrangement == Arrangement.UPRIGHT
          ? 0.92 * style.size()
          : style.width(entry.text) + 0.28 * style.size();
    }

    private int rows() {
      return arrangement == Arrangement.TWO_ROWS ? 2 : 1;
    }

    private boolean areApart(Entry one, Entry other) {
      return Math.abs(one.x - other.x) >= (extent(one) + extent(other)) / 2;
    }

    private boolean holds(List<Entry> entries) {
      return IntStream.range(rows(), entries.size())
          .allMatch(index -> areApart(entries.get(index - rows()), entries.get(index)));
    }

    /** Draws the strip of each panel, between two pixels and above its axis line. */
    void draw(Canvas canvas, Cells cells, List<List<Pile>> panels, Range stretch, double[] axes) {
      IntFunction<Box> band =
          panel -> Box.between(stretch.low(), axes[panel] - depth, stretch.high(), axes[panel]);
      for (int panel = 0; panel < axes.length; panel++) {
        List<Pile> piles = panels.get(panel);
        canvas.line(
            stretch.low(), axes[panel] - depth, stretch.high(), axes[panel] - depth, Pen.FRAME);
        write(
            canvas,
            entries(piles, pile -> 0),
            band.apply(panel),
            (index, text) ->
                canvas.add(
                    Region.name(text.outline(), "", cells.group(piles.get(index).members()))));
      }
      // "s/f" is wider than "f", so a strip with a selection is set anew.
      canvas.add(
          new Mark.Overlay(
              cells.rows(),
              (above, selected) -> {
                int[] counts = cells.tally(selected).counts();
                for (int panel = 0; panel < axes.length; panel++) {
                  List<Entry> entries = entries(panels.get(panel), pile -> counts[pile.stack()]);
                  if (entries.stream().anyMatch(Entry::selected)) {
                    above.fill(band.apply(panel).inset(1).shape(), Colour.WHITE);
                    choose(style, List.of(entries), depth)
                        .orElse(this)
                        .write(above, entries, band.apply(panel), (index, text) -> {});
                  }
                }
              },
              false));
    }

    private void write(
        Canvas canvas, List<Entry> entries, Box band, BiConsumer<Integer, Text> written) {
      List<TreeMap<Double, Entry>> kept = List.of(new TreeMap<>(), new TreeMap<>());
      for (int index :
          IntStream.range(0, entries.size())
              .boxed()
              .sorted(Comparator.comparingDouble(each -> -entries.get(each).rank))
              .toList()) {
        Entry given = entries.get(index);
        double half = extent(given) / 2;
        var entry =
            new Entry(
                given.text,
                Math.max(band.left() + half, Math.min(band.right() - half, given.x)),
                given.rank,
                given.selected);
        TreeMap<Double, Entry> row = kept.get(index % rows());
        if (2 * half <= band.width()
            && Stream.of(row.floorEntry(entry.x), row.ceilingEntry(entry.x))
                .filter(Objects::nonNull)
                .allMatch(next -> areApart(next.getValue(), entry))) {
          row.put(entry.x, entry);
          Text text =
              Text.at(
                      entry.text,
                      entry.x,
                      band.centreY() + (index % rows() - (rows() - 1) / 2.0) * style.height(),
                      entry.selected ? style.withColour(Colour.SELECTION) : style)
                  .turned(arrangement == Arrangement.UPRIGHT ? 90 : 0);
          canvas.add(text);
          written.accept(index, text);
        }
      }
    }
  }
}
