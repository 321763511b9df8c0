package org.plotbench.plot;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.lang.Scope;
import org.plotbench.lang.TextTable;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;

/**
 * The values of an expression, under its name.
 *
 * @param name the expression as typed, without blanks
 * @param column its values
 * @param rows the rows they belong to, if they come from a data set
 */
public record Variable(String name, Column column, @Nullable RowIndex rows) {
  /** Evaluates an expression. */
  public static Variable of(Expr expression, Scope scope) {
    return of(expression.label(), scope.vector(expression));
  }

  /** Names some values. */
  public static Variable of(String name, Value.Vector values) {
    return new Variable(name, values.column(), values.rows());
  }

  /** The columns of a data set. */
  public static List<Variable> columnsOf(DataSet data) {
    return data.names().stream()
        .map(name -> new Variable(name, data.column(name), data.rows()))
        .toList();
  }

  /** What an axis or legend calls it: its attribute {@code varlabel}, or else its name. */
  public String label() {
    return column.attributes().label().orElse(name);
  }

  /**
   * The values, which must be numbers; refuses anything else by name. Do not write to the array.
   */
  public double[] requireNumbers() {
    return requireNumbers(name);
  }

  /** Likewise, where the refusal calls it by its role, such as "The response y". */
  public double[] requireNumbers(String role) {
    if (column instanceof FactorColumn text) {
      throw text.notNumeric(role);
    }
    if (!(column instanceof NumberColumn) && column.missingCount() < column.size()) {
      throw new Refusal(
          role
              + " must be numeric, but is a "
              + column.type().label()
              + ". Use as.numeric("
              + name
              + ").");
    }
    return column.numbers();
  }

  /** The name and one value, for a tooltip. */
  public String describe(int position) {
    return label() + " " + TextTable.cell(column, position);
  }
}
