package org.plotbench.plot.regression;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.lang.declare.Types;
import org.plotbench.options.Option;
import org.plotbench.options.OptionSet;
import org.plotbench.plot.scatter.ByVariable;
import org.plotbench.plot.scatter.Extremes;
import org.plotbench.plot.scatter.LineOptions;
import org.plotbench.plot.scatter.ScatterOptions;

/** The options of regression diagnostics, beyond those of scatterplots. */
public final class RegressionOptions implements OptionSet {
  /** The number of simulated smooths. */
  public static final Option<Integer> SIMULATIONS =
      Option.of(
              "smooth.sim",
              Types.whole(0, 10_000),
              "19",
              "The number of simulated smooths in regression plots.")
          .labelled("Simulations");

  /** The option {@code markextremes} with the default of regression plots. */
  public static final Option<ByVariable<Extremes>> MARK_EXTREMES =
      ScatterOptions.MARK_EXTREMES.withDefault("NA");

  /** The look of reference bars at the levels of a factor, and of their intervals. */
  public static final LineOptions BARS =
      LineOptions.of(
              List.of("bar"),
              "reference bars at factor levels, and of their intervals",
              "1",
              "c(2, 1.2)",
              "'#00805E'")
          .labelled("Bar");

  /** The probabilities for which a censored residual gets its bar. */
  public static final Option<Range> BAR_PROBABILITIES =
      Option.of(
              "condprobrange",
              Types.LIMITS.where(
                  "two ascending numbers from 0 to 1",
                  range -> range.low() >= 0 && range.high() <= 1),
              "c(0, 1)",
              "The probabilities for which a censored or binary residual gets its bar.")
          .alias("condprob.range")
          .labelled("Bars between");

  /** The upper inner limit of the leverage axis; empty for the robust range. */
  public static final Option<Optional<Double>> LEVERAGE_LIMIT =
      Option.of(
              "leveragelim",
              Types.NUMBER
                  .where("a number above 0 and at most 1", limit -> limit > 0 && limit <= 1)
                  .orMissing(),
              "NA",
              "The upper inner limit of the leverage axis; NA is the robust range.")
          .alias("leveragelimit")
          .labelled("Leverage limit");

  /** The levels c of the contours of Cook's distance. */
  public static final Option<List<Double>> COOK_LEVELS =
      Option.of(
              "cookdistlines",
              Types.POSITIVE.several("numbers above 0", 1, 100),
              "c(1, 2)",
              "The levels c of the contours at which Cook's distance is c^2 / (n - p).")
          .labelled("Cook contours");

  /** The look of the contours of Cook's distance. */
  public static final LineOptions COOK_LINES =
      LineOptions.of(
              List.of("cookdistlines"), "the contours of Cook's distance", "2", "0.9", "'#7B52AB'")
          .labelled("Contour");

  /** One minus the confidence level of bands. */
  public static final Option<Double> TEST_LEVEL =
      Option.of(
              "testlevel",
              Types.NUMBER.where("a number above 0 and below 1", level -> level > 0 && level < 1),
              "0.05",
              "One minus the confidence level of bands.")
          .labelled("Test level");

  @Override
  public List<Option<?>> options() {
    List<Option<?>> own =
        List.of(SIMULATIONS, COOK_LEVELS, LEVERAGE_LIMIT, TEST_LEVEL, BAR_PROBABILITIES);
    return Stream.of(own, BARS.all(), COOK_LINES.all()).flatMap(List::stream).toList();
  }
}
