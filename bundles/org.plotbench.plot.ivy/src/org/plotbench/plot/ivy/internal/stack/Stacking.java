package org.plotbench.plot.ivy.internal.stack;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.plot.Batch;
import org.plotbench.stats.DistinctValues;

/**
 * A rule that says which stack each row joins. Stacks of different groups are told apart by {@link
 * Stacks}.
 */
public sealed interface Stacking {
  /** A number that the rows of a stack share, and that rises with the stacks' positions. */
  double key(int group, double value);

  /** Where a stack stands, given its key and the range of its members. */
  double position(double key, Range members);

  /**
   * Equal values, binary noise aside, stay where they are.
   *
   * @param distinct the values
   */
  record Ties(DistinctValues distinct) implements Stacking {
    @Override
    public double key(int group, double value) {
      return distinct.indexOf(value);
    }

    @Override
    public double position(double key, Range members) {
      return distinct.get((int) key);
    }
  }

  /**
   * Values move to the nearest multiple of a width, and halves go up.
   *
   * @param width the width
   */
  record Rounding(double width) implements Stacking {
    private static final int MOST_STEPS = 100;
    private static final int FEWEST_STEPS = 10;
    private static final int[] RUNGS = {1, 2, 5};

    /** A width that was given as an argument. */
    public static Rounding of(double width, Range values, String argument) {
      if (Double.isInfinite(Math.max(-values.low(), values.high()) / width)) {
        throw new Refusal(argument + " is too small for values this large.");
      }
      return new Rounding(width);
    }

    /** The width 1, or the nearest on the ladder of 1, 2 and 5 that gives from 10 to 100 steps. */
    public static Rounding suiting(Range values) {
      int rung = 0;
      while (at(rung).steps(values) > MOST_STEPS) {
        rung++;
      }
      while (rung <= 0 && at(rung).steps(values) < FEWEST_STEPS && at(rung - 1).width > 0) {
        rung--;
      }
      return at(rung);
    }

    private static Rounding at(int rung) {
      return new Rounding(
          Double.parseDouble(
              RUNGS[Math.floorMod(rung, RUNGS.length)] + "e" + Math.floorDiv(rung, RUNGS.length)));
    }

    private double steps(Range values) {
      return key(0, values.high()) - key(0, values.low()) + 1;
    }

    @Override
    public double key(int group, double value) {
      // The 1e-9 puts decimal halves, which are stored a little too low, on the right side.
      return Math.floor(value / width + 0.5 + 1e-9);
    }

    @Override
    public double position(double key, Range members) {
      return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, Numbers.multiple(key, width)));
    }
  }

  /**
   * Wilkinson's rule: a stack starts at the smallest unused value of its group, takes all within a
   * width of it, and stands midway between its extremes.
   *
   * @param starts the smallest member of each stack, by group
   */
  record DotDensity(List<DistinctValues> starts) implements Stacking {
    /** Finds the starts. */
    public static DotDensity of(Batch batch, double width) {
      double[] values = batch.values();
      return new DotDensity(
          Stream.of(batch.positionsByGroup())
              .map(
                  positions ->
                      starts(
                          DistinctValues.exact(positions.length, index -> values[positions[index]]),
                          width))
              .toList());
    }

    private static DistinctValues starts(DistinctValues sorted, double width) {
      DoubleStream.Builder found = DoubleStream.builder();
      double start = 0;
      for (int index = 0; index < sorted.count(); index++) {
        if (index == 0 || sorted.get(index) - start >= width * (1 - 1e-9)) {
          start = sorted.get(index);
          found.add(start);
        }
      }
      double[] all = found.build().toArray();
      return DistinctValues.exact(all.length, index -> all[index]);
    }

    @Override
    public double key(int group, double value) {
      return starts.get(group).indexOf(value);
    }

    @Override
    public double position(double key, Range members) {
      return members.length() == 0
          ? members.low()
          : BigDecimal.valueOf(members.low())
              .add(BigDecimal.valueOf(members.high()))
              .multiply(new BigDecimal("0.5"))
              .doubleValue();
    }
  }
}
