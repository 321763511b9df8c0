package org.plotbench.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.render.Format;
import org.plotbench.graphics.scene.Canvas;

/**
 * Draws a small picture and throws it away. Loading the font and Java2D takes a tenth of a second,
 * which another core can spend while the first reads the command and the plug-ins.
 */
final class GraphicsWarmUp {
  private static final int SIDE = 64;

  private GraphicsWarmUp() {}

  /** Starts it; a failure is not reported, since the real picture will meet it too. */
  static CompletableFuture<Boolean> start() {
    return CompletableFuture.runAsync(GraphicsWarmUp::draw, task -> new Thread(task).start())
        .handle((nothing, failure) -> true);
  }

  private static void draw() {
    var canvas = new Canvas(new TextStyle(12, TextStyle.Face.REGULAR, Colour.INK));
    canvas.message(new Box(0, 0, SIDE, SIDE), "1.5", Colour.INK);
    canvas.line(0, 0, SIDE, SIDE, Pen.FRAME);
    try {
      Format.PNG.write(
          canvas.toScene(SIDE, SIDE), Format.Quality.SCREEN, OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
