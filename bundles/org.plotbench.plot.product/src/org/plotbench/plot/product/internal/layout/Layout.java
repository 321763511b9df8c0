package org.plotbench.plot.product.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.Division;
import org.plotbench.plot.product.Piece;
import org.plotbench.plot.product.Rect;
import org.plotbench.plot.product.internal.model.LogLinearFit;
import org.plotbench.plot.product.internal.table.CrossTable;
import org.plotbench.plot.product.internal.table.Split;
import org.plotbench.plot.product.internal.table.Term;

/**
 * The core of every product plot, after Wickham and Hofmann, "Product Plots": the table is
 * factorised into the shares of children in their parents, and the unit square is divided once for
 * each factor.
 */
public final class Layout {
  private final CrossTable table;
  private final Rules rules;
  private final Node root;
  private final List<Level> levels = new ArrayList<>();

  /**
   * What shapes a layout besides its table.
   *
   * @param steps the dividers, outermost first
   * @param zoom the codes of the node that fills the plot; empty for the whole table
   * @param drop whether nodes without rows are absent
   * @param scaleToLargest whether the largest share of a level fills its place
   * @param cascade how far children move right and up
   * @param aspect the plot's width over its height
   * @param fit a model of the table
   * @param byExpected whether areas show the model instead of the weights
   */
  public record Rules(
      List<Step> steps,
      List<Integer> zoom,
      boolean drop,
      boolean scaleToLargest,
      double cascade,
      double aspect,
      Optional<LogLinearFit> fit,
      boolean byExpected) {}

  /** Lays out a table. */
  public Layout(CrossTable table, Rules rules) {
    this.table = table;
    this.rules = rules;
    if (!rules.drop()) {
      requireFewNodes();
    }
    root = zoomed();
    List<List<Node>> generations = new ArrayList<>(List.of(List.of(root)));
    long count = 0;
    for (Step step : rules.steps().subList(root.level(), rules.steps().size())) {
      List<Node> parents = generations.get(generations.size() - 1);
      parents.forEach(parent -> parent.children = children(parent, step));
      generations.add(parents.stream().flatMap(parent -> parent.children.stream()).toList());
      count += generations.get(generations.size() - 1).size();
      if (count > CrossTable.MOST_CELLS) {
        throw CrossTable.tooLarge("nodes");
      }
    }
    sizeCells(generations.get(generations.size() - 1));
    sumUp(root);
    for (int generation = 1; generation < generations.size(); generation++) {
      Progress.checkCancelled();
      levels.add(
          divide(
              root.level() + generation,
              generations.get(generation - 1),
              generations.get(generation)));
    }
  }

  public CrossTable table() {
    return table;
  }

  public Rules rules() {
    return rules;
  }

  /** The node that fills the plot. */
  public Node root() {
    return root;
  }

  /** The levels inside the root, outermost first. */
  public List<Level> levels() {
    return levels;
  }

  /** The nodes of all levels, outermost first. */
  public Stream<Node> nodes() {
    return levels.stream().flatMap(level -> level.nodes().stream());
  }

  /** Where the cascade has moved a rectangle of a node by the time it reaches an inner level. */
  public Rect cascaded(Rect rect, Node node, Level inner) {
    return rect.shifted(rules.cascade() * (inner.number() - node.level()));
  }

  private void requireFewNodes() {
    double onLevel = 1;
    double count = 0;
    for (Step step : rules.steps()) {
      onLevel *= step.splits().stream().mapToDouble(Split::size).reduce(1, (a, b) -> a * b);
      count += onLevel;
    }
    if (count > CrossTable.MOST_CELLS) {
      throw CrossTable.tooLarge("nodes");
    }
  }

  private Node zoomed() {
    var node = new Node(table, 0, new int[0], 0, table.size());
    while (node.codes.length < rules.zoom().size()) {
      Step step = rules.steps().get(node.level());
      int depth = node.codes.length + step.splits().size();
      if (depth > rules.zoom().size() || depth == table.splits().size()) {
        throw new Refusal(
            "zoom must name a node that has children: a level for each variable of the outer dividers.");
      }
      int[] wanted = rules.zoom().stream().limit(depth).mapToInt(Integer::intValue).toArray();
      node =
          children(node, step).stream()
              .filter(child -> Arrays.equals(child.codes, wanted))
              .findFirst()
              .orElse(new Node(table, node.level() + 1, wanted, 0, 0));
    }
    return node;
  }

  private List<Node> children(Node parent, Step step) {
    List<Node> children = List.of(parent);
    for (Split split : step.splits()) {
      children =
          children.stream()
              .flatMap(node -> split(node, split, parent.level() + 1).stream())
              .toList();
    }
    return children;
  }

  private List<Node> split(Node parent, Split split, int level) {
    List<Node> parts = new ArrayList<>();
    IntUnaryOperator codeOf =
        cell -> cell < parent.to ? split.codeOf(table.level(cell, split.term())) : split.size();
    int from = parent.from;
    int code = rules.drop() ? codeOf.applyAsInt(from) : 0;
    while (code < split.size()) {
      int to = from;
      while (codeOf.applyAsInt(to) == code) {
        to++;
      }
      int[] codes = Arrays.copyOf(parent.codes, parent.codes.length + 1);
      codes[parent.codes.length] = code;
      var part = new Node(table, level, codes, from, to);
      // The last row of a wrapped variable may have places left over.
      if (part.levelOf(split.term()) < split.term().size()) {
        parts.add(part);
      }
      from = to;
      code = rules.drop() ? codeOf.applyAsInt(from) : code + 1;
    }
    return parts;
  }

  /** Conditioning variables are outermost, so the cells of each of their combinations are a run. */
  private void sizeCells(List<Node> cells) {
    for (Node cell : cells) {
      cell.expected = rules.fit().map(fit -> fit.expected(cell::levelOf)).orElse(0.0);
      cell.size = rules.byExpected() ? cell.expected : cell.weight;
    }
    int given = (int) table.splits().stream().filter(split -> split.term().isGiven()).count();
    int from = 0;
    while (given > 0 && from < cells.size()) {
      int to = from;
      while (to < cells.size()
          && Arrays.equals(cells.get(from).codes, 0, given, cells.get(to).codes, 0, given)) {
        to++;
      }
      double total = cells.subList(from, to).stream().mapToDouble(cell -> cell.size).sum();
      cells.subList(from, to).forEach(cell -> cell.size = total > 0 ? cell.size / total : 0);
      from = to;
    }
  }

  private static void sumUp(Node node) {
    for (Node child : node.children) {
      sumUp(child);
      node.size += child.size;
      node.expected += child.expected;
    }
    for (Node child : node.children) {
      child.share = node.isEmpty() ? 0 : child.size / node.size;
      child.inEmptyParent = node.isEmpty();
    }
  }

  private Level divide(int number, List<Node> parents, List<Node> nodes) {
    Step step = rules.steps().get(number - 1);
    boolean grid = step.splits().size() > 1;
    int columns =
        grid || !rules.drop()
            ? step.inner().size()
            : parents.stream().mapToInt(parent -> parent.children.size()).max().orElse(1);
    ToDoubleFunction<Node> breadth = breadths(step, parents, columns);
    double most =
        nodes.stream()
            .mapToDouble(node -> node.share / breadth.applyAsDouble(node))
            .max()
            .orElse(0);
    double largest = rules.scaleToLargest() && most > 0 ? most : Math.max(1, most);
    Set<Divider.Arrangement> arrangements = EnumSet.noneOf(Divider.Arrangement.class);
    for (Node parent : parents) {
      List<Division.Child> children =
          parent.children.stream()
              .map(
                  child ->
                      new Division.Child(
                          child.share,
                          breadth.applyAsDouble(child),
                          child.codes[child.codes.length - 1],
                          grid ? child.codes[child.codes.length - 2] : 0))
              .toList();
      var division =
          new Division(
              children,
              columns,
              grid ? step.splits().get(0).size() : 1,
              largest,
              step.offset(),
              rules.aspect() * parent.area.width(),
              parent.area.height());
      place(parent, step.divider().divide(division), parent == root ? 0 : rules.cascade());
      if (!parent.isEmpty()) {
        arrangements.add(step.divider().arrangement(division.width(), division.height()));
      }
    }
    return new Level(
        number,
        step,
        nodes,
        arrangements.size() == 1 ? arrangements.iterator().next() : Divider.Arrangement.FREE,
        largest);
  }

  private static ToDoubleFunction<Node> breadths(Step step, List<Node> parents, int columns) {
    if (!step.isBinned() || !step.divider().isBar()) {
      return node -> 1;
    }
    Term term = step.inner().term();
    ToDoubleFunction<Node> breadth = node -> term.breadth(node.levelOf(term));
    // If narrow bins were dropped, the wide ones that are left must still fit their parent.
    double excess =
        parents.stream()
            .mapToDouble(parent -> parent.children.stream().mapToDouble(breadth).sum() / columns)
            .reduce(1, Math::max);
    return node -> breadth.applyAsDouble(node) / excess;
  }

  private static void place(Node parent, List<Piece> pieces, double shift) {
    Rect frame = parent.area.shifted(shift);
    for (int index = 0; index < parent.children.size(); index++) {
      Node child = parent.children.get(index);
      Piece piece = pieces.get(index);
      child.area = piece.area().within(frame);
      child.place = piece.place().equals(piece.area()) ? child.area : piece.place().within(frame);
      child.growth = piece.growth();
    }
  }
}
