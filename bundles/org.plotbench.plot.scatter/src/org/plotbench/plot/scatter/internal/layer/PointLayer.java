package org.plotbench.plot.scatter.internal.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.data.TableBuilder;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Points;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.scatter.ByVariable;
import org.plotbench.plot.scatter.Censored;
import org.plotbench.plot.scatter.Extremes;
import org.plotbench.plot.scatter.PanelArea;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.PointStyle;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.plot.scatter.internal.look.Looks;
import org.plotbench.stats.RowValues;

/**
 * The points of one y in one panel. A point's <em>state</em> is 0, its censoring from 1 to 8, or
 * that it is set apart.
 */
public final class PointLayer {
  private static final int SET_APART = 9;
  private static final IntUnaryOperator EVERY = position -> position;

  private final Looks looks;
  private final PlotVariable x;
  private final PlotVariable y;
  private final Positions rows;
  private final RowIndex index;
  private final PointStyle style;
  private final double scale;
  private final boolean visible;
  private final boolean censored;
  private final List<Looks.Pair> pairs;
  private final int[] states;
  private final int[] placeOfState = new int[SET_APART + 1];
  private final List<PointLook> palette = new ArrayList<>();
  private final double censoredSize;
  private final double labelSize;
  private final RowSet labelled;
  private final boolean marking;
  private final Optional<PointLabels> labels;

  /** Points that are not visible lie on a line, and show only when selected. */
  public PointLayer(
      Looks looks,
      PanelRecord panel,
      PlotVariable y,
      PointStyle style,
      double scale,
      boolean visible) {
    this.looks = looks;
    this.x = panel.x();
    this.y = y;
    this.rows = panel.rows();
    this.style = style;
    this.scale = scale;
    this.visible = visible;
    Options options = looks.data().options();
    index = rows.pick(looks.data().rows());
    censored = x.isCensored() || y.isCensored();
    pairs = looks.pairs(y);
    censoredSize = options.get(ScatterOptions.CENSORED_SIZE);
    labelSize = options.get(SharedOptions.LABEL_SIZE);
    states = censored || !style.setApart().isEmpty() ? statesInUse() : new int[1];
    for (int place = 0; place < states.length; place++) {
      placeOfState[states[place]] = place;
      addLooks(states[place], options);
    }
    marking = !style.marked().isEmpty() || isAskedToMark(options);
    labelled =
        !marking && !looks.hasLabels()
            ? RowSet.EMPTY
            : RowSet.where(
                rows.size(),
                at -> {
                  int position = rows.at(at);
                  return (!marking || style.marked().contains(position))
                      && isDrawn(position)
                      && looks.hasLabel(position);
                });
    labels =
        labelled.isEmpty()
            ? Optional.empty()
            : Optional.of(new PointLabels(this, labelled, rows, looks, x, y));
  }

  private boolean isAskedToMark(Options options) {
    ByVariable<Extremes> rules = options.get(ScatterOptions.MARK_EXTREMES);
    return Stream.concat(rules.ordered().stream(), rules.named().values().stream())
        .anyMatch(rule -> rule.lowShare().applyAsDouble(1) + rule.highShare().applyAsDouble(1) > 0);
  }

  private int[] statesInUse() {
    var used = new BitSet();
    for (int at = 0; at < rows.size(); at++) {
      used.set(state(rows.at(at)));
    }
    return used.isEmpty() ? new int[1] : used.stream().toArray();
  }

  /** The looks get their sizes when they are painted. */
  private void addLooks(int state, Options options) {
    double pale =
        state == SET_APART
            ? style.pale()
            : state == 0 ? 0 : options.get(ScatterOptions.CENSORED_PALE);
    for (Looks.Pair pair : pairs) {
      Symbol symbol =
          state == 0
              ? pair.symbol()
              : state == SET_APART
                  ? style.symbol().orElse(pair.symbol())
                  : options.get(ScatterOptions.CENSORED_SYMBOLS).get(state - 1);
      palette.add(new PointLook(symbol, options.colour(pair.colour()).paled(pale), 0));
    }
  }

  private int state(int position) {
    int censoring = censored ? x.censoring(position) + 3 * y.censoring(position) : 0;
    return censoring == 0 && style.setApart().contains(position) ? SET_APART : censoring;
  }

  private double stateSize(int state) {
    return state == 0 || state == SET_APART ? 1 : censoredSize;
  }

  private int lookAt(int position) {
    return (states.length == 1 ? 0 : placeOfState[state(position)] * pairs.size())
        + looks.pairAt(position);
  }

  private boolean isDrawn(int position) {
    return !Double.isNaN(x.value(position)) && !Double.isNaN(y.value(position));
  }

  IntStream censoredStates() {
    return Arrays.stream(states).filter(state -> state > 0 && state < SET_APART);
  }

  /** Whether only extreme points are labelled. */
  boolean isMarking() {
    return marking;
  }

  boolean isVisible() {
    return visible;
  }

  /**
   * Draws the points that have no label; the others wait until it is known whose label finds room.
   */
  public void paint(Canvas canvas, PanelArea area) {
    Points all = points(canvas, area, index, rows.size() == looks.data().size() ? EVERY : rows::at);
    canvas.add(
        labels.filter(PointLabels::replacesSymbols).isEmpty()
            ? all
            : all.withLooks(all.looks(), at -> labelled.contains(at) ? -1 : lookAt(rows.at(at))));
  }

  /** Draws the labels, and the symbols of the points whose label finds no room. */
  public void paintLabels(Canvas canvas, PanelArea area) {
    labels.ifPresent(painter -> painter.paint(canvas, area));
  }

  Points points(Canvas canvas, PanelArea area, RowIndex shown, IntUnaryOperator positionOf) {

    List<PointLook> sized = new ArrayList<>();
    for (PointLook look : palette) {
      double size =
          scale
              * canvas.symbolSize()
              * stateSize(states[sized.size() / pairs.size()])
              * shrinkage(area);
      sized.add(new PointLook(look.symbol(), look.colour().faded(visible ? 1 : 0), size));
    }
    Points points =
        Points.of(
                shown,
                pixels(x, area.x(), positionOf),
                pixels(y, area.y(y), positionOf),
                sized.get(0))
            .describedBy(at -> describe(positionOf.applyAsInt(at)));
    points =
        sized.size() == 1
            ? points
            : points.withLooks(sized, at -> lookAt(positionOf.applyAsInt(at)));
    points =
        looks.hasLabels()
            ? points.labelledBy(at -> looks.label(positionOf.applyAsInt(at)))
            : points;
    return looks.hasSizes()
        ? points.withSizes(at -> looks.sizeFactor(positionOf.applyAsInt(at)))
        : points;
  }

  private static IntToDoubleFunction pixels(
      PlotVariable variable, Scale scale, IntUnaryOperator positionOf) {
    if (positionOf == EVERY && variable.values() instanceof RowValues.Stored stored) {
      return new StoredPixels(stored.values(), variable.range().inner(), scale);
    }
    IntToDoubleFunction places = variable.isJittered() ? variable::place : variable.values();
    return at -> scale.pixel(places.applyAsDouble(positionOf.applyAsInt(at)));
  }

  private static double shrinkage(PanelArea area) {
    return Math.min(1, Math.sqrt(Math.min(area.box().width(), area.box().height()) / 120));
  }

  String describe(int position) {
    return x.describe(position)
        + ", "
        + y.describe(position)
        + looks.describe(position, new HashSet<>(List.of(x.name(), y.name())));
  }

  Colour colourAt(int position) {
    return looks.data().options().colour(pairs.get(looks.pairAt(position)).colour());
  }

  double sizeAt(int position) {
    return scale * looks.sizeFactor(position) * stateSize(state(position));
  }

  double labelSizeAt(int position) {
    return scale * looks.sizeFactor(position) * labelSize;
  }

  void addTo(TableBuilder table, int panel) {
    for (int at = 0; at < rows.size(); at++) {
      int position = rows.at(at);
      if (isDrawn(position)) {
        boolean named = labelled.contains(at);
        table
            .add(panel)
            .add(y.name())
            .add(index.number(at))
            .add(x.value(position))
            .add(y.value(position))
            .add(x.range().coordinate(x.place(position)))
            .add(y.range().coordinate(y.place(position)))
            .add(palette.get(lookAt(position)).symbol().number())
            .add(pairs.get(looks.pairAt(position)).colour().written())
            .add(named ? labelSizeAt(position) : sizeAt(position))
            .add(named ? looks.label(position) : null)
            .add(Censored.SIDES.get(x.censoring(position)))
            .add(Censored.SIDES.get(y.censoring(position)));
      }
    }
  }
}
