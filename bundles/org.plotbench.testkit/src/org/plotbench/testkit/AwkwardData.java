package org.plotbench.testkit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.plot.Suggestion;
import org.plotbench.stats.RowNoise;

/**
 * Data sets that break careless plots. Each has the numbers {@code x1} to {@code x3}, the factors
 * {@code g1} to {@code g3}, the date {@code day} and the text {@code name}.
 */
public final class AwkwardData {
  /** Eighty unremarkable rows. */
  public static final DataSet ORDINARY = make(80, x -> 10 + 3 * x, 2, level -> "level " + level);

  private AwkwardData() {}

  /** All of them, by what is awkward about each. */
  public static Map<String, DataSet> all() {
    IntFunction<String> plain = level -> "level " + level;
    Map<String, DataSet> all = new LinkedHashMap<>();
    all.put("ordinary", ORDINARY);
    all.put("empty", ORDINARY.take(new int[0]));
    all.put("one row", ORDINARY.take(new int[1]));
    all.put("constant", make(30, x -> 7, 1, plain));
    all.put("all missing", make(30, x -> Double.NaN, 2, plain));
    all.put(
        "partly infinite",
        make(
            30,
            x -> x > 1 ? Double.POSITIVE_INFINITY : x < -1 ? Double.NaN : Math.abs(x),
            2,
            plain));
    all.put("huge", make(30, x -> (4 + x) * 1e250, 2, plain));
    all.put("tiny", make(30, x -> (4 + x) * 1e-12, 2, plain));
    all.put("narrow", make(30, x -> 1.00000001 + x * 1e-9, 2, plain));
    all.put("in hundreds of levels", make(600, x -> 5 + x, 200, plain));
    all.put(
        "long-named",
        make(
            30,
            x -> 5 + x,
            3,
            level -> level + " is a very long name of a level, of sixty letters or more <&>"));
    all.put("not Latin", make(30, x -> 5 + x, 3, level -> "東京 Αθήνα Москва القاهرة " + level));
    return all;
  }

  static List<String> columnsFor(List<Suggestion.Role> roles) {
    Iterator<String> numbers = List.of("x1", "x2", "x3").iterator();
    Iterator<String> factors = List.of("g1", "g2", "g3").iterator();
    List<String> columns = new ArrayList<>();
    for (Suggestion.Role role : roles) {
      switch (role) {
        case NUMBER -> columns.add(numbers.next());
        case FACTOR -> columns.add(factors.next());
        case NUMBERS -> numbers.forEachRemaining(columns::add);
        case FACTORS -> factors.forEachRemaining(columns::add);
        case DATE -> columns.add("day");
        case LABEL -> columns.add("name");
      }
    }
    return columns;
  }

  private static DataSet make(
      int size, DoubleUnaryOperator fromNormal, int levels, IntFunction<String> level) {
    Map<String, Column> columns = new LinkedHashMap<>();
    for (int index = 1; index <= 3; index++) {
      var noise = new RowNoise(index);
      int count = index == 1 ? levels : Math.min(levels, 2);
      columns.put(
          "x" + index,
          NumberColumn.generate(size, row -> fromNormal.applyAsDouble(noise.normal(row))));
      columns.put(
          "g" + index,
          FactorColumn.ofText(size, row -> level.apply((int) (count * noise.uniform(-1 - row)))));
    }
    columns.put(
        "day",
        DateColumn.of(IntStream.range(0, size).mapToDouble(row -> 19_000 + 3 * row).toArray()));
    columns.put("name", FactorColumn.ofText(size, level::apply));
    return DataSet.of(columns);
  }
}
