package org.plotbench.plot.swallowtail.internal.draw;

import java.util.function.IntFunction;
import org.plotbench.data.Numbers;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.swallowtail.StandardLine;

/** The name of a marked unit, and how many others share its value. */
record UnitLabel(StandardLine line, int position, int ties) {
  /** The text; the name gives way before the count of ties. */
  Text text(double x, double y, TextStyle style, double room) {
    String suffix = ties == 0 ? "" : " +" + Numbers.grouped(ties);
    Text name = Text.at(line.unit(position), x, y, style).within(room - style.width(suffix));
    return new Text(
        name.shown().isEmpty() ? "" : name.shown() + suffix,
        name.whole() + suffix,
        x,
        y,
        style,
        0.5,
        0.5,
        0,
        "");
  }

  double width(TextStyle style) {
    return style.width(text(0, 0, style, Double.POSITIVE_INFINITY).shown());
  }

  /** Adds the text, which stands for its row. */
  void add(Canvas canvas, Text text, IntFunction<String> description) {
    canvas.add(text);
    canvas.add(
        Region.of(text, RowGroup.of(line.rows(), position))
            .describedBy(() -> text.whole() + "\n" + description.apply(position)));
  }
}
