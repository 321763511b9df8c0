package org.plotbench.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.chart.PanelGrid;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Scene;

/** One page of a figure, which can be laid out at any size. */
public final class Page {
  private final PageDecor decor;
  private final List<Legend> legends;
  private final Drawing content;
  private final long sheet;

  Page(PageDecor decor, List<Legend> legends, Drawing content, long sheet) {
    this.decor = decor;
    this.legends = legends;
    this.content = content;
    this.sheet = sheet;
  }

  /**
   * The pages of several figures, in which calls that share a grid of {@code plmfg} share pages.
   */
  public static List<Page> compose(List<Figure> figures) {
    List<List<Page>> sheets = new ArrayList<>();
    Map<Long, List<Page>> shared = new HashMap<>();
    for (Page page : figures.stream().flatMap(figure -> figure.pages().stream()).toList()) {
      List<Page> parts =
          page.sheet < 0
              ? new ArrayList<>()
              : shared.computeIfAbsent(page.sheet, key -> new ArrayList<>());
      if (parts.isEmpty()) {
        sheets.add(parts);
      }
      parts.add(page);
    }
    return sheets.stream().map(parts -> parts.size() == 1 ? parts.get(0) : merge(parts)).toList();
  }

  /** One grid for all, so that their boxes line up. Each call's title heads its first panel. */
  private static Page merge(List<Page> parts) {
    Page first = parts.get(0);
    boolean oneSubtitle =
        parts.stream().allMatch(part -> part.decor.subtitle().equals(first.decor.subtitle()));
    Map<Integer, PanelSpec> panels = new TreeMap<>();
    Map<List<String>, Legend> legends = new LinkedHashMap<>();
    for (Page part : parts) {
      var own = new TreeMap<>(((PanelGrid) part.content).panels());
      PanelSpec leading = own.firstEntry().getValue();
      String below =
          Stream.of(leading.heading(), oneSubtitle ? "" : part.decor.subtitle())
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(", "));
      own.put(own.firstKey(), leading.headed((part.decor.title() + "\n" + below).strip()));
      panels.putAll(own);
      for (Legend legend : part.legends) {
        legends.putIfAbsent(
            Stream.concat(Stream.of(legend.title()), legend.keys().stream().map(Legend.Key::label))
                .toList(),
            legend);
      }
    }
    var grid = (PanelGrid) first.content;
    return new Page(
        first.decor.titled("", oneSubtitle ? first.decor.subtitle() : ""),
        List.copyOf(legends.values()),
        PanelGrid.placed(grid.rows(), grid.columns(), panels),
        -1);
  }

  /** The page without its titles, legends and stamp. */
  public Drawing content() {
    return content;
  }

  /** The legends. */
  public List<Legend> legends() {
    return legends;
  }

  /** Lays the page out at a size in pixels of 1/96 inch. */
  public Scene layOut(double width, double height) {
    Canvas canvas = decor.canvas(width, height);
    Box inside = decor.draw(canvas, new Box(0, 0, width, height));
    int decorations = canvas.toScene(width, height).marks().size();
    content.draw(
        canvas,
        decor.legend().map(side -> Legend.place(canvas, inside, legends, side)).orElse(inside));
    return Headings.besideContent(canvas.toScene(width, height), decorations, inside);
  }

  /** Lays out just the content, for a small preview. */
  public Scene thumbnail(double width, double height) {
    Canvas canvas = new Canvas(new TextStyle(8.5, TextStyle.Face.REGULAR, Colour.INK)).bare();
    content.draw(canvas, new Box(0, 0, width, height).inset(5));
    return canvas.toScene(width, height);
  }
}
