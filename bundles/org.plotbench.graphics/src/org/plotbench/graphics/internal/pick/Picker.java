package org.plotbench.graphics.internal.pick;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.render.Selection;
import org.plotbench.graphics.scene.Action;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;

/** Answers what a click, a brush or a resting pointer finds in a scene. */
public final class Picker {
  private static final int MOST_NAMED = 5;

  private final Scene scene;
  private final List<PointGrid> layers;
  private final List<Region> topFirst;
  private final Set<RowOrigin> origins = new LinkedHashSet<>();

  public Picker(Scene scene, List<PointGrid> layers) {
    this.scene = scene;
    this.layers = layers;
    topFirst = scene.all(Region.class);
    Collections.reverse(topFirst);
    layers.forEach(layer -> origins.add(layer.points().rows().origin()));
    groups(topFirst).forEach(group -> origins.add(group.rows().origin()));
    scene.all(Mark.Overlay.class).forEach(overlay -> origins.add(overlay.rows().origin()));
  }

  public Set<RowOrigin> origins() {
    return Collections.unmodifiableSet(origins);
  }

  public void prepare() {
    for (RowGroup group : groups(topFirst)) {
      if (group instanceof RowGroup.OfCells some) {
        some.cells().totals();
      }
    }
  }

  public Selection rowsIn(Shape area) {
    Selection found =
        rowsOf(
            topFirst.stream()
                .filter(region -> region.brushable() && touches(area, region.area()))
                .toList());
    for (PointGrid layer : layers) {
      found = found.plus(layer.points().rows(), layer.positionsIn(area));
    }
    return found;
  }

  public Selection rowsAt(double x, double y) {
    return nearest(x, y)
        .map(hit -> Selection.NONE.plus(hit.points().rows(), hit.positions()))
        .orElseGet(
            () ->
                rowsOf(regionsAt(x, y).filter(region -> region.rows() != null).limit(1).toList()));
  }

  public List<Action> actionsAt(double x, double y) {
    return regionsAt(x, y)
        .map(region -> region.actions().get())
        .filter(actions -> !actions.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  public String tooltipAt(double x, double y, Shares shares) {
    return nearest(x, y)
        .map(Picker::describe)
        .or(
            () ->
                regionsAt(x, y)
                    .map(region -> describe(region, shares))
                    .filter(text -> !text.isEmpty())
                    .findFirst())
        .or(
            () ->
                scene.all(Text.class).stream()
                    .filter(
                        text -> !text.shown().equals(text.whole()) && text.outline().contains(x, y))
                    .map(Text::whole)
                    .findFirst())
        .orElse("");
  }

  private static String describe(PointGrid.Hit hit) {
    Points points = hit.points();
    int count = hit.positions().count();
    var text = new StringJoiner("\n");
    if (count > 1) {
      text.add(Notes.count(count, "row"));
    }
    for (int position : Arrays.copyOf(hit.positions().toArray(), Math.min(count, MOST_NAMED))) {
      String number = Integer.toString(points.rows().number(position));
      String label = points.label(position);
      String values = points.description(position);
      text.add(
          "Row "
              + number
              + (label.equals(number) ? "" : " (" + label + ")")
              + (values.isEmpty() ? "" : ": " + values));
    }
    return text + (count > MOST_NAMED ? "\n…" : "");
  }

  private static String describe(Region region, Shares shares) {
    String rows =
        region.rows() instanceof RowGroup.One one
            ? "Row " + one.rows().number(one.position())
            : shares
                .of(region)
                .map(
                    share ->
                        Notes.count(share.total(), "row")
                            + (share.selected() == 0
                                ? ""
                                : ", " + Numbers.grouped(share.selected()) + " selected"))
                .orElse("");
    return (region.tooltip().get() + "\n" + rows).strip();
  }

  private Optional<PointGrid.Hit> nearest(double x, double y) {
    return layers.stream()
        .flatMap(layer -> layer.nearest(x, y).stream())
        .min(Comparator.comparingDouble(PointGrid.Hit::distance));
  }

  private Stream<Region> regionsAt(double x, double y) {
    return topFirst.stream().filter(region -> region.area().contains(x, y));
  }

  private static boolean touches(Shape area, Shape region) {
    if (area instanceof Rectangle2D rectangle) {
      return region.intersects(rectangle);
    }
    if (!area.intersects(region.getBounds2D())) {
      return false;
    }
    var common = new Area(region);
    common.intersect(new Area(area));
    return !common.isEmpty();
  }

  private static List<RowGroup> groups(List<Region> regions) {
    return regions.stream().flatMap(region -> Stream.ofNullable(region.rows())).toList();
  }

  /** One pass over the rows for each division, however many of its cells are taken. */
  private static Selection rowsOf(List<Region> regions) {
    Map<RowIndex, BitSet> singles = new LinkedHashMap<>();
    Map<Cells, boolean[]> taken = new LinkedHashMap<>();
    for (RowGroup group : groups(regions)) {
      if (group instanceof RowGroup.One one) {
        singles.computeIfAbsent(one.rows(), rows -> new BitSet()).set(one.position());
      } else if (group instanceof RowGroup.OfCells some) {
        boolean[] cells =
            taken.computeIfAbsent(some.cells(), division -> new boolean[division.count()]);
        Arrays.stream(some.members()).forEach(cell -> cells[cell] = true);
      }
    }
    Selection found = Selection.NONE;
    for (var entry : singles.entrySet()) {
      found = found.plus(entry.getKey(), RowSet.ofWords(entry.getValue().toLongArray()));
    }
    for (var entry : taken.entrySet()) {
      Cells cells = entry.getKey();
      boolean[] wanted = entry.getValue();
      found = found.plus(cells.rows(), cells.positionsIn(cell -> wanted[cell]));
    }
    return found;
  }
}
