package org.plotbench.plot.regression.internal.design;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;

/**
 * A model formula with its operators expanded, after Wilkinson and Rogers, "Symbolic description of
 * factorial models for analysis of variance".
 *
 * @param response the left side
 * @param written the expressions between the operators in order of first appearance, offsets and
 *     removed ones too
 * @param terms for each term the places of its inputs in {@code written}; main effects first
 * @param intercept whether there is one
 */
public record ModelFormula(
    Expr response, List<Expr> written, List<BitSet> terms, boolean intercept) {
  /**
   * Expands a formula, in which a dot is every column of the data that the left side does not use.
   */
  public static ModelFormula of(Value.Formula formula, Optional<DataSet> data) {
    Expr response = formula.left();
    if (response == null || formula.given() != null) {
      throw new Refusal(
          "formula must have a response on the left and no bar, as in y ~ x, but is "
              + formula.toExpr().source()
              + ".");
    }
    var expansion = new Expansion(response, data);
    List<BitSet> terms =
        expansion.terms(formula.right(), true).stream()
            .sorted(Comparator.comparingInt(BitSet::cardinality))
            .toList();
    int place = expansion.places.getOrDefault(response.label(), -1);
    if (place >= 0 && terms.stream().anyMatch(term -> term.get(place) && term.cardinality() == 1)) {
      throw new Refusal("The response " + response.label() + " is also among the inputs.");
    }
    return new ModelFormula(
        response, List.copyOf(expansion.written.values()), terms, expansion.intercept);
  }

  /** Whether an expression is {@code offset(v)}. */
  public static boolean isOffset(Expr expression) {
    return expression instanceof Expr.Call call && call.function().equals("offset");
  }

  /** Whether the expression at a place is an offset or part of a term. */
  public boolean uses(int place) {
    return isOffset(written.get(place)) || terms.stream().anyMatch(term -> term.get(place));
  }

  private static final class Expansion {
    private final Expr response;
    private final Optional<DataSet> data;
    private final Map<String, Expr> written = new LinkedHashMap<>();
    private final Map<String, Integer> places = new HashMap<>();
    private boolean intercept = true;

    Expansion(Expr response, Optional<DataSet> data) {
      this.response = response;
      this.data = data;
    }

    Set<BitSet> terms(Expr expression, boolean adding) {
      if (expression instanceof Expr.Group group) {
        return terms(group.inner(), adding);
      }
      if (expression instanceof Expr.NumberLiteral number) {
        if (number.value() != 0 && number.value() != 1) {
          throw new Refusal(
              "The number "
                  + number.text()
                  + " is no term of a formula. Write arithmetic inside I().");
        }
        intercept = adding == (number.value() == 1);
        return new LinkedHashSet<>();
      }
      if (expression instanceof Expr.Unary sign && sign.operator() != Operator.NOT) {
        Set<BitSet> signed = terms(sign.operand(), adding == (sign.operator() == Operator.PLUS));
        return sign.operator() == Operator.PLUS ? signed : new LinkedHashSet<>();
      }
      if (expression instanceof Expr.Name name && name.name().equals(".")) {
        return otherColumns();
      }
      return expression instanceof Expr.Binary binary
          ? requireFew(combine(binary, adding))
          : single(expression);
    }

    private Set<BitSet> combine(Expr.Binary binary, boolean adding) {
      Operator operator = binary.operator();
      if (!EnumSet.of(
              Operator.PLUS,
              Operator.MINUS,
              Operator.COLON,
              Operator.TIMES,
              Operator.DIVIDE,
              Operator.IN,
              Operator.POWER)
          .contains(operator)) {
        return single(binary);
      }
      Set<BitSet> left = terms(binary.left(), adding);
      if (operator == Operator.POWER) {
        return power(left, binary);
      }
      Set<BitSet> right = terms(binary.right(), adding != (operator == Operator.MINUS));
      Set<BitSet> result = new LinkedHashSet<>(left);
      switch (operator) {
        case MINUS -> result.removeAll(right);
        case COLON -> result = products(left, right);
        case IN -> result = products(left, together(right));
        case DIVIDE -> result.addAll(products(together(left), right));
        case TIMES -> {
          result.addAll(right);
          result.addAll(products(left, right));
        }
        default -> result.addAll(right);
      }
      return result;
    }

    private static Set<BitSet> power(Set<BitSet> terms, Expr.Binary power) {
      if (!(power.right() instanceof Expr.NumberLiteral order)
          || order.value() < 1
          || order.value() != Math.rint(order.value())) {
        throw new Refusal(
            "In a formula, the power in "
                + power.label()
                + " must be a whole number. Write arithmetic inside I().");
      }
      Set<BitSet> result = terms;
      for (int step = 1; step < Math.min(order.value(), terms.size()); step++) {
        result = products(terms, result);
      }
      return result;
    }

    private static Set<BitSet> products(Set<BitSet> left, Set<BitSet> right) {
      Set<BitSet> products = new LinkedHashSet<>();
      for (BitSet one : left) {
        right.forEach(other -> products.addAll(together(List.of(one, other))));
        requireFew(products);
      }
      return products;
    }

    private static Set<BitSet> together(Collection<BitSet> terms) {
      var all = new BitSet();
      terms.forEach(all::or);
      return all.isEmpty() ? Set.of() : Set.of(all);
    }

    private static Set<BitSet> requireFew(Set<BitSet> terms) {
      if (terms.size() > Layout.MOST_COLUMNS) {
        throw new Refusal(
            "The formula has more than " + Notes.count(Layout.MOST_COLUMNS, "term") + ".");
      }
      return terms;
    }

    private Set<BitSet> otherColumns() {
      Set<String> used = response.names();
      Set<BitSet> terms = new LinkedHashSet<>();
      data
          .orElseThrow(() -> new Refusal("A dot in a formula needs the argument data."))
          .names()
          .stream()
          .filter(name -> !used.contains(name))
          .forEach(name -> terms.addAll(single(Expr.name(name))));
      return requireFew(terms);
    }

    private Set<BitSet> single(Expr input) {
      written.putIfAbsent(input.label(), input);
      var term = new BitSet();
      term.set(places.computeIfAbsent(input.label(), label -> places.size()));
      return new LinkedHashSet<>(isOffset(input) ? List.<BitSet>of() : List.of(term));
    }
  }
}
