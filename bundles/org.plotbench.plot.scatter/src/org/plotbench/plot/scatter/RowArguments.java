package org.plotbench.plot.scatter;

import java.util.List;
import org.plotbench.data.ColumnType;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;

/**
 * The arguments that give each row a look or a group. {@link PlotData} reads those that a plot
 * declares.
 */
public final class RowArguments {
  /** The sizes of the points. */
  public static final Parameter<Value.Vector> SIZE =
      Parameter.optional(
              "psize",
              Types.column(ColumnType.NUMBER),
              "Numbers to which the areas of the points are proportional.")
          .labelled("Size");

  /** The colours of the points. */
  public static final Parameter<Value.Vector> COLOUR =
      Parameter.optional(
              "pcol",
              Types.column(ColumnType.FACTOR, ColumnType.LOGICAL),
              "The colours of the points: a factor, colours, or positions in the palette.")
          .labelled("Colour");

  /** The symbols of the points. */
  public static final Parameter<Value.Vector> SYMBOL =
      Parameter.optional(
              "pch",
              Types.column(ColumnType.FACTOR, ColumnType.LOGICAL),
              "The symbols of the points: a factor, symbol numbers, or single characters.")
          .labelled("Symbol");

  /** The labels of the points. */
  public static final Parameter<Value.Vector> LABEL =
      Parameter.optional(
              "plab", Types.column(), "Texts shown in place of the symbols; TRUE is the row names.")
          .labelled("Label");

  /** The groups, which set symbol and colour. */
  public static final Parameter<Value.Vector> GROUP =
      Parameter.optional(
              "group",
              Types.column(ColumnType.FACTOR, ColumnType.LOGICAL),
              "Groups with their own symbol and colour; plyx gives each a panel.")
          .alias("by")
          .labelled("Groups");

  /** The groups that get a smooth each. */
  public static final Parameter<Value.Vector> SMOOTH_GROUP =
      Parameter.optional(
              "smooth.group",
              Types.column(ColumnType.FACTOR, ColumnType.LOGICAL),
              "Groups that get a smooth each.")
          .labelled("Smooth by");

  /** The prior weights of the smoother. */
  public static final Parameter<Value.Vector> SMOOTH_WEIGHTS =
      Parameter.optional(
              "smooth.weights",
              Types.column(ColumnType.NUMBER),
              "Weights of 0 or more for the smoother.")
          .labelled("Smooth weights");

  static final List<Parameter<Value.Vector>> ALL =
      List.of(SIZE, COLOUR, SYMBOL, LABEL, GROUP, SMOOTH_GROUP, SMOOTH_WEIGHTS);

  private RowArguments() {}
}
