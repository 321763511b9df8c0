package org.plotbench.lang.declare;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.lang.Value;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.extension.ExtensionPoint;
import org.plotbench.lang.syntax.Expr;

/** The usual types of parameters and options. */
public final class Types {
  /** Any value. */
  public static final ValueType<Value> ANY = ValueType.of("any value", Optional::of);

  /** Values of any type and length. */
  public static final ValueType<Value.Vector> VECTOR =
      instance("a column or vector", Value.Vector.class);

  /** A data set. */
  public static final ValueType<DataSet> DATA =
      instance("a data set", Value.Data.class)
          .map(Value.Data::set)
          .editedBy(Editor.Simple.DATA_SET);

  /** A formula. */
  public static final ValueType<Value.Formula> FORMULA =
      instance("a formula such as y ~ x", Value.Formula.class)
          .editedBy(new Editor.Formula("y", "x", "", false));

  /** TRUE or FALSE. */
  public static final ValueType<Boolean> LOGICAL =
      single("TRUE or FALSE", ColumnType.LOGICAL)
          .map(column -> column.number(0) == 1)
          .editedBy(Editor.Simple.TOGGLE);

  /** One text. */
  public static final ValueType<String> TEXT =
      single("text", ColumnType.FACTOR).map(column -> column.text(0)).editedBy(Editor.Simple.TEXT);

  /** Any number of texts. */
  public static final ValueType<List<String>> TEXTS = TEXT.several("text", 0, Integer.MAX_VALUE);

  /** A name, bare or in quotes. */
  public static final ValueType<String> WORD =
      instance("a name", Value.Word.class)
          .map(Value.Word::name)
          .or(TEXT)
          .describedAs("a name")
          .takingWords();

  /** One finite number. */
  public static final ValueType<Double> NUMBER =
      single("", ColumnType.NUMBER)
          .map(column -> column.number(0))
          .where("a number", Double::isFinite);

  /** One finite number above 0. */
  public static final ValueType<Double> POSITIVE =
      NUMBER.where("a number above 0", number -> number > 0);

  /** One finite number that is 0 or more. */
  public static final ValueType<Double> NOT_NEGATIVE =
      NUMBER.where("a number of 0 or more", number -> number >= 0);

  /** Numbers, of which any may be missing; logicals count as 0 and 1. */
  public static final ValueType<Value.Vector> NUMERIC =
      VECTOR.where(
          "numeric values",
          v -> v.column() instanceof NumberColumn || v.column() instanceof LogicalColumn);

  /** The limits of an axis: two ascending numbers or dates, of which NA means "automatic". */
  public static final ValueType<Range> LIMITS =
      VECTOR
          .where("", vector -> vector.size() == 2 && !(vector.column() instanceof FactorColumn))
          .map(vector -> new Range(vector.column().number(0), vector.column().number(1)))
          .where(
              "two ascending numbers (NA leaves an end automatic)",
              range ->
                  !(range.low() >= range.high())
                      && !Double.isInfinite(range.low())
                      && !Double.isInfinite(range.high()));

  private Types() {}

  /** Values of one class, such as a plug-in's own {@link Value.Custom}. */
  public static <T extends Value> ValueType<T> instance(String description, Class<T> type) {
    return ValueType.of(
        description, value -> Optional.of(value).filter(type::isInstance).map(type::cast));
  }

  /** One number from {@code low} to {@code high}, both included. */
  public static ValueType<Double> between(double low, double high) {
    return NUMBER.where(
        "a number from " + Numbers.exact(low) + " to " + Numbers.exact(high),
        new Range(low, high)::contains);
  }

  /** One whole number from {@code low} to {@code high}; the extreme ints mean "no limit". */
  public static ValueType<Integer> whole(int low, int high) {
    String limits =
        high < Integer.MAX_VALUE
            ? " from " + low + " to " + high
            : low > Integer.MIN_VALUE ? " of " + low + " or more" : "";
    return NUMBER
        .where(
            "a whole number" + limits,
            number -> number == Math.rint(number) && number >= low && number <= high)
        .map(Double::intValue);
  }

  /** One of some keywords, bare or in quotes. */
  public static ValueType<String> keyword(String... keywords) {
    String[] quoted =
        Stream.of(keywords).map(word -> new Expr.TextLiteral(word).source()).toArray(String[]::new);
    return WORD.where(
            (keywords.length > 1 ? "one of " : "") + String.join(", ", quoted),
            List.of(keywords)::contains)
        .offering(quoted);
  }

  /** One of an enum's constants, written in lower case with a dot for each underscore. */
  public static <E extends Enum<E>> ValueType<E> keyword(Class<E> type) {
    Map<String, E> constants = new LinkedHashMap<>();
    for (E constant : EnumSet.allOf(type)) {
      constants.put(constant.name().toLowerCase(Locale.ROOT).replace('_', '.'), constant);
    }
    return keyword(constants.keySet().toArray(String[]::new)).map(constants::get);
  }

  /** The name of a contribution to an extension point; {@link Catalogue#require} then finds it. */
  public static ValueType<String> installed(ExtensionPoint<?> point) {
    return WORD.describedAs("the name of a " + point.kind()).editedBy(new Editor.Installed(point));
  }

  /**
   * Values for which a form offers the columns of these types, or of all types if none is named.
   */
  public static ValueType<Value.Vector> column(ColumnType... offered) {
    return VECTOR.editedBy(
        new Editor.Columns(Set.of(offered.length == 0 ? ColumnType.values() : offered)));
  }

  /** Whether a value is a single NA. */
  public static boolean isMissing(Value value) {
    return value instanceof Value.Vector vector
        && vector.size() == 1
        && vector.column().isMissing(0);
  }

  private static ValueType<Column> single(String description, ColumnType type) {
    return VECTOR
        .map(Value.Vector::column)
        .where(
            description,
            column -> column.size() == 1 && column.type() == type && !column.isMissing(0));
  }
}
