package org.plotbench.plot.product.internal.draw;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.model.LogLinearFit;
import org.plotbench.plot.product.internal.model.Model;
import org.plotbench.plot.product.internal.model.Residuals;
import org.plotbench.plot.product.internal.table.Term;

/**
 * What the colours of nodes mean.
 *
 * @param colourOf the colour of each node
 * @param legends what explains them
 * @param term the variable whose levels they show, if any
 */
public record Colouring(
    Function<Node, Colour> colourOf, List<Legend> legends, Optional<Term> term) {
  static final Colour POSITIVE = Colour.rgb(0x2166AC);
  static final Colour NEGATIVE = Colour.rgb(0xC0392B);
  private static final Colour NEUTRAL = Colour.rgb(0xE4E7EA);
  private static final Colour MISSING = Colour.rgb(0xB4B9BE);
  private static final double SOFTENING = 0.18;
  private static final int MOST_KEYS = 200;
  private static final int LONGEST_MODEL_LINE = 20;

  /** One colour for all, as it is given. */
  public static Colouring exactly(Colour colour) {
    return new Colouring(node -> colour, List.of(), Optional.empty());
  }

  /** One colour of the palette for all, softened to suit large areas. */
  public static Colouring plain(Colour colour) {
    return exactly(colour.paled(SOFTENING));
  }

  /** By the levels of a variable; bins, being ordered, get shades of one colour. */
  public static Colouring byLevel(Layout layout, Term term, Options options, Notes notes) {
    int known = term.size() - (term.isMissing(term.size() - 1) ? 1 : 0);
    if (term.edges().isEmpty() && known > options.get(SharedOptions.GROUP_COLOURS).size()) {
      notes.add(term.name() + " has more levels than there are colours, so colours repeat.");
    }
    List<Colour> colours =
        IntStream.range(0, term.size())
            .mapToObj(
                level ->
                    term.isMissing(level)
                        ? MISSING
                        : term.edges().isPresent()
                            ? shade(options, (level + 0.5) / known)
                            : options.groupColour(level).paled(SOFTENING))
            .toList();
    List<RowGroup> rows = layout.table().rowsByLevel(term);
    Set<Integer> present =
        layout.levels().get(layout.levels().size() - 1).nodes().stream()
            .map(node -> node.levelOf(term))
            .collect(Collectors.toCollection(TreeSet::new));
    List<Legend.Key> keys =
        present.stream()
            .limit(MOST_KEYS)
            .map(
                level ->
                    Legend.Key.fill(term.levelName(level), colours.get(level))
                        .selecting(rows.get(level)))
            .collect(Collectors.toCollection(ArrayList::new));
    // Rows are stacked from the bottom, and the legend should read in the same order.
    if (layout.levels().stream()
            .anyMatch(
                level ->
                    level.step().inner().term() == term
                        && level.arrangement() == Divider.Arrangement.ROWS)
        && options.get(SharedOptions.LEGEND).filter(Side::isHorizontal).isEmpty()) {
      Collections.reverse(keys);
    }
    return new Colouring(
        node ->
            node.levelOf(term) < 0
                ? NEUTRAL.towards(Colour.FRAME, 0.14 / node.level())
                : colours.get(node.levelOf(term)),
        List.of(new Legend(term.label(), keys)),
        Optional.of(term));
  }

  /** A shade for each level of the plot. */
  public static Colouring byDepth(List<Level> drawn, int levels, Options options) {
    IntFunction<Colour> colour = level -> shade(options, 1 - (level - 0.5) / levels);
    List<Legend.Key> keys =
        drawn.stream()
            .map(
                level ->
                    Legend.Key.fill(
                        level.step().splits().stream()
                            .map(split -> split.term().label())
                            .distinct()
                            .collect(Collectors.joining(", ")),
                        colour.apply(level.number())))
            .toList();
    return new Colouring(
        node -> colour.apply(node.level()), List.of(new Legend("Level", keys)), Optional.empty());
  }

  /** By a number, on a diverging scale if it has both signs. */
  public static Colouring byNumber(
      String title, ToDoubleFunction<Node> value, List<Level> filled, Options options) {
    double[] values =
        filled.stream()
            .flatMap(level -> level.nodes().stream())
            .filter(node -> !node.isEmpty())
            .mapToDouble(value)
            .toArray();
    Range range = Range.of(values);
    double reach = Math.max(-range.low(), range.high());
    DoubleFunction<Colour> scale =
        range.low() < 0 && range.high() > 0
            ? number ->
                NEUTRAL.towards(
                    number < 0 ? NEGATIVE : POSITIVE, Math.min(1, Math.abs(number) / reach))
            : number ->
                shade(options, range.length() > 0 ? (number - range.low()) / range.length() : 0.5);
    List<Legend.Key> keys =
        new ArrayList<>(range.isEmpty() ? List.of() : Legend.ramp(title, range, scale).keys());
    if (!Arrays.stream(values).allMatch(Double::isFinite)) {
      keys.add(Legend.Key.fill("NA", MISSING));
    }
    return new Colouring(
        node -> {
          double number = value.applyAsDouble(node);
          return Double.isFinite(number) ? scale.apply(number) : MISSING;
        },
        List.of(new Legend(title, keys)),
        Optional.empty());
  }

  private static Colour shade(Options options, double depth) {
    Colour base = options.groupColour(0);
    double bounded = Math.max(0, Math.min(1, depth));
    return bounded < 0.75
        ? base.paled(0.9 * (1 - bounded / 0.75))
        : base.towards(Colour.INK, 2 * (bounded - 0.75));
  }

  /** By residual: blue for positive and red for negative. */
  public static Colouring byResidual(Model model) {
    List<Double> cutoffs = model.cutoffs();
    int classes = cutoffs.size();
    IntFunction<Colour> colour =
        shade ->
            shade == 0
                ? NEUTRAL
                : (shade > 0 ? POSITIVE : NEGATIVE)
                    .paled(0.1 + 0.9 * (1 - Math.abs(shade) / (double) classes));
    IntFunction<String> edge =
        place -> (place < 0 ? "−" : "") + Numbers.exact(cutoffs.get(Math.abs(place) - 1));
    List<Legend.Key> keys = new ArrayList<>();
    for (int shade = classes; shade >= -classes; shade--) {
      String label =
          Math.abs(shade) == classes
              ? (shade > 0 ? "≥ " : "≤ ") + edge.apply(shade)
              : edge.apply(shade > 0 ? shade : shade - 1)
                  + " to "
                  + edge.apply(shade < 0 ? shade : shade + 1);
      Colour fill = colour.apply(shade);
      Pen pen = residualPen(shade);
      keys.add(
          Legend.Key.of(
              label,
              (canvas, box) -> {
                Shape swatch = box.inset(0.12 * box.height()).withAspect(1).shape();
                canvas.fill(swatch, fill);
                canvas.stroke(swatch, pen);
              }));
    }
    String title =
        model.residuals() == Residuals.PEARSON ? "Pearson residual" : "Deviance residual";
    return new Colouring(
        node -> colour.apply(model.shade(model.residuals().of(node.weight(), node.expected()))),
        List.of(new Legend(title, keys)),
        Optional.empty());
  }

  /** The outline of a shaded cell, which tells the sign also in grey print. */
  static Pen residualPen(double residual) {
    return Pen.of(Colour.MUTED, 0.9).withType(residual < 0 ? LineType.DASHED : LineType.SOLID);
  }

  /** The model and its tests. */
  public static Legend describe(LogLinearFit fit) {
    List<String> lines = new ArrayList<>();
    for (var set : fit.generators().masks()) {
      String term =
          (lines.isEmpty() ? "~ " : "+ ") + fit.generators().nameOf(set).replace(":", "*");
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + term.length() < LONGEST_MODEL_LINE) {
        lines.set(last, lines.get(last) + " " + term);
      } else {
        lines.add(term);
      }
    }
    if (lines.isEmpty()) {
      lines.add("~ 1");
    }
    double probability = fit.probability(fit.deviance());
    lines.addAll(
        List.of(
            "G² = " + Numbers.fixed(fit.deviance(), 1),
            "X² = " + Numbers.fixed(fit.pearson(), 1),
            "df = " + fit.degreesOfFreedom(),
            probability < 1e-4 ? "p < 0.0001" : "p = " + Numbers.rounded(probability, 2)));
    return new Legend("Model", lines.stream().map(Legend.Key::remark).toList());
  }
}
