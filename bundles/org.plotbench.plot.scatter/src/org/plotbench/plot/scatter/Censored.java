package org.plotbench.plot.scatter;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.lang.TextTable;
import org.plotbench.lang.Value;

/**
 * Values of which some are known only as a bound, as {@code Surv} makes them.
 *
 * @param values the recorded values
 * @param sides for each value {@link #OBSERVED}, {@link #RIGHT} or {@link #LEFT}, as the codes of
 *     {@link #SIDES}
 */
public record Censored(Value.Vector values, FactorColumn sides) implements Value.Custom {
  /** The code of a value that is exact. */
  public static final int OBSERVED = 0;

  /** The code of a value whose true one is larger. */
  public static final int RIGHT = 1;

  /** The code of a value whose true one is smaller. */
  public static final int LEFT = 2;

  /** What tables call the codes. */
  public static final List<String> SIDES = List.of("no", "right", "left");

  private static final int MOST_PRINTED = 100;

  @Override
  public Map<String, Supplier<DataSet>> tables() {
    return Map.of(
        "values", () -> DataSet.of(Map.of("value", values.column())).with("censored", sides));
  }

  @Override
  public String print() {
    return IntStream.range(0, Math.min(values.size(), MOST_PRINTED))
        .mapToObj(
            index ->
                TextTable.cell(values.column(), index)
                    + List.of("", "+", "-").get(Math.max(0, sides.code(index))))
        .collect(Collectors.joining(" ", "", values.size() > MOST_PRINTED ? " …" : ""));
  }

  @Override
  public String describe() {
    return "censored values";
  }
}
