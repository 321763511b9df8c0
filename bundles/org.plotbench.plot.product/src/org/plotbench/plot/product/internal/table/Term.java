package org.plotbench.plot.product.internal.table;

import java.util.List;
import java.util.Optional;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.lang.syntax.Expr;

/** A variable of the formula, on the rows of the plot. Missing values are its last level. */
public final class Term {
  private final Expr expression;
  private final String name;
  private final String label;
  private final FactorColumn factor;
  private final int known;
  private final int size;
  private final boolean given;
  private final Optional<Column> edges;

  Term(
      Expr expression,
      String name,
      String label,
      FactorColumn factor,
      boolean missingLevel,
      boolean given) {
    this.expression = expression;
    this.name = name;
    this.label = label;
    this.factor = factor;
    this.given = given;
    known = factor.levels().size();
    size = known + (missingLevel ? 1 : 0);
    edges = Bins.edgesOf(factor);
  }

  /** How it is written in the formula. */
  public Expr expression() {
    return expression;
  }

  /** Its name in tables and models. */
  public String name() {
    return name;
  }

  /** Its name in the picture. */
  public String label() {
    return label;
  }

  /** The number of levels. */
  public int size() {
    return size;
  }

  /** Whether the plot is conditioned on it. */
  public boolean isGiven() {
    return given;
  }

  /** The level of a position of the frame. */
  public int levelAt(int position) {
    int code = factor.code(position);
    return code < 0 ? known : code;
  }

  public boolean isMissing(int level) {
    return level == known;
  }

  public String levelName(int level) {
    return isMissing(level) ? "NA" : factor.levels().get(level);
  }

  /** The edges of its bins, if it is binned. */
  public Optional<Column> edges() {
    return edges;
  }

  /** The width of a bin over the mean width; 1 for any other level. */
  public double breadth(int level) {
    return edges
        .filter(all -> !isMissing(level))
        .map(
            all ->
                (all.number(level + 1) - all.number(level))
                    / (all.number(known) - all.number(0))
                    * known)
        .orElse(1.0);
  }

  /** The dimensions that it gives the table, outermost first. */
  List<Split> splits() {
    int columns = WrapFunction.columnsOf(factor, size);
    return columns == 0
        ? List.of(new Split(this, Split.Part.WHOLE, 1))
        : List.of(
            new Split(this, Split.Part.ROW, columns), new Split(this, Split.Part.COLUMN, columns));
  }
}
