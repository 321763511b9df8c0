package org.plotbench.options;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.chart.Ticks;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;

/** The options that serve every family. */
public final class SharedOptions implements OptionSet {
  private static final ValueType<List<Double>> MARGINS =
      Types.NOT_NEGATIVE
          .orMissing()
          .map(margin -> margin.orElse(Double.NaN))
          .several("", 1, 4)
          .where(
              "4 numbers of 0 or more, each of which may be NA",
              margins -> margins.size() == 4 || margins.equals(List.of(Double.NaN)))
          .map(margins -> margins.size() == 4 ? margins : Collections.nCopies(4, Double.NaN));

  /**
   * The palette: ink, then Okabe and Ito's colours, then some of Tol's; all suit colour-blind
   * readers.
   */
  public static final Option<List<ColourSpec>> COLOURS =
      Option.of(
              "colors",
              StyleTypes.COLOURS.where(
                  "colours (CSS names or #RRGGBB)",
                  colours -> colours.stream().noneMatch(ColourSpec::isPosition)),
              "c('#2B3A4A', '#0072B2', '#D55E00', '#009E73', '#E69F00', '#7B52AB', '#56B4E9', '#8C510A', '#999933', '#882255', '#44AA99', '#777777')",
              "The palette.")
          .labelled("Palette");

  /** The size of ordinary text in points; empty if it goes by the size of the page. */
  public static final Option<Optional<Double>> FONT_SIZE =
      Option.of(
              "fontsize",
              Types.between(2, 200).orMissing(),
              "NA",
              "The size of ordinary text in points; NA is 7 to 12, by the size of the page.")
          .labelled("Font size");

  /** Where the legend goes; empty for none. */
  public static final Option<Optional<Side>> LEGEND =
      Option.of(
              "legend",
              Types.keyword(Side.class)
                  .map(Optional::of)
                  .or(Types.LOGICAL.map(shown -> Optional.of(Side.RIGHT).filter(side -> shown)))
                  .offering("\"right\"", "\"bottom\"", "\"left\"", "\"top\"", "FALSE"),
              "'right'",
              "The side of the legend, or FALSE for none.")
          .labelled("Legend");

  /** The median size of symbols; empty for the rule of {@link #symbolScale}. */
  public static final Option<Optional<Double>> SYMBOL_SIZE =
      Option.of(
              "cex",
              Types.POSITIVE
                  .map(Optional::of)
                  .or(Types.keyword("cexSize").map(rule -> Optional.<Double>empty()))
                  .offering("cexSize", "0.5", "1", "1.5")
                  .shownAs("automatic"),
              "cexSize",
              "The median size of symbols; the rule cexSize is min(1.5 / log10 n, 2).")
          .alias("csize.pch")
          .labelled("Symbol size");

  /** The symbol when nothing else decides. */
  public static final Option<Symbol> BASIC_SYMBOL =
      Option.of("basic.pch", StyleTypes.SYMBOL, "1", "The symbol when nothing else decides.")
          .labelled("Usual symbol");

  /** The colour when nothing else decides. */
  public static final Option<ColourSpec> BASIC_COLOUR =
      Option.derived(
              "basic.col",
              StyleTypes.COLOUR,
              options -> Value.ofText(options.get(COLOURS).get(0).written()),
              "The colour when nothing else decides.")
          .alias("col")
          .labelled("Usual colour");

  /** The type of lines that join rows. */
  public static final Option<LineType> BASIC_LINE_TYPE =
      Option.of("basic.lty", StyleTypes.LINE_TYPE, "1", "The type of lines that join rows.")
          .alias("lty")
          .labelled("Line type");

  /** The width of lines that join rows. */
  public static final Option<Double> BASIC_LINE_WIDTH =
      Option.of("basic.lwd", Types.POSITIVE, "1", "The width of lines that join rows.")
          .alias("lwd")
          .labelled("Line width");

  /** A factor on the size of all symbols. */
  public static final Option<Double> BASIC_SIZE =
      Option.of("basic.cex", Types.POSITIVE, "1", "A factor on cex.").labelled("Size factor");

  /** A further factor for labels shown in place of symbols. */
  public static final Option<Double> LABEL_SIZE =
      Option.of(
              "basic.cex.plab",
              Types.POSITIVE,
              "0.7",
              "A further factor for labels shown in place of symbols.")
          .alias("csize.plab")
          .labelled("Label size");

  /** The symbols of groups. */
  public static final Option<List<Symbol>> GROUP_SYMBOLS =
      Option.of(
              "group.pch",
              StyleTypes.SYMBOLS,
              "c(1, 2, 0, 5, 6, 3, 4, 16, 17, 15, 18, 8, 7, 9, 10, 11, 12)",
              "The symbols of the first, second, ... group.")
          .labelled("Group symbols");

  /** The colours of groups. */
  public static final Option<List<ColourSpec>> GROUP_COLOURS =
      Option.derived(
              "group.col",
              StyleTypes.COLOURS,
              SharedOptions::paletteFromSecond,
              "The colours of groups; by default colors from the second.")
          .labelled("Group colours");

  /** The line types of groups. */
  public static final Option<List<LineType>> GROUP_LINE_TYPES =
      Option.of("group.lty", StyleTypes.LINE_TYPES, "1", "The line types of groups.")
          .labelled("Group lines");

  /** A factor on the width of each line type. */
  public static final Option<List<Double>> LINE_WIDTHS =
      Option.of(
              "linewidth",
              Types.POSITIVE.several("6 numbers above 0", 6, 6),
              "c(1, 1.05, 1.2, 1.05, 1, 1)",
              "A factor on the width of line types 1 to 6, so that all look equally strong.")
          .labelled("Width by type");

  /** The margins of a panel. */
  public static final Option<List<Double>> PANEL_MARGINS =
      Option.of(
              "mar",
              MARGINS,
              "NA",
              "The margins of a panel in text lines: bottom, left, top, right; NA is as much as the texts need.")
          .labelled("Panel margins");

  /** The margins of the page. */
  public static final Option<List<Double>> PAGE_MARGINS =
      Option.of("oma", MARGINS, "NA", "The margins of the page, likewise.")
          .labelled("Page margins");

  /** The distances of an axis's parts from its panel. */
  public static final Option<List<Double>> AXIS_DISTANCES =
      Option.of(
              "mgp",
              Types.NOT_NEGATIVE.several("3 numbers of 0 or more", 3, 3),
              "c(1.6, 0.45, 0)",
              "The least distance of axis label, tick labels and axis line from the panel, in text lines.")
          .labelled("Axis distances");

  /** The wanted number of intervals between ticks, and between labelled ticks. */
  public static final Option<List<Double>> TICK_INTERVALS =
      Option.of(
              "tickintervals",
              Types.between(2, 20).several("1 or 2 numbers from 2 to 20", 1, 2),
              "c(7, 4)",
              "The wanted number of intervals between ticks, and between labelled ticks.")
          .alias("thickintervals")
          .labelled("Tick intervals");

  /** Whether each page has a date stamp. */
  public static final Option<Boolean> STAMP =
      Option.of("stamp", Types.LOGICAL, "TRUE", "Whether each page has a date stamp.")
          .labelled("Date stamp");

  /** The project's name in the stamp. */
  public static final Option<String> PROJECT =
      Option.of("project", Types.TEXT, "''", "The project's name, added to the stamp.")
          .labelled("Stamp: project");

  /** The step of the analysis in the stamp. */
  public static final Option<String> STEP =
      Option.of("step", Types.TEXT, "''", "The step of the analysis, added to the stamp.")
          .labelled("Stamp: step");

  /** The largest size of title and subtitle. */
  public static final Option<List<Double>> TITLE_SIZES =
      Option.of(
              "title.cex",
              Types.POSITIVE.several("1 or 2 numbers above 0", 1, 2),
              "c(1.2, 0.95)",
              "The largest size of title and subtitle.")
          .alias("title.csize")
          .labelled("Title size");

  /** The smallest size that a long title shrinks to. */
  public static final Option<Double> SMALLEST_TITLE =
      Option.of(
              "title.cexmin",
              Types.POSITIVE,
              "0.6",
              "The smallest size that a long title shrinks to.")
          .alias("title.csizemin")
          .labelled("Least title size");

  /** Where grid lines stand. */
  public static final Option<Guides> GRID =
      Option.of("gridlines", Guides.TYPE, "TRUE", "Thin lines at the ticks, or at given values.")
          .alias("grid")
          .labelled("Grid");

  /** The type of grid lines. */
  public static final Option<LineType> GRID_TYPE =
      Option.of("gridlines.lty", StyleTypes.LINE_TYPE, "1", "The type of grid lines.")
          .alias("grid.lty")
          .labelled("Grid type");

  /** The width of grid lines. */
  public static final Option<Double> GRID_WIDTH =
      Option.of("gridlines.lwd", Types.POSITIVE, "1", "The width of grid lines.")
          .alias("grid.lwd")
          .labelled("Grid width");

  /** The colour of grid lines. */
  public static final Option<ColourSpec> GRID_COLOUR =
      Option.of("gridlines.col", StyleTypes.COLOUR, "'#E6E9EC'", "The colour of grid lines.")
          .alias("grid.col")
          .labelled("Grid colour");

  /** The start of jitter and simulations. */
  public static final Option<Integer> SEED =
      Option.of(
              "seed",
              Types.whole(Integer.MIN_VALUE, Integer.MAX_VALUE),
              "1",
              "The start of jitter and simulations.")
          .labelled("Random seed");

  /** The options that the platform applies to every plot's pages. */
  public static final List<Option<?>> PAGE =
      List.of(
          LEGEND,
          FONT_SIZE,
          COLOURS,
          STAMP,
          PROJECT,
          STEP,
          TITLE_SIZES,
          SMALLEST_TITLE,
          PAGE_MARGINS,
          PANEL_MARGINS,
          AXIS_DISTANCES);

  /** The options that {@link #gridPen} reads, and where the lines stand. */
  public static final List<Option<?>> GRID_LINES =
      List.of(GRID, GRID_TYPE, GRID_WIDTH, GRID_COLOUR, LINE_WIDTHS);

  /** The size of symbols as a multiple of the standard one, for so many points to a panel. */
  public static double symbolScale(Options options, double points) {
    return options.get(BASIC_SIZE)
        * options.get(SYMBOL_SIZE).orElse(points <= 1 ? 2 : Math.min(1.5 / Math.log10(points), 2));
  }

  /** The pen of grid lines. */
  public static Pen gridPen(Options options) {
    return options.pen(
        options.colour(options.get(GRID_COLOUR)), options.get(GRID_WIDTH), options.get(GRID_TYPE));
  }

  /** Round ticks for a range, as many as the options ask for. */
  public static List<Tick> ticks(Options options, Range range) {
    List<Double> intervals = options.get(TICK_INTERVALS);
    return Ticks.linear(range, intervals.get(0), intervals.get(intervals.size() - 1));
  }

  /** The palette without its first colour, as the default of an option. */
  public static Value paletteFromSecond(Options options) {
    List<ColourSpec> palette = options.get(COLOURS);
    return Value.ofText(
        palette.stream()
            .skip(palette.size() > 1 ? 1 : 0)
            .map(ColourSpec::written)
            .toArray(String[]::new));
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> looks =
        List.of(
            SYMBOL_SIZE,
            BASIC_SYMBOL,
            BASIC_COLOUR,
            BASIC_LINE_TYPE,
            BASIC_LINE_WIDTH,
            BASIC_SIZE,
            LABEL_SIZE,
            GROUP_SYMBOLS,
            GROUP_COLOURS,
            GROUP_LINE_TYPES,
            TICK_INTERVALS,
            SEED);
    return Stream.of(PAGE, looks, GRID_LINES).flatMap(List::stream).toList();
  }
}
