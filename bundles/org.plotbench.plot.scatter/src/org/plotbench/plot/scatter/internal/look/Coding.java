package org.plotbench.plot.scatter.internal.look;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Symbol;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Variable;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.RowArguments;

/**
 * The colour or the symbol of each row.
 *
 * @param <T> a colour or a symbol
 */
final class Coding<T> {
  private final List<T> styles;
  private final int[] styleOfLevel;
  private final FactorColumn levels;
  private final String title;

  /** The title is that of its legend, and empty if the values speak for themselves. */
  private Coding(T basic, FactorColumn levels, IntFunction<T> ofLevel, String title) {
    this.levels = levels;
    this.title = levels.size() > 1 ? title : "";
    Map<T, Integer> places = new LinkedHashMap<>(Map.of(basic, 0));
    styleOfLevel =
        IntStream.range(0, levels.levels().size())
            .map(level -> places.computeIfAbsent(ofLevel.apply(level), style -> places.size()))
            .toArray();
    styles = List.copyOf(places.keySet());
  }

  static Coding<ColourSpec> colours(PlotData data) {
    ColourSpec basic = data.options().get(SharedOptions.BASIC_COLOUR);
    List<ColourSpec> ofGroups = data.options().get(SharedOptions.GROUP_COLOURS);
    Optional<Variable> given = data.find(RowArguments.COLOUR);
    if (given.isEmpty()) {
      return ofGroups(data, basic, ofGroups);
    }
    Variable variable = given.get();
    FactorColumn levels = variable.column().asFactor();
    if (variable.column() instanceof NumberColumn) {
      List<ColourSpec> palette = data.options().get(SharedOptions.COLOURS);
      double[] numbers =
          numbers(
              levels,
              number -> number >= 1 && number == Math.rint(number),
              "pcol (%s) must be a factor, colours, or whole numbers of 1 or more, but has %s. Use cut() to group numbers.",
              variable);
      return new Coding<>(
          basic,
          levels,
          level ->
              Double.isNaN(numbers[level])
                  ? basic
                  : palette.get((int) ((numbers[level] - 1) % palette.size())),
          variable.label());
    }
    if (isLiteral(levels, text -> Colour.parse(text).isPresent())) {
      return new Coding<>(
          basic,
          levels,
          level ->
              Colour.parse(levels.levels().get(level)).isPresent()
                  ? new ColourSpec(levels.levels().get(level))
                  : basic,
          "");
    }
    if (levels.size() == 1 && data.size() > 1 && levels.isPlainText() && !levels.isMissing(0)) {
      throw new Refusal(
          "pcol must be a colour or a column, but \"" + levels.text(0) + "\" is no colour.");
    }
    return new Coding<>(
        basic, levels, level -> ofGroups.get(level % ofGroups.size()), variable.label());
  }

  static Coding<Symbol> symbols(PlotData data) {
    Symbol basic = data.options().get(SharedOptions.BASIC_SYMBOL);
    Optional<Variable> given = data.find(RowArguments.SYMBOL);
    if (given.isEmpty()) {
      return ofGroups(data, basic, data.options().get(SharedOptions.GROUP_SYMBOLS));
    }
    Variable variable = given.get();
    FactorColumn levels = variable.column().asFactor();
    if (variable.column() instanceof NumberColumn) {
      double[] numbers =
          numbers(
              levels,
              Symbol::exists,
              "pch (%s) has %s, which is no symbol: those are 0 to 25 and 33 to 126.",
              variable);
      return new Coding<>(
          basic,
          levels,
          level -> Double.isNaN(numbers[level]) ? basic : new Symbol((int) numbers[level]),
          variable.label());
    }
    Predicate<String> isCharacter =
        text -> text.length() == 1 && text.charAt(0) > ' ' && Symbol.exists(text.charAt(0));
    if (isLiteral(levels, isCharacter)) {
      return new Coding<>(
          basic,
          levels,
          level ->
              isCharacter.test(levels.levels().get(level))
                  ? new Symbol(levels.levels().get(level).charAt(0))
                  : basic,
          "");
    }
    return new Coding<>(basic, levels, level -> new Symbol(level % 25 + 1), variable.label());
  }

  private static <T> Coding<T> ofGroups(PlotData data, T basic, List<T> styles) {
    Optional<Variable> group = data.find(RowArguments.GROUP);
    FactorColumn levels =
        group
            .map(variable -> variable.column().asFactor())
            .orElse(FactorColumn.of(List.of(), new int[] {-1}));
    return new Coding<>(
        basic,
        levels,
        level -> styles.get(level % styles.size()),
        group.map(Variable::label).orElse(""));
  }

  private static boolean isLiteral(FactorColumn levels, Predicate<String> isStyle) {
    return levels.isPlainText() && levels.withoutUnusedLevels().levels().stream().allMatch(isStyle);
  }

  /** The number of each level; NaN for an infinite one, which counts as missing. */
  private static double[] numbers(
      FactorColumn levels, DoublePredicate allowed, String refusal, Variable variable) {
    return levels.levels().stream()
        .mapToDouble(
            text -> {
              if (text.endsWith("Inf")) {
                return Double.NaN;
              }
              if (!allowed.test(Double.parseDouble(text))) {
                throw new Refusal(refusal.formatted(variable.name(), text));
              }
              return Double.parseDouble(text);
            })
        .toArray();
  }

  /** The distinct styles, the basic one first. */
  List<T> styles() {
    return styles;
  }

  /** A row's place in {@link #styles}. */
  int indexAt(int position) {
    int level = levels.code(levels.size() == 1 ? 0 : position);
    return level < 0 ? 0 : styleOfLevel[level];
  }

  /** The style of a level, or for -1 of a missing value. */
  T ofLevel(int level) {
    return styles.get(level < 0 ? 0 : styleOfLevel[level]);
  }

  /** The style of a key in another coding's legend. */
  T typical() {
    return isUniform() ? styles.get(indexAt(0)) : styles.get(0);
  }

  boolean isUniform() {
    return levels.size() == 1;
  }

  FactorColumn levels() {
    return levels;
  }

  String title() {
    return title;
  }
}
