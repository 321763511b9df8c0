package org.plotbench.ui.support;

import java.awt.image.BufferedImage;
import java.util.function.IntUnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.plotbench.graphics.Colour;
import org.plotbench.project.view.PlotPipeline;

/** A canvas that shows pixels painted elsewhere, one for one on a screen of any scaling. */
public class Picture extends org.eclipse.swt.widgets.Canvas {
  private static final PaletteData BLUE_FIRST = new PaletteData(0xFF00, 0xFF0000, 0xFF000000);

  private Image image;
  
  private int shiftX;
  private int shiftY;

  /** An empty picture. */
  public Picture(Composite parent, int style) {
    super(parent, style | SWT.DOUBLE_BUFFERED);
    Themes.unstyled(this);
    addListener(SWT.Dispose, event -> replace(null));
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  /** Converts pixels; call it off the UI thread. */
  public static ImageData data(BufferedImage pixels) {
    return new ImageData(
        pixels.getWidth(), pixels.getHeight(), 32, BLUE_FIRST, 4, PlotPipeline.bytes(pixels));
  }

  /** Device pixels for each of a control's. */
  public static double scale(Control control) {
    return Math.max(1, Integer.getInteger("org.eclipse.swt.internal.deviceZoom", control.getMonitor().getZoom()) / 100.0);
  }

  /** An image of pixels that were painted at a scale; the caller disposes of it. */
  public static Image image(ImageData data, double scale) {
    IntUnaryOperator atLeastOne = pixels -> Math.max(1, (int) (pixels / scale / 100));
    ImageDataProvider provider = zoom -> zoom == Math.round(100 * scale) ? data : data.scaledTo(atLeastOne.applyAsInt(data.width * zoom), atLeastOne.applyAsInt(data.height * zoom));
    return new Image(Display.getCurrent(), provider);
  }

  /** Whether it has pixels to show. */
  public boolean hasImage() {
    return image != null;
  }

  /** Shows pixels that were painted at a scale. */
  public void show(ImageData data, double scale) {
    replace(image(data, scale));
    shift(0, 0);
  }

  /** Shows the pixels moved, until the next ones come. */
  public void shift(int right, int down) {
    shiftX = right;
    shiftY = down;
    redraw();
  }

  private void paint(GC gc) {
    gc.setBackground(Themes.color(Colour.WHITE));
    gc.fillRectangle(getClientArea());
    if (image != null) {
      gc.drawImage(image, shiftX, shiftY);
    }
  }

  private void replace(Image next) {
    if (image != null) {
      image.dispose();
    }
    image = next;
  }
}
