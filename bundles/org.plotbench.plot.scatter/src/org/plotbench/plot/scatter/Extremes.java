package org.plotbench.plot.scatter;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.RowSet;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.stats.OrderStatistics;

/**
 * The rule by which the extreme values of a variable are marked.
 *
 * @param lowShare the share that is marked at the low end, given the number of values
 * @param highShare likewise at the high end
 */
public record Extremes(IntToDoubleFunction lowShare, IntToDoubleFunction highShare) {
  /** Marks nothing. */
  public static final Extremes NONE = new Extremes(count -> 0, count -> 0);

  private static final ValueType<IntToDoubleFunction> SHARE =
      Types.between(0, 1)
          .map(Extremes::fixed)
          .or(Types.LOGICAL.map(marked -> marked ? Extremes::roundedRoot : fixed(0)))
          .orMissing()
          .map(share -> share.orElse(count -> 0.5 / Math.sqrt(count)));

  static final ValueType<Extremes> TYPE =
      SHARE
          .several("", 1, 2)
          .map(shares -> new Extremes(shares.get(0), shares.get(shares.size() - 1)));

  /** A list is never one rule: its elements are those of x and y. */
  static final ValueType<ByVariable<Extremes>> BY_VARIABLE =
      ByVariable.type(
              ValueType.<Extremes>of(
                  "a share from 0 to 1, c(low, high), TRUE, FALSE or NA",
                  value -> value instanceof Value.Vector ? TYPE.accept(value) : Optional.empty()))
          .offering("0", "NA", "0.02", "0.05", "0.1");

  private static IntToDoubleFunction fixed(double share) {
    return count -> share;
  }

  private static double roundedRoot(int count) {
    return Math.ceil(Math.sqrt(count) / 2) / count;
  }

  /** This rule for the high end alone. */
  public Extremes highEnd() {
    return new Extremes(count -> 0, highShare);
  }

  /** The positions of the extreme values. NaN is skipped, and ties share their mean rank. */
  public RowSet among(int size, IntToDoubleFunction value) {
    return lowest(size, value, lowShare)
        .union(lowest(size, position -> -value.applyAsDouble(position), highShare));
  }

  private static RowSet lowest(int size, IntToDoubleFunction value, IntToDoubleFunction share) {
    if (share.applyAsDouble(size) == 0) {
      return RowSet.EMPTY;
    }
    var statistics = OrderStatistics.of(size, value);
    int count = statistics.count();
    if (count == 0) {
      return RowSet.EMPTY;
    }
    double wanted = count * share.applyAsDouble(count);
    double last = statistics.at(Math.min(count, (int) Math.ceil(wanted)) - 1);
    RowSet upToLast = RowSet.where(size, position -> value.applyAsDouble(position) <= last);
    RowSet below =
        RowSet.where(
            size, position -> upToLast.contains(position) && value.applyAsDouble(position) < last);
    return (below.count() + (double) upToLast.count()) / 2 < wanted - 1e-9 ? upToLast : below;
  }
}
