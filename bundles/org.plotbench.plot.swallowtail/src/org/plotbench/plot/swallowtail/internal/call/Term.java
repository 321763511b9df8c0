package org.plotbench.plot.swallowtail.internal.call;

import java.util.Optional;
import org.plotbench.data.Column;
import org.plotbench.data.RowSet;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Variable;

/** A variable with the expression that gave it. */
record Term(Expr expression, Variable variable) {
  /**
   * The condition that holds where it is neither missing nor infinite; absent if that is
   * everywhere.
   */
  Optional<Expr> presence() {
    Column column = variable.column();
    int absent = RowSet.where(column.size(), at -> !column.isPresent(at)).count();
    String test = absent == column.missingCount() ? "!is.na(%s)" : "abs(%s) < Inf";
    return absent == 0
        ? Optional.empty()
        : Optional.of(Expr.parse(test.formatted(expression.source())));
  }
}
