package org.plotbench.plot.product.internal.table;

import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.plot.Variable;

/**
 * {@code wrap}: one long variable in two dimensions. The factor carries its columns as an
 * attribute.
 */
public final class WrapFunction implements ScriptFunction {
  private static final String COLUMNS = "wrapcolumns";
  private static final Parameter<Value.Vector> X =
      Parameter.required("x", Types.column(), "The variable.");
  private static final Parameter<Integer> NCOL =
      Parameter.optional(
          "ncol",
          Types.whole(1, CrossTable.MOST_CELLS),
          "The number of columns; by default the root of the number of levels.");

  @Override
  public Signature signature() {
    return Signature.of(
            "Lays the levels of a variable out like text. In a product plot it counts as two variables, column and row.",
            X,
            NCOL)
        .example(
            "Nine divisions in a grid", "prodplot(states, population ~ wrap(division), \"fluct\")");
  }

  @Override
  public Value call(Arguments arguments) {
    Value.Vector x = arguments.get(X);
    FactorColumn factor =
        Categories.of(
            Variable.of(arguments.expression(X).orElseThrow().label(), x), arguments.notes());
    return x.withColumn(
        factor.withAttributes(
            factor.attributes().with(COLUMNS, NumberColumn.of(arguments.find(NCOL).orElse(0)))));
  }

  /** The number of columns in which a factor with so many levels is wrapped, or 0 if it is not. */
  static int columnsOf(FactorColumn factor, int levels) {
    return factor
        .attributes()
        .find(COLUMNS)
        .filter(given -> given.size() == 1)
        .map(
            given ->
                given.number(0) >= 1
                    ? (int) given.number(0)
                    : (int) Math.ceil(Math.sqrt(Math.max(1, levels))))
        .orElse(0);
  }
}
