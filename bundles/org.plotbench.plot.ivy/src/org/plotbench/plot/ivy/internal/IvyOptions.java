package org.plotbench.plot.ivy.internal;

import java.util.List;
import org.plotbench.lang.declare.Types;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Option;
import org.plotbench.options.OptionSet;
import org.plotbench.options.SharedOptions;
import org.plotbench.options.StyleTypes;
import org.plotbench.plot.ivy.LeafShape;

/** The matters of taste in IVY plots and dot plots. */
public final class IvyOptions implements OptionSet {
  static final Option<Boolean> SHOW_FREQUENCIES =
      Option.of(
              "ivy.showFreq",
              Types.LOGICAL,
              "TRUE",
              "Whether each stack's frequency is printed under it.")
          .labelled("Frequencies");
  static final Option<Double> FREQUENCY_SIZE =
      Option.of(
              "ivy.freqSize",
              Types.POSITIVE,
              "1",
              "The size of those frequencies, as a multiple of the ordinary size.")
          .labelled("Frequency size");
  static final Option<ColourSpec> FREQUENCY_COLOUR =
      Option.of("ivy.freqCol", StyleTypes.COLOUR, "2", "The colour of those frequencies.")
          .labelled("Frequency colour");
  static final Option<String> LEAF =
      Option.of(
              "ivy.leaf",
              Types.installed(LeafShape.POINT),
              "'ivy'",
              "The shape of the leaves: ivy, tally, or that of a plug-in.")
          .labelled("Leaf shape");
  static final Option<String> METHOD =
      Option.of(
              "ivy.method",
              Types.keyword("dotdensity", "histodot"),
              "'dotdensity'",
              "Whether the stacks of a dot plot follow the values, or stand at multiples of the bin width.")
          .labelled("Stacking");
  static final Option<ColourSpec> LEAF_COLOUR = SharedOptions.BASIC_COLOUR.withDefault("'#1B6B45'");
  static final Option<ColourSpec> DOT_COLOUR = SharedOptions.BASIC_COLOUR.withDefault("2");

  @Override
  public List<Option<?>> options() {
    return List.of(SHOW_FREQUENCIES, FREQUENCY_SIZE, FREQUENCY_COLOUR, LEAF, METHOD);
  }
}
