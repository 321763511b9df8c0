package org.plotbench.project.edit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;

/**
 * A formula as a form edits it: the text of each side, which may be empty.
 *
 * @param left before the tilde
 * @param right after it
 * @param given after the bar
 * @param bare whether a lone side is written without a tilde
 */
public record FormulaSides(String left, String right, String given, boolean bare) {
  /** The sides of an argument, which may be empty or no formula. */
  public static FormulaSides of(String source, Editor.Formula editor) {
    Optional<Value.Formula> formula =
        source.isEmpty() ? Optional.empty() : Value.Formula.of(Expr.parse(source));
    if (formula.isEmpty()) {
      return editor.bareLeft()
          ? new FormulaSides(source, "", "", true)
          : new FormulaSides("", source, "", !source.isEmpty());
    }
    Value.Formula sides = formula.get();
    return new FormulaSides(
        text(sides.left()),
        text(sides.right()),
        text(sides.given()),
        editor.bareLeft() && sides.left() != null);
  }

  private static String text(@Nullable Expr side) {
    return side == null ? "" : side.source();
  }

  /** The text of side 0, 1 or 2. */
  public String side(int index) {
    return List.of(left, right, given).get(index);
  }

  /** These sides with one replaced. */
  public FormulaSides with(int index, String text) {
    return new FormulaSides(
        index == 0 ? text.strip() : left,
        index == 1 ? text.strip() : right,
        index == 2 ? text.strip() : given,
        bare);
  }

  /** These sides with one more term on one. */
  public FormulaSides plus(int index, String term) {
    return with(index, side(index).isEmpty() ? term : side(index) + " + " + term);
  }

  /** Whether these sides make an argument. */
  public boolean writes(String source) {
    Expr formula = toExpr();
    return formula != null && formula.source().equals(source);
  }

  /** The argument, or null if all sides are empty. */
  public @Nullable Expr toExpr() {
    if ((left + right + given).isEmpty()) {
      return null;
    }
    if (bare
        && given.isEmpty()
        && (left.isEmpty() || right.isEmpty())
        && Expr.parse(left + right).split(Operator.PLUS).size() == 1) {
      return Expr.parse(left + right);
    }
    return Expr.parse(
        left + " ~ " + (right.isEmpty() ? "." : right) + (given.isEmpty() ? "" : " | " + given));
  }
}
