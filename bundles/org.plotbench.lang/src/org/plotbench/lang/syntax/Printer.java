package org.plotbench.lang.syntax;

import java.util.List;

/** Writes an expression as text, adding the parentheses that a built one needs. */
final class Printer {
  private static final int TIGHTEST = 20;

  private final StringBuilder text = new StringBuilder();
  private final String blank;

  private Printer(boolean spaced) {
    blank = spaced ? " " : "";
  }

  static String print(Expr expression, boolean spaced) {
    var printer = new Printer(spaced);
    printer.write(expression);
    return printer.text.toString();
  }

  private void write(Expr expression) {
    if (expression instanceof Expr.NumberLiteral number) {
      text.append(number.text());
    } else if (expression instanceof Expr.TextLiteral literal) {
      quote(literal.value(), '"');
    } else if (expression instanceof Expr.Keyword keyword) {
      text.append(keyword == Expr.Keyword.GAP ? "" : keyword.name());
    } else if (expression instanceof Expr.Name name) {
      name(name.name());
    } else if (expression instanceof Expr.Group group) {
      operand(group.inner(), TIGHTEST + 1);
    } else if (expression instanceof Expr.Unary unary) {
      unary(unary);
    } else if (expression instanceof Expr.Binary binary) {
      binary(binary);
    } else if (expression instanceof Expr.Call call) {
      name(call.function());
      arguments("(", call.arguments(), ")");
    } else if (expression instanceof Expr.Index index) {
      operand(index.target(), TIGHTEST);
      arguments(index.single() ? "[[" : "[", index.indices(), index.single() ? "]]" : "]");
    } else if (expression instanceof Expr.Member member) {
      operand(member.target(), TIGHTEST);
      text.append('$');
      name(member.name());
    } else if (expression instanceof Expr.Assignment assignment) {
      write(assignment.target());
      text.append(" <- ");
      write(assignment.value());
    }
  }

  private void unary(Expr.Unary unary) {
    text.append(unary.operator().symbol()).append(unary.operator() == Operator.TILDE ? blank : "");
    rightOperand(unary.operand(), unary.operator().prefixPrecedence() + 1);
  }

  private void binary(Expr.Binary binary) {
    Operator operator = binary.operator();
    boolean power = operator == Operator.POWER;
    String around = power || operator == Operator.COLON ? "" : blank;
    operand(binary.left(), operator.precedence() + (power ? 1 : 0));
    text.append(around).append(operator.symbol()).append(around);
    rightOperand(binary.right(), operator.precedence() + (power ? 0 : 1));
  }

  /** A sign needs no parentheses after an operator: 2^-1. */
  private void rightOperand(Expr operand, int weakest) {
    boolean signed =
        operand instanceof Expr.Unary unary
            && unary.operator().prefixPrecedence() > Operator.COLON.precedence();
    operand(operand, signed ? 0 : weakest);
  }

  private void operand(Expr operand, int weakest) {
    boolean wrap = precedence(operand) < weakest;
    text.append(wrap ? "(" : "");
    write(operand);
    text.append(wrap ? ")" : "");
  }

  private static int precedence(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      return binary.operator().precedence();
    }
    if (expression instanceof Expr.NumberLiteral number && number.value() < 0) {
      return Operator.MINUS.prefixPrecedence();
    }
    return expression instanceof Expr.Unary unary ? unary.operator().prefixPrecedence() : TIGHTEST;
  }

  private void arguments(String opener, List<Expr.Argument> arguments, String closer) {
    text.append(opener);
    String separator = "";
    for (Expr.Argument argument : arguments) {
      text.append(separator);
      if (!argument.name().isEmpty()) {
        name(argument.name());
        text.append('=');
      }
      write(argument.value());
      separator = "," + blank;
    }
    text.append(closer);
  }

  private void name(String name) {
    boolean plain =
        !name.isEmpty()
            && Lexer.startsName(name.codePointAt(0))
            && name.codePoints().allMatch(Lexer::continuesName)
            && !(name.length() > 1 && name.charAt(0) == '.' && Character.isDigit(name.charAt(1)))
            && !Parser.isReserved(name);
    if (plain) {
      text.append(name);
    } else {
      quote(name, '`');
    }
  }

  private void quote(String content, char quote) {
    text.append(quote);
    for (char next : content.toCharArray()) {
      int control = "\n\t\r".indexOf(next);
      if (control >= 0) {
        text.append('\\').append("ntr".charAt(control));
      } else {
        text.append(next == quote || next == '\\' ? "\\" : "").append(next);
      }
    }
    text.append(quote);
  }
}
