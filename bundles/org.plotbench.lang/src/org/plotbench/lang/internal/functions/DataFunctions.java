package org.plotbench.lang.internal.functions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.data.RowStates;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Scope;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.internal.Indexing;
import org.plotbench.lang.internal.Vectors;
import org.plotbench.lang.syntax.Expr;

/** Functions that build and change data sets. */
final class DataFunctions {
  private static final Parameter<DataSet> SET =
      Parameter.required("x", Types.DATA, "The data set.");
  private static final Parameter<Value> WHOLE =
      Parameter.required("x", Types.ANY, "A data set or vector.");
  private static final Parameter<Value> CONDITION =
      Parameter.optional("subset", Types.ANY, "Keeps the rows where it is TRUE.");
  private static final Parameter<Value> SELECT =
      Parameter.optional("select", Types.ANY, "The columns to keep, such as c(a, b) or -a.");
  private static final Parameter<Integer> COUNT =
      Parameter.of("n", Types.whole(0, Integer.MAX_VALUE), "6", "How many.");
  private static final Parameter<Value> NAME =
      Parameter.optional("name", Types.ANY, "A sample data set; without it they are listed.");
  private static final Parameter<Value.Vector> EXCLUDED =
      Parameter.optional("excluded", Types.NUMERIC, "Row numbers that plots and models leave out.");
  private static final Parameter<Value.Vector> HIDDEN =
      Parameter.optional(
          "hidden", Types.NUMERIC, "Row numbers that are not drawn but still computed with.");
  private static final Parameter<Value.Vector> LABELLED =
      Parameter.optional("labelled", Types.NUMERIC, "Row numbers whose points are labelled.");
  private static final Parameter<Value.ListValue> COLOURS =
      Parameter.optional(
          "colours",
          Types.instance("a list such as list(red=c(3, 7))", Value.ListValue.class),
          "Row numbers by colour.");

  private DataFunctions() {}

  static ScriptFunction named(String name) {
    return switch (name) {
      case "cbind", "data.frame" ->
          new Builtin(
              Signature.of("Sets vectors and data sets side by side.")
                  .rest("The columns, perhaps named."),
              DataFunctions::bind);
      case "summary" ->
          new Builtin(
              "The columns of a data set with their types and ranges, or the summary of a model.",
              DataFunctions::summary,
              Builtins.ANY);
      case "nrow" -> new Builtin("The number of rows.", a -> Value.of(a.get(SET).size()), SET);
      case "ncol" ->
          new Builtin("The number of columns.", a -> Value.of(a.get(SET).columns().size()), SET);
      case "subset" ->
          new Builtin(
              "The rows that meet a condition.", DataFunctions::subset, WHOLE, CONDITION, SELECT);
      case "na.omit" ->
          new Builtin(
              "The rows or values in which nothing is missing.", DataFunctions::complete, WHOLE);
      case "head" -> new Builtin("The first rows or values.", DataFunctions::head, WHOLE, COUNT);
      case "data" ->
          new Builtin(
              "Loads a sample data set, unless its name is bound.", DataFunctions::load, NAME);
      case "rename" ->
          new Builtin(
              Signature.of("Renames columns.", SET).rest("new=\"old\" for each column."),
              DataFunctions::rename);
      case "rowstates" ->
          new Builtin(
              Signature.of(
                      "Excludes, hides, labels or colours rows, by their numbers as loaded.", SET)
                  .named(EXCLUDED, HIDDEN, LABELLED, COLOURS)
                  .example("Two flowers left out", "rowstates(iris, excluded=c(16, 42))"),
              DataFunctions::states);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Value summary(Arguments arguments) {
    Value value = arguments.value(Builtins.ANY);
    if (value instanceof Value.Vector vector) {
      return new Value.Data(
          DataSet.of(
                  Map.of(arguments.expression(Builtins.ANY).orElseThrow().label(), vector.column()))
              .summary());
    }
    return value instanceof Value.Data data ? new Value.Data(data.set().summary()) : value;
  }

  private static Value bind(Arguments arguments) {
    List<String> names = new ArrayList<>();
    List<Value.Vector> vectors = new ArrayList<>();
    for (Expr.Argument argument : arguments.call().rest()) {
      Value value = arguments.scope().evaluate(argument.value());
      String name = argument.name().isEmpty() ? argument.value().label() : argument.name();
      if (value instanceof Value.Data data) {
        names.addAll(data.set().names());
        data.set().names().forEach(column -> vectors.add(Value.Vector.of(data.set(), column)));
      } else if (!name.equals("stringsAsFactors")) {
        names.add(name);
        vectors.add(Types.VECTOR.convert(value, name));
      }
    }
    int size =
        vectors.isEmpty() ? 0 : Vectors.commonSize(arguments.call().call().function(), vectors);
    Map<String, Column> columns = new LinkedHashMap<>();
    for (String name : Spelling.unique(names)) {
      columns.put(name, Vectors.stretched(vectors.get(columns.size()).column(), size));
    }
    RowIndex rows =
        vectors.isEmpty() ? null : Vectors.like(columns.get(names.get(0)), vectors).rows();
    return new Value.Data(rows == null ? DataSet.of(columns) : DataSet.of(columns, rows));
  }

  private static Value subset(Arguments arguments) {
    Value whole = arguments.get(WHOLE);
    Scope scope =
        whole instanceof Value.Data data ? arguments.scope().with(data.set()) : arguments.scope();
    Value kept = whole;
    Optional<Expr> condition = arguments.expression(CONDITION);
    if (condition.isPresent()) {
      Column test = scope.vector(condition.get()).column();
      if (!(test instanceof LogicalColumn)) {
        throw new Refusal(
            "subset must be a condition, but "
                + condition.get().source()
                + " is not TRUE or FALSE.");
      }
      kept =
          take(
              whole,
              Arrays.stream(Indexing.positions(test, size(whole), List.of(), "row"))
                  .filter(p -> p >= 0)
                  .toArray());
    }
    Optional<Expr> select = arguments.expression(SELECT);
    return select.isPresent()
        ? select(Types.DATA.convert(kept, "x"), select.get(), arguments.scope())
        : kept;
  }

  private static Value select(DataSet data, Expr choice, Scope scope) {
    List<String> names = data.names();
    Map<String, Column> places = new HashMap<>();
    names.forEach(name -> places.put(name, NumberColumn.of(places.size() + 1)));
    Column index = scope.with(DataSet.of(places)).vector(choice).column();
    int[] chosen = Indexing.positions(index, names.size(), names, "column");
    return new Value.Data(
        data.select(Arrays.stream(chosen).filter(p -> p >= 0).mapToObj(names::get).toList()));
  }

  private static Value complete(Arguments arguments) {
    Value whole = arguments.get(WHOLE);
    List<Column> columns =
        whole instanceof Value.Data data
            ? data.set().names().stream().map(data.set()::column).toList()
            : List.of(Types.VECTOR.convert(whole, "x").column());
    RowSet complete = RowSet.where(size(whole), row -> true);
    for (Column column : columns) {
      complete = complete.minus(RowSet.where(column.size(), column::isMissing));
    }
    return take(whole, complete.toArray());
  }

  private static Value head(Arguments arguments) {
    Value whole = arguments.get(WHOLE);
    return take(whole, IntStream.range(0, Math.min(arguments.get(COUNT), size(whole))).toArray());
  }

  private static int size(Value whole) {
    return whole instanceof Value.Data data
        ? data.set().size()
        : Types.VECTOR.convert(whole, "x").size();
  }

  private static Value take(Value whole, int[] positions) {
    return whole instanceof Value.Data data
        ? new Value.Data(data.set().take(positions))
        : Vectors.take((Value.Vector) whole, positions);
  }

  private static Value load(Arguments arguments) {
    Session session = arguments.session();
    List<String> samples = session.library().sampleNames();
    Optional<Expr> given = arguments.expression(NAME);
    if (given.isEmpty()) {
      return Value.ofText(samples.toArray(String[]::new));
    }
    String name = given.get() instanceof Expr.TextLiteral text ? text.value() : given.get().label();
    Value data =
        session
            .scope()
            .find(name)
            .orElseThrow(() -> Spelling.unknown("sample data set", name, samples));
    session.bind(name, data);
    return data;
  }

  private static Value rename(Arguments arguments) {
    DataSet data = arguments.get(SET);
    Map<String, String> renamed = new HashMap<>();
    for (Expr.Argument argument : arguments.call().rest()) {
      String old =
          argument.value() instanceof Expr.TextLiteral text
              ? text.value()
              : argument.value().label();
      data.column(old);
      if (argument.name().isEmpty()) {
        throw new Refusal("rename needs a new name for " + old + ", as in new=\"" + old + "\".");
      }
      renamed.put(old, argument.name());
    }
    Map<String, Column> columns = new LinkedHashMap<>();
    for (String old : data.names()) {
      String name = renamed.getOrDefault(old, old);
      if (columns.put(name, data.column(old)) != null) {
        throw new Refusal("There is a column named " + name + " already.");
      }
    }
    return new Value.Data(DataSet.of(columns, data.rows()));
  }

  private static Value states(Arguments arguments) {
    DataSet data = arguments.get(SET);
    RowStates old = data.rows().states();
    Function<Value.Vector, RowSet> rows =
        numbers -> numbers.positionsAmong(data.rows().origin().size(), "A row state");
    var states =
        new RowStates(
            arguments.find(EXCLUDED).map(rows).orElse(old.excluded()),
            arguments.find(HIDDEN).map(rows).orElse(old.hidden()),
            arguments.find(LABELLED).map(rows).orElse(old.labelled()),
            old.colours());
    for (Value.Entry colour : arguments.find(COLOURS).map(Value::entries).orElse(List.of())) {
      states =
          states.withColour(
              rows.apply(Types.NUMERIC.convert(colour.value(), "colours")), colour.name());
    }
    return new Value.Data(data.withStates(states));
  }
}
