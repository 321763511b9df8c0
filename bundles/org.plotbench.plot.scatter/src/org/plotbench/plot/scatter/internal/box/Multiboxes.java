package org.plotbench.plot.scatter.internal.box;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.data.Range;
import org.plotbench.data.TableBuilder;
import org.plotbench.plot.scatter.MultiboxStyle;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.stats.OrderStatistics;

/**
 * The multiboxes of a panel: histograms whose class limits are quantiles, with areas proportional
 * to the number of rows.
 */
public final class Multiboxes {
  private static final double NORMAL_DEVIATION = 1.4826;
  private static final int SMALL_GROUP = 20;

  private final PlotVariable factor;
  private final PlotVariable number;
  private final Positions rows;
  private final MultiboxStyle style;
  private final FactorColumn sides;
  private final int sideCount;
  private final double[] probabilities;
  private final List<Batch> batches;
  private final double leastHeight;
  private final double areaPerRow;

  /** Where a group's boxes lie from its position. */
  enum Facing {
    BOTH,
    LEFT,
    RIGHT
  }

  public Multiboxes(
      PlotData data,
      PlotVariable factor,
      PlotVariable number,
      Positions rows,
      MultiboxStyle style) {
    this.factor = factor;
    this.number = number;
    this.rows = rows;
    this.style = style;
    sides =
        style.sides().map(variable -> variable.column().asFactor()).orElse(FactorColumn.ofText());
    sideCount = style.sides().isPresent() ? 2 : 1;
    int groups = factor.levels().size() * sideCount;
    int[] missing = new int[groups];
    double[][] values = gather(missing);
    probabilities =
        probabilities(
            style.probabilities(),
            Stream.of(values)
                .mapToInt(group -> group.length)
                .filter(size -> size > 0)
                .average()
                .orElse(0));
    double[] wanted = probabilities;
    batches = Parallel.map(groups, group -> Batch.of(values[group], missing[group], wanted));
    List<Batch> filled = batches.stream().filter(batch -> batch.count() > 0).toList();
    double spread =
        NORMAL_DEVIATION * filled.stream().mapToDouble(Batch::medianDeviation).average().orElse(0);
    spread =
        spread > 0 ? spread : filled.stream().mapToDouble(Batch::meanDeviation).average().orElse(0);
    double height =
        !Double.isNaN(style.leastHeight())
            ? style.leastHeight()
            : data.options().get(ScatterOptions.BOX_HEIGHT)
                * OrderStatistics.of(filled.stream().mapToDouble(Batch::interquartile).toArray())
                    .median();
    leastHeight =
        height > 0
            ? height
            : 0.01 * filled.stream().map(Batch::range).reduce(Range.EMPTY, Range::union).length();
    areaPerRow =
        style.width() * spread / sideCount / filled.stream().mapToInt(Batch::count).max().orElse(1);
  }

  private double[][] gather(int[] missing) {
    int[] counts = new int[missing.length];
    for (int index = 0; index < rows.size(); index++) {
      int group = groupAt(rows.at(index));
      if (group >= 0) {
        (Double.isNaN(number.value(rows.at(index))) ? missing : counts)[group]++;
      }
    }
    Memory.require(8.0 * rows.size(), "The multibox plot");
    double[][] values = new double[counts.length][];
    Arrays.setAll(values, group -> new double[counts[group]]);
    for (int index = 0; index < rows.size(); index++) {
      int group = groupAt(rows.at(index));
      double value = number.value(rows.at(index));
      if (group >= 0 && !Double.isNaN(value)) {
        values[group][--counts[group]] = value;
      }
    }
    return values;
  }

  private static double[] probabilities(List<Double> given, double meanSize) {
    List<Double> half =
        !given.isEmpty()
            ? given
            : meanSize < SMALL_GROUP
                ? List.of(0.05, 0.25, 0.5)
                : List.of(0.025, 0.05, 0.125, 0.25, 0.375, 0.5);
    boolean mirrored = half.stream().allMatch(probability -> probability <= 0.5);
    return Stream.concat(
            half.stream(),
            half.stream().filter(probability -> mirrored).map(probability -> 1 - probability))
        .mapToDouble(Double::doubleValue)
        .sorted()
        .distinct()
        .toArray();
  }

  /** The group of a position, or -1. */
  int groupAt(int position) {
    double level = factor.value(position);
    int side = sideCount == 1 ? 0 : sides.code(position);
    return Double.isNaN(level) || side < 0 ? -1 : ((int) level - 1) * sideCount + side;
  }

  public MultiboxStyle style() {
    return style;
  }

  PlotVariable number() {
    return number;
  }

  Positions rows() {
    return rows;
  }

  List<Batch> batches() {
    return batches;
  }

  double[] probabilities() {
    return probabilities;
  }

  double leastHeight() {
    return leastHeight;
  }

  /** The width beyond which a box is drawn in black. */
  double cap() {
    return 1.0 / sideCount;
  }

  private boolean isBackToBack() {
    return style.backToBack() && sideCount == 1 && batches.size() == 2;
  }

  double position(int group) {
    return isBackToBack() ? 1.5 : factor.levels().get(group / sideCount).value();
  }

  /** Where the axis of a row's multibox stands; NaN if it is in none. */
  public double placeOf(int position) {
    int group = groupAt(position);
    return group < 0 ? Double.NaN : position(group);
  }

  Facing facing(int group) {
    if (sideCount == 1 && !isBackToBack()) {
      return Facing.BOTH;
    }
    return group % 2 == 0 ? Facing.LEFT : Facing.RIGHT;
  }

  String name(int group) {
    return level(group) + (sideCount == 1 ? "" : ", " + sides.levels().get(group % 2));
  }

  int boxCount(int group) {
    return batches.get(group).range().length() > 0 ? probabilities.length - 1 : 0;
  }

  /** The width before the cap, in units of the distance between levels. */
  double width(int group, int box) {
    Batch batch = batches.get(group);
    return area(batch.count() * (probabilities[box + 1] - probabilities[box]))
        / Math.max(batch.quantiles()[box + 1] - batch.quantiles()[box], leastHeight);
  }

  double area(double count) {
    return areaPerRow * count;
  }

  private String level(int group) {
    return factor.levels().get(group / sideCount).label();
  }

  private TableBuilder start(TableBuilder table, int panel, int group) {
    return table
        .add(panel)
        .add(level(group))
        .add(sideCount == 1 ? null : sides.levels().get(group % 2));
  }

  public void addBoxesTo(TableBuilder table, int panel) {
    for (int group = 0; group < batches.size(); group++) {
      double[] quantiles = batches.get(group).quantiles();
      for (int box = 0; box < boxCount(group); box++) {
        start(table, panel, group)
            .add(box + 1)
            .add(probabilities[box])
            .add(probabilities[box + 1])
            .add(quantiles[box])
            .add(quantiles[box + 1])
            .add(width(group, box))
            .add(width(group, box) > cap());
      }
    }
  }

  public void addStatisticsTo(TableBuilder table, int panel) {
    for (int group = 0; group < batches.size(); group++) {
      Batch batch = batches.get(group);
      if (batch.count() + batch.missing() > 0) {
        start(table, panel, group)
            .add(position(group))
            .add(facing(group).name().toLowerCase(Locale.ROOT))
            .add(batch.count())
            .add(batch.missing())
            .add(batch.range().low())
            .add(batch.median())
            .add(batch.range().high())
            .add(batch.outliers());
      }
    }
  }
}
