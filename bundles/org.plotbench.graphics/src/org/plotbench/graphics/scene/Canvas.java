package org.plotbench.graphics.scene;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.TextStyle;

/** Collects the marks of a picture, from back to front. It paints nothing itself. */
public final class Canvas {
  private final TextStyle text;
  private final Spacing spacing;
  private final boolean bare;
  private final List<Mark> marks;
  private final Set<String> notes;

  /** An empty canvas with this ordinary text. */
  public Canvas(TextStyle text) {
    this(text, Spacing.USUAL, false, new ArrayList<>(), new LinkedHashSet<>());
  }

  private Canvas(
      TextStyle text, Spacing spacing, boolean bare, List<Mark> marks, Set<String> notes) {
    this.text = text;
    this.spacing = spacing;
    this.bare = bare;
    this.marks = marks;
    this.notes = notes;
  }

  /** The style of ordinary text, from which all others are derived. */
  public TextStyle textStyle() {
    return text;
  }

  /** The diameter of a standard symbol. */
  public double symbolSize() {
    return 0.6 * text.size();
  }

  /** The distances around panels. */
  public Spacing spacing() {
    return spacing;
  }

  /** Whether the picture is a thumbnail or lies inside another, so that titles are left out. */
  public boolean isBare() {
    return bare;
  }

  /** A canvas that adds to the same picture with other ordinary text. */
  public Canvas withTextStyle(TextStyle other) {
    return new Canvas(other, spacing, bare, marks, notes);
  }

  /** A canvas that adds to the same picture with other distances. */
  public Canvas withSpacing(Spacing other) {
    return new Canvas(text, other, bare, marks, notes);
  }

  /** A canvas that adds to the same picture and {@link #isBare is bare}. */
  public Canvas bare() {
    return new Canvas(text, spacing, true, marks, notes);
  }

  /** Adds any mark. */
  public void add(Mark mark) {
    if (!(mark instanceof Text label && label.shown().isBlank())) {
      marks.add(mark);
    }
  }

  /** Fills a shape, which must not change afterwards. */
  public void fill(Shape shape, Colour colour) {
    add(new Mark.Filled(shape, colour));
  }

  /** Draws along a shape, which must not change afterwards. */
  public void stroke(Shape shape, Pen pen) {
    add(new Mark.Stroked(shape, pen));
  }

  /** Draws a straight line. */
  public void line(double x1, double y1, double x2, double y2, Pen pen) {
    stroke(new Line2D.Double(x1, y1, x2, y2), pen);
  }

  /**
   * Draws a line through points given by position; it breaks where a coordinate is NaN. Points that
   * would not change a pixel are left out, so a line through millions stays small.
   */
  public void polyline(int size, IntToDoubleFunction x, IntToDoubleFunction y, Pen pen) {
    stroke(Polyline.through(size, x, y), pen.type() == LineType.SOLID ? pen.rounded() : pen);
  }

  /** Draws a symbol that stands for no row, as in a legend. */
  public void symbol(double x, double y, PointLook look) {
    Shape shape =
        AffineTransform.getTranslateInstance(x, y)
            .createTransformedShape(look.symbol().shape(look.size()));
    if (look.symbol().isFilled()) {
      fill(shape, look.symbol().isOutlined() ? look.colour().faded(0.45) : look.colour());
    }
    if (look.symbol().isOutlined()) {
      stroke(shape, Pen.of(look.colour(), Math.max(0.8, Math.min(1.3, look.size() / 6))).rounded());
    }
  }

  /** Writes a message in the middle of a box, such as that there is nothing to show. */
  public void message(Box box, String message, Colour colour) {
    TextStyle style = text.withColour(colour);
    double room = box.width() - style.size();
    int fitting = (int) (box.height() / style.height());
    List<String> lines = fitting < 1 ? List.of() : style.wrap(message, room, fitting);
    for (int line = 0; line < lines.size(); line++) {
      double y = box.centreY() + (line - (lines.size() - 1) / 2.0) * style.height();
      add(Text.at(lines.get(line), box.centreX(), y, style).within(room));
    }
  }

  /** Draws marks that show only inside a shape. If the painter throws, none of them is added. */
  public void clipped(Shape clip, Consumer<Canvas> painter) {
    var inner = new Canvas(text, spacing, bare, new ArrayList<>(), notes);
    painter.accept(inner);
    add(new Mark.Clipped(clip, inner.marks));
  }

  /** Adds a note that holds at this size only, such as that labels were thinned. */
  public void note(String note) {
    notes.add(note);
  }

  /** The picture so far. */
  public Scene toScene(double width, double height) {
    return new Scene(width, height, text, List.copyOf(marks), List.copyOf(notes));
  }
}
