package org.plotbench.plot.strip.internal.listing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.plotbench.data.Notes;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.RowLooks;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.Batch;
import org.plotbench.plot.Common;

/**
 * Values in lines and columns, as large as suits the box. Where the smallest type does not fit, the
 * middle gives way to dots.
 */
final class Listing implements Drawing {
  private static final double LARGEST = 1.6;
  private static final double SMALLEST = 6 * TextStyle.PIXELS_PER_POINT;
  private static final double LEADING = 1.3;
  private static final double GUTTER = 1.2;
  private static final int GAP = -1;

  /** More than any page holds. */
  private static final int MOST_AT_AN_END = 10_000;

  private final Batch batch;
  private final int[] order;
  private final int columns;
  private final int lines;
  private final String heading;
  private final CommonDecimals format;
  private final String longest;
  private final RowLooks looks;

  Listing(Batch batch, int[] order, int columns, String heading) {
    this.batch = batch;
    this.order = order;
    this.columns = columns;
    this.heading = heading;
    looks = RowLooks.of(batch.rows());
    lines = (order.length - 1) / columns + 1;
    double[] ends =
        Arrays.stream(abridged(order.length, 2 * MOST_AT_AN_END))
            .filter(place -> place != GAP)
            .mapToDouble(place -> batch.values()[order[place]])
            .toArray();
    format = CommonDecimals.of(Arrays.stream(ends));
    longest =
        Arrays.stream(ends)
            .mapToObj(format::text)
            .max(Comparator.comparingInt(String::length))
            .orElseThrow()
            .replace('−', '+');
  }

  /** The places that are shown when only so many fit. */
  private static int[] abridged(int count, int fitting) {
    if (count <= fitting || fitting < 3) {
      return IntStream.range(0, Math.min(count, fitting)).toArray();
    }
    return IntStream.range(0, fitting)
        .map(
            place ->
                place < fitting / 2 ? place : place == fitting / 2 ? GAP : count - fitting + place)
        .toArray();
  }

  @Override
  public void draw(Canvas canvas, Box box) {
    TextStyle usual = canvas.textStyle();
    double head =
        heading.isEmpty() || canvas.isBare() || box.height() < 4 * usual.height()
            ? 0
            : 1.6 * usual.height();
    double fitting =
        Math.min(
            box.width() / columns / pitch(usual),
            (box.height() - head) / lines / (LEADING * usual.height()));
    TextStyle style =
        usual.scaled(Math.min(LARGEST, Math.max(fitting, Math.min(1, SMALLEST / usual.size()))));
    double width = pitch(style);
    double height = LEADING * style.height();
    int[] across = abridged(columns, (int) (box.width() / width + 1e-6));
    int[] down = abridged(lines, (int) ((box.height() - head) / height + 1e-6));
    if (across.length < columns || down.length < lines) {
      canvas.note(
          "Not all " + Notes.count(order.length, "value") + " fit; the table values has them all.");
    }
    var block =
        new Box(
            box.centreX() - across.length * width / 2,
            box.centreY() + (head - down.length * height) / 2,
            across.length * width,
            down.length * height);
    if (head > 0) {
      canvas.add(
          Text.at(
                  heading,
                  block.centreX(),
                  block.top() - 0.6 * head,
                  usual.withColour(Colour.MUTED))
              .within(box.width())
              .editing(Common.XLAB.name()));
      canvas.line(block.left(), block.top() - 2, block.right(), block.top() - 2, Pen.FRAME);
    }
    for (int line = 0; line < down.length; line++) {
      for (int column = 0; column < across.length; column++) {
        write(
            canvas,
            down[line],
            across[column],
            block.left() + (column + 1) * width - GUTTER * style.size() / 2,
            block.top() + (line + 0.5) * height,
            style);
      }
    }
  }

  private double pitch(TextStyle style) {
    return style.width(longest) + GUTTER * style.size();
  }

  private void write(Canvas canvas, int line, int column, double right, double y, TextStyle style) {
    long place = (long) line * columns + column;
    if (line == GAP || column == GAP) {
      canvas.add(Text.at("…", right, y, style.withColour(Colour.MUTED)).anchored(1, 0.5));
    } else if (place < order.length) {
      int position = order[(int) place];
      RowIndex rows = batch.rows();
      if (!looks.isHidden(position)) {
        Text text =
            Text.at(
                    format.text(batch.values()[position]),
                    right,
                    y,
                    style.withColour(looks.colour(position, style.colour())))
                .anchored(1, 0.5);
        canvas.add(text);
        String name = rows.origin().name(rows.row(position));
        canvas.add(
            Region.of(text, RowGroup.of(rows, position))
                .describedBy(
                    () ->
                        (name.equals(Integer.toString(rows.number(position))) ? "" : name + "\n")
                            + batch.variable().describe(position)));
      }
    }
  }
}
