package org.plotbench.plot.product.internal.label;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.Dates;
import org.plotbench.data.Range;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.chart.Ticks;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.table.Term;
import org.plotbench.stats.Pretty;

/**
 * A direction of the plot along which numbers can be read: the length of outermost bars, or the
 * bins of a histogram.
 *
 * @param title what the numbers are
 * @param full the numbers at the two sides of the unit square
 * @param edges the edges of the bins, if these are what it shows
 */
record Ruler(String title, Range full, Optional<Column> edges) {
  private static final int FEW_EDGES = 16;
  private static final int MOST_EDGE_TICKS = 200;

  /** The ruler of one direction, if it has one. */
  static Optional<Ruler> of(Layout layout, boolean alongX) {
    Level first = layout.levels().get(0);
    if (!first.step().divider().isBar() || first.step().splits().size() > 1) {
      return Optional.empty();
    }
    Term term = first.step().inner().term();
    if (first.arrangement() == Divider.Arrangement.COLUMNS == alongX) {
      boolean unbroken =
          first.step().isBinned()
              && first.step().offset() == 0
              && first.nodes().size() + 1 == term.edges().orElseThrow().size()
              && !term.isMissing(term.size() - 1);
      return term.edges()
          .filter(edges -> unbroken)
          .map(edges -> new Ruler(term.label(), Range.of(edges.numbers()), Optional.of(edges)));
    }
    if (term.isGiven()) {
      return Optional.empty();
    }
    boolean expected = layout.rules().byExpected();
    double top =
        first.largestShare() * (expected ? layout.root().expected() : layout.root().weight());
    String title = layout.table().terms().weightLabel() + (expected ? " (expected)" : "");
    if (first.step().isBinned()
        && IntStream.range(0, term.size())
            .anyMatch(level -> Math.abs(term.breadth(level) - 1) > 1e-6)) {
      Column edges = term.edges().orElseThrow();
      return Optional.of(
          new Ruler(
              title + " per unit of " + term.label(),
              new Range(0, top * (edges.size() - 1) / Range.of(edges.numbers()).length()),
              Optional.empty()));
    }
    return Optional.of(new Ruler(title, new Range(0, top), Optional.empty()));
  }

  double value(double unit) {
    return full.low() + unit * full.length();
  }

  double unit(double value) {
    return (value - full.low()) / full.length();
  }

  /**
   * Edges must cover most of the axis; and many of them give way to round ticks that are edges too.
   */
  private static boolean suitAsTicks(double[] edges, Range range, List<Tick> round) {
    if (edges.length < 2
        || edges.length > MOST_EDGE_TICKS
        || Range.of(edges).length() < 0.8 * range.length()) {
      return false;
    }
    return edges.length <= FEW_EDGES
        || !round.stream().allMatch(tick -> Arrays.binarySearch(edges, tick.value()) >= 0);
  }

  /** Round numbers at about so many intervals, placed in the unit square. */
  List<Tick> roundTicks(int intervals) {
    double step = Math.max(Pretty.step(full, intervals), title.equals("Count") ? 1 : 0);
    return Ticks.at(Pretty.within(full, step)).stream()
        .map(tick -> new Tick(unit(tick.value()), tick.label()))
        .toList();
  }

  /** Its axis over a stretch of the unit square. */
  Axis axis(Range window, Options options) {
    var range = new Range(value(window.low()), value(window.high()));
    List<Tick> ticks = SharedOptions.ticks(options, range);
    if (edges.isPresent()) {
      Column all = edges.get();
      double[] inside = Arrays.stream(all.numbers()).filter(range.padded(1e-9)::contains).toArray();
      if (all instanceof DateColumn) {
        ticks = Arrays.stream(inside).mapToObj(day -> new Tick(day, Dates.iso(day))).toList();
      } else if (suitAsTicks(inside, range, ticks)) {
        ticks = Ticks.at(inside);
      }
    } else if (title.equals("Count") && range.length() >= 1 && range.length() < 6) {
      ticks = Ticks.at(Pretty.within(range, 1));
    }
    return Axis.of(range, ticks);
  }
}
