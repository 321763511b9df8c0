package org.plotbench.project.view;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Theme;
import org.plotbench.plot.Page;

/**
 * From pages to pixels for one view. Each stage is redone only when its own input changes: a resize
 * only lays out, and a brush only repaints the highlight. One thread at a time may use it.
 */
public final class PlotPipeline {
  private @Nullable Page page;
  private @Nullable Screen screen;
  private @Nullable LiveScene live;

  /**
   * Where a picture is shown.
   *
   * @param width in pixels of 1/96 inch
   * @param height likewise
   * @param scale device pixels to each of those
   * @param theme light or dark
   */
  public record Screen(int width, int height, double scale, Theme theme) {}

  /** The page, laid out and painted for a screen. */
  public LiveScene show(Page wanted, Screen on) {
    LiveScene known = live;
    if (known == null || wanted != page || !on.equals(screen)) {
      known = new LiveScene(wanted.layOut(on.width(), on.height()), on.scale(), on.theme());
      live = known;
      page = wanted;
      screen = on;
    }
    return known;
  }

  /** The pixels of a picture as SWT takes them without converting: blue, green, red, unused. */
  public static byte[] bytes(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    byte[] bytes = new byte[Integer.BYTES * pixels.length];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(pixels);
    return bytes;
  }
}
