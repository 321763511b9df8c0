package org.plotbench.graphics.internal.pick;

import java.awt.Rectangle;
import java.util.stream.IntStream;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.internal.paint.PixelTarget;

/**
 * Highlights very many selected points. Stamping them would cover all others, so each pixel is
 * tinted by the selected share of the points around it, as a bar is filled by its share. It works
 * on just the pixels that its layer covers.
 */
final class ShareShading {
  private static final int STEPS = 256;
  private static final int[] OPACITIES =
      IntStream.rangeClosed(0, STEPS)
          .map(step -> (int) (255 * (0.15 + 0.72 * Math.pow((double) step / STEPS, 0.6))))
          .toArray();

  private final int[] places;
  private final Rectangle area;
  private final int radius;
  private final int[] all;

  /**
   * Takes each point's line and column, or -1; the pixels that hold them; and the radius of a point
   * in pixels.
   */
  ShareShading(int[] places, Rectangle bounds, int radius) {
    this.places = places;
    this.radius = radius;
    area =
        new Rectangle(
            bounds.x - radius,
            bounds.y - radius,
            bounds.width + 2 * radius,
            bounds.height + 2 * radius);
    all = around(RowSet.all(places.length));
  }

  void paint(RowSet selected, PixelTarget target, Colour colour) {
    int[] some = around(selected);
    Rectangle visible = area.intersection(target.clip());
    for (int line = visible.y; line < visible.y + visible.height; line++) {
      int at = (line - area.y) * area.width + visible.x - area.x;
      for (int column = visible.x; column < visible.x + visible.width; column++, at++) {
        if (some[at] > 0) {
          target.blend(
              line * target.width() + column,
              colour.argb(),
              OPACITIES[(int) ((float) some[at] / all[at] * STEPS)]);
        }
      }
    }
  }

  /** For each pixel, how many of some points lie within the radius. */
  private int[] around(RowSet positions) {
    int[] counts = new int[area.width * area.height];
    long[] words = positions.words();
    int corner = area.y * area.width + area.x;
    for (int at = 0; at < words.length; at++) {
      for (long word = words[at]; word != 0; word &= word - 1) {
        int place = places[(at << 6) + Long.numberOfTrailingZeros(word)];
        if (place >= 0) {
          counts[(place >>> 16) * area.width + (place & 0xFFFF) - corner]++;
        }
      }
    }
    return spread(spread(counts, 1), area.width);
  }

  /** The margin of the area is empty, so no count spills into the next line. */
  private int[] spread(int[] counts, int stride) {
    int[] sums = counts.clone();
    for (int shift = stride; shift <= radius * stride; shift += stride) {
      for (int at = shift; at < counts.length; at++) {
        sums[at] += counts[at - shift];
        sums[at - shift] += counts[at];
      }
    }
    return sums;
  }
}
