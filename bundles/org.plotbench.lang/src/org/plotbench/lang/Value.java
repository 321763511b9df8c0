package org.plotbench.lang;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.data.Spelling;
import org.plotbench.lang.declare.Example;
import org.plotbench.lang.internal.Indexing;
import org.plotbench.lang.internal.Vectors;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;
import org.plotbench.lang.syntax.Position;

/** What an expression evaluates to. Values never change. */
public sealed interface Value {
  /** {@code NULL}. */
  Value NULL = new Null();

  /** One or more numbers. */
  static Vector of(double... numbers) {
    return new Vector(NumberColumn.of(numbers));
  }

  /** One logical. */
  static Vector of(boolean logical) {
    return new Vector(LogicalColumn.of(logical));
  }

  /** One or more texts. */
  static Vector ofText(String... texts) {
    return new Vector(FactorColumn.ofText(texts));
  }

  /** Values joined as by {@code c}: a vector if all are vectors, else a list. */
  static Value combine(List<Entry> parts) {
    return Vectors.combine(parts);
  }

  /** The value as other functions see it, which differs only for some {@link Custom} values. */
  default Value plain() {
    return this;
  }

  /** The tables of this value by name, each computed when asked for. */
  default Map<String, Supplier<DataSet>> tables() {
    return Map.of();
  }

  /** The value for a person to read, in one or more lines. */
  default String print() {
    return ValuePrinter.print(this);
  }

  /** A few words for a message, such as {@code -1} or "a data set". */
  default String describe() {
    return ValuePrinter.describe(this);
  }

  /** An expression that gives this constant, list or formula; refuses any other value. */
  default Expr toExpr() {
    return ValuePrinter.toExpr(this);
  }

  /** The elements of a vector or list, each with its name; any other value is one element. */
  default List<Entry> entries() {
    return List.of(new Entry("", this));
  }

  /** The type of {@code NULL}. */
  record Null() implements Value {
    @Override
    public List<Entry> entries() {
      return List.of();
    }
  }

  /**
   * A column of values; a single value is a column of length 1.
   *
   * @param column the values
   * @param names a name for each, or empty if none has one
   * @param rows the rows of a data set that the values belong to, if any
   */
  record Vector(Column column, List<String> names, @Nullable RowIndex rows) implements Value {
    /** Values without names or rows. */
    public Vector(Column column) {
      this(column, List.of(), null);
    }

    /** A column of a data set. */
    public static Vector of(DataSet data, String column) {
      return new Vector(data.column(column), List.of(), data.rows());
    }

    /** The number of values. */
    public int size() {
      return column.size();
    }

    /**
     * The positions that these values choose as an index: by TRUE, or by positive or negative
     * numbers.
     */
    public RowSet positionsAmong(int count, String argument) {
      try {
        return RowSet.of(
            Arrays.stream(Indexing.positions(column, count, List.of(), "row"))
                .filter(position -> position >= 0)
                .toArray());
      } catch (Refusal e) {
        throw new Refusal(argument + " does not suit the data. " + e.getMessage(), e);
      }
    }

    /** Other values of the same length, with these names and rows. */
    public Vector withColumn(Column replacement) {
      return new Vector(replacement, names, rows);
    }

    @Override
    public List<Entry> entries() {
      return IntStream.range(0, size())
          .mapToObj(
              i ->
                  new Entry(
                      names.isEmpty() ? "" : names.get(i), new Vector(column.take(new int[] {i}))))
          .toList();
    }
  }

  /**
   * An element of a list.
   *
   * @param name empty if it has none
   * @param value the element
   */
  record Entry(String name, Value value) {}

  /**
   * A list.
   *
   * @param entries its elements
   * @param attributes what {@code attr} finds
   */
  record ListValue(List<Entry> entries, Map<String, Value> attributes) implements Value {
    /** A list without attributes. */
    public ListValue(List<Entry> entries) {
      this(List.copyOf(entries), Map.of());
    }

    /** A list with named elements, in the map's order. */
    public static ListValue of(Map<String, Value> elements) {
      return new ListValue(
          elements.entrySet().stream().map(e -> new Entry(e.getKey(), e.getValue())).toList());
    }

    /** The first element of that name. */
    public Optional<Value> find(String name) {
      return entries.stream()
          .filter(entry -> entry.name().equals(name))
          .map(Entry::value)
          .findFirst();
    }
  }

  /**
   * A data set.
   *
   * @param set its columns and rows
   */
  record Data(DataSet set) implements Value {
    @Override
    public Map<String, Supplier<DataSet>> tables() {
      Map<String, Supplier<DataSet>> tables = new LinkedHashMap<>();
      tables.put("rows", () -> set);
      tables.put("columns", set::summary);
      return tables;
    }
  }

  /**
   * {@code left ~ right | given}, unevaluated.
   *
   * @param left absent in a one-sided formula
   * @param right what follows the tilde, up to a bar
   * @param given what follows the bar, if there is one
   */
  record Formula(@Nullable Expr left, Expr right, @Nullable Expr given) implements Value {
    /** The formula that an expression spells, if it is one. */
    public static Optional<Formula> of(Expr expression) {
      if (expression instanceof Expr.Unary unary && unary.operator() == Operator.TILDE) {
        return Optional.of(of(null, unary.operand()));
      }
      if (expression instanceof Expr.Binary binary && binary.operator() == Operator.TILDE) {
        return Optional.of(of(binary.left(), binary.right()));
      }
      return Optional.empty();
    }

    private static Formula of(@Nullable Expr left, Expr rest) {
      return rest instanceof Expr.Binary bar && bar.operator() == Operator.OR
          ? new Formula(left, bar.left(), bar.right())
          : new Formula(left, rest, null);
    }

    /** The terms between the plus signs on the left. */
    public List<Expr> leftTerms() {
      return terms(left);
    }

    /** The terms between the plus signs on the right, before any bar. */
    public List<Expr> rightTerms() {
      return terms(right);
    }

    /** The terms between the plus signs after the bar. */
    public List<Expr> givenTerms() {
      return terms(given);
    }

    private static List<Expr> terms(@Nullable Expr side) {
      return side == null ? List.of() : side.split(Operator.PLUS);
    }

    @Override
    public Expr toExpr() {
      Expr condition = given;
      Expr response = left;
      Expr rest = condition == null ? right : Expr.join(Operator.OR, List.of(right, condition));
      return response == null
          ? new Expr.Unary(Operator.TILDE, rest, Position.NONE)
          : Expr.join(Operator.TILDE, List.of(response, rest));
    }
  }

  /**
   * A bare name that stands for itself, as in {@code refline=lm} or {@code cex=cexSize}.
   *
   * @param name the name
   */
  record Word(String name) implements Value {}

  /** A value that a plug-in defines, such as a model or a figure. */
  non-sealed interface Custom extends Value {
    @Override
    String print();

    @Override
    String describe();

    /** What {@code value$name} gives. By default these are the tables. */
    default Value member(String name) {
      Supplier<DataSet> table = tables().get(name);
      if (table == null) {
        throw Spelling.unknown("table", name, tables().keySet());
      }
      return new Data(table.get());
    }

    /** The rows behind it, to whose origin the column {@code row} of its tables refers. */
    default Optional<RowIndex> rows() {
      return Optional.empty();
    }

    /** Plots that suit this value, best first, given the name under which it is known. */
    default List<Example> plots(Expr name) {
      return List.of();
    }
  }
}
