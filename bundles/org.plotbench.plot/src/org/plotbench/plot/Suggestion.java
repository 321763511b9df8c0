package org.plotbench.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;

/**
 * A call that suits columns of certain kinds.
 *
 * @param title its name in menus, such as "Scatterplot by colour"
 * @param merit from 0 to 100; a double click opens the highest
 * @param template the call, with {@code {data}}, and {@code {1}}, {@code {2}} for the roles'
 *     columns; several columns in one role are joined by plus signs
 * @param roles what the selected columns must be, in any order
 */
public record Suggestion(String title, int merit, String template, List<Role> roles) {
  private static final int MOST_LEVELS = 60;
  private static final int MOST_CODES = 12;
  private static final int ROWS_LOOKED_AT = 2000;

  /** A place for one column, or for all remaining ones of its kind. */
  public enum Role {
    /** One column of numbers. */
    NUMBER,
    /** One column of dates. */
    DATE,
    /** One factor or logical with at most 60 levels. */
    FACTOR,
    /** One text column with more levels than that, or with a level for every row. */
    LABEL,
    /** Two or more columns of numbers. */
    NUMBERS,
    /** Two or more factors or logicals. */
    FACTORS
  }

  /** A suggestion for these roles. */
  public static Suggestion of(String title, int merit, String template, Role... roles) {
    return new Suggestion(title, merit, template, List.of(roles));
  }

  /**
   * The call for some columns of a data set, if they fill the roles exactly. Where they do so only
   * if a few repeated whole numbers are taken as a factor, the call says {@code factor(name)}.
   */
  public Optional<String> callFor(String dataName, DataSet data, List<String> columns) {
    return fill(dataName, data, columns, name -> roleOf(data.column(name)))
        .or(
            () ->
                fill(
                    dataName,
                    data,
                    columns,
                    name ->
                        holdsCodes(data.column(name)) ? Role.FACTOR : roleOf(data.column(name))));
  }

  private Optional<String> fill(
      String dataName, DataSet data, List<String> columns, Function<String, Role> roleOf) {
    List<String> free = new ArrayList<>(columns);
    Map<String, String> filled = new HashMap<>(Map.of("data", Expr.name(dataName).source()));
    for (Role role : roles) {
      List<String> taken = suiting(role, roleOf, free, free.size());
      if (taken.size() < (isPlural(role) ? 2 : 1)) {
        return Optional.empty();
      }
      free.removeAll(taken);
      List<Expr> terms =
          taken.stream()
              .<Expr>map(
                  name ->
                      roleOf.apply(name) == roleOf(data.column(name))
                          ? Expr.name(name)
                          : Expr.call("factor", Expr.name(name)))
              .toList();
      filled.put(Integer.toString(filled.size()), Expr.join(Operator.PLUS, terms).source());
    }
    String call =
        Pattern.compile("\\{(\\w+)}")
            .matcher(template)
            .replaceAll(
                place ->
                    Matcher.quoteReplacement(filled.getOrDefault(place.group(1), place.group())));
    return Optional.of(call).filter(text -> free.isEmpty());
  }

  /**
   * The first columns of a data set that could fill the roles, three for a role that takes several.
   */
  public List<String> firstColumns(DataSet data) {
    List<String> free = new ArrayList<>(data.names());
    List<String> chosen = new ArrayList<>();
    for (Role role : roles) {
      chosen.addAll(suiting(role, name -> roleOf(data.column(name)), free, 3));
      free.removeAll(chosen);
    }
    return chosen;
  }

  private static List<String> suiting(
      Role role, Function<String, Role> roleOf, List<String> columns, int mostIfPlural) {
    Role single = role == Role.NUMBERS ? Role.NUMBER : role == Role.FACTORS ? Role.FACTOR : role;
    return columns.stream()
        .filter(name -> roleOf.apply(name) == single)
        .limit(isPlural(role) ? mostIfPlural : 1)
        .toList();
  }

  private static boolean isPlural(Role role) {
    return role == Role.NUMBERS || role == Role.FACTORS;
  }

  /** Judged from evenly spaced rows, since offers follow each click. */
  private static boolean holdsCodes(Column column) {
    if (!(column instanceof NumberColumn)) {
      return false;
    }
    double[] all = column.numbers();
    int count = Math.min(all.length, ROWS_LOOKED_AT);
    double[] values =
        IntStream.range(0, count)
            .mapToDouble(index -> all[(int) ((long) index * all.length / count)])
            .filter(value -> !Double.isNaN(value))
            .toArray();
    double[] distinct = Arrays.stream(values).distinct().limit(MOST_CODES + 1).toArray();
    return distinct.length > 0
        && distinct.length <= Math.min(MOST_CODES, values.length / 3)
        && Arrays.stream(distinct).allMatch(value -> value == Math.rint(value));
  }

  private static Role roleOf(Column column) {
    if (column instanceof FactorColumn factor) {
      int levels = factor.levels().size();
      return levels > MOST_LEVELS || levels > 2 && levels == factor.size()
          ? Role.LABEL
          : Role.FACTOR;
    }
    return column instanceof NumberColumn
        ? Role.NUMBER
        : column instanceof DateColumn ? Role.DATE : Role.FACTOR;
  }
}
