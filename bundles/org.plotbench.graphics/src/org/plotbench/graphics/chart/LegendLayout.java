package org.plotbench.graphics.chart;

import java.util.ArrayList;
import java.util.List;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Text;

/** Sets legends in columns beside a picture, or in lines above or below it. */
final class LegendLayout {
  private static final double MOST_OF_THE_PAGE = 0.32;

  private final Canvas canvas;
  private final TextStyle style;
  private final double glyphWidth;
  private final double pitch;
  private final List<Item> items = new ArrayList<>();

  private record Item(Legend.Key key, boolean isTitle, boolean startsLegend) {}

  LegendLayout(Canvas canvas, List<Legend> legends) {
    this.canvas = canvas;
    style = canvas.textStyle().small();
    pitch = 1.22 * style.height();
    double largest =
        legends.stream()
            .flatMap(legend -> legend.keys().stream())
            .mapToDouble(Legend.Key::size)
            .max()
            .orElse(0);
    glyphWidth =
        Math.max(1.7 * style.size(), Math.min(4 * style.size(), largest * canvas.symbolSize()));
    for (Legend legend : legends) {
      int first = items.size();
      if (!legend.title().isEmpty()) {
        items.add(new Item(Legend.Key.remark(legend.title()), true, true));
      }
      legend.keys().forEach(key -> items.add(new Item(key, false, items.size() == first)));
    }
  }

  Box place(Box box, Side side) {
    double most = MOST_OF_THE_PAGE * (side.isHorizontal() ? box.height() : box.width());
    if (most < (side.isHorizontal() ? pitch : glyphWidth + 2.5 * style.size())
        || box.height() < 2 * pitch) {
      canvas.note("There is no room for the legend at this size.");
      return box;
    }
    List<Box> places =
        side.isHorizontal() ? inLines(box.width(), most) : inColumns(most, box.height());
    double depth =
        places.stream().mapToDouble(side.isHorizontal() ? Box::bottom : Box::right).max().orElse(0);
    Box strip = box.strip(side, depth);
    for (int index = 0; index < places.size(); index++) {
      Box at = places.get(index);
      int left = items.size() - index;
      boolean cut = index == places.size() - 1 && left > 1;
      Item item =
          cut ? new Item(Legend.Key.remark("+" + left + " more"), false, false) : items.get(index);
      draw(
          item, new Box(strip.left() + at.left(), strip.top() + at.top(), at.width(), at.height()));
    }
    if (places.size() < items.size()) {
      canvas.note("The legend is cut short at this size.");
    }
    return box.without(side, depth + style.size());
  }

  private List<Box> inColumns(double mostWidth, double height) {
    double width = Math.min(mostWidth, items.stream().mapToDouble(this::width).max().orElse(0));
    List<Box> places = new ArrayList<>();
    double left = 0;
    double top = 0;
    for (Item item : items) {
      top += item.startsLegend() && top > 0 ? 0.6 * pitch : 0;
      if (top + height(item) > height) {
        left += width + style.size();
        top = 0;
      }
      if (left + width > mostWidth) {
        break;
      }
      places.add(new Box(left, top, width, height(item)));
      top += height(item);
    }
    return places;
  }

  private List<Box> inLines(double width, double mostHeight) {
    double height = Math.min(mostHeight, items.stream().mapToDouble(this::height).max().orElse(0));
    List<Box> places = new ArrayList<>();
    double left = 0;
    double top = 0;
    for (Item item : items) {
      double wide = Math.min(width, width(item));
      left += item.startsLegend() && left > 0 ? style.size() : 0;
      if (left + wide > width) {
        top += height;
        left = 0;
      }
      if (top + height > mostHeight) {
        break;
      }
      places.add(new Box(left, top, wide, height));
      left += wide + 0.8 * style.size();
    }
    return places;
  }

  private double indent(Item item) {
    return item.key().glyph() == null ? 0 : glyphWidth + 0.3 * style.size();
  }

  private double width(Item item) {
    return indent(item) + (item.isTitle() ? style.bold() : style).width(item.key().label());
  }

  private double height(Item item) {
    return Math.max(pitch, Math.min(glyphWidth, item.key().size() * canvas.symbolSize()) + 3);
  }

  private void draw(Item item, Box box) {
    Legend.Key key = item.key();
    Drawing glyph = key.glyph();
    if (glyph != null) {
      glyph.draw(canvas, box.strip(Side.LEFT, glyphWidth));
    }
    canvas.add(
        Text.at(
                key.label(),
                box.left() + indent(item),
                box.centreY(),
                item.isTitle() ? style.bold() : style)
            .anchored(0, 0.5)
            .within(box.width() - indent(item)));
    RowGroup rows = key.rows();
    if (rows != null) {
      canvas.add(Region.name(box.shape(), key.label(), rows));
    }
  }
}
