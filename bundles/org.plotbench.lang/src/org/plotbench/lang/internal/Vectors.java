package org.plotbench.lang.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Memory;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.lang.Value;

/**
 * What operators and functions share: repeating single values, and joining columns of any types.
 */
public final class Vectors {
  private Vectors() {}

  /** The length of a result: that of the operands, of which single values are repeated. */
  public static int commonSize(String operation, List<Value.Vector> operands) {
    int size = 1;
    for (Value.Vector operand : operands) {
      if (operand.size() != 1 && size != 1 && operand.size() != size) {
        throw new Refusal(
            "%s needs values of equal length, or single ones, but has lengths %s and %s."
                .formatted(operation, Numbers.grouped(size), Numbers.grouped(operand.size())));
      }
      size = operand.size() == 1 ? size : operand.size();
    }
    return size;
  }

  /** A result with the names and rows of the first operand of its length that has them. */
  public static Value.Vector like(Column result, List<Value.Vector> operands) {
    List<String> names = List.of();
    RowIndex rows = null;
    for (Value.Vector operand : operands) {
      if (operand.size() == result.size()) {
        names = names.isEmpty() ? operand.names() : names;
        rows = rows == null ? operand.rows() : rows;
      }
    }
    return new Value.Vector(result, names, rows);
  }

  /** The numbers of a column by position, a single one at every position. */
  public static IntToDoubleFunction repeating(Column column) {
    if (column.size() == 1) {
      double single = column.number(0);
      return index -> single;
    }
    return column::number;
  }

  /** A column of a given length, made from a single value if need be. */
  public static Column stretched(Column column, int size) {
    return column.size() == 1 && size != 1 ? column.take(new int[size]) : column;
  }

  /** Refuses text where a number is needed. */
  public static Column numeric(Column column, String name) {
    if (column instanceof FactorColumn text) {
      throw text.notNumeric(name);
    }
    return column;
  }

  /** The values at some positions, with their names and rows. A negative position is missing. */
  public static Value.Vector take(Value.Vector vector, int[] positions) {
    RowIndex rows = vector.rows();
    List<String> names = vector.names();
    return new Value.Vector(
        vector.column().take(positions),
        names.isEmpty()
            ? names
            : Arrays.stream(positions).mapToObj(p -> p < 0 ? "" : names.get(p)).toList(),
        rows == null || Arrays.stream(positions).anyMatch(p -> p < 0)
            ? null
            : rows.take(positions));
  }

  /** What {@code c} gives. */
  public static Value combine(List<Value.Entry> given) {
    List<Value.Entry> parts =
        given.stream().filter(part -> !(part.value() instanceof Value.Null)).toList();
    if (!parts.stream().allMatch(part -> part.value() instanceof Value.Vector)) {
      return new Value.ListValue(parts.stream().flatMap(Vectors::elements).toList());
    }
    if (parts.isEmpty()) {
      return Value.NULL;
    }
    List<Value.Vector> vectors = parts.stream().map(part -> (Value.Vector) part.value()).toList();
    boolean named =
        parts.stream().anyMatch(part -> !part.name().isEmpty())
            || vectors.stream().anyMatch(v -> !v.names().isEmpty());
    return new Value.Vector(
        concatenate(vectors.stream().map(Value.Vector::column).toList()),
        named
            ? parts.stream().flatMap(Vectors::elements).map(Value.Entry::name).toList()
            : List.of(),
        null);
  }

  private static Stream<Value.Entry> elements(Value.Entry part) {
    List<Value.Entry> entries = part.value().entries();
    if (part.name().isEmpty()) {
      return entries.stream();
    }
    return IntStream.range(0, entries.size())
        .mapToObj(
            i ->
                new Value.Entry(
                    part.name() + (entries.size() > 1 ? i + 1 : ""), entries.get(i).value()));
  }

  /** Columns end to end, in the most general of their types: logical, number, date, text. */
  public static Column concatenate(List<Column> parts) {
    int size =
        Memory.requireArray(
            parts.stream().mapToDouble(Column::size).sum(), 2 * Double.BYTES, "The vector");
    if (parts.stream().anyMatch(FactorColumn.class::isInstance)) {
      return concatenateText(parts, size);
    }
    double[] numbers = new double[size];
    int filled = 0;
    for (Column part : parts) {
      System.arraycopy(part.numbers(), 0, numbers, filled, part.size());
      filled += part.size();
    }
    if (parts.stream().anyMatch(DateColumn.class::isInstance)) {
      return DateColumn.of(numbers);
    }
    return parts.stream().allMatch(LogicalColumn.class::isInstance)
        ? LogicalColumn.generate(size, index -> numbers[index])
        : NumberColumn.of(numbers);
  }

  private static Column concatenateText(List<Column> parts, int size) {
    Map<String, Integer> levels = new LinkedHashMap<>();
    int[] codes = new int[size];
    int filled = 0;
    boolean plain = true;
    for (Column part : parts) {
      plain &= !(part instanceof FactorColumn given) || given.isPlainText();
      FactorColumn factor =
          part instanceof LogicalColumn ? part.asFactor().withoutUnusedLevels() : part.asFactor();
      int[] recode =
          factor.levels().stream()
              .mapToInt(l -> levels.computeIfAbsent(l, key -> levels.size()))
              .toArray();
      for (int index = 0; index < part.size(); index++) {
        codes[filled++] = factor.code(index) < 0 ? -1 : recode[factor.code(index)];
      }
    }
    FactorColumn joined = FactorColumn.of(List.copyOf(levels.keySet()), codes);
    return plain
        ? joined
            .withLevels(joined.levels().stream().sorted(FactorColumn.CODE_POINT_ORDER).toList())
            .withPlainText(true)
        : joined;
  }
}
