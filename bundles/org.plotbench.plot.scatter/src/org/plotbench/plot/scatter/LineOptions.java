package org.plotbench.plot.scatter;

import java.util.List;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Pen;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Option;
import org.plotbench.options.Options;
import org.plotbench.options.StyleTypes;

/**
 * The three options that give a kind of line its look. Each may have a second value for the kind's
 * lesser lines, such as a band or simulated smooths.
 *
 * @param type the line types
 * @param width the widths
 * @param colour the colours
 */
public record LineOptions(
    Option<List<LineType>> type, Option<List<Double>> width, Option<List<ColourSpec>> colour) {
  private static final double LESSER_PALE = 0.7;

  /**
   * Declares {@code NAME.lty}, {@code NAME.lwd} and {@code NAME.col}, with defaults as in a call.
   *
   * @param names the main name, then its aliases
   * @param what completes "The colour of ..."
   */
  public static LineOptions of(
      List<String> names, String what, String type, String width, String colour) {
    return new LineOptions(
        declare(
            names,
            ".lty",
            StyleTypes.LINE_TYPE
                .several("1 or 2 line types (1 to 6, or their names)", 1, 2)
                .editedBy(StyleTypes.LINE_TYPE.editor()),
            type,
            "The line type of " + what),
        declare(
            names,
            ".lwd",
            Types.POSITIVE.several("1 or 2 numbers above 0", 1, 2),
            width,
            "The width of " + what),
        declare(
            names,
            ".col",
            StyleTypes.COLOUR.several("1 or 2 colours", 1, 2).editedBy(Editor.Simple.COLOUR),
            colour,
            "The colour of " + what));
  }

  /** These options with labels for forms, which start with a word such as "Smooth". */
  public LineOptions labelled(String word) {
    return new LineOptions(
        type.labelled(word + " line type"),
        width.labelled(word + " width"),
        colour.labelled(word + " colour"));
  }

  private static <T> Option<T> declare(
      List<String> names, String ending, ValueType<T> type, String source, String help) {
    return Option.of(names.get(0) + ending, type, source, help + ".")
        .alias(names.stream().skip(1).map(name -> name + ending).toArray(String[]::new));
  }

  /** The three options. */
  public List<Option<?>> all() {
    return List.of(type, width, colour);
  }

  /** The pen of the main lines. */
  public Pen pen(Options options) {
    return options.pen(
        options.colour(options.get(colour).get(0)),
        options.get(width).get(0),
        options.get(type).get(0));
  }

  /** The pen of the lesser lines. */
  public Pen lesserPen(Options options) {
    return options.pen(
        options.colour(last(options.get(colour))),
        last(options.get(width)),
        last(options.get(type)));
  }

  /** Likewise, but paled unless the lesser lines have a colour of their own. */
  public Pen palePen(Options options) {
    Pen pen = lesserPen(options);
    return options.get(colour).size() > 1 ? pen : pen.withColour(pen.colour().paled(LESSER_PALE));
  }

  private static <T> T last(List<T> values) {
    return values.get(values.size() - 1);
  }
}
