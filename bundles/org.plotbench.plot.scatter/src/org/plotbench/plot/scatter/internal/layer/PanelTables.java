package org.plotbench.plot.scatter.internal.layer;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.RowSet;
import org.plotbench.data.Spelling;
import org.plotbench.data.TableBuilder;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.plot.Variable;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.Smooth;
import org.plotbench.stats.Ranks;

/**
 * The numbers behind a figure's panels.
 *
 * @param data the plotting data
 * @param records the panels
 * @param cex the median size of symbols
 */
public record PanelTables(PlotData data, List<PanelRecord> records, double cex) {
  public DataSet panels() {
    var table =
        new TableBuilder(
            "panel", "page", "gridrow", "gridcol", "xvar", "yvar", "group", "kind", "n", "cex");
    for (PanelRecord panel : records) {
      for (PlotVariable y : panel.ys()) {
        table
            .add(panel.number())
            .add(panel.slot().page() + 1)
            .add(panel.slot().row() + 1)
            .add(panel.slot().column() + 1)
            .add(panel.x().name())
            .add(y.name())
            .add(panel.group().orElse(null))
            .add(panel.kind())
            .add(panel.showsName() ? Double.NaN : panel.count(y))
            .add(panel.showsName() ? Double.NaN : cex);
      }
    }
    return table.build();
  }

  public DataSet ranges() {
    var table =
        new TableBuilder(
            "variable",
            "scale",
            "min",
            "max",
            "innerlow",
            "innerhigh",
            "plotlow",
            "plothigh",
            "nlow",
            "nhigh");
    for (PlotVariable variable : variables()) {
      Range inner = variable.range().inner();
      Range plot = variable.range().plot();
      table
          .add(variable.name())
          .add(variable.scale().name())
          .add(variable.whole().low())
          .add(variable.whole().high())
          .add(inner.low())
          .add(inner.high())
          .add(plot.low())
          .add(plot.high())
          .add(
              RowSet.where(
                      data.size(),
                      position -> !variable.isFactor() && variable.value(position) < inner.low())
                  .count())
          .add(
              RowSet.where(
                      data.size(),
                      position -> !variable.isFactor() && variable.value(position) > inner.high())
                  .count());
    }
    return table.build();
  }

  private Collection<PlotVariable> variables() {
    Map<String, PlotVariable> byName = new LinkedHashMap<>();
    Stream.concat(
            records.stream().map(PanelRecord::x),
            records.stream().flatMap(panel -> panel.ys().stream()))
        .forEach(variable -> byName.putIfAbsent(variable.name(), variable));
    return byName.values();
  }

  public DataSet points() {
    var table =
        new TableBuilder(
            "panel", "yvar", "row", "x", "y", "px", "py", "pch", "col", "size", "label", "xcens",
            "ycens");
    records.forEach(panel -> panel.points().forEach(layer -> layer.addTo(table, panel.number())));
    return table.build();
  }

  public DataSet smooths() {
    var table = new TableBuilder("panel", "yvar", "group", "row", "x", "y", "span", "drawn");
    Optional<Column> weights = data.find(RowArguments.SMOOTH_WEIGHTS).map(Variable::column);
    for (PanelRecord panel : records) {
      for (PanelRecord.Smoothed each : panel.smooths()) {
        Smooth smooth = each.smooth();
        IntToDoubleFunction drawn = panel.drawnX(each.y());
        double[] x =
            NumberColumn.generate(
                    smooth.rows().size(),
                    smooth
                        .rows()
                        .pick(
                            position ->
                                weights.isEmpty() || weights.get().isPresent(position)
                                    ? drawn.applyAsDouble(position)
                                    : Double.NaN))
                .numbers();
        String group =
            smooth.level() < 0
                ? null
                : data.find(RowArguments.SMOOTH_GROUP)
                    .orElseThrow()
                    .column()
                    .asFactor()
                    .levels()
                    .get(smooth.level());
        for (int index : Ranks.order(x)) {
          table
              .add(panel.number())
              .add(each.y().name())
              .add(group)
              .add(data.rows().number(smooth.rows().at(index)))
              .add(x[index])
              .add(smooth.curve().applyAsDouble(x[index]))
              .add(smooth.span())
              .add(each.drawn().contains(x[index]));
        }
      }
    }
    return table.build();
  }

  public DataSet referenceLines() {
    var table = new TableBuilder("panel", "yvar", "intercept", "slope");
    records.forEach(
        panel ->
            panel
                .references()
                .forEach(
                    each ->
                        table
                            .add(panel.number())
                            .add(each.y().name())
                            .add(each.line().intercept())
                            .add(each.line().slope())));
    return table.build();
  }

  public DataSet guides() {
    var table = new TableBuilder("panel", "kind", "axis", "at");
    records.forEach(
        panel ->
            FramePainter.guides(panel, data.options())
                .forEach(
                    guide ->
                        table
                            .add(panel.number())
                            .add(guide.zero() ? "zero" : "grid")
                            .add(guide.vertical() ? "x" : "y")
                            .add(guide.at())));
    return table.build();
  }

  public DataSet boxes() {
    var table =
        new TableBuilder(
            "panel", "level", "level2", "box", "plow", "phigh", "low", "high", "width", "capped");
    records.forEach(
        panel -> panel.boxes().forEach(boxes -> boxes.addBoxesTo(table, panel.number())));
    return table.build();
  }

  public DataSet boxStatistics() {
    var table =
        new TableBuilder(
            "panel",
            "level",
            "level2",
            "at",
            "side",
            "n",
            "missing",
            "min",
            "median",
            "max",
            "outliers");
    records.forEach(
        panel -> panel.boxes().forEach(boxes -> boxes.addStatisticsTo(table, panel.number())));
    return table.build();
  }

  public DataSet plottingData() {
    Map<String, Column> columns = new LinkedHashMap<>();
    for (PlotVariable variable : variables()) {
      columns.put(
          variable.name(),
          variable
              .given()
              .filter(given -> !variable.scale().transforms())
              .map(given -> given.variable().column())
              .orElseGet(() -> NumberColumn.generate(data.size(), variable.values())));
    }
    records.stream()
        .flatMap(panel -> panel.boxes().stream())
        .flatMap(boxes -> boxes.style().sides().stream())
        .forEach(sides -> columns.put(sides.name(), sides.column()));
    for (Parameter<Value.Vector> argument :
        List.of(
            RowArguments.SIZE,
            RowArguments.COLOUR,
            RowArguments.SYMBOL,
            RowArguments.LABEL,
            RowArguments.GROUP,
            RowArguments.SMOOTH_GROUP)) {
      data.find(argument)
          .map(Variable::column)
          .ifPresent(
              column ->
                  columns.put(
                      "(" + argument.name() + ")",
                      column.size() == data.size() ? column : column.take(new int[data.size()])));
    }
    Iterator<String> names =
        Spelling.unique(Stream.concat(Stream.of("row"), columns.keySet().stream()).toList())
            .iterator();
    Map<String, Column> all = new LinkedHashMap<>(Map.of(names.next(), data.rows().numbers()));
    columns.values().forEach(column -> all.put(names.next(), column));
    return DataSet.of(all);
  }
}
