package org.plotbench.plot.scatter.internal.call;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Symbol;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Option;
import org.plotbench.options.StyleTypes;
import org.plotbench.plot.Common;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.scatter.ByVariable;
import org.plotbench.plot.scatter.InnerRange;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.ScatterOptions;

/** Gives several y their looks and their ranges. */
final class SeveralY {
  static final Parameter<Boolean> RESCALE =
      Parameter.of(
              "rescale", Types.LOGICAL, "TRUE", "Whether each of several y has a scale of its own.")
          .labelled("Own scales");
  static final Parameter<ByVariable<ColourSpec>> COLOURS =
      Parameter.optional(
              "ycol",
              ByVariable.type(StyleTypes.COLOUR),
              "The colours of several y, by position or name.")
          .alias("vcol")
          .labelled("Colour by y");
  static final Parameter<ByVariable<Symbol>> SYMBOLS =
      Parameter.optional(
              "ypch",
              ByVariable.type(StyleTypes.SYMBOL),
              "The symbols of several y, by position or name.")
          .alias("vpch")
          .labelled("Symbol by y");
  static final Parameter<ByVariable<LineType>> LINE_TYPES =
      Parameter.optional(
              "ylty",
              ByVariable.type(StyleTypes.LINE_TYPE),
              "The line types of several y, by position or name.")
          .alias("vlty")
          .labelled("Line type by y");

  private SeveralY() {}

  /** The y of a call, ready for their axis; a single one only gets its limits. */
  static List<PlotVariable> arrange(
      PlotCall call, PlotData data, AxisArguments axes, List<PlotVariable> ys) {
    if (ys.size() == 1) {
      Stream.of(COLOURS, SYMBOLS, LINE_TYPES)
          .filter(look -> call.find(look).isPresent())
          .forEach(
              look ->
                  data.notes()
                      .add(look.name() + " has no effect with a single y. Use col, pch or lty."));
      return axes.limited(ys, Common.YLIM, true);
    }
    ys.stream()
        .filter(PlotVariable::isFactor)
        .findFirst()
        .ifPresent(
            factor -> {
              throw new Refusal(factor.name() + " is a factor, which cannot be one of several y.");
            });
    if (data.find(RowArguments.COLOUR).isPresent()) {
      data.notes().add("pcol is ignored, since the colours stand for the several y.");
    }
    List<ColourSpec> colours =
        choose(call, COLOURS, "col", StyleTypes.COLOUR, ScatterOptions.VARIABLE_COLOURS, ys);
    List<Symbol> symbols =
        choose(call, SYMBOLS, "pch", StyleTypes.SYMBOL, ScatterOptions.VARIABLE_SYMBOLS, ys);
    List<LineType> types =
        choose(
            call, LINE_TYPES, "lty", StyleTypes.LINE_TYPE, ScatterOptions.VARIABLE_LINE_TYPES, ys);
    if (new HashSet<>(colours).size() < ys.size()) {
      data.notes().add("The colours repeat among the " + ys.size() + " y.");
    }
    List<PlotVariable> ranged =
        call.get(RESCALE) ? aligned(axes.limited(ys, Common.YLIM, false)) : pooled(call, data, ys);
    return IntStream.range(0, ys.size())
        .mapToObj(
            index ->
                ranged
                    .get(index)
                    .withLook(
                        new PlotVariable.Look(
                            colours.get(index), symbols.get(index), types.get(index))))
        .toList();
  }

  /**
   * If one has a margin all get it, so that the inner ranges cover the same stretch of the panel.
   */
  private static List<PlotVariable> aligned(List<PlotVariable> ys) {
    InnerRange.End low =
        ys.stream().map(y -> y.range().low()).max(Comparator.naturalOrder()).orElseThrow();
    InnerRange.End high =
        ys.stream().map(y -> y.range().high()).max(Comparator.naturalOrder()).orElseThrow();
    return ys.stream()
        .map(y -> y.range().low() == low && y.range().high() == high ? y : y.withEnds(low, high))
        .toList();
  }

  private static List<PlotVariable> pooled(PlotCall call, PlotData data, List<PlotVariable> ys) {
    if (ys.stream().map(y -> y.scale().name()).distinct().count() > 1
        || ys.get(0).scale().name().equals("logst")
            && ys.stream().map(y -> y.scale().apply(0)).distinct().count() > 1) {
      throw new Refusal(
          "rescale=FALSE needs all y on the same scale, but "
              + ys.stream()
                  .map(y -> y.name() + " has " + y.scale().name())
                  .collect(Collectors.joining(", "))
              + ". For started logarithms, use logst with one threshold in the formula.");
    }
    InnerRange free = data.pooledRange(ys);
    Range limits = call.find(Common.YLIM).orElse(Range.EMPTY);
    PlotVariable first = ys.get(0).withRange(free).limited(limits, Common.YLIM.name());
    InnerRange range =
        limits.isEmpty()
            ? free
            : first
                .withEnds(
                    Double.isNaN(limits.low()) ? free.low() : InnerRange.End.LIMIT,
                    Double.isNaN(limits.high()) ? free.high() : InnerRange.End.LIMIT)
                .range();
    return ys.stream().map(y -> y.withRange(range).zoomedBy(Common.YLIM.name())).toList();
  }

  /**
   * By argument, else by attribute, else the next entry of the option that no other y has been
   * given.
   */
  private static <T> List<T> choose(
      PlotCall call,
      Parameter<ByVariable<T>> argument,
      String attribute,
      ValueType<T> type,
      Option<List<T>> option,
      List<PlotVariable> ys) {
    ByVariable<T> given =
        call.find(argument)
            .orElse(ByVariable.none())
            .requireAmong(ys.stream().map(PlotVariable::name).toList(), argument.name());
    List<Optional<T>> own =
        IntStream.range(0, ys.size())
            .mapToObj(
                index ->
                    given
                        .find(ys.get(index).name(), index)
                        .or(
                            () ->
                                ys.get(index)
                                    .attributes()
                                    .find(attribute)
                                    .flatMap(column -> type.accept(new Value.Vector(column)))))
            .toList();
    List<T> unused =
        call.get(option).stream().filter(style -> !own.contains(Optional.of(style))).toList();
    List<T> free = unused.isEmpty() ? call.get(option) : unused;
    List<T> chosen = new ArrayList<>();
    int taken = 0;
    for (Optional<T> style : own) {
      chosen.add(style.isPresent() ? style.get() : free.get(taken++ % free.size()));
    }
    return chosen;
  }
}
