package org.plotbench.plot.scatter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Placement;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Variable;
import org.plotbench.plot.scatter.internal.layer.FigureLegends;
import org.plotbench.plot.scatter.internal.layer.PanelRecord;
import org.plotbench.plot.scatter.internal.layer.PanelTables;
import org.plotbench.plot.scatter.internal.look.Looks;

/**
 * The panels of one call, with what they share: the size of symbols, legends and tables. Open all
 * panels, then fill them, then {@link #finish}. It serves one call on one thread.
 */
public final class ScatterFigure {
  private static final List<String> TABLES =
      List.of(
          "panels",
              "A line for each panel and y: its page and place, variables, kind and number of rows.",
          "ranges",
              "A line for each variable: its scale, its inner and plot range, and the values beyond.",
          "points",
              "A line for each drawn point: values, plot coordinates, symbol, colour, size and label.",
          "smooth",
              "A line for each point that took part in a smooth, with the smooth's value there.",
          "reflines", "The intercept and slope of each straight reference line.",
          "guides", "The grid and zero lines.",
          "boxes", "A line for each box of a multibox: probabilities, quantiles and width.",
          "boxstats", "A line for each multibox: its place, counts, extremes and median.",
          "pldata", "The variables and the arguments given by row, as evaluated.");

  private final PlotData data;
  private final Looks looks;
  private final List<ScatterPanel> panels = new ArrayList<>();
  private final List<PanelRecord> records = new ArrayList<>();
  private final Map<List<String>, RowSet> extremes = new HashMap<>();
  private final Set<String> unsmoothed = new LinkedHashSet<>();
  private double symbolScale = Double.NaN;

  /** Starts a figure; refuses row arguments that are no colours or symbols. */
  public ScatterFigure(PlotData data) {
    this.data = data;
    looks = new Looks(data);
  }

  /** Describes in a signature the tables that {@link #finish} adds. */
  public static PlotSignature.Builder withTables(PlotSignature.Builder signature) {
    for (int index = 0; index < TABLES.size(); index += 2) {
      signature.table(TABLES.get(index), TABLES.get(index + 1));
    }
    return signature;
  }

  /** The plotting data. */
  public PlotData data() {
    return data;
  }

  /** The panels so far. */
  public List<ScatterPanel> panels() {
    return List.copyOf(panels);
  }

  /** Opens a frame for some rows, with its box, margins, grid and zero lines. All y share it. */
  public ScatterPanel open(PlotVariable x, List<PlotVariable> ys, Positions rows) {
    var record = new PanelRecord(records.size() + 1, x, List.copyOf(ys), rows);
    var panel = new ScatterPanel(this, record);
    records.add(record);
    panels.add(panel);
    return panel;
  }

  /**
   * The median size of symbols as a multiple of the standard one, by the mean number of points in
   * the panels.
   */
  public double symbolScale() {
    if (Double.isNaN(symbolScale)) {
      symbolScale = SharedOptions.symbolScale(data.options(), meanCount());
    }
    return symbolScale;
  }

  private double meanCount() {
    return records.stream()
        .filter(record -> !record.showsName())
        .flatMapToInt(record -> record.ys().stream().mapToInt(record::count))
        .average()
        .orElse(0);
  }

  /**
   * The positions that {@code markextremes} marks for a pair of variables, in all groups together.
   */
  public RowSet extremes(PlotVariable x, PlotVariable y) {
    return extremes.computeIfAbsent(
        List.of(x.name(), y.name()), names -> extremes(x, y, 0).union(extremes(y, x, 1)));
  }

  private RowSet extremes(PlotVariable variable, PlotVariable other, int place) {
    Optional<Column> groups =
        data.find(RowArguments.GROUP)
            .map(Variable::column)
            .filter(column -> records.stream().anyMatch(record -> record.group().isPresent()));
    Extremes rule =
        data.options()
            .get(ScatterOptions.MARK_EXTREMES)
            .find(variable.name(), place)
            .orElse(Extremes.NONE);
    return variable.isFactor()
        ? RowSet.EMPTY
        : rule.among(
            data.size(),
            position ->
                Double.isNaN(other.value(position))
                        || groups.isPresent() && groups.get().isMissing(position)
                    ? Double.NaN
                    : variable.value(position));
  }

  /** Names some points that are too few for a smooth, for one note on all of them. */
  void lacksSmooth(String points) {
    unsmoothed.add(points);
  }

  Looks looks() {
    return looks;
  }

  /**
   * Lays the panels out in their places. Neighbours with the same variable share its axis label.
   * Any legends given are for these pages alone.
   */
  public void place(
      Figure.Builder figure, Placement placement, List<ScatterPanel> placed, Legend... own) {
    Map<Placement.Slot, ScatterPanel> bySlot = new HashMap<>();
    IntStream.range(0, placed.size())
        .forEach(index -> bySlot.put(placement.slots().get(index), placed.get(index)));
    List<PanelSpec> specs = new ArrayList<>();
    for (int index = 0; index < placed.size(); index++) {
      ScatterPanel panel = placed.get(index);
      Placement.Slot slot = placement.slots().get(index);
      ScatterPanel left =
          bySlot.get(new Placement.Slot(slot.page(), slot.row(), slot.column() - 1));
      ScatterPanel below =
          bySlot.get(new Placement.Slot(slot.page(), slot.row() + 1, slot.column()));
      PanelSpec spec = panel.spec();
      if (left != null && left.y() == panel.y()) {
        spec = spec.with(Side.LEFT, spec.axes().get(Side.LEFT).titled(""));
      }
      if (below != null && below.x() == panel.x()) {
        spec = spec.with(Side.BOTTOM, spec.axes().get(Side.BOTTOM).titled(""));
      }
      specs.add(spec);
      panel.placeAt(slot);
    }
    figure.panels(placement, specs, own);
  }

  /** The table {@code panels}, for a plot that adds columns of its own. */
  public DataSet panelsTable() {
    return tables().panels();
  }

  /** Adds the legends and the tables, and the note on missing smooths. */
  public void finish(Figure.Builder figure) {
    if (!unsmoothed.isEmpty()) {
      data.notes()
          .add(
              "No smooth for "
                  + Notes.listed(unsmoothed.size(), List.copyOf(unsmoothed)::get)
                  + ": fewer than "
                  + data.options().get(ScatterOptions.SMOOTH_FEWEST)
                  + " points.");
    }
    FigureLegends.of(looks, records, symbolScale()).forEach(figure::legend);
    PanelTables tables = tables();
    figure
        .rows(data.rows())
        .table("panels", tables::panels)
        .table("ranges", tables::ranges)
        .table("points", tables::points)
        .table("smooth", tables::smooths)
        .table("reflines", tables::referenceLines)
        .table("guides", tables::guides)
        .table("boxes", tables::boxes)
        .table("boxstats", tables::boxStatistics)
        .table("pldata", tables::plottingData);
  }

  private PanelTables tables() {
    return new PanelTables(
        data, List.copyOf(records), symbolScale() / data.options().get(SharedOptions.BASIC_SIZE));
  }
}
