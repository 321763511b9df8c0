package org.plotbench.graphics.internal.paint;

import java.awt.Rectangle;

/** The pixels of an image, and the part of them that may be painted. */
public record PixelTarget(int[] pixels, int width, Rectangle clip, boolean opaque) {
  int height() {
    return pixels.length / width;
  }

  /** Lays a colour over a pixel, with an opacity from 0 to 255. */
  public void blend(int at, int rgb, int opacity) {
    int under = pixels[at];
    int total = opaque ? 255 : opacity + (under >>> 24) * (255 - opacity) / 255;
    if (opacity > 0) {
      int share = opaque ? opacity + (opacity >> 7) : 256 * opacity / total;
      int redBlue = (rgb & 0xFF00FF) * share + (under & 0xFF00FF) * (256 - share) >>> 8 & 0xFF00FF;
      int green = (rgb & 0xFF00) * share + (under & 0xFF00) * (256 - share) >>> 8 & 0xFF00;
      pixels[at] = total << 24 | redBlue | green;
    }
  }
}
