package org.plotbench.graphics.scene;

import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.BiConsumer;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;

/** A part of a scene. Plots make marks through a {@link Canvas}; later releases may add kinds. */
public sealed interface Mark
    permits Text,
        Points,
        Region,
        Viewport,
        Mark.Filled,
        Mark.Stroked,
        Mark.Picture,
        Mark.Clipped,
        Mark.Overlay {
  /**
   * A filled shape.
   *
   * @param shape the shape
   * @param colour its colour
   */
  record Filled(Shape shape, Colour colour) implements Mark {}

  /**
   * A line or outline.
   *
   * @param shape its path
   * @param pen how it is drawn
   */
  record Stroked(Shape shape, Pen pen) implements Mark {}

  /**
   * An image, stretched over a box.
   *
   * @param image the pixels
   * @param box where it goes
   */
  record Picture(BufferedImage image, Box box) implements Mark {}

  /**
   * Marks that show only inside a shape.
   *
   * @param clip the shape
   * @param marks from back to front
   */
  record Clipped(Shape clip, List<Mark> marks) implements Mark {}

  /**
   * Marks that exist only for selected rows, such as a label that was thinned out.
   *
   * @param rows the rows it speaks of
   * @param painter draws above the picture, given the selected positions of those rows
   * @param followsHover whether a row under the pointer counts as selected for the moment
   */
  record Overlay(RowIndex rows, BiConsumer<Canvas, RowSet> painter, boolean followsHover)
      implements Mark {}
}
