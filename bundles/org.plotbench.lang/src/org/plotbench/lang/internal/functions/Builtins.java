package org.plotbench.lang.internal.functions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.internal.Vectors;
import org.plotbench.lang.syntax.Expr;

/**
 * The table of built-in functions. A group's class is loaded only when one of its names is called.
 */
public final class Builtins {
  public static final Map<String, Supplier<ScriptFunction>> ALL = table();

  static final Parameter<Value> ANY = Parameter.required("x", Types.ANY, "Any value.");
  static final Parameter<Value.Vector> VALUES =
      Parameter.required("x", Types.VECTOR, "The values.");
  static final Parameter<Boolean> SKIP_MISSING =
      Parameter.of("na.rm", Types.LOGICAL, "FALSE", "Whether missing values are left out.");

  private Builtins() {}

  private static Map<String, Supplier<ScriptFunction>> table() {
    Map<String, Supplier<ScriptFunction>> table = new TreeMap<>();
    add(
        table,
        VectorFunctions::named,
        "c list rep seq length names attr I ifelse is.na paste paste0 print");
    add(
        table,
        DataFunctions::named,
        "cbind data.frame nrow ncol subset na.omit head summary data rename rowstates");
    add(table, OrderFunctions::named, "order sort unique which levels relevel reorder");
    add(
        table,
        MathFunctions::named,
        "log log10 log2 logst exp sqrt abs sin cos round floor ceiling pmin pmax rank scale");
    add(table, SummaryFunctions::named, "min max range sum mean median sd var quantile cor");
    add(
        table,
        TypeFunctions::named,
        "factor as.factor cut as.numeric as.character as.logical as.Date");
    add(table, RandomFunctions::named, "set.seed rnorm runif");
    return Collections.unmodifiableMap(table);
  }

  private static void add(
      Map<String, Supplier<ScriptFunction>> table,
      Function<String, ScriptFunction> group,
      String names) {
    for (String name : names.split(" ")) {
      table.put(name, () -> group.apply(name));
    }
  }

  /** The values of x, which must not be text. */
  static Value.Vector numeric(Arguments arguments, Parameter<Value.Vector> parameter) {
    Expr expression = arguments.call().expression(parameter).orElseThrow();
    Value.Vector vector =
        arguments.value(parameter) instanceof Value.Vector given
            ? given
            : arguments.scope().vector(expression);
    Vectors.numeric(vector.column(), expression.label());
    return vector;
  }

  /** The arguments that match no parameter, as vectors; refuses a named one as a misspelling. */
  static List<Value.Vector> unnamedVectors(Arguments arguments) {
    List<Value.Vector> vectors = new ArrayList<>();
    for (Expr.Argument argument : arguments.call().rest()) {
      if (!argument.name().isEmpty()) {
        throw arguments.call().unknownArgument(argument.name());
      }
      vectors.add(arguments.scope().vector(argument.value()));
    }
    return vectors;
  }
}
