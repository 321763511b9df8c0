package org.plotbench.lang.internal.functions;

import static org.plotbench.lang.internal.functions.Builtins.VALUES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.internal.DateParsing;
import org.plotbench.lang.internal.Vectors;

/** Functions that change the type of values. */
final class TypeFunctions {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Parameter<Value.Vector> LEVELS =
      Parameter.optional(
          "levels", Types.VECTOR, "The levels in their order; other values become missing.");
  private static final Parameter<Value.Vector> LABELS =
      Parameter.optional("labels", Types.VECTOR, "A name for each level.");
  private static final Parameter<Value.Vector> BREAKS =
      Parameter.required("breaks", Types.NUMERIC, "The edges, or the number of intervals.");
  private static final Parameter<Boolean> LOWEST =
      Parameter.of(
          "include.lowest", Types.LOGICAL, "FALSE", "Whether the outermost open edge is closed.");
  private static final Parameter<Boolean> RIGHT =
      Parameter.of(
          "right",
          Types.LOGICAL,
          "TRUE",
          "Whether intervals hold their upper edge rather than their lower.");
  private static final Parameter<String> FORMAT =
      Parameter.optional("format", Types.TEXT, "Such as \"%d/%m/%Y\"; by default ISO.");

  private TypeFunctions() {}

  static ScriptFunction named(String name) {
    return switch (name) {
      case "factor" -> convert("Makes a factor.", TypeFunctions::factor, LEVELS, LABELS);
      case "as.factor" ->
          convert(
              "Makes a factor with the levels in their usual order.",
              (column, a) -> column.asFactor().withPlainText(false));
      case "cut" ->
          convert(
              "Cuts numbers into intervals.", TypeFunctions::cut, BREAKS, LABELS, LOWEST, RIGHT);
      case "as.numeric" ->
          convert(
              "Numbers from text, logicals or dates; of a factor, its level numbers.",
              TypeFunctions::numbers);
      case "as.character" -> convert("The values as text.", (column, a) -> text(column.asFactor()));
      case "as.logical" ->
          convert("Logicals from numbers or text.", (column, a) -> logical(column));
      case "as.Date" ->
          convert(
              "Dates from text, or from days since 1970.",
              (column, a) -> DateParsing.toDates(column, a.find(FORMAT).orElse("")),
              FORMAT);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static ScriptFunction convert(
      String summary, BiFunction<Column, Arguments, Column> conversion, Parameter<?>... more) {
    return new Builtin(
        summary,
        arguments ->
            arguments
                .get(VALUES)
                .withColumn(conversion.apply(arguments.get(VALUES).column(), arguments)),
        Stream.concat(Stream.<Parameter<?>>of(VALUES), Stream.of(more))
            .toArray(Parameter<?>[]::new));
  }

  private static Column factor(Column column, Arguments arguments) {
    FactorColumn whole = column.asFactor();
    Optional<Value.Vector> levels = arguments.find(LEVELS);
    FactorColumn factor = levels.isPresent() ? whole.withLevels(texts(levels.get())) : whole;
    int lost = factor.missingCount() - whole.missingCount();
    if (lost > 0) {
      arguments
          .notes()
          .add("factor: " + Notes.count(lost, "value") + " not among the levels became missing.");
    }
    // Labels name the levels that occur, as in R; otherwise unused levels stay, to keep their
    // colours.
    boolean labelsInUse = levels.isEmpty() && arguments.find(LABELS).isPresent();
    return labelled(labelsInUse ? factor.withoutUnusedLevels() : factor, arguments)
        .withPlainText(false);
  }

  private static FactorColumn labelled(FactorColumn factor, Arguments arguments) {
    List<String> labels = arguments.find(LABELS).map(TypeFunctions::texts).orElse(factor.levels());
    if (labels.size() != factor.levels().size()) {
      throw new Refusal(
          "labels has "
              + Notes.count(labels.size(), "name")
              + " for "
              + Notes.count(factor.levels().size(), "level")
              + ".");
    }
    if (labels.equals(factor.levels())) {
      return factor;
    }
    Map<String, Integer> distinct = new LinkedHashMap<>();
    int[] recode =
        labels.stream()
            .mapToInt(label -> distinct.computeIfAbsent(label, key -> distinct.size()))
            .toArray();
    return FactorColumn.generate(
        List.copyOf(distinct.keySet()),
        factor.size(),
        i -> factor.code(i) < 0 ? -1 : recode[factor.code(i)]);
  }

  private static List<String> texts(Value.Vector vector) {
    FactorColumn factor = vector.column().asFactor();
    return IntStream.range(0, factor.size())
        .filter(i -> !factor.isMissing(i))
        .mapToObj(factor::text)
        .toList();
  }

  private static Column cut(Column column, Arguments arguments) {
    double[] values =
        Vectors.numeric(column, arguments.expression(VALUES).orElseThrow().label()).numbers();
    double[] edges = edges(values, arguments.get(BREAKS));
    boolean right = arguments.get(RIGHT);
    boolean lowest = arguments.get(LOWEST);
    int last = edges.length - 2;
    List<String> names = edgeNames(edges);
    List<String> levels = new ArrayList<>();
    for (int bin = 0; bin <= last; bin++) {
      levels.add(
          (!right || lowest && bin == 0 ? "[" : "(")
              + names.get(bin)
              + ","
              + names.get(bin + 1)
              + (right || lowest && bin == last ? "]" : ")"));
    }
    return labelled(
        FactorColumn.generate(
            levels, values.length, i -> interval(values[i], edges, right, lowest)),
        arguments);
  }

  private static int interval(double value, double[] edges, boolean right, boolean lowest) {
    int found = Arrays.binarySearch(edges, value + 0.0);
    int bin = found < 0 ? -found - 2 : right ? found - 1 : found;
    if (found >= 0 && lowest) {
      return Math.max(0, Math.min(bin, edges.length - 2));
    }
    return bin > edges.length - 2 ? -1 : bin;
  }

  private static double[] edges(double[] values, Value.Vector breaks) {
    if (breaks.size() != 1) {
      double[] edges =
          Arrays.stream(breaks.column().numbers()).map(edge -> edge + 0.0).sorted().toArray();
      if (edges.length == 0
          || IntStream.range(1, edges.length).anyMatch(i -> !(edges[i] > edges[i - 1]))) {
        throw new Refusal("breaks must be distinct numbers.");
      }
      return edges;
    }
    int count = Types.whole(2, 100_000).convert(breaks, "breaks");
    Range range = Range.of(values).widened();
    double[] edges =
        IntStream.rangeClosed(0, count)
            .mapToDouble(i -> range.low() + range.length() * i / count)
            .toArray();
    edges[0] -= range.length() / 1000;
    edges[count] += range.length() / 1000;
    return edges;
  }

  private static List<String> edgeNames(double[] edges) {
    for (int digits = 3; ; digits++) {
      int tried = digits;
      List<String> names =
          Arrays.stream(edges).mapToObj(edge -> Numbers.rounded(edge, tried)).toList();
      if (digits == 17 || new HashSet<>(names).size() == names.size()) {
        return names;
      }
    }
  }

  private static Column numbers(Column column, Arguments arguments) {
    if (!(column instanceof FactorColumn text) || !text.isPlainText()) {
      return NumberColumn.of(column.numbers());
    }
    double[] parsed =
        text.levels().stream()
            .map(String::strip)
            .mapToDouble(
                level -> NUMBER.matcher(level).matches() ? Double.parseDouble(level) : Double.NaN)
            .toArray();
    NumberColumn numbers =
        NumberColumn.generate(
            text.size(), i -> text.code(i) < 0 ? Double.NaN : parsed[text.code(i)]);
    int lost = numbers.missingCount() - text.missingCount();
    if (lost > 0) {
      arguments
          .notes()
          .add(
              "as.numeric: "
                  + Notes.count(lost, "value")
                  + " could not be read as a number and became missing.");
    }
    return numbers;
  }

  private static Column text(FactorColumn factor) {
    return factor
        .withLevels(factor.levels().stream().sorted(FactorColumn.CODE_POINT_ORDER).toList())
        .withPlainText(true);
  }

  private static Column logical(Column column) {
    if (!(column instanceof FactorColumn)) {
      return LogicalColumn.generate(column.size(), column::number);
    }
    return LogicalColumn.generate(
        column.size(),
        index ->
            switch (column.text(index)) {
              case "TRUE", "True", "true", "T" -> 1;
              case "FALSE", "False", "false", "F" -> 0;
              default -> Double.NaN;
            });
  }
}
