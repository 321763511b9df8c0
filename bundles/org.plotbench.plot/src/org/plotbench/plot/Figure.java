package org.plotbench.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.DataSet;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.chart.PanelGrid;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.scene.Action;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.options.Option;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;

/** The result of a plot: its pages, and the numbers behind them. It has no size yet. */
public final class Figure implements Value.Custom {
  private final String name;
  private final List<Page> pages;
  private final Map<String, Supplier<DataSet>> tables;
  private final List<Action> actions;
  private final List<String> zoomArguments;
  private final Options options;
  private final @Nullable RowIndex rows;
  private final @Nullable Value value;

  private Figure(Builder builder, String name, List<Page> pages) {
    this.name = name;
    this.pages = pages;
    tables = Collections.unmodifiableMap(builder.tables);
    actions = List.copyOf(builder.actions);
    zoomArguments = List.copyOf(builder.zoomArguments);
    options = builder.call.options();
    rows = builder.rows;
    value = builder.value;
  }

  /** A few words on its content, for the tab of its view. */
  public String name() {
    return name;
  }

  /** The pages; there is at least one. */
  public List<Page> pages() {
    return pages;
  }

  /** What its view offers wherever the pointer is. */
  public List<Action> actions() {
    return actions;
  }

  /** The arguments that zoom it, besides the limits of its axes. */
  public List<String> zoomArguments() {
    return zoomArguments;
  }

  /** The options that it was computed with. */
  public Options options() {
    return options;
  }

  @Override
  public Optional<RowIndex> rows() {
    return Optional.ofNullable(rows);
  }

  @Override
  public Map<String, Supplier<DataSet>> tables() {
    return tables;
  }

  @Override
  public Value plain() {
    Value result = value;
    return result == null ? this : result;
  }

  @Override
  public String print() {
    return name + "\nTables: " + String.join(", ", tables.keySet());
  }

  @Override
  public String describe() {
    return "a plot";
  }

  /**
   * Collects a figure. The arguments {@code main}, {@code sub} and {@code legend} are applied for
   * it.
   */
  public static final class Builder {
    private final PlotCall call;
    private final PlotSignature signature;
    private final List<Content> contents = new ArrayList<>();
    private final List<Legend> legends = new ArrayList<>();
    private final Map<String, Supplier<DataSet>> tables = new LinkedHashMap<>();
    private final List<Action> actions = new ArrayList<>();
    private final List<String> zoomArguments = new ArrayList<>();
    private String name;
    private String title = "";
    private String subtitle = "";
    private @Nullable RowIndex rows;
    private @Nullable Value value;

    private record Content(Drawing drawing, long sheet, List<Legend> legends) {}

    Builder(PlotCall call, PlotSignature signature, @Nullable RowIndex rows) {
      this.call = call;
      this.signature = signature;
      this.rows = rows;
      name = signature.title();
    }

    /** Sets a few words on the content, for the tab of its view, such as "Ozone ~ Wind". */
    public Builder name(String text) {
      name = text;
      return this;
    }

    /** Sets the title for a call without {@code main}. */
    public Builder title(String text) {
      title = text;
      return this;
    }

    /** Sets the subtitle for a call without {@code sub}. */
    public Builder subtitle(String text) {
      subtitle = text;
      return this;
    }

    /** Adds a legend to every page. */
    public Builder legend(Legend legend) {
      legends.add(legend);
      return this;
    }

    /** Adds a page, with any legends that are for it alone. */
    public Builder page(Drawing drawing, Legend... own) {
      contents.add(new Content(drawing, -1, List.of(own)));
      return this;
    }

    /** Adds a page that only says why there is nothing to show. */
    public Builder emptyPage(String why) {
      return page(
          (canvas, box) -> {
            canvas.stroke(box.shape(), Pen.FRAME);
            canvas.message(box, why, Colour.MUTED);
          });
    }

    /**
     * Adds panels in their places, on as many pages as they take, with any legends for these alone.
     */
    public Builder panels(Placement placement, List<PanelSpec> panels, Legend... own) {
      Map<Integer, Map<Integer, PanelSpec>> byPage = new TreeMap<>();
      for (int index = 0; index < panels.size(); index++) {
        Placement.Slot slot = placement.slots().get(index);
        byPage
            .computeIfAbsent(slot.page(), page -> new TreeMap<>())
            .put(slot.row() * placement.columns() + slot.column(), panels.get(index));
      }
      byPage.forEach(
          (page, placed) ->
              contents.add(
                  new Content(
                      PanelGrid.placed(placement.rows(), placement.columns(), placed),
                      placement.isShared() ? placement.sheet() + page : -1,
                      List.of(own))));
      return this;
    }

    /** Adds a table, which is computed only when asked for. The signature must describe it. */
    public Builder table(String tableName, Supplier<DataSet> table) {
      if (!signature.tables().containsKey(tableName)) {
        throw new IllegalArgumentException(
            "The signature does not describe the table " + tableName);
      }
      tables.put(tableName, table);
      return this;
    }

    /** Adds something that the view offers wherever the pointer is. */
    public Builder action(Action action) {
      actions.add(action);
      return this;
    }

    /**
     * Names an argument that zooms without being an axis's limits, so that resetting the zoom takes
     * it out of the call too.
     */
    public Builder zoomedBy(Parameter<?> argument) {
      zoomArguments.add(argument.name());
      return this;
    }

    /** Names the rows shown, if they did not come from {@link PlotCall#frame}. */
    public Builder rows(RowIndex shown) {
      rows = shown;
      return this;
    }

    /**
     * Makes the call also a value: inside an expression or an assignment it gives that and draws
     * nothing.
     */
    public Builder value(Value result) {
      value = result;
      return this;
    }

    /** Finishes. */
    public Figure build() {
      if (contents.isEmpty()) {
        throw new IllegalStateException("A figure needs a page");
      }
      Options options = call.options();
      tables.put("options", () -> options.table(signature.options().values()));
      RowIndex shown = rows;
      // The plot may list the option with a default of its own.
      Option<?> legend = signature.options().get(call.parameterOf(SharedOptions.LEGEND));
      var decor =
          PageDecor.of(
              options,
              SharedOptions.LEGEND.type().convert(options.value(legend), legend.name()),
              call.find(Common.MAIN).orElse(title),
              call.find(Common.SUB).orElse(subtitle),
              shown == null ? 0 : shown.states().excluded().count());
      List<Page> pages =
          contents.stream()
              .map(
                  content ->
                      new Page(
                          decor,
                          Stream.concat(legends.stream(), content.legends.stream()).toList(),
                          content.drawing,
                          content.sheet))
              .toList();
      return new Figure(
          this, call.find(Common.MAIN).filter(main -> !main.isBlank()).orElse(name), pages);
    }
  }
}
