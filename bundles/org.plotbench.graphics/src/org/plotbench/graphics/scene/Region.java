package org.plotbench.graphics.scene;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;

/**
 * An invisible area that says what the marks beneath it stand for. The workbench derives picking,
 * brushing, highlighting and tooltips from it. Start with one of the {@code of} methods.
 *
 * @param area where the pointer finds it
 * @param rows the rows it stands for, if any
 * @param highlight draws above the picture if some of those rows are selected
 * @param tooltip what it shows; the numbers of rows and of selected rows are added
 * @param actions what its menu offers; a double click takes the first
 * @param brushable whether a brush takes it too, or only a click
 */
public record Region(
    Shape area,
    @Nullable RowGroup rows,
    BiConsumer<Canvas, Share> highlight,
    Supplier<String> tooltip,
    Supplier<List<Action>> actions,
    boolean brushable)
    implements Mark {
  /** An area without rows, for a tooltip or actions. */
  public static Region of(Shape area) {
    return new Region(area, null, (canvas, share) -> {}, () -> "", List::of, false);
  }

  /** An area that stands for rows; if any is selected it is tinted and outlined. */
  public static Region of(Shape area, RowGroup rows) {
    BiConsumer<Canvas, Share> tint =
        (canvas, share) -> {
          canvas.fill(area, Colour.SELECTION.faded(0.15 + 0.5 * share.fraction()));
          canvas.stroke(area, Pen.of(Colour.SELECTION, 1));
        };
    return new Region(area, rows, tint, () -> "", List::of, true);
  }

  /** A bar or tile, whose selected share is filled from one side. */
  public static Region of(Box box, RowGroup rows, Side filledFrom) {
    return of(box.shape(), rows)
        .highlightedBy(
            (canvas, share) ->
                canvas.fill(share.part(box, filledFrom).shape(), Colour.SELECTION.faded(0.85)));
  }

  /** A line that stands for rows; it is picked within a few pixels and highlighted by redrawing. */
  public static Region of(Shape line, Pen pen, RowGroup rows) {
    Pen stressed = pen.withColour(Colour.SELECTION).withWidth(pen.width() + 0.8);
    return of(new BasicStroke((float) pen.width() + 4).createStrokedShape(line), rows)
        .highlightedBy((canvas, share) -> canvas.stroke(line, stressed));
  }

  /** A label that stands for rows; it is highlighted by redrawing. */
  public static Region of(Text label, RowGroup rows) {
    Shape area = label.outline();
    Text stressed =
        new Text(
            label.shown(),
            label.whole(),
            label.x(),
            label.y(),
            label.style().withColour(Colour.SELECTION),
            label.across(),
            label.down(),
            label.degrees(),
            "");
    return of(area, rows)
        .describedBy(label::whole)
        .highlightedBy(
            (canvas, share) -> {
              canvas.fill(area, Colour.SELECTION.paled(0.9));
              canvas.add(stressed);
            });
  }

  /**
   * The name of a level on an axis or in a legend: a click selects its rows, and nothing lights up.
   */
  public static Region name(Shape area, String level, RowGroup rows) {
    return new Region(area, rows, (canvas, share) -> {}, () -> level, List::of, false);
  }

  /** This region with a highlight of its own. */
  public Region highlightedBy(BiConsumer<Canvas, Share> painter) {
    return new Region(area, rows, painter, tooltip, actions, brushable);
  }

  /** This region with a tooltip of one or more lines. */
  public Region describedBy(Supplier<String> text) {
    return new Region(area, rows, highlight, text, actions, brushable);
  }

  /** This region with actions. */
  public Region offering(Supplier<List<Action>> offered) {
    return new Region(area, rows, highlight, tooltip, offered, brushable);
  }
}
