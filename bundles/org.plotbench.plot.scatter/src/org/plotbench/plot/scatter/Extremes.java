package org.plotbench.plot.scatter;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.plotbench.data.Parallel;
import org.plotbench.data.RowSet;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.stats.OrderStatistics;
import org.plotbench.stats.RowValues;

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
          .where(
              "a share from 0 to 1, c(low, high), TRUE, FALSE or NA; or a list of these for x and y, or named by variables",
              rules -> rules.ordered().size() <= 2)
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
    if (lowShare.applyAsDouble(size) + highShare.applyAsDouble(size) == 0) {
      return RowSet.EMPTY;
    }
    var statistics = OrderStatistics.of(size, value);
    return atEnd(size, value, statistics, 1, lowShare)
        .union(atEnd(size, value, statistics, -1, highShare));
  }

  /** The sign is 1 for the low end and -1 for the high one. */
  private static RowSet atEnd(
      int size,
      IntToDoubleFunction value,
      OrderStatistics statistics,
      int sign,
      IntToDoubleFunction share) {
    int count = statistics.count();
    double wanted = count * share.applyAsDouble(count);
    if (!(wanted > 0)) {
      return RowSet.EMPTY;
    }
    int rank = Math.min(count, (int) Math.ceil(wanted)) - 1;
    double last = statistics.at(sign > 0 ? rank : count - 1 - rank);
    long[] beyond = new long[(size + 63) >>> 6];
    long[] tied = new long[beyond.length];
    Parallel.forChunks(
        size,
        (from, to) ->
            RowValues.of(value)
                .scan(
                    from,
                    to,
                    (block, first, length) -> {
                      for (int index = 0; index < length; index++) {
                        if (sign * block[index] <= sign * last) {
                          (block[index] == last ? tied : beyond)[(first + index) >>> 6] |=
                              1L << (first + index);
                        }
                      }
                    }));
    RowSet sure = RowSet.ofWords(beyond);
    RowSet withTies = sure.union(RowSet.ofWords(tied));
    return (sure.count() + (double) withTies.count()) / 2 < wanted - 1e-9 ? withTies : sure;
  }
}
