package org.plotbench.plot.product.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.plot.product.Piece;
import org.plotbench.plot.product.Rect;
import org.plotbench.plot.product.internal.table.CrossTable;
import org.plotbench.plot.product.internal.table.Split;
import org.plotbench.plot.product.internal.table.Term;

/**
 * A combination of levels of the outer variables, and its rectangle. Only {@link Layout} changes
 * it.
 */
public final class Node {
  final int[] codes;
  final int from;
  final int to;
  List<Node> children = List.of();
  double weight;
  double expected;
  double size;
  double share = 1;
  Rect area = Rect.UNIT;
  Rect place = Rect.UNIT;
  Piece.Growth growth = Piece.Growth.UPWARDS;
  boolean inEmptyParent;
  private final CrossTable table;
  private final int level;

  Node(CrossTable table, int level, int[] codes, int from, int to) {
    this.table = table;
    this.level = level;
    this.codes = codes;
    this.from = from;
    this.to = to;
    weight = cells().mapToDouble(table::weight).sum();
  }

  /** Its level of the plot, from 1. */
  public int level() {
    return level;
  }

  /** Its level of a variable, or -1 if that is split further in. */
  public int levelOf(Term term) {
    for (int depth = codes.length - 1; depth >= 0; depth--) {
      Split split = table.splits().get(depth);
      if (split.term() == term) {
        return switch (split.part()) {
          case WHOLE -> codes[depth];
          case ROW -> -1;
          case COLUMN ->
              (table.splits().get(depth - 1).size() - 1 - codes[depth - 1]) * split.columns()
                  + codes[depth];
        };
      }
    }
    return -1;
  }

  /** The name of its level of a variable; empty if that is split further in. */
  public String nameIn(Term term) {
    return levelOf(term) < 0 ? "" : term.levelName(levelOf(term));
  }

  /** The variables of which it has a level, outermost first. */
  public List<Term> terms() {
    return table.terms().outermostFirst().stream().filter(term -> levelOf(term) >= 0).toList();
  }

  public List<Node> children() {
    return children;
  }

  /** Its cells in the table of those that have rows. */
  public IntStream cells() {
    return IntStream.range(from, to);
  }

  public RowGroup rows() {
    return table.cells().group(cells().toArray());
  }

  /** The number of its rows. */
  public int count() {
    return cells().map(table::count).sum();
  }

  /** The observed weight. */
  public double weight() {
    return weight;
  }

  /** The weight that the model expects, if there is a model. */
  public double expected() {
    return expected;
  }

  /** Its part of its parent, as laid out. */
  public double share() {
    return share;
  }

  /** Whether it has nothing to give it an area. */
  public boolean isEmpty() {
    return size == 0;
  }

  /** Whether its parent is empty too. */
  public boolean isInEmptyParent() {
    return inEmptyParent;
  }

  public Rect area() {
    return area;
  }

  /** The room set aside for it. */
  public Rect place() {
    return place;
  }

  public Piece.Growth growth() {
    return growth;
  }
}
