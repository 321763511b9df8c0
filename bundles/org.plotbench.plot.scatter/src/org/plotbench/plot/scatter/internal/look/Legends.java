package org.plotbench.plot.scatter.internal.look;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Dates;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.chart.Ticks;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Options;
import org.plotbench.plot.Variable;
import org.plotbench.plot.scatter.AxisScale;
import org.plotbench.plot.scatter.Curve;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.stats.Extent;

/** Explains whatever a figure codes by colour, symbol, size or line. */
public final class Legends {
  private static final int MOST_KEYS = 40;

  private final Looks looks;
  private final PlotData data;
  private final Options options;
  private final double size;
  private final List<Legend> legends = new ArrayList<>();
  private boolean coloursExplained;

  /** Takes the size of the points as a multiple of the standard one. */
  public Legends(Looks looks, double size) {
    this.looks = looks;
    this.size = size;
    data = looks.data();
    options = data.options();
  }

  public List<Legend> all() {
    return legends;
  }

  /** Several y, each with its inner range if they differ. */
  public void addVariables(List<PlotVariable> variables, boolean points, boolean lines) {
    boolean ownRanges =
        variables.stream().map(variable -> variable.range().inner()).distinct().count() > 1;
    List<Legend.Key> keys = new ArrayList<>();
    for (PlotVariable variable : variables) {
      PlotVariable.Look look = variable.look().orElseThrow();
      Colour colour = options.colour(look.colour());
      String text = variable.label() + (ownRanges ? "  " + range(variable) : "");
      Drawing point =
          Objects.requireNonNull(Legend.Key.point(text, look.symbol(), colour, keySize()).glyph());
      Drawing line =
          Objects.requireNonNull(
              Legend.Key.line(text, options.pen(colour, 1.4, look.lineType())).glyph());
      boolean withSymbol = points && data.find(RowArguments.SYMBOL).isEmpty();
      keys.add(
          Legend.Key.of(
              text,
              (canvas, box) -> {
                if (lines || !withSymbol) {
                  line.draw(canvas, box);
                }
                if (withSymbol) {
                  point.draw(canvas, box);
                }
              }));
    }
    legends.add(new Legend("", keys));
  }

  private static String range(PlotVariable variable) {
    Range inner = variable.range().inner();
    if (variable.scale() == AxisScale.DATE) {
      return Dates.iso(inner.low()) + " to " + Dates.iso(inner.high());
    }
    double low = variable.scale().invert(inner.low());
    double high = variable.scale().invert(inner.high());
    int digits =
        high > low
            ? 3 + (int) Math.max(0, Math.min(12, Math.log10(Math.abs(high) / (high - low))))
            : 4;
    return (Numbers.rounded(low, digits) + " to " + Numbers.rounded(high, digits))
        .replace('-', '−');
  }

  /**
   * Colours, symbols and sizes.
   *
   * @param withColours false if colours stand for several y
   * @param withGroups false if groups head their own panels
   */
  public void addPoints(boolean withColours, boolean withGroups) {
    Coding<ColourSpec> colours = looks.colours();
    Coding<Symbol> symbols = looks.symbols();
    boolean byColour =
        withColours
            && !colours.title().isEmpty()
            && (withGroups || data.find(RowArguments.COLOUR).isPresent());
    boolean bySymbol =
        !symbols.title().isEmpty() && (withGroups || data.find(RowArguments.SYMBOL).isPresent());
    boolean together = byColour && bySymbol && colours.title().equals(symbols.title());
    if (byColour) {
      noteRepeats(colours, "colours");
      addLevels(
          colours.title(),
          colours.levels(),
          (level, text) ->
              key(
                  text,
                  together
                      ? symbols.ofLevel(level)
                      : symbols.isUniform() ? symbols.typical() : Symbol.DOT,
                  colours.ofLevel(level),
                  keySize()));
      coloursExplained = true;
    }
    if (bySymbol && !together) {
      noteRepeats(symbols, "symbols");
      addLevels(
          symbols.title(),
          symbols.levels(),
          (level, text) -> key(text, symbols.ofLevel(level), colours.typical(), keySize()));
    }
    data.find(RowArguments.SIZE).ifPresent(this::addSizes);
  }

  private void addSizes(Variable sizes) {
    double[] values = sizes.column().numbers();
    Range range =
        Extent.of(values.length, position -> values[position] > 0 ? values[position] : Double.NaN)
            .range();
    if (!(range.length() > 0)) {
      return;
    }
    // Evenly spaced in diameter, as far as the sizes grow and can be seen.
    double top = Math.min(range.high(), looks.valueOfLargestSize());
    double bottom = Math.max(range.low(), top / 100);
    double[] shown =
        Arrays.stream(
                Curve.of(new Range(Math.sqrt(bottom), Math.sqrt(top)), 4, root -> root * root).y())
            .map(
                value ->
                    top > 4 * bottom
                        ? oneTwoOrFive(value)
                        : new BigDecimal(value).round(new MathContext(3)).doubleValue())
            .distinct()
            .toArray();
    legends.add(
        new Legend(
            sizes.label(),
            Arrays.stream(shown)
                .mapToObj(
                    value ->
                        key(
                            Ticks.at(value).get(0).label(),
                            looks.symbols().typical(),
                            looks.colours().typical(),
                            size * looks.factorOf(value)))
                .toList()));
  }

  private static double oneTwoOrFive(double value) {
    int power = (int) Math.floor(Math.log10(value));
    double digits = value / Math.pow(10, power);
    return Math.min(
        Double.MAX_VALUE,
        Double.parseDouble(
            (digits < 1.5 ? 1 : digits < 3.5 ? 2 : digits < 7.5 ? 5 : 10) + "e" + power));
  }

  /** The lines of groups of smooths, unless the colours of the points explain them. */
  public void addSmoothGroups(IntFunction<Pen> penOfLevel) {
    data.find(RowArguments.SMOOTH_GROUP)
        .filter(group -> !(coloursExplained && group.label().equals(looks.colours().title())))
        .ifPresent(
            group ->
                addLevels(
                    group.label(),
                    group.column().asFactor(),
                    (level, text) ->
                        level < 0
                            ? Legend.Key.remark("NA: no smooth")
                            : Legend.Key.line(text, penOfLevel.apply(level))));
  }

  /** The symbols of censored points, by their states from 1 to 8. */
  public void addCensoring(SortedSet<Integer> states) {
    Colour colour =
        options.colour(looks.colours().typical()).paled(options.get(ScatterOptions.CENSORED_PALE));
    List<String> words = List.of("", " is larger", " is smaller");
    List<Legend.Key> keys =
        states.stream()
            .map(
                state ->
                    Legend.Key.point(
                        "true "
                            + Stream.of(
                                    state % 3 == 0 ? "" : "x" + words.get(state % 3),
                                    state / 3 == 0 ? "" : "y" + words.get(state / 3))
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(", ")),
                        options.get(ScatterOptions.CENSORED_SYMBOLS).get(state - 1),
                        colour,
                        keySize()))
            .toList();
    if (!keys.isEmpty()) {
      legends.add(new Legend("Censored", keys));
    }
  }

  private void addLevels(
      String title, FactorColumn factor, BiFunction<Integer, String, Legend.Key> keyOf) {
    int[] counts = factor.counts();
    int[] used = IntStream.range(0, counts.length).filter(level -> counts[level] > 0).toArray();
    Cells cells = Cells.of(data.rows(), counts.length + 1, position -> factor.code(position) + 1);
    List<Legend.Key> keys = new ArrayList<>();
    Arrays.stream(used)
        .limit(MOST_KEYS)
        .forEach(
            level ->
                keys.add(
                    keyOf
                        .apply(level, factor.levels().get(level))
                        .selecting(cells.group(level + 1))));
    if (used.length > MOST_KEYS) {
      keys.add(Legend.Key.remark("and " + Numbers.grouped(used.length - MOST_KEYS) + " more"));
    }
    if (Arrays.stream(counts).sum() < factor.size()) {
      keys.add(keyOf.apply(-1, "NA").selecting(cells.group(0)));
    }
    legends.add(new Legend(title, keys));
  }

  private void noteRepeats(Coding<?> coding, String what) {
    int[] counts = coding.levels().counts();
    int[] used = IntStream.range(0, counts.length).filter(level -> counts[level] > 0).toArray();
    if (Arrays.stream(used).mapToObj(coding::ofLevel).distinct().count() < used.length) {
      data.notes()
          .add(
              "The "
                  + what
                  + " repeat among the "
                  + Notes.count(used.length, "level")
                  + " of "
                  + coding.title()
                  + ".");
    }
  }

  private double keySize() {
    return Math.max(0.85, Math.min(1.2, size));
  }

  private Legend.Key key(String text, Symbol symbol, ColourSpec colour, double scale) {
    return Legend.Key.point(text, symbol, options.colour(colour), scale);
  }
}
