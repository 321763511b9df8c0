package org.plotbench.plot.product.internal.divide;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;

/**
 * A rule that names dividers for any number of variables.
 *
 * @param kind the rule
 * @param vertical whether its direction is "v"
 */
public record Template(Kind kind, boolean vertical) implements Value.Custom {
  /** The rules, named as in calls. */
  public enum Kind {
    MOSAIC,
    STACKED,
    NESTED,
    DDECKER,
    FLUCTS,
    EQUALBINS
  }

  /** A rule in its usual direction. */
  public static Template of(Kind kind) {
    return new Template(kind, kind == Kind.MOSAIC);
  }

  /** The dividers for so many variables, innermost first. */
  public List<String> dividers(int variables) {
    int count = kind == Kind.FLUCTS ? Math.max(1, variables - 1) : variables;
    return IntStream.range(0, count).mapToObj(index -> divider(index, index == count - 1)).toList();
  }

  private String divider(int index, boolean outermost) {
    String along = vertical ? "v" : "h";
    String across = vertical ? "h" : "v";
    String alternating = index % 2 == 0 ? along : across;
    return switch (kind) {
      case MOSAIC -> alternating + "spine";
      case STACKED -> outermost ? along + "bar" : across + "spine";
      case NESTED -> along + "bar";
      case DDECKER -> (index == 0 ? across : along) + "spine";
      case FLUCTS -> outermost ? "fluct" : alternating + "spine";
      case EQUALBINS -> alternating + "equal";
    };
  }

  @Override
  public Expr toExpr() {
    return Expr.call(
        kind.name().toLowerCase(Locale.ROOT), new Expr.TextLiteral(vertical ? "v" : "h"));
  }

  @Override
  public String print() {
    return toExpr().source();
  }

  @Override
  public String describe() {
    return "the template " + print();
  }
}
