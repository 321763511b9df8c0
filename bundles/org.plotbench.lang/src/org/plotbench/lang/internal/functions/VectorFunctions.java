package org.plotbench.lang.internal.functions;

import static org.plotbench.lang.internal.functions.Builtins.ANY;
import static org.plotbench.lang.internal.functions.Builtins.VALUES;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Memory;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.lang.internal.Vectors;

/** Functions that build and inspect vectors and lists. */
final class VectorFunctions {
  private static final ValueType<Double> COUNT = Types.NOT_NEGATIVE.map(Math::floor);
  private static final Parameter<Value.Vector> TIMES =
      Parameter.of("times", Types.NUMERIC, "1", "How often the whole, or each value, is repeated.");
  private static final Parameter<Double> EACH =
      Parameter.of("each", COUNT, "1", "How often each value is repeated first.");
  private static final Parameter<Double> LENGTH =
      Parameter.optional("length.out", COUNT, "The length of the result.").alias("length");
  private static final Parameter<Value.Vector> FROM =
      Parameter.optional("from", Types.VECTOR, "The first number or date; by default 1.");
  private static final Parameter<Value.Vector> TO =
      Parameter.optional("to", Types.VECTOR, "The last number or date.");
  private static final Parameter<Double> BY =
      Parameter.optional("by", Types.NUMBER, "The step; for dates, in days.");
  private static final Parameter<String> WHICH =
      Parameter.required("which", Types.TEXT, "The attribute's name.");
  private static final Parameter<Value.Vector> TEST =
      Parameter.required("test", Types.NUMERIC, "The condition.");
  private static final Parameter<Value.Vector> YES =
      Parameter.required("yes", Types.VECTOR, "The values where it is TRUE.");
  private static final Parameter<Value.Vector> NO =
      Parameter.required("no", Types.VECTOR, "The values where it is FALSE.");
  private static final Parameter<String> SEPARATOR =
      Parameter.of("sep", Types.TEXT, "\" \"", "What stands between the parts.");
  private static final Parameter<String> COLLAPSE =
      Parameter.optional("collapse", Types.TEXT, "If given, joins all results into one text.");

  private VectorFunctions() {}

  static ScriptFunction named(String name) {
    return switch (name) {
      case "c" ->
          new Builtin(
              Signature.of("Joins values into a vector.").rest("The values, perhaps named."),
              a -> Value.combine(a.rest()));
      case "list" ->
          new Builtin(
              Signature.of("Makes a list.").rest("The elements, perhaps named."),
              a -> new Value.ListValue(a.rest()));
      case "rep" ->
          new Builtin(
              Signature.of("Repeats values.", VALUES, TIMES).named(EACH, LENGTH),
              VectorFunctions::repeat);
      case "seq" ->
          new Builtin(
              "Makes evenly spaced numbers or dates.",
              VectorFunctions::sequence,
              FROM,
              TO,
              BY,
              LENGTH);
      case "length" ->
          new Builtin(
              "The number of values, elements or columns.",
              a -> Value.of(length(a.value(ANY))),
              ANY);
      case "names" ->
          new Builtin("The names of columns or elements.", a -> names(a.value(ANY)), ANY);
      case "attr" ->
          new Builtin(
              "An attribute of a column or list, or NULL.", VectorFunctions::attribute, ANY, WHICH);
      case "I" -> new Builtin("Plain arithmetic inside a formula.", a -> a.value(ANY), ANY);
      case "print" -> new Builtin("The value itself.", a -> a.value(ANY), ANY);
      case "ifelse" ->
          new Builtin("Chooses values by a condition.", VectorFunctions::choose, TEST, YES, NO);
      case "is.na" ->
          new Builtin("Whether each value is missing.", a -> missing(a.get(VALUES)), VALUES);
      case "paste" ->
          new Builtin(
              Signature.of("Joins values as text.").rest("The parts.").named(SEPARATOR, COLLAPSE),
              a -> paste(a, a.get(SEPARATOR)));
      case "paste0" ->
          new Builtin(
              Signature.of("Joins values as text, with nothing between.")
                  .rest("The parts.")
                  .named(COLLAPSE),
              a -> paste(a, ""));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Value repeat(Arguments arguments) {
    Column values = arguments.get(VALUES).column();
    double each = arguments.get(EACH);
    double[] times =
        Arrays.stream(arguments.get(TIMES).column().numbers()).map(Math::floor).toArray();
    if (!Arrays.stream(times).allMatch(count -> count >= 0)
        || times.length != 1 && times.length != values.size() * each) {
      throw new Refusal("times must be one count of 0 or more, or one for each value.");
    }
    double whole = times.length == 1 ? values.size() * each * times[0] : Arrays.stream(times).sum();
    int size =
        Memory.requireArray(
            whole == 0 ? 0 : arguments.find(LENGTH).orElse(whole), 12, "The result of rep");
    int[] sources = new int[size];
    int filled = 0;
    for (long place = 0; filled < size; place = (place + 1) % (long) (values.size() * each)) {
      int end = (int) Math.min(size, filled + (times.length == 1 ? 1 : times[(int) place]));
      Arrays.fill(sources, filled, end, (int) (place / each));
      filled = end;
    }
    return new Value.Vector(values.take(sources));
  }

  private static Value sequence(Arguments arguments) {
    Optional<Double> length = arguments.find(LENGTH);
    Optional<Double> by = arguments.find(BY);
    Optional<Double> to = end(arguments, TO);
    Optional<Double> from = end(arguments, FROM);
    if (to.isEmpty() && length.isEmpty()) {
      to = from;
      from = Optional.of(1.0);
    }
    double last = to.orElse(1.0);
    double first =
        from.orElse(
            length.isPresent() && to.isPresent() ? last - (length.get() - 1) * by.orElse(1.0) : 1);
    double step =
        by.orElse(
            to.isEmpty()
                ? 1
                : length
                    .map(n -> n > 1 ? (last - first) / (n - 1) : 0)
                    .orElse(last < first ? -1.0 : 1.0));
    double size = length.orElse(last == first ? 1 : Math.floor((last - first) / step + 1e-10) + 1);
    if (length.isEmpty() && (size < 1 || step == 0)) {
      throw new Refusal(
          "by must lead from "
              + Numbers.exact(first)
              + " to "
              + Numbers.exact(last)
              + ", but is "
              + Numbers.exact(step)
              + ".");
    }
    NumberColumn numbers =
        NumberColumn.generate(
            Memory.requireArray(size, Double.BYTES, "The sequence"), i -> first + i * step);
    boolean dated =
        arguments.find(FROM).filter(start -> start.column() instanceof DateColumn).isPresent();
    return new Value.Vector(dated ? DateColumn.of(numbers.numbers()) : numbers);
  }

  private static Optional<Double> end(Arguments arguments, Parameter<Value.Vector> end) {
    return arguments
        .find(end)
        .map(
            given ->
                Types.NUMBER.convert(
                    given.column() instanceof DateColumn date ? Value.of(date.numbers()) : given,
                    end.name()));
  }

  private static int length(Value value) {
    if (value instanceof Value.Data data) {
      return data.set().columns().size();
    }
    return value instanceof Value.Vector vector ? vector.size() : value.entries().size();
  }

  private static Value names(Value value) {
    List<String> names =
        value instanceof Value.Data data
            ? data.set().names()
            : value instanceof Value.Vector vector
                ? vector.names()
                : value.entries().stream().map(Value.Entry::name).toList();
    return names.stream().allMatch(String::isEmpty)
        ? Value.NULL
        : Value.ofText(names.toArray(String[]::new));
  }

  private static Value attribute(Arguments arguments) {
    String name = arguments.get(WHICH);
    Value value = arguments.value(ANY);
    if (value instanceof Value.Vector vector) {
      if (name.equals("levels") && vector.column() instanceof FactorColumn factor) {
        return Value.ofText(factor.levels().toArray(String[]::new));
      }
      return vector
          .column()
          .attributes()
          .find(name)
          .<Value>map(Value.Vector::new)
          .orElse(Value.NULL);
    }
    return value instanceof Value.ListValue list
        ? list.attributes().getOrDefault(name, Value.NULL)
        : Value.NULL;
  }

  private static Value missing(Value.Vector vector) {
    return vector.withColumn(
        LogicalColumn.generate(vector.size(), i -> vector.column().isMissing(i) ? 1 : 0));
  }

  private static Value choose(Arguments arguments) {
    List<Value.Vector> operands =
        List.of(arguments.get(TEST), arguments.get(YES), arguments.get(NO));
    int[] sources = new int[Vectors.commonSize("ifelse", operands)];
    IntToDoubleFunction test = Vectors.repeating(operands.get(0).column());
    Column yes = operands.get(1).column();
    Column no = operands.get(2).column();
    for (int index = 0; index < sources.length; index++) {
      double condition = test.applyAsDouble(index);
      int source = condition != 0 ? index % yes.size() : yes.size() + index % no.size();
      sources[index] = Double.isNaN(condition) ? -1 : source;
    }
    return Vectors.like(Vectors.concatenate(List.of(yes, no)).take(sources), operands);
  }

  private static Value paste(Arguments arguments, String separator) {
    List<Value.Vector> parts = Builtins.unnamedVectors(arguments);
    int size = Vectors.commonSize("paste", parts);
    List<FactorColumn> texts = parts.stream().map(part -> part.column().asFactor()).toList();
    double longest =
        texts.stream()
            .mapToDouble(
                t ->
                    separator.length()
                        + t.levels().stream().mapToInt(String::length).max().orElse(2))
            .sum();
    Optional<String> collapse = arguments.find(COLLAPSE);
    Memory.require(size * (longest + collapse.orElse("").length()), "The result of paste");
    IntFunction<String> joined =
        i ->
            texts.stream()
                .map(text -> text.text(i % text.size()))
                .collect(Collectors.joining(separator));
    if (collapse.isPresent()) {
      return Value.ofText(
          IntStream.range(0, size).mapToObj(joined).collect(Collectors.joining(collapse.get())));
    }
    return Vectors.like(FactorColumn.ofText(size, joined::apply), parts);
  }
}
