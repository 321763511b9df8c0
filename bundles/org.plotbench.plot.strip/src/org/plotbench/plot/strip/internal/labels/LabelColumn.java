package org.plotbench.plot.strip.internal.labels;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.plot.Variable;
import org.plotbench.plot.strip.internal.ValueAxis;
import org.plotbench.stats.Ranks;
import org.plotbench.stats.Separation;

/** One column of points, and the places of their labels at any size. */
final class LabelColumn {
  /** The distance at which lines of text just do not touch, in font sizes. */
  private static final double CLOSEST = 0.93;

  /** Of the axis; larger type would reach through the frame at the outer ticks. */
  private static final double LARGEST_SHARE = 0.08;

  private static final double SMALLEST_TYPE = 6 * TextStyle.PIXELS_PER_POINT;
  private static final double USUAL_TYPE = 10.5 * TextStyle.PIXELS_PER_POINT;
  private static final double USUAL_HEIGHT = 610;

  private final Labelling labelling;
  private final Variable variable;
  private final double[] values;
  private final int[] sorted;
  private final Optional<double[]> fixed;

  /** A label that is shown, and the pixel on which it is centred. */
  record Place(int position, double y) {}

  private LabelColumn(
      Labelling labelling, Variable variable, double[] values, Optional<double[]> fixed) {
    this.labelling = labelling;
    this.variable = variable;
    this.values = values;
    this.fixed = fixed;
    sorted = Ranks.order(values);
  }

  /** Labels that stay between the axis's outer ticks if they can. */
  static LabelColumn within(Labelling labelling, Variable variable, ValueAxis axis) {
    double[] values = visible(variable, axis);
    int count = RowSet.where(values.length, position -> !Double.isNaN(values[position])).count();
    return new LabelColumn(
        labelling,
        variable,
        values,
        labelling
            .delta()
            .map(
                delta -> {
                  requireFinite(delta, count);
                  return Separation.of(
                          values,
                          delta,
                          fits(count, delta, axis.span()) ? axis.span() : Range.EMPTY)
                      .positions();
                }));
  }

  /** Labels at given positions. */
  static LabelColumn at(
      Labelling labelling, Variable variable, ValueAxis axis, double[] positions) {
    return new LabelColumn(labelling, variable, visible(variable, axis), Optional.of(positions));
  }

  static boolean fits(int count, double delta, Range bounds) {
    return !((count - 1) * delta * (1 - 1e-9) > bounds.length());
  }

  static void requireFinite(double delta, int count) {
    if (Double.isInfinite(delta * count)) {
      throw new Refusal("delta is too large for " + Notes.count(count, "value") + ".");
    }
  }

  private static double[] visible(Variable variable, ValueAxis axis) {
    Column column = variable.column();
    return NumberColumn.generate(
            column.size(),
            position ->
                axis.range().contains(column.number(position))
                    ? column.number(position)
                    : Double.NaN)
        .numbers();
  }

  Variable variable() {
    return variable;
  }

  /** The values by position, NaN for those that are not shown. */
  double[] values() {
    return values;
  }

  int count() {
    return sorted.length;
  }

  /** What the labels take up whatever the size; empty if they adapt to it. */
  Range extent() {
    return fixed.map(Range::of).orElse(Range.EMPTY);
  }

  /**
   * The positions for a table. Those that depend on the size are given for a page 650 pixels high,
   * and are NA for labels that do not fit.
   */
  NumberColumn positions(ValueAxis axis, List<LabelColumn> all) {
    if (fixed.isPresent()) {
      return NumberColumn.of(fixed.get());
    }
    var scale = new Scale(axis.range(), USUAL_HEIGHT, 0);
    TextStyle style =
        type(all, new TextStyle(USUAL_TYPE, TextStyle.Face.REGULAR, Colour.INK), scale, axis);
    double[] positions = new double[values.length];
    Arrays.fill(positions, Double.NaN);
    for (Place place : place(scale, axis, style, RowSet.EMPTY)) {
      double value = values[place.position()];
      positions[place.position()] =
          Math.abs(place.y() - scale.pixel(value)) < 1e-9 ? value : scale.value(place.y());
    }
    return NumberColumn.of(positions);
  }

  /** The largest type, down to six points, in which the labels of some columns fit. */
  static TextStyle type(List<LabelColumn> columns, TextStyle usual, Scale scale, ValueAxis axis) {
    TextStyle small = usual.small();
    double size =
        columns.stream()
            .mapToDouble(column -> column.largestType(small, scale, axis))
            .reduce(LARGEST_SHARE * scale.length(), Math::min);
    return small.scaled(Math.min(1, Math.max(size, SMALLEST_TYPE) / small.size()));
  }

  private double largestType(TextStyle usual, Scale scale, ValueAxis axis) {
    if (labelling.delta().isPresent()) {
      double pixels = labelling.delta().get() / scale.range().length() * scale.length();
      return pixels == 0 ? usual.size() : Math.max(pixels, narrowestGap(scale)) / CLOSEST;
    }
    return usual.size() * pixels(scale, axis).length() / Math.max(1, count() - 1) / distance(usual);
  }

  private double narrowestGap(Scale scale) {
    double[] positions = fixed.orElseThrow();
    return IntStream.range(1, count())
        .mapToDouble(
            rank -> scale.pixel(positions[sorted[rank - 1]]) - scale.pixel(positions[sorted[rank]]))
        .min()
        .orElse(scale.length());
  }

  private double distance(TextStyle style) {
    return Math.max(labelling.spacing() * style.height(), CLOSEST * style.size());
  }

  /** Heights count upwards, so that of equal values the earlier row stays lower. */
  private static Range pixels(Scale scale, ValueAxis axis) {
    return new Range(-scale.pixel(axis.span().low()), -scale.pixel(axis.span().high()));
  }

  /**
   * As many labels as fit. The extremes come first, then the wanted positions, then others evenly
   * by rank.
   */
  List<Place> place(Scale scale, ValueAxis axis, TextStyle style, RowSet wanted) {
    Range room = pixels(scale, axis);
    int capacity =
        (int)
            Math.min(
                count(),
                1
                    + (fixed.isPresent()
                        ? scale.length() / (CLOSEST * style.size())
                        : room.length() / distance(style))
                    + 1e-6);
    Set<Integer> chosen = new LinkedHashSet<>();
    evenly(sorted, Math.min(2, capacity)).forEach(chosen::add);
    int[] preferred =
        Arrays.stream(wanted.toArray())
            .filter(position -> !Double.isNaN(values[position]) && !chosen.contains(position))
            .toArray();
    evenly(preferred, capacity - chosen.size()).forEach(chosen::add);
    if (fixed.isPresent()) {
      evenly(sorted, 8 * capacity).forEach(chosen::add);
      return withoutOverlap(chosen, scale, style);
    }
    // The ends are taken already, so the others are spread between them.
    int[] others =
        Arrays.stream(sorted)
            .filter(position -> count() > 8 * capacity || !chosen.contains(position))
            .toArray();
    int free = capacity - chosen.size();
    IntStream.range(0, free)
        .forEach(
            step -> chosen.add(others[(int) ((step + 1L) * (others.length + 1) / (free + 1)) - 1]));
    int[] shown = chosen.stream().mapToInt(Integer::intValue).sorted().toArray();
    double[] heights =
        Separation.of(
                Arrays.stream(shown)
                    .mapToDouble(position -> -scale.pixel(values[position]))
                    .toArray(),
                distance(style),
                room)
            .positions();
    return IntStream.range(0, shown.length)
        .mapToObj(index -> new Place(shown[index], -heights[index]))
        .toList();
  }

  private static IntStream evenly(int[] positions, int most) {
    return positions.length <= most
        ? Arrays.stream(positions)
        : IntStream.range(0, most)
            .map(
                step ->
                    positions[
                        (int) ((long) step * (positions.length - 1) / Math.max(1, most - 1))]);
  }

  private List<Place> withoutOverlap(Set<Integer> candidates, Scale scale, TextStyle style) {
    double closest = CLOSEST * style.size() - 1e-6;
    TreeMap<Double, Place> kept = new TreeMap<>();
    for (int position : candidates) {
      double y = scale.pixel(fixed.orElseThrow()[position]);
      if (Math.min(y - scale.end(), scale.start() - y) >= 0.35 * style.size()
          && kept.subMap(y - closest, y + closest).isEmpty()) {
        kept.put(y, new Place(position, y));
      }
    }
    return List.copyOf(kept.values());
  }
}
