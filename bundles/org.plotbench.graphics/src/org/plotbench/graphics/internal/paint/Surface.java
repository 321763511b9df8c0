package org.plotbench.graphics.internal.paint;

import java.awt.Shape;
import java.awt.image.BufferedImage;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;

/** Something that a scene is painted on, in the scene's coordinates. */
public interface Surface {
  void fill(Shape shape, Colour colour);

  void stroke(Shape shape, Pen pen);

  void text(Text text);

  void image(BufferedImage image, Box box);

  void clipped(Shape clip, Runnable painter);

  void points(ShownPoints points, Scene scene);
}
