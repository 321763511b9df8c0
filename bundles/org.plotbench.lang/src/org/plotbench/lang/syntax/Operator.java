package org.plotbench.lang.syntax;

import org.jspecify.annotations.Nullable;

/** The operators, with R's precedence. */
public enum Operator {
  /** A formula. */
  TILDE("~", 2),
  /** Logical or; in a formula, "given". */
  OR("|", 3),
  /** Logical and. */
  AND("&", 4),
  /** Logical not. */
  NOT("!", 5),
  /** Equality. */
  EQUAL("==", 6),
  /** Inequality. */
  UNEQUAL("!=", 6),
  /** Less than. */
  LESS("<", 6),
  /** At most. */
  AT_MOST("<=", 6),
  /** Greater than. */
  GREATER(">", 6),
  /** At least. */
  AT_LEAST(">=", 6),
  /** Sum; in a formula, "and". */
  PLUS("+", 7),
  /** Difference or sign; in a formula, "without". */
  MINUS("-", 7),
  /** Product. */
  TIMES("*", 8),
  /** Quotient. */
  DIVIDE("/", 8),
  /** Membership. */
  IN("%in%", 9),
  /** Remainder. */
  MODULO("%%", 9),
  /** Whole quotient. */
  WHOLE_DIVIDE("%/%", 9),
  /** A sequence; in a formula, an interaction. */
  COLON(":", 10),
  /** Power. */
  POWER("^", 12);

  private static final int SIGN_PRECEDENCE = 11;

  private final String symbol;
  private final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /** How it is written. */
  public String symbol() {
    return symbol;
  }

  int precedence() {
    return precedence;
  }

  int prefixPrecedence() {
    return this == PLUS || this == MINUS ? SIGN_PRECEDENCE : precedence;
  }

  boolean canBePrefix() {
    return this == PLUS || this == MINUS || this == NOT || this == TILDE;
  }

  static @Nullable Operator written(String symbol) {
    for (Operator operator : values()) {
      if (operator.symbol.equals(symbol)) {
        return operator;
      }
    }
    return null;
  }
}
