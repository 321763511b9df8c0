package org.plotbench.plot.product.internal.label;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.Range;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.chart.Ticks;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.plot.product.Rect;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.table.Term;

/** Finds the cells that touch a side of the plot, and so the places for the names of a variable. */
final class EdgeNames {
  private static final double SLIVER = 0.01;

  /** An axis tries every way of thinning its names, which for more would take long. */
  private static final int MOST_ON_AN_AXIS = 1000;

  private final Layout layout;
  private final Level level;
  private final Term term;
  private final Side side;
  private final Range window;
  private final List<List<Node>> families;

  EdgeNames(Layout layout, Level level, Term term, Side side, Range window) {
    this.layout = layout;
    this.level = level;
    this.term = term;
    this.side = side;
    this.window = window;
    List<Node> parents = List.of(layout.root());
    for (int number = layout.root().level() + 1; number < level.number(); number++) {
      parents =
          parents.stream()
              .flatMap(
                  parent ->
                      outermost(
                          parent.children().stream().filter(child -> !child.isEmpty()).toList())
                          .stream())
              .toList();
    }
    families = parents.stream().map(parent -> outermost(parent.children())).toList();
  }

  /** Of the children in each lane towards the side, the one nearest to it. */
  private List<Node> outermost(List<Node> children) {
    Map<Double, Node> byLane = new TreeMap<>();
    boolean low = side == Side.BOTTOM || side == Side.LEFT;
    // A sliver along the side is hardly seen, so the names go with the cells behind it.
    Comparator<Node> nearness =
        Comparator.<Node, Boolean>comparing(node -> along(node).height() > SLIVER)
            .thenComparingDouble(node -> (low ? -1 : 1) * along(node).centreY());
    children.forEach(
        child -> byLane.merge(along(child).centreX(), child, BinaryOperator.maxBy(nearness)));
    return List.copyOf(byLane.values());
  }

  /** A node's place, with x running along the side. */
  private Rect along(Node node) {
    return side.isHorizontal() ? node.place() : node.place().transposed();
  }

  /** Whether the cells on this side have all the levels; with nested data they may not. */
  boolean isComplete() {
    return !layout.rules().drop()
        || levels(families.stream().flatMap(List::stream)) == levels(level.nodes().stream());
  }

  private long levels(Stream<Node> nodes) {
    return nodes.map(node -> node.levelOf(term)).distinct().count();
  }

  /** The tier of names. They stand for one parent only if colours tell the levels in the others. */
  Tier tier(
      String title, String argument, boolean once, Optional<Function<Node, Colour>> swatches) {
    List<RowGroup> rows = layout.table().rowsByLevel(term);
    List<Node> all = families.stream().flatMap(List::stream).toList();
    List<Node> widest =
        families.stream()
            .max(
                Comparator.comparingDouble(
                    family ->
                        Math.rint(
                            1e9 * family.stream().mapToDouble(node -> along(node).width()).sum())))
            .filter(family -> levels(family.stream()) == levels(all.stream()))
            .orElse(all);
    if (level.step().isBinned()) {
      return new NameTier(side, title, argument, List.of(binEdges(widest, rows)), true);
    }
    List<List<NameTier.Name>> choices =
        (once ? Stream.of(widest) : Stream.of(all, widest))
            .map(
                nodes ->
                    nodes.stream()
                        .map(
                            node ->
                                name(
                                    node.nameIn(term),
                                    along(node).left(),
                                    along(node).right(),
                                    rows.get(node.levelOf(term)),
                                    swatches.map(colour -> colour.apply(node)).orElse(null)))
                        .filter(EdgeNames::isVisible)
                        .toList())
            .toList();
    if (side == Side.BOTTOM
        && swatches.isEmpty()
        && level == layout.levels().get(0)
        && level.step().divider().isBar()
        && all.size() <= MOST_ON_AN_AXIS) {
      List<NameTier.Name> names = choices.get(0);
      Axis axis =
          Axis.of(
              new Range(0, 1),
              names.stream().map(name -> new Tick(name.centre(), name.text())).toList());
      return new Tier.OfAxis(
          side,
          axis.withLabels(Axis.Labels.NAMES)
              .withoutLine()
              .titled(title, argument)
              .selecting(tick -> names.get(tick).rows()));
    }
    return new NameTier(side, title, argument, choices, false);
  }

  private List<NameTier.Name> binEdges(List<Node> bins, List<RowGroup> rows) {
    Column edges = term.edges().orElseThrow();
    Map<Integer, NameTier.Name> names = new TreeMap<>();
    List<String> labels =
        edges instanceof DateColumn
            ? IntStream.range(0, edges.size()).mapToObj(edges::text).toList()
            : Ticks.at(edges.numbers()).stream().map(Tick::label).toList();
    for (Node node : bins) {
      int bin = node.levelOf(term);
      Rect place = along(node);
      if (term.isMissing(bin)) {
        names.put(bin + 1, name("NA", place.left(), place.right(), rows.get(bin), null));
      } else {
        // An edge of a wide bin is given a wide stretch, so that it outlasts others when they are
        // thinned.
        double reach = place.width() / 4;
        BinaryOperator<NameTier.Name> wider =
            BinaryOperator.maxBy(Comparator.comparingDouble(name -> name.to() - name.from()));
        names.merge(
            bin,
            name(labels.get(bin), place.left() - reach, place.left() + reach, null, null),
            wider);
        names.merge(
            bin + 1,
            name(labels.get(bin + 1), place.right() - reach, place.right() + reach, null, null),
            wider);
      }
    }
    return names.values().stream().filter(EdgeNames::isVisible).toList();
  }

  private NameTier.Name name(
      String text, double from, double to, @Nullable RowGroup rows, @Nullable Colour swatch) {
    return new NameTier.Name(
        text,
        (from - window.low()) / window.length(),
        (to - window.low()) / window.length(),
        rows,
        swatch);
  }

  private static boolean isVisible(NameTier.Name name) {
    return name.centre() > -1e-9 && name.centre() < 1 + 1e-9;
  }
}
