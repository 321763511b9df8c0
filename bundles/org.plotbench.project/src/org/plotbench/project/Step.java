package org.plotbench.project;

import org.jspecify.annotations.Nullable;
import org.plotbench.data.DataSet;
import org.plotbench.data.RowStates;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Position;

/**
 * A statement that plots build on.
 *
 * @param source the statement
 * @param variable the name that it binds, or empty
 * @param loaded for a statement that reads data: those data, so that it need never run again
 * @param states the row states of the data set that it brings into being
 */
public record Step(String source, String variable, @Nullable DataSet loaded, RowStates states) {
  /** A statement that is run again whenever something before it changes. */
  public static Step of(Expr statement) {
    return new Step(
        statement.source(),
        statement instanceof Expr.Assignment assignment ? assignment.variable() : "",
        null,
        RowStates.NONE);
  }

  /** A statement that has read data. */
  public static Step load(String variable, Expr call, DataSet data) {
    return new Step(
        new Expr.Assignment(Expr.name(variable), call, Position.NONE).source(),
        variable,
        data,
        RowStates.NONE);
  }

  /** This step with other row states. */
  public Step withStates(RowStates other) {
    return new Step(source, variable, loaded, other);
  }
}
