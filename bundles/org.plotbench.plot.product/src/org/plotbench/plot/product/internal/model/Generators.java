package org.plotbench.plot.product.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;
import org.plotbench.plot.product.internal.table.Term;

/**
 * A hierarchical log-linear model, as the margins that it reproduces. A set of variables is a bit
 * mask over their places in the formula.
 *
 * @param terms the variables, in the order of the formula
 * @param masks the generators, of which none contains another
 */
public record Generators(List<Term> terms, List<Integer> masks) {
  private static final int MOST_VARIABLES = 20;

  /** Drops the sets that others imply. */
  public static Generators of(List<Term> terms, Collection<Integer> sets) {
    if (terms.size() > MOST_VARIABLES) {
      throw new Refusal("model can have at most 20 variables.");
    }
    List<Integer> maximal = new ArrayList<>();
    Stream.concat(sets.stream(), Stream.of(given(terms)))
        .sorted(Comparator.comparingInt(set -> -Integer.bitCount(set)))
        .forEach(
            set -> {
              if (set != 0 && maximal.stream().noneMatch(larger -> (set & larger) == set)) {
                maximal.add(set);
              }
            });
    return new Generators(terms, maximal.stream().sorted().toList());
  }

  /** The model "mutual", "joint" or "saturated". */
  public static Generators named(List<Term> terms, String name) {
    int all = (1 << terms.size()) - 1;
    int given = given(terms);
    return of(
        terms,
        switch (name) {
          case "joint" -> List.of(1 | given, all & ~1);
          case "saturated" -> List.of(all);
          default ->
              IntStream.range(0, terms.size()).mapToObj(place -> 1 << place | given).toList();
        });
  }

  /** The model of a formula such as {@code ~ a*b + c}. */
  public static Generators parse(List<Term> terms, Value.Formula formula) {
    if (formula.left() != null || formula.given() != null) {
      throw new Refusal("model must be a formula with only a right side, such as ~ a*b + c.");
    }
    return of(terms, of(terms, List.of()).expand(formula.right()));
  }

  private static int given(List<Term> terms) {
    return IntStream.range(0, terms.size())
        .filter(place -> terms.get(place).isGiven())
        .map(place -> 1 << place)
        .sum();
  }

  private Set<Integer> expand(Expr expression) {
    if (expression instanceof Expr.Group group) {
      return expand(group.inner());
    }
    if (expression instanceof Expr.Binary binary) {
      return combine(binary);
    }
    return switch (expression.source()) {
      case "1" -> Set.of();
      case "." ->
          IntStream.range(0, terms.size())
              .mapToObj(place -> 1 << place)
              .collect(Collectors.toSet());
      default -> Set.of(1 << place(expression));
    };
  }

  private Set<Integer> combine(Expr.Binary binary) {
    Set<Integer> left = expand(binary.left());
    Set<Integer> sets = new HashSet<>(left);
    switch (binary.operator()) {
      case PLUS -> sets.addAll(expand(binary.right()));
      case MINUS -> sets.removeAll(expand(binary.right()));
      case COLON -> sets = cross(left, expand(binary.right()));
      case TIMES -> {
        Set<Integer> right = expand(binary.right());
        sets.addAll(right);
        sets.addAll(cross(left, right));
      }
      case POWER -> {
        if (!(binary.right() instanceof Expr.NumberLiteral order) || order.value() < 1) {
          throw new Refusal("A power in model must be a number of 1 or more.");
        } else {
          for (int round = 2; round <= Math.min(order.value(), terms.size()); round++) {
            sets.addAll(cross(sets, left));
          }
        }
      }
      default ->
          throw new Refusal(
              "model cannot hold the operator "
                  + binary.operator().symbol()
                  + ". Use +, -, *, : and ^.");
    }
    return sets;
  }

  private static Set<Integer> cross(Set<Integer> left, Set<Integer> right) {
    return left.stream()
        .flatMap(one -> right.stream().map(other -> one | other))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private int place(Expr variable) {
    String name = variable.label();
    List<String> names = terms.stream().map(Term::name).toList();
    int place =
        names.contains(name)
            ? names.indexOf(name)
            : terms.stream().map(term -> term.expression().label()).toList().indexOf(name);
    // A table adds .1 to a variable that is named like one of its own columns.
    place =
        place < 0 && name.endsWith(".1")
            ? names.indexOf(name.substring(0, name.length() - 2))
            : place;
    if (place < 0) {
      throw new Refusal(
          "model names "
              + name
              + ", which is not in the formula. Its variables are "
              + String.join(", ", names)
              + ".");
    }
    return place;
  }

  /** The variables of a set, in the order of the formula. */
  public List<Term> termsOf(int set) {
    return IntStream.range(0, terms.size())
        .filter(place -> (set >> place & 1) != 0)
        .mapToObj(terms::get)
        .toList();
  }

  /** The name of a set, such as {@code a:b}. */
  public String nameOf(int set) {
    return termsOf(set).stream().map(Term::name).collect(Collectors.joining(":"));
  }

  public boolean includes(int set) {
    return set == 0 || masks.stream().anyMatch(generator -> (set & generator) == set);
  }

  /** Every non-empty subset of a generator, lower orders first. */
  public List<Integer> effects() {
    return IntStream.range(1, 1 << terms.size())
        .filter(this::includes)
        .boxed()
        .sorted(Comparator.comparingInt(Integer::bitCount))
        .toList();
  }

  /** The sets that could be added, as all their own subsets are in the model. */
  public List<Integer> addable() {
    return IntStream.range(1, 1 << terms.size())
        .filter(set -> !includes(set) && lower(set).allMatch(this::includes))
        .boxed()
        .toList();
  }

  /** The generators that could be removed; that of the conditioning variables cannot. */
  public List<Integer> removable() {
    return masks.stream().filter(set -> set != given(terms)).toList();
  }

  public Generators with(int set) {
    return of(terms, Stream.concat(masks.stream(), Stream.of(set)).toList());
  }

  /** This model without a generator, but with the terms that it implied. */
  public Generators without(int set) {
    return of(
        terms,
        Stream.concat(masks.stream().filter(mask -> mask != set), lower(set).boxed()).toList());
  }

  private IntStream lower(int set) {
    return IntStream.range(0, terms.size())
        .map(place -> set & ~(1 << place))
        .filter(subset -> subset != set);
  }

  /** The formula of this model. */
  public Expr toExpr() {
    List<Expr> products =
        masks.stream()
            .map(
                set ->
                    Expr.join(
                        Operator.TIMES,
                        termsOf(set).stream().<Expr>map(term -> Expr.name(term.name())).toList()))
            .toList();
    return new Value.Formula(
            null,
            products.isEmpty() ? new Expr.NumberLiteral(1) : Expr.join(Operator.PLUS, products),
            null)
        .toExpr();
  }
}
