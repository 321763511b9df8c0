package org.plotbench.plot.scatter.internal.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.plot.Placement;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.ReferenceLines;
import org.plotbench.plot.scatter.Smooth;
import org.plotbench.plot.scatter.internal.box.Multiboxes;

/** What a panel shows, kept for the tables and legends. */
public final class PanelRecord {
  /** More points than this hide the lines behind them, and leave little room for labels. */
  public static final int CROWD = 5000;

  private final int number;
  private final PlotVariable x;
  private final List<PlotVariable> ys;
  private final Positions rows;
  private final Map<PlotVariable, Integer> counts = new ConcurrentHashMap<>();
  private final List<PointLayer> points = new ArrayList<>();
  private final List<Smoothed> smooths = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();
  private final List<Multiboxes> boxes = new ArrayList<>();
  private Optional<String> group = Optional.empty();
  private String kind = "";
  private boolean showsName;
  private boolean joined;
  private Placement.Slot slot = new Placement.Slot(0, 0, 0);

  /**
   * A smooth in its panel.
   *
   * @param y its variable
   * @param smooth the smooth
   * @param drawn the x over which it is drawn
   */
  public record Smoothed(PlotVariable y, Smooth smooth, Range drawn) {}

  /**
   * A straight reference line.
   *
   * @param y its variable
   * @param line the line
   */
  public record Reference(PlotVariable y, ReferenceLines.Straight line) {}

  public PanelRecord(int number, PlotVariable x, List<PlotVariable> ys, Positions rows) {
    this.number = number;
    this.x = x;
    this.ys = ys;
    this.rows = rows;
  }

  public int number() {
    return number;
  }

  public PlotVariable x() {
    return x;
  }

  public List<PlotVariable> ys() {
    return ys;
  }

  public Positions rows() {
    return rows;
  }

  public Optional<String> group() {
    return group;
  }

  public boolean showsName() {
    return showsName;
  }

  public IntToDoubleFunction drawnX(PlotVariable y) {
    return y.isComplete()
        ? x.values()
        : position -> Double.isNaN(y.value(position)) ? Double.NaN : x.value(position);
  }

  public int count(PlotVariable y) {
    return counts.computeIfAbsent(
        y,
        key -> {
          IntToDoubleFunction drawn = rows.pick(drawnX(y));
          return x.isComplete() && y.isComplete()
              ? rows.size()
              : RowSet.where(rows.size(), index -> !Double.isNaN(drawn.applyAsDouble(index)))
                  .count();
        });
  }

  public void setGroup(String level) {
    group = Optional.of(level);
  }

  public void setKind(String name) {
    kind = name;
  }

  public void setSlot(Placement.Slot place) {
    slot = place;
  }

  public void showName() {
    showsName = true;
  }

  public void markJoined() {
    joined = true;
  }

  public void add(PointLayer layer) {
    points.add(layer);
  }

  public void add(Smoothed smooth) {
    smooths.add(smooth);
  }

  public void add(Reference line) {
    references.add(line);
  }

  public void add(Multiboxes added) {
    boxes.add(added);
  }

  public void clear() {
    Stream.of(points, smooths, references, boxes).forEach(List::clear);
  }

  String kind() {
    if (showsName || !kind.isEmpty()) {
      return showsName ? "name" : kind;
    }
    return boxes.isEmpty() ? "points" : "multibox";
  }

  boolean isJoined() {
    return joined;
  }

  Placement.Slot slot() {
    return slot;
  }

  List<PointLayer> points() {
    return points;
  }

  List<Smoothed> smooths() {
    return smooths;
  }

  List<Reference> references() {
    return references;
  }

  List<Multiboxes> boxes() {
    return boxes;
  }
}
