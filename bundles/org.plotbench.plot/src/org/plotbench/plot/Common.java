package org.plotbench.plot;

import org.plotbench.data.Notes;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;

/** The parameters that plots share. Every plot has all but the limits without asking. */
public final class Common {
  /** The rows to keep. */
  public static final Parameter<Value.Vector> SUBSET =
      Parameter.optional(
              "subset",
              Types.NUMERIC.describedAs("a condition"),
              "Keeps the rows where it is TRUE.")
          .labelled("Rows where");

  /** The title. */
  public static final Parameter<String> MAIN = text("main", "The title.").labelled("Title");

  /** The subtitle. */
  public static final Parameter<String> SUB =
      text("sub", "The subtitle; FALSE for none.").labelled("Subtitle");

  /** The title of the horizontal axis. */
  public static final Parameter<String> XLAB =
      text("xlab", "The label of the horizontal axis.").labelled("x label");

  /** The title of the vertical axis. */
  public static final Parameter<String> YLAB =
      text("ylab", "The label of the vertical axis.").labelled("y label");

  /** The limits of a numeric horizontal axis. */
  public static final Parameter<Range> XLIM =
      Parameter.optional("xlim", Types.LIMITS, "The limits of the horizontal axis.")
          .labelled("x limits");

  /** The limits of a numeric vertical axis. */
  public static final Parameter<Range> YLIM =
      Parameter.optional("ylim", Types.LIMITS, "The limits of the vertical axis.")
          .labelled("y limits");

  /** The options of one call. */
  public static final Parameter<Value.ListValue> PLOPTIONS =
      Parameter.optional(
          "ploptions",
          Types.instance("a list of options", Value.ListValue.class),
          "A list of options for this call.");

  private static final int MOST_PANELS = 1000;

  private Common() {}

  /** Refuses a column with more levels than there may be panels or lanes. */
  public static void requireFewPanels(String column, long levels) {
    if (levels > MOST_PANELS) {
      throw new Refusal(
          column
              + " has "
              + Notes.count(levels, "level")
              + ", but a plot can have at most 1,000 panels or lanes. Use subset, or a coarser variable.");
    }
  }

  private static Parameter<String> text(String name, String help) {
    ValueType<String> none = Types.LOGICAL.where("FALSE", shown -> !shown).map(shown -> "");
    return Parameter.optional(name, Types.TEXT.or(none).editedBy(Editor.Simple.TEXT), help);
  }
}
