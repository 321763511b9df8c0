package org.plotbench.lang;

import java.util.List;
import java.util.stream.Collectors;
import org.plotbench.data.Column;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Position;

/** Writes values for people, for messages and as constants. */
final class ValuePrinter {
  private static final int MOST_VALUES = 200;
  private static final int LINE_WIDTH = 80;

  private ValuePrinter() {}

  static String print(Value value) {
    if (value instanceof Value.Data data) {
      return TextTable.of(data.set(), 50, true);
    }
    if (value instanceof Value.Vector vector) {
      return vector(vector);
    }
    if (value instanceof Value.ListValue list && !list.entries().isEmpty()) {
      return list.entries().stream().map(ValuePrinter::entry).collect(Collectors.joining("\n"));
    }
    return value.toExpr().source();
  }

  private static String entry(Value.Entry entry) {
    return (entry.name().isEmpty() ? "" : entry.name() + " = ") + entry.value().describe();
  }

  private static String vector(Value.Vector vector) {
    var text = new StringBuilder();
    int lineStart = 0;
    for (int index = 0; index < Math.min(vector.size(), MOST_VALUES); index++) {
      String name = vector.names().isEmpty() ? "" : vector.names().get(index);
      String cell = (name.isEmpty() ? "" : name + "=") + TextTable.cell(vector.column(), index);
      if (index > 0 && text.length() - lineStart + cell.length() >= LINE_WIDTH) {
        lineStart = text.append('\n').length();
      } else if (index > 0) {
        text.append("  ");
      }
      text.append(cell);
    }
    if (vector.size() > MOST_VALUES || vector.size() == 0) {
      text.append("\n(").append(Notes.count(vector.size(), "value")).append(" in all)");
    }
    return text.toString().strip();
  }

  static String describe(Value value) {
    if (value instanceof Value.Data) {
      return "a data set";
    }
    if (value instanceof Value.Vector vector && (vector.size() > 20 || vector.size() == 0)) {
      return Notes.count(vector.size(), vector.column().type().label() + " value");
    }
    if (value instanceof Value.ListValue list) {
      return list.entries().stream()
          .limit(20)
          .map(ValuePrinter::entry)
          .collect(Collectors.joining(", ", "list(", ")"));
    }
    return value.toExpr().source();
  }

  static Expr toExpr(Value value) {
    if (value instanceof Value.Null) {
      return Expr.Keyword.NULL;
    }
    if (value instanceof Value.Word word) {
      return Expr.name(word.name());
    }
    if (value instanceof Value.Vector vector && vector.size() == 1 && vector.names().isEmpty()) {
      return constant(vector.column());
    }
    if (value instanceof Value.Vector || value instanceof Value.ListValue) {
      List<Expr.Argument> elements =
          value.entries().stream()
              .map(e -> new Expr.Argument(e.name(), e.value().toExpr()))
              .toList();
      return new Expr.Call(value instanceof Value.Vector ? "c" : "list", elements, Position.NONE);
    }
    throw new Refusal("Expected a constant, but found " + value.describe() + ".");
  }

  private static Expr constant(Column single) {
    if (single.isMissing(0)) {
      return Expr.Keyword.NA;
    }
    return switch (single.type()) {
      case NUMBER -> new Expr.NumberLiteral(single.number(0));
      case LOGICAL -> Expr.Keyword.valueOf(single.text(0));
      case FACTOR -> new Expr.TextLiteral(single.text(0));
      case DATE -> Expr.call("as.Date", new Expr.TextLiteral(single.text(0)));
    };
  }
}
