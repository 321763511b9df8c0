package org.plotbench.options.internal;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import org.plotbench.data.DateColumn;
import org.plotbench.data.Dates;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;

/**
 * Evaluates the constants of style files and defaults, without a session, so that nothing can run.
 */
public final class Constants {
  private static final int LONGEST_RUN = 10_000;

  private Constants() {}

  public static Value of(Expr expression) {
    if (expression instanceof Expr.TextLiteral text) {
      return Value.ofText(text.value());
    }
    if (expression instanceof Expr.Name name) {
      return name.name().matches("[TF]")
          ? Value.of(name.name().equals("T"))
          : new Value.Word(name.name());
    }
    if (expression instanceof Expr.Keyword keyword) {
      return switch (keyword) {
        case TRUE, FALSE -> Value.of(keyword == Expr.Keyword.TRUE);
        case NA -> new Value.Vector(LogicalColumn.ofCodes((byte) -1));
        case NULL, GAP -> Value.NULL;
      };
    }
    if (expression instanceof Expr.Call call) {
      return call(call);
    }
    if (expression instanceof Expr.Binary run && run.operator() == Operator.COLON) {
      double from = number(run.left());
      double length = number(run.right()) - from;
      if (Math.abs(length) < LONGEST_RUN) {
        return new Value.Vector(
            NumberColumn.generate((int) Math.abs(length) + 1, i -> from + i * Math.signum(length)));
      }
    }
    return Value.of(number(expression));
  }

  private static Value call(Expr.Call call) {
    if (call.function().equals("as.Date")
        && call.children().size() == 1
        && call.children().get(0) instanceof Expr.TextLiteral text) {
      try {
        return new Value.Vector(
            DateColumn.of(
                Dates.days(
                    LocalDateTime.parse(
                        text.value() + (text.value().contains("T") ? "" : "T00:00")))));
      } catch (DateTimeException e) {
        throw notConstant(call);
      }
    }
    if (!call.function().equals("c") && !call.function().equals("list")) {
      throw notConstant(call);
    }
    List<Value.Entry> entries =
        call.arguments().stream()
            .map(each -> new Value.Entry(each.name(), of(each.value())))
            .toList();
    return call.function().equals("c") ? Value.combine(entries) : new Value.ListValue(entries);
  }

  private static double number(Expr expression) {
    if (expression instanceof Expr.Unary sign && sign.operator() == Operator.MINUS) {
      return -number(sign.operand());
    }
    if (expression instanceof Expr.NumberLiteral number) {
      return number.value();
    }
    throw notConstant(expression);
  }

  private static Refusal notConstant(Expr expression) {
    return new Refusal("Only constants are allowed here, and " + expression.source() + " is none.");
  }
}
