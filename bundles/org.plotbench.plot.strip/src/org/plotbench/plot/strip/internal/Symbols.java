package org.plotbench.plot.strip.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Points;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Option;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Batch;
import org.plotbench.plot.Frame;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Variable;

/** The arguments {@code pch}, {@code col} and {@code cex}. */
public final class Symbols {
  private static final int FEW_POINTS = 50;
  private static final double EMPHASIS = 1.15;

  private static final Option<ColourSpec> LANE_COLOUR = SharedOptions.BASIC_COLOUR.withDefault("2");

  private final List<PointLook> looks = new ArrayList<>();
  private final IntUnaryOperator lookOf;
  private final double scale;

  private Symbols(
      PlotCall call, Option<ColourSpec> basic, Frame frame, int lanes, IntUnaryOperator laneOf) {
    List<Symbol> symbols = call.get(StripOptions.SYMBOLS);
    List<Colour> colours =
        call.get(StripOptions.colours(basic)).stream().map(call.options()::colour).toList();
    List<Symbol> distinctSymbols = symbols.stream().distinct().toList();
    List<Colour> distinctColours = colours.stream().distinct().toList();
    distinctSymbols.forEach(
        symbol -> distinctColours.forEach(colour -> looks.add(new PointLook(symbol, colour, 0))));
    IntUnaryOperator symbolOf =
        choice(
            "pch",
            symbols.stream().mapToInt(distinctSymbols::indexOf).toArray(),
            frame,
            lanes,
            laneOf);
    IntUnaryOperator colourOf =
        choice(
            "col",
            colours.stream().mapToInt(distinctColours::indexOf).toArray(),
            frame,
            lanes,
            laneOf);
    int stride = distinctColours.size();
    lookOf =
        looks.size() == 1
            ? position -> 0
            : position -> symbolOf.applyAsInt(position) * stride + colourOf.applyAsInt(position);
    // The points are all that these charts show, so they are drawn larger than in a scatterplot.
    scale =
        SharedOptions.symbolScale(
                call.options(), Math.max(FEW_POINTS, frame.size() / Math.max(1, lanes)))
            * (call.get(SharedOptions.SYMBOL_SIZE).isPresent() ? 1 : EMPHASIS);
  }

  /** For a strip chart. */
  public static Symbols inLanes(PlotCall call, Batch batch) {
    return new Symbols(
        call,
        LANE_COLOUR,
        batch.frame(),
        batch.grouping().isPresent() ? batch.groups().size() : 0,
        batch::groupOf);
  }

  /** For a labelled chart. */
  public static Symbols inColumn(PlotCall call, Frame frame) {
    return new Symbols(call, SharedOptions.BASIC_COLOUR, frame, 0, position -> 0);
  }

  /** Adds the options that the symbols and value axis of a strip chart read. */
  public static PlotSignature.Builder declareForLanes(PlotSignature.Builder builder) {
    return declare(builder, LANE_COLOUR);
  }

  /** Likewise for a labelled chart, whose points are by default in the ink of their labels. */
  public static PlotSignature.Builder declare(PlotSignature.Builder builder) {
    return declare(builder, SharedOptions.BASIC_COLOUR);
  }

  private static PlotSignature.Builder declare(
      PlotSignature.Builder builder, Option<ColourSpec> basic) {
    return builder
        .named(StripOptions.SYMBOLS, StripOptions.colours(basic), SharedOptions.SYMBOL_SIZE)
        .options(
            List.of(
                SharedOptions.BASIC_SYMBOL,
                basic,
                SharedOptions.BASIC_SIZE,
                StripOptions.TICK_INTERVALS))
        .table("axis", "A line for each tick of the value axis: tick.");
  }

  /**
   * A few choices go to the lanes in turn; more, or any without lanes, must be one for each row.
   */
  private static IntUnaryOperator choice(
      String argument, int[] choices, Frame frame, int lanes, IntUnaryOperator laneOf) {
    if (choices.length == 1
        || lanes > 0 && (choices.length <= lanes || choices.length < frame.size())) {
      return position -> choices[laneOf.applyAsInt(position) % choices.length];
    }
    double[] byRow =
        frame
            .get(
                new Variable(
                    argument, NumberColumn.generate(choices.length, row -> choices[row]), null))
            .column()
            .numbers();
    return position -> (int) byRow[position];
  }

  /** The diameter in pixels. */
  public double size(Canvas canvas) {
    return scale * canvas.symbolSize();
  }

  /** A layer of points with these symbols. */
  public Points points(RowIndex rows, IntToDoubleFunction x, IntToDoubleFunction y, double size) {
    List<PointLook> sized = looks.stream().map(look -> look.withSize(size)).toList();
    Points points = Points.of(rows, x, y, sized.get(0));
    return sized.size() == 1 ? points : points.withLooks(sized, lookOf);
  }
}
