package org.plotbench.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.plotbench.data.DataSet;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Parser;
import org.plotbench.lang.syntax.Statement;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Page;

/**
 * What a script has yielded.
 *
 * @param values the last value that has tables, and the last of all
 * @param figures the figures that it draws, in order
 * @param pages their pages
 */
public record ScriptRun(List<Value> values, List<Figure> figures, List<Page> pages) {
  /** Runs a script, which is parsed whole first. */
  public static ScriptRun of(Session session, String script) {
    List<Value> values = new ArrayList<>();
    List<Figure> figures = new ArrayList<>();
    for (Statement statement : Parser.parse(script)) {
      Value value = session.run(statement);
      // Only the last value and the last with tables are asked for; others may be large.
      if (!value.tables().isEmpty()) {
        values.clear();
      } else {
        values.removeIf(earlier -> earlier.tables().isEmpty());
      }
      values.add(value);
      drawnBy(statement.expression(), value)
          .filter(figure -> !figures.contains(figure))
          .ifPresent(figures::add);
    }
    return new ScriptRun(values, figures, Page.compose(figures));
  }

  /**
   * The figure that a statement draws. As in R an assigned plot is drawn too, unless it is also a
   * value.
   */
  public static Optional<Figure> drawnBy(Expr statement, Value value) {
    boolean usedAsValue = statement instanceof Expr.Assignment && value.plain() != value;
    return value instanceof Figure figure && !usedAsValue ? Optional.of(figure) : Optional.empty();
  }

  /** The value of the last statement. */
  public Value last() {
    return values.isEmpty() ? Value.NULL : values.get(values.size() - 1);
  }

  /** A table of the last statement that has tables. */
  public DataSet table(String name) {
    Map<String, Supplier<DataSet>> tables = values.isEmpty() ? Map.of() : values.get(0).tables();
    Supplier<DataSet> table = tables.get(name);
    if (tables.isEmpty()) {
      throw new Refusal(
          "There is no table " + name + ": the script yields no plot, model, data set or options.");
    }
    if (table == null) {
      throw Spelling.unknown("table", name, tables.keySet());
    }
    return table.get();
  }
}
