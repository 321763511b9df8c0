package org.plotbench.plot.product.internal.table;

import java.util.Optional;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Range;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.plot.Variable;

/** {@code bin}: cuts a number into bins. */
public final class BinFunction implements ScriptFunction {
  public static final Parameter<Value.Vector> X =
      Parameter.required(
          "x", Types.column(ColumnType.NUMBER, ColumnType.DATE), "The numbers or dates.");
  public static final Parameter<double[]> BREAKS =
      Parameter.optional(
          "breaks",
          Types.VECTOR
              .where("", vector -> !(vector.column() instanceof FactorColumn))
              .map(vector -> vector.column().numbers())
              .where(
                  "increasing finite numbers, or one number of 1 or more",
                  edges ->
                      Bins.areIncreasing(edges)
                          && (edges.length > 1 || edges.length == 1 && edges[0] >= 1)),
          "The edges, or about how many bins there should be.");
  public static final Parameter<Double> WIDTH =
      Parameter.optional("width", Types.POSITIVE, "The width of the bins; for dates, in days.");
  private static final Parameter<Double> ORIGIN =
      Parameter.of(
          "origin", Types.NUMBER, "0", "A value at which bins of a given width have an edge.");
  private static final Parameter<Boolean> RIGHT =
      Parameter.of(
          "right",
          Types.LOGICAL,
          "TRUE",
          "Whether bins hold their upper edge, rather than their lower.");
  public static final Signature SIGNATURE =
      Signature.of(
              "Cuts a number into bins, which a product plot draws side by side on a scale.",
              X,
              BREAKS,
              WIDTH,
              ORIGIN,
              RIGHT)
          .example("Histogram", "prodplot(faithful, ~ bin(waiting, width=2), \"hbar\")");

  @Override
  public Signature signature() {
    return SIGNATURE;
  }

  @Override
  public Value call(Arguments arguments) {
    Value.Vector x = arguments.get(X);
    double[] values =
        x.column() instanceof DateColumn
            ? x.column().numbers()
            : Variable.of(arguments.expression(X).orElseThrow().label(), x).requireNumbers();
    double[] breaks = arguments.find(BREAKS).orElse(new double[0]);
    Optional<Double> width = arguments.find(WIDTH);
    double[] edges;
    if (breaks.length > 1) {
      edges = breaks;
    } else if (width.isPresent()) {
      edges = Bins.regular(Range.of(values), width.get(), arguments.get(ORIGIN));
    } else {
      edges = breaks.length == 1 ? Bins.pretty(Range.of(values), breaks[0]) : Bins.usual(values);
    }
    return x.withColumn(Bins.cut(x.column(), edges, arguments.get(RIGHT)));
  }
}
