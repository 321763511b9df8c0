package org.plotbench.plot.strip.internal;

import java.util.List;
import org.plotbench.graphics.Symbol;
import org.plotbench.lang.declare.Types;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Option;
import org.plotbench.options.OptionSet;
import org.plotbench.options.SharedOptions;
import org.plotbench.options.StyleTypes;
import org.plotbench.plot.strip.SpreadingMethod;

/** The matters of taste in listings, strip charts and labelled charts. */
public final class StripOptions implements OptionSet {
  public static final Option<String> METHOD =
      Option.of(
              "strip.method",
              Types.installed(SpreadingMethod.POINT),
              "'overplot'",
              "How points are spread across a lane: overplot, jitter, stack, textured, or a method of a plug-in.")
          .labelled("Method");
  public static final Option<Double> JITTER =
      Option.of(
              "strip.jitter",
              Types.between(0, 1),
              "0.75",
              "How far jittered or textured points stray; 1 is the edge of the lane.")
          .labelled("Spread");
  public static final Option<Double> TIER_DISTANCE =
      Option.of(
              "strip.offset",
              Types.POSITIVE,
              "0.5",
              "The distance between stacked points, in lines of text.")
          .labelled("Stack spacing");
  public static final Option<Boolean> THIN =
      Option.of(
              "strip.thin",
              Types.LOGICAL,
              "FALSE",
              "Whether the texture leaves isolated points on the centre line.")
          .labelled("Thin texture");
  public static final Option<Boolean> VERTICAL =
      Option.of("strip.vertical", Types.LOGICAL, "FALSE", "Whether lanes stand upright.")
          .labelled("Vertical");
  public static final Option<Boolean> EXPAND =
      Option.of(
              "strip.expand",
              Types.LOGICAL,
              "TRUE",
              "Whether the axis runs on to ticks that enclose all values.")
          .labelled("Expand axis");
  public static final Option<Double> SPACING =
      Option.of(
              "strip.spacing",
              Types.POSITIVE,
              "0.85",
              "The least distance between labels, in lines of text, if delta is not given.")
          .labelled("Label spacing");
  public static final Option<Integer> COLUMNS =
      Option.of(
              "strip.ncol",
              Types.whole(1, Integer.MAX_VALUE),
              "5",
              "The number of values in a line of a listing.")
          .labelled("Columns");
  static final Option<List<ColourSpec>> COLOURS = colours(SharedOptions.BASIC_COLOUR);
  static final Option<List<Symbol>> SYMBOLS =
      Option.derived(
              "strip.pch",
              StyleTypes.SYMBOLS,
              options -> options.value(SharedOptions.BASIC_SYMBOL),
              "The symbol of the points, or one for each lane or row; by default basic.pch.")
          .labelled("Symbol");
  static final Option<List<Double>> TICK_INTERVALS = SharedOptions.TICK_INTERVALS.withDefault("5");

  /** The option {@code strip.col}, following {@code basic.col} with some default. */
  static Option<List<ColourSpec>> colours(Option<ColourSpec> basic) {
    return Option.derived(
            "strip.col",
            StyleTypes.COLOURS,
            options -> options.value(basic),
            "The colour of the points, or one for each lane or row; by default basic.col.")
        .labelled("Colour");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        METHOD, JITTER, TIER_DISTANCE, THIN, VERTICAL, EXPAND, SPACING, COLUMNS, COLOURS, SYMBOLS);
  }
}
