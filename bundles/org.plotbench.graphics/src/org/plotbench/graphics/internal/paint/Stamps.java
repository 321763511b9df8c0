package org.plotbench.graphics.internal.paint;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Canvas;

/**
 * Symbols drawn once and then copied, since rasterising each point's outline costs fifty times as
 * much. Each is kept at sixteen offsets within a pixel, so that points still sit where they belong.
 */
final class Stamps {
  private static final int PHASES = 4;
  private static final int SIZES_PER_PIXEL = 4;

  private final double scale;
  private final Map<Long, Stamp> drawn = new ConcurrentHashMap<>();

  /** The pixels that a symbol covers, relative to the one that holds its centre, and how much. */
  record Stamp(int[] right, int[] down, int[] coverage, int reach) {}

  Stamps(double scale) {
    this.scale = scale;
  }

  double scale() {
    return scale;
  }

  void paint(PixelTarget target, double x, double y, PointLook look, int argb) {
    int fineX = (int) Math.round(x * scale * PHASES);
    int fineY = (int) Math.round(y * scale * PHASES);
    Stamp stamp =
        stamp(
            look.symbol(), look.size(), Math.floorMod(fineX, PHASES), Math.floorMod(fineY, PHASES));
    for (int index = 0; index < stamp.coverage.length; index++) {
      int column = Math.floorDiv(fineX, PHASES) + stamp.right[index];
      int line = Math.floorDiv(fineY, PHASES) + stamp.down[index];
      if (target.clip().contains(column, line)) {
        target.blend(
            line * target.width() + column, argb, stamp.coverage[index] * (argb >>> 24) / 255);
      }
    }
  }

  /** The stamp of a symbol in the middle of a pixel. A tiny ring is a disc to the eye anyway. */
  Stamp centred(Symbol symbol, double size) {
    return stamp(
        symbol.equals(Symbol.CIRCLE) && size < 4 ? Symbol.DOT : symbol,
        size,
        PHASES / 2,
        PHASES / 2);
  }

  private Stamp stamp(Symbol symbol, double size, int phaseX, int phaseY) {
    long steps = Math.round(size * scale * SIZES_PER_PIXEL);
    long key = ((steps * 128 + symbol.number()) * PHASES + phaseX) * PHASES + phaseY;
    Stamp known = drawn.get(key);
    return known != null
        ? known
        : drawn.computeIfAbsent(
            key, k -> draw(symbol, steps / scale / SIZES_PER_PIXEL, phaseX, phaseY));
  }

  private Stamp draw(Symbol symbol, double size, int phaseX, int phaseY) {
    int reach = (int) Math.ceil((0.9 * size + 1) * scale) + 1;
    int side = 2 * reach + 1;
    var image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
    var canvas = new Canvas(new TextStyle(1, TextStyle.Face.REGULAR, Colour.INK));
    canvas.symbol(
        (reach + (double) phaseX / PHASES) / scale,
        (reach + (double) phaseY / PHASES) / scale,
        new PointLook(symbol, Colour.INK, size));
    try (var surface = new RasterSurface(image, scale, Theme.LIGHT)) {
      ScenePainter.paint(canvas.toScene(0, 0), surface);
    }
    int[] pixels = RasterSurface.pixels(image);
    int[] covered = IntStream.range(0, pixels.length).filter(at -> pixels[at] >>> 24 > 3).toArray();
    return new Stamp(
        Arrays.stream(covered).map(at -> at % side - reach).toArray(),
        Arrays.stream(covered).map(at -> at / side - reach).toArray(),
        Arrays.stream(covered).map(at -> pixels[at] >>> 24).toArray(),
        reach);
  }
}
