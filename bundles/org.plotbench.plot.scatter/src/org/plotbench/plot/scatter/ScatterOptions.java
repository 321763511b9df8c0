package org.plotbench.plot.scatter;

import java.util.List;
import java.util.Optional;
import org.plotbench.data.Range;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Symbol;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Guides;
import org.plotbench.options.Option;
import org.plotbench.options.OptionSet;
import org.plotbench.options.SharedOptions;
import org.plotbench.options.StyleTypes;

/** The options of scatterplots and of the plots that are built from their pieces. */
public final class ScatterOptions implements OptionSet {
  /**
   * FALSE is a range without ends, which the data pull in; TRUE is one whose ends are both robust.
   */
  private static final ValueType<Optional<Range>> INNER_LIMIT =
      Types.LIMITS
          .or(
              Types.LOGICAL.map(
                  robust ->
                      robust
                          ? Range.EMPTY
                          : new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)))
          .orMissing();

  /** How a factor is shown against a number. */
  public enum FactorDisplay {
    /** As multiboxes, where there are rows enough. */
    MBOX,
    /** As points, jittered where they crowd. */
    JITTER,
    /** As points at their levels. */
    ASIS
  }

  /** Whether smooths are drawn. */
  public static final Option<Boolean> SMOOTH =
      Option.of("smooth", Types.LOGICAL, "TRUE", "Whether smooths are drawn.").labelled("Smooth");

  /** The name of the {@link Smoother}. */
  public static final Option<String> SMOOTHER =
      Option.of(
              "smooth.function",
              Types.installed(Smoother.POINT),
              "smoothRegr",
              "The smoother: smoothRegr is robust local regression, smoothLm a straight line.")
          .labelled("Smoother");

  /** The span; empty for the rule that goes by the number of points. */
  public static final Option<Optional<Double>> SPAN =
      Option.of(
              "smooth.par",
              orRule(Types.POSITIVE, "smoothpar")
                  .offering("smoothpar", "0.2", "0.4", "0.75")
                  .shownAs("automatic"),
              "smoothpar",
              "The span of the smoother; the rule smoothpar is min(1.8 n^-0.2, 0.98).")
          .labelled("Span");

  /** The number of fits of a robust smoother. */
  public static final Option<Integer> SMOOTH_FITS =
      Option.of(
              "smooth.iter",
              Types.whole(0, Integer.MAX_VALUE),
              "50",
              "The number of fits of the smoother; 0 or 1 is not robust.")
          .labelled("Robust fits");

  /** The fewest points for a smooth. */
  public static final Option<Integer> SMOOTH_FEWEST =
      Option.of(
              "smooth.minobs",
              Types.whole(3, Integer.MAX_VALUE),
              "8",
              "The fewest points for a smooth.")
          .labelled("Rows for a smooth");

  /** The share of points at each end over which a smooth is not drawn; empty for the rule. */
  public static final Option<Optional<Double>> SMOOTH_TRIM =
      Option.of(
              "smooth.xtrim",
              orRule(Types.between(0, 0.4), "smoothxtrim")
                  .offering("smoothxtrim", "0", "0.05")
                  .shownAs("automatic"),
              "smoothxtrim",
              "The share of points at each end over which a smooth is not drawn.")
          .labelled("Trim smooth");

  /** The look of smooths, and of simulated ones. */
  public static final LineOptions SMOOTH_LINES =
      LineOptions.of(
              List.of("smoothlines", "smoothline", "smooth"),
              "smooths, and of simulated ones",
              "1",
              "c(2.2, 1)",
              "'#1565D8'")
          .labelled("Smooth");

  /** Whether axes have robust inner ranges. */
  public static final Option<Boolean> INNER_RANGE =
      Option.of(
              "innerrange",
              Types.LOGICAL,
              "TRUE",
              "Whether outliers are drawn in a margin beyond a robust inner range.")
          .labelled("Inner range");

  /** The half-width of the robust range. */
  public static final Option<Double> INNER_FACTOR =
      Option.of(
              "innerrange.factor",
              Types.POSITIVE,
              "4",
              "The half-width of the robust range in robust standard deviations.")
          .alias("innerrangeFactor")
          .labelled("Inner range width");

  /** The width of a margin. */
  public static final Option<Double> MARGIN_SHARE =
      Option.of(
              "innerrange.ext",
              Types.NUMBER.where(
                  "a number above 0 and at most 0.5", share -> share > 0 && share <= 0.5),
              "0.1",
              "The width of a margin, as a share of the inner range.")
          .labelled("Margin width");

  /** The required inner ranges: a NaN end is robust, an infinite one that of the data. */
  public static final Option<ByVariable<Optional<Range>>> INNER_LIMITS =
      Option.of(
              "innerrange.limits",
              ByVariable.type(INNER_LIMIT)
                  .where(
                      "two ascending numbers, TRUE, FALSE, NA, or a list of these named by variables",
                      limits -> limits.ordered().size() <= 1),
              "NA",
              "The inner range of all variables, or a list of ranges named by variables.")
          .labelled("Inner limits");

  /** The extension of the range at an end without margin. */
  public static final Option<Double> PADDING =
      Option.of(
              "plext",
              Types.between(0, 0.5),
              "0.05",
              "The extension of the range at an end without margin.")
          .labelled("Range extension");

  /** The further extension when points have sizes. */
  public static final Option<Double> SIZE_PADDING =
      Option.of(
              "plexttext",
              Types.between(0, 0.5),
              "0.03",
              "The further extension of the range when psize is given.")
          .alias("plextext")
          .labelled("Extension for sizes");

  /** The share of extreme points that is labelled. */
  public static final Option<ByVariable<Extremes>> MARK_EXTREMES =
      Option.of(
              "markextremes",
              Extremes.BY_VARIABLE,
              "0",
              "The share of points labelled at each end; NA is 1 / (2 sqrt(n)).")
          .labelled("Mark extremes");

  /** The largest size of a point relative to the median. */
  public static final Option<Double> LARGEST_SIZE =
      Option.of(
              "psize.max",
              Types.NUMBER.where("a number of 1 or more", size -> size >= 1),
              "3",
              "The largest size of a point relative to the median.")
          .labelled("Largest size");

  /** The symbols of several y. */
  public static final Option<List<Symbol>> VARIABLE_SYMBOLS =
      Option.derived(
              "variables.pch",
              StyleTypes.SYMBOLS,
              options -> options.value(SharedOptions.GROUP_SYMBOLS),
              "The symbols of several y.")
          .labelled("Symbols of y");

  /** The colours of several y. */
  public static final Option<List<ColourSpec>> VARIABLE_COLOURS =
      Option.derived(
              "variables.col",
              StyleTypes.COLOURS,
              SharedOptions::paletteFromSecond,
              "The colours of several y.")
          .labelled("Colours of y");

  /** The line types of several y. */
  public static final Option<List<LineType>> VARIABLE_LINE_TYPES =
      Option.of("variables.lty", StyleTypes.LINE_TYPES, "1", "The line types of several y.")
          .labelled("Line types of y");

  /** The symbols of censored points. */
  public static final Option<List<Symbol>> CENSORED_SYMBOLS =
      Option.of(
              "censored.pch",
              StyleTypes.SYMBOL.several("8 symbols", 8, 8),
              "c(62, 60, 2, 23, 23, 6, 23, 23)",
              "The symbols of censored points, which point to where the true value lies.")
          .labelled("Censored symbols");

  /** The factor on the size of censored points. */
  public static final Option<Double> CENSORED_SIZE =
      Option.of("censored.cex", Types.POSITIVE, "1.3", "A factor on the size of censored points.")
          .alias("censored.size")
          .labelled("Censored size");

  /** How much censored points are paled. */
  public static final Option<Double> CENSORED_PALE =
      Option.of("censored.pale", Types.between(0, 1), "0.4", "How much censored points are paled.")
          .labelled("Censored paling");

  /** Where zero lines stand. */
  public static final Option<Guides> ZERO =
      Option.of("zeroline", Guides.TYPE, "TRUE", "Lines at 0, or at given values.")
          .labelled("Zero lines");

  /** The look of zero lines. */
  public static final LineOptions ZERO_LINES =
      LineOptions.of(List.of("zeroline"), "zero lines", "1", "1", "'#A9B0B7'").labelled("Zero");

  /** The reference lines. */
  public static final Option<ReferenceLines> REFERENCE =
      Option.of(
              "refline",
              ReferenceLines.TYPE,
              "TRUE",
              "Reference lines: c(intercept, slope), lm, list(x=, y=) or a list of these; TRUE is the plot's own, 2 those with bands.")
          .alias("reflines")
          .labelled("Reference lines");

  /** The look of reference lines, and of their bands. */
  public static final LineOptions REFERENCE_LINES =
      LineOptions.of(
              List.of("refline"),
              "reference lines, and of their bands",
              "c(5, 3)",
              "c(1.4, 0.9)",
              "'#00805E'")
          .labelled("Reference");

  /** The number of values at which a curve is computed. */
  public static final Option<Integer> CURVE_VALUES =
      Option.of(
              "functionxvalues",
              Types.whole(5, 500),
              "51",
              "The number of values at which a component effect is computed, and the fewest for drawing a curve.")
          .labelled("Curve points");

  /** Whether factors are jittered; empty where they crowd. */
  public static final Option<ByVariable<Optional<Boolean>>> JITTER =
      Option.of(
              "jitter",
              ByVariable.type(Types.LOGICAL.orMissing()).offering("NA", "TRUE", "FALSE"),
              "NA",
              "Whether factors are jittered; NA is where points are shown and crowd.")
          .labelled("Jitter");

  /** The width of the jitter. */
  public static final Option<Double> JITTER_WIDTH =
      Option.of(
              "jitter.factor",
              Types.NUMBER.where(
                  "a number above 0 and at most 1", width -> width > 0 && width <= 1),
              "0.8",
              "The width of the jitter.")
          .labelled("Jitter width");

  /** How a factor is shown against a number. */
  public static final Option<FactorDisplay> FACTOR_DISPLAY =
      Option.of(
              "factor.show",
              Types.keyword(FactorDisplay.class),
              "'mbox'",
              "How a factor is shown against a number.")
          .labelled("Factors as");

  /** The rows that some level must have for multiboxes. */
  public static final Option<Integer> BOX_FEWEST =
      Option.of(
              "mbox.minnobs",
              Types.whole(1, Integer.MAX_VALUE),
              "6",
              "The rows that some level must have for multiboxes to be drawn.")
          .labelled("Rows for a box");

  /** The least height of a box. */
  public static final Option<Double> BOX_HEIGHT =
      Option.of(
              "mbox.minheight",
              Types.POSITIVE,
              "0.02",
              "The least height of a box, as a share of the median interquartile range.")
          .labelled("Least box height");

  /** Whether the multiboxes of two levels stand back to back. */
  public static final Option<Boolean> BACK_TO_BACK =
      Option.of(
              "backback",
              Types.LOGICAL,
              "TRUE",
              "Whether the multiboxes of a factor with two levels stand back to back.")
          .labelled("Back to back");

  /** The colours of multiboxes. */
  public static final Option<List<ColourSpec>> BOX_COLOURS =
      Option.of(
              "mbox.colors",
              StyleTypes.COLOUR.several("3 colours", 3, 3),
              "c('#B7D7EE', '#0B4F9E', 'gray90')",
              "The colours of the central boxes, the median and the box of missing values.")
          .labelled("Box colours");

  /** The name of the {@link PanelContent}. */
  public static final Option<String> PANEL =
      Option.of("panel", Types.installed(PanelContent.POINT), "plpanel", "What fills a frame.")
          .labelled("Panel");

  /** The options that give variables their ranges and ticks. */
  public static final List<Option<?>> RANGES =
      List.of(
          INNER_RANGE,
          INNER_FACTOR,
          MARGIN_SHARE,
          INNER_LIMITS,
          PADDING,
          SharedOptions.TICK_INTERVALS);

  /** The options of every panel's frame, the ranges among them. */
  public static final List<Option<?>> FRAMES =
      join(List.of(RANGES, SharedOptions.GRID_LINES, List.of(ZERO), ZERO_LINES.all()));

  /** The options of points. */
  public static final List<Option<?>> POINTS =
      List.of(
          MARK_EXTREMES,
          SharedOptions.SYMBOL_SIZE,
          SharedOptions.BASIC_SYMBOL,
          SharedOptions.BASIC_COLOUR,
          SharedOptions.BASIC_SIZE,
          SharedOptions.LABEL_SIZE,
          LARGEST_SIZE,
          SIZE_PADDING,
          SharedOptions.GROUP_SYMBOLS,
          SharedOptions.GROUP_COLOURS,
          CENSORED_SYMBOLS,
          CENSORED_SIZE,
          CENSORED_PALE,
          JITTER,
          JITTER_WIDTH,
          FACTOR_DISPLAY,
          SharedOptions.SEED);

  /** The options of smooths and reference lines. */
  public static final List<Option<?>> CURVES =
      join(
          List.of(
              List.of(
                  SMOOTH,
                  SMOOTHER,
                  SPAN,
                  SMOOTH_FITS,
                  SMOOTH_FEWEST,
                  SMOOTH_TRIM,
                  SharedOptions.GROUP_LINE_TYPES,
                  CURVE_VALUES,
                  REFERENCE),
              SMOOTH_LINES.all(),
              REFERENCE_LINES.all()));

  /** The options of multiboxes. */
  public static final List<Option<?>> BOXES =
      List.of(BOX_HEIGHT, BOX_COLOURS, SharedOptions.BASIC_COLOUR);

  /** All options of frames, points, curves and multiboxes. */
  public static final List<Option<?>> PANELS =
      join(List.of(CURVES, FRAMES, POINTS, BOXES, List.of(BOX_FEWEST)));

  private static ValueType<Optional<Double>> orRule(ValueType<Double> number, String rule) {
    return number.map(Optional::of).or(Types.keyword(rule).map(word -> Optional.<Double>empty()));
  }

  private static List<Option<?>> join(List<List<Option<?>>> parts) {
    return parts.stream().flatMap(List::stream).distinct().toList();
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> shared = new SharedOptions().options();
    return join(
            List.of(
                PANELS,
                List.of(
                    BACK_TO_BACK, VARIABLE_SYMBOLS, VARIABLE_COLOURS, VARIABLE_LINE_TYPES, PANEL)))
        .stream()
        .filter(option -> !shared.contains(option))
        .toList();
  }
}
