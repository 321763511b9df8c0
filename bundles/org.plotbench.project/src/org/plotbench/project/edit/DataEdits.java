package org.plotbench.project.edit;

import java.util.List;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.RowSet;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Position;
import org.plotbench.project.ScriptExport;

/**
 * The statements for what the mouse does to data. Names and levels are quoted, so they stay data.
 */
public final class DataEdits {
  private DataEdits() {}

  /** Gives a column the value of an expression, in which the data's columns are named plainly. */
  public static String compute(String dataName, DataSet data, String column, String expression) {
    return assign(dataName, column, qualified(dataName, data, Expr.parse(expression)));
  }

  /** An expression with {@code data$} before each column's name. */
  public static Expr qualified(String dataName, DataSet data, Expr expression) {
    return Calls.rewrite(
        expression,
        part ->
            part instanceof Expr.Name name
                    && data.find(name.name()).isPresent()
                    && !name.name().equals(dataName)
                ? member(dataName, name.name())
                : part);
  }

  /** A name like a file's that a call can write without backticks. */
  public static String plainName(String name) {
    String joined = name.replaceAll("[^\\p{L}\\d._]+", "_").replaceAll("^_+|_+$", "");
    return !joined.isEmpty() && Expr.name(joined).source().equals(joined)
        ? joined
        : "data" + joined;
  }

  /** Renames a column. */
  public static String rename(String data, String from, String to) {
    return new Expr.Assignment(
            Expr.name(data),
            Expr.call("rename", Expr.name(data)).with(to, new Expr.TextLiteral(from)),
            Position.NONE)
        .source();
  }

  /** Changes a column's type. A factor goes by its text, not by its level numbers. */
  public static String convert(String dataName, DataSet data, String column, ColumnType type) {
    Expr values = member(dataName, column);
    Expr text =
        data.column(column) instanceof FactorColumn factor && !factor.isPlainText()
            ? Expr.call("as.character", values)
            : values;
    return assign(
        dataName,
        column,
        switch (type) {
          case NUMBER -> Expr.call("as.numeric", text);
          case FACTOR -> Expr.call("factor", values);
          case LOGICAL -> Expr.call("as.logical", text);
          case DATE -> Expr.call("as.Date", text);
        });
  }

  /** Puts a factor's levels in an order. */
  public static String reorder(String data, String column, List<String> levels) {
    Expr order = Expr.call("c", levels.stream().map(Expr.TextLiteral::new).toArray(Expr[]::new));
    return assign(data, column, Expr.call("factor", member(data, column)).with("levels", order));
  }

  /** Makes the rows at some positions a data set of their own, which stays linked. */
  public static String subset(String name, String data, RowSet positions) {
    return Expr.name(name).source()
        + " <- "
        + Expr.name(data).source()
        + "["
        + ScriptExport.rows(positions, Integer.MAX_VALUE)
        + ", ]";
  }

  /** Adds a logical column that is TRUE at some positions. */
  public static String flag(String data, String column, RowSet positions) {
    return member(data, column).source()
        + " <- 1:nrow("
        + Expr.name(data).source()
        + ") %in% "
        + ScriptExport.rows(positions, Integer.MAX_VALUE);
  }

  private static String assign(String data, String column, Expr value) {
    return new Expr.Assignment(member(data, column), value, Position.NONE).source();
  }

  private static Expr member(String data, String column) {
    return new Expr.Member(Expr.name(data), column, Position.NONE);
  }
}
