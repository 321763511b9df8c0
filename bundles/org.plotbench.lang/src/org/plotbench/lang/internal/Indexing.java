package org.plotbench.lang.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;

/** Reading and replacing parts of vectors, lists and data sets. A replacement gives a new value. */
public final class Indexing {
  private final Scope scope;
  private final List<Expr> indices;
  private final boolean single;
  private final boolean drop;

  Indexing(Scope scope, Expr.Index index) {
    this.scope = scope;
    this.single = index.single();
    var isDrop =
        index.indices().stream().collect(Collectors.partitioningBy(a -> a.name().equals("drop")));
    this.indices = isDrop.get(false).stream().map(Expr.Argument::value).toList();
    this.drop =
        isDrop.get(true).stream()
            .allMatch(a -> Types.LOGICAL.convert(scope.evaluate(a.value()), "drop"));
  }

  static Value member(Value target, String name) {
    if (target instanceof Value.Custom custom && target.plain() == target) {
      return custom.member(name);
    }
    if (target.plain() instanceof Value.Data data) {
      return Value.Vector.of(data.set(), name);
    }
    if (target.plain() instanceof Value.ListValue list) {
      return list.find(name).orElse(Value.NULL);
    }
    throw new Refusal("$" + name + " needs a data set or list, but has " + target.describe() + ".");
  }

  static Value withMember(Value target, String name, Value value) {
    if (target instanceof Value.Data data) {
      DataSet set = data.set();
      if (value instanceof Value.Null) {
        return new Value.Data(
            set.select(set.names().stream().filter(kept -> !kept.equals(name)).toList()));
      }
      return new Value.Data(
          set.with(
              name, Vectors.stretched(Types.VECTOR.convert(value, name).column(), set.size())));
    }
    if (target instanceof Value.ListValue list) {
      List<Value.Entry> entries = new ArrayList<>(list.entries());
      int place = entries.stream().map(Value.Entry::name).toList().indexOf(name);
      entries.removeIf(entry -> entry.name().equals(name));
      if (!(value instanceof Value.Null)) {
        entries.add(place < 0 ? entries.size() : place, new Value.Entry(name, value));
      }
      return new Value.ListValue(entries);
    }
    throw new Refusal("$" + name + " needs a data set or list, but has " + target.describe() + ".");
  }

  Value get(Value target) {
    if (target instanceof Value.Data data) {
      return get(data.set());
    }
    requireIndices(1, 1, target);
    if (target instanceof Value.Vector vector) {
      return Vectors.take(
          vector, positions(indices.get(0), vector.size(), vector.names(), "element", true));
    }
    List<Value.Entry> entries = target.entries();
    List<String> names = entries.stream().map(Value.Entry::name).toList();
    List<Value.Entry> chosen =
        Arrays.stream(positions(indices.get(0), entries.size(), names, "element", false))
            .mapToObj(entries::get)
            .toList();
    return single && chosen.size() == 1 ? chosen.get(0).value() : new Value.ListValue(chosen);
  }

  private Value get(DataSet data) {
    requireIndices(1, 2, new Value.Data(data));
    DataSet part = data.select(columns(data));
    if (indices.size() == 2 && indices.get(0) != Expr.Keyword.GAP) {
      part = part.take(positions(indices.get(0), data.size(), List.of(), "row", false));
    }
    boolean columnNamed = indices.size() == 2 && indices.get(1) != Expr.Keyword.GAP;
    return (single || drop && columnNamed) && part.columns().size() == 1
        ? Value.Vector.of(part, part.names().get(0))
        : new Value.Data(part);
  }

  Value set(Value target, Value value) {
    if (indices.size() == 1 && !(target instanceof Value.Vector)) {
      return withMember(
          target, Types.TEXT.convert(scope.evaluate(indices.get(0)), "The index"), value);
    }
    Column values = Types.VECTOR.convert(value, "The assigned value").column();
    if (target instanceof Value.Data data) {
      requireIndices(2, 2, target);
      DataSet changed = data.set();
      int[] rows = positions(indices.get(0), changed.size(), List.of(), "row", false);
      for (String name : columns(changed)) {
        changed = changed.with(name, replace(changed.column(name), rows, values));
      }
      return new Value.Data(changed);
    }
    requireIndices(1, 1, target);
    var vector = (Value.Vector) target;
    int[] positions = positions(indices.get(0), vector.size(), vector.names(), "element", false);
    return vector.withColumn(replace(vector.column(), positions, values));
  }

  private static Column replace(Column column, int[] positions, Column values) {
    if (values.size() != 1 && values.size() != positions.length) {
      throw new Refusal(
          Notes.count(values.size(), "value")
              + " cannot replace "
              + Notes.count(positions.length, "value")
              + ".");
    }
    int[] sources = IntStream.range(0, column.size()).toArray();
    for (int index = 0; index < positions.length; index++) {
      sources[positions[index]] = column.size() + (values.size() == 1 ? 0 : index);
    }
    Column typed = column instanceof DateColumn ? DateParsing.toDates(values, "") : values;
    return Vectors.concatenate(List.of(column, typed))
        .take(sources)
        .withAttributes(column.attributes().afterChange());
  }

  private List<String> columns(DataSet data) {
    List<String> names = data.names();
    return Arrays.stream(
            positions(indices.get(indices.size() - 1), names.size(), names, "column", false))
        .mapToObj(names::get)
        .toList();
  }

  private void requireIndices(int fewest, int most, Value target) {
    if (indices.size() < fewest || indices.size() > most) {
      throw new Refusal(
          "The brackets hold "
              + indices.size()
              + " indices, which does not suit "
              + target.describe()
              + ".");
    }
  }

  private int[] positions(
      Expr index, int size, List<String> names, String kind, boolean allowMissing) {
    if (index == Expr.Keyword.GAP) {
      return IntStream.range(0, size).toArray();
    }
    int[] positions = positions(scope.vector(index).column(), size, names, kind);
    if (allowMissing) {
      return positions;
    }
    int[] present = Arrays.stream(positions).filter(position -> position >= 0).toArray();
    if (present.length < positions.length) {
      scope
          .session()
          .host()
          .notes()
          .add(
              index.source()
                  + " is NA for "
                  + Notes.count(positions.length - present.length, kind)
                  + ", which are left out.");
    }
    return present;
  }

  /** The positions, from 0, that an index chooses; -1 where the index is missing. */
  public static int[] positions(Column index, int size, List<String> names, String kind) {
    if (index instanceof LogicalColumn) {
      if (index.size() != 1 && index.size() != size) {
        throw new Refusal(
            "The condition has "
                + Notes.count(index.size(), "value")
                + " for "
                + Notes.count(size, kind)
                + ".");
      }
      IntToDoubleFunction wanted = Vectors.repeating(index);
      return IntStream.range(0, size)
          .filter(position -> wanted.applyAsDouble(position) != 0)
          .map(position -> wanted.applyAsDouble(position) == 1 ? position : -1)
          .toArray();
    }
    if (index instanceof FactorColumn) {
      return IntStream.range(0, index.size()).map(i -> named(index.text(i), names, kind)).toArray();
    }
    return numbered(index.numbers(), size, kind);
  }

  private static int named(String name, List<String> names, String kind) {
    if (!names.contains(name)) {
      throw Spelling.unknown(kind, name, names);
    }
    return names.indexOf(name);
  }

  private static int[] numbered(double[] numbers, int size, String kind) {
    if (Arrays.stream(numbers).anyMatch(number -> number <= -1)) {
      if (!Arrays.stream(numbers).allMatch(number -> number < 1)) {
        throw new Refusal("An index cannot mix negative numbers with positive or missing ones.");
      }
      int[] dropped =
          Arrays.stream(numbers)
              .filter(n -> n <= -1 && -n <= size)
              .mapToInt(n -> (int) -n - 1)
              .toArray();
      return RowSet.all(size).minus(RowSet.of(dropped)).toArray();
    }
    for (double number : numbers) {
      if (number >= size + 1) {
        throw new Refusal(
            "There is no " + kind + " " + Numbers.exact(number) + "; the last is " + size + ".");
      }
    }
    return Arrays.stream(numbers)
        .filter(n -> !(n < 1))
        .mapToInt(n -> Double.isNaN(n) ? -1 : (int) n - 1)
        .toArray();
  }
}
