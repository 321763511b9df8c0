package org.plotbench.plot.swallowtail;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.plot.Variable;
import org.plotbench.stats.Moments;
import org.plotbench.stats.OrderStatistics;

/**
 * A variable in standard deviations from its mean. Its units, the rows, go by their position, from
 * 0.
 */
public final class StandardLine {
  private final Variable variable;
  private final RowIndex rows;
  private final IntFunction<String> units;
  private final double[] values;
  private final double[] scores;
  private final double mean;
  private final double deviation;
  private final List<Landmark> landmarks;

  /**
   * Standardises finite numbers; refuses fewer than two, or a constant. {@code units} names each
   * position.
   */
  public StandardLine(Variable variable, RowIndex rows, IntFunction<String> units) {
    this.variable = variable;
    this.rows = rows;
    this.units = units;
    double[] given = variable.requireNumbers();
    if (given.length < 2) {
      throw new Refusal(
          variable.name()
              + " has "
              + Notes.count(given.length, "usable row")
              + ", but needs at least two rows to be standardised.");
    }
    Range range = Range.of(given);
    if (range.low() == range.high()) {
      throw new Refusal(
          variable.name() + " is constant on the rows taken, so it cannot be standardised.");
    }
    // Distances from one of the values keep the digits that a large mean would round away, and a
    // power of two keeps them finite.
    double unit = Math.scalb(1.0, Math.getExponent(Math.max(-range.low(), range.high())));
    double[] shifted =
        NumberColumn.generate(given.length, at -> given[at] / unit - given[0] / unit).numbers();
    double centre = Moments.mean(shifted);
    double spread = Moments.standardDeviation(shifted);
    Arrays.setAll(shifted, at -> (shifted[at] - centre) / spread);
    values = given;
    scores = shifted;
    mean = Moments.mean(given);
    deviation = spread * unit;
    landmarks = landmarks(given, range);
  }

  private static List<Landmark> landmarks(double[] values, Range range) {
    OrderStatistics order = OrderStatistics.of(values);
    return Stream.of(Landmark.Rank.values())
        .map(
            rank -> {
              double value =
                  switch (rank) {
                    case MIN -> range.low();
                    case MAX -> range.high();
                    default -> order.at((int) Math.ceil(rank.ordinal() / 4.0 * values.length) - 1);
                  };
              RowSet equal = RowSet.where(values.length, at -> values[at] == value);
              return new Landmark(rank, equal.next(0), equal.count() - 1);
            })
        .toList();
  }

  /** The variable as it was written in the call. */
  public String name() {
    return variable.name();
  }

  /** What a picture calls the variable. */
  public String label() {
    return variable.label();
  }

  /** The rows of the units. */
  public RowIndex rows() {
    return rows;
  }

  /** The number of units. */
  public int size() {
    return values.length;
  }

  /** The name of a unit. */
  public String unit(int position) {
    return units.apply(position);
  }

  /** The value of a unit. */
  public double value(int position) {
    return values[position];
  }

  /** The standardised value of a unit. */
  public double z(int position) {
    return scores[position];
  }

  /** The standardised value at a rank. */
  public double z(Landmark.Rank rank) {
    return scores[landmark(rank).position()];
  }

  /** The mean of the values. */
  public double mean() {
    return mean;
  }

  /** Their standard deviation, with divisor n - 1. */
  public double deviation() {
    return deviation;
  }

  /** The five marked units, from the lowest. */
  public List<Landmark> landmarks() {
    return landmarks;
  }

  /** The unit at a rank. */
  public Landmark landmark(Landmark.Rank rank) {
    return landmarks.get(rank.ordinal());
  }

  /** The variable with a unit's value and z, for a tooltip. */
  public String describe(int position) {
    return variable.describe(position) + " (z = " + Numbers.fixed(scores[position], 2) + ")";
  }
}
