package org.plotbench.graphics.internal.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.plotbench.data.Memory;
import org.plotbench.data.Numbers;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.internal.Fonts;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;

/** Paints into an image with Java2D; layers of points go straight to the pixels. */
public final class RasterSurface implements Surface, AutoCloseable {
  private final BufferedImage image;
  private final double scale;
  private final Theme theme;
  private final Graphics2D graphics;
  private final Stamps stamps;

  public RasterSurface(BufferedImage image, double scale, Theme theme) {
    this.image = image;
    this.scale = scale;
    this.theme = theme;
    stamps = new Stamps(scale);
    graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.scale(scale, scale);
  }

  public static BufferedImage paint(Scene scene, double scale, Theme theme) {
    BufferedImage image = blank(scene, scale, BufferedImage.TYPE_INT_RGB);
    Arrays.fill(pixels(image), theme.adapt(Colour.WHITE).argb());
    try (var surface = new RasterSurface(image, scale, theme)) {
      ScenePainter.paint(scene, surface);
    }
    return image;
  }

  /** Paints a layer for a vector file, as an image of just the area that its points cover. */
  static void embed(ShownPoints points, Scene scene, double dpi, Surface target) {
    double scale = Math.max(dpi, 200) / 96;
    BufferedImage image = blank(scene, scale, BufferedImage.TYPE_INT_ARGB);
    try (var surface = new RasterSurface(image, scale, Theme.LIGHT)) {
      surface.points(points, scene);
    }
    var used = new Rectangle(0, 0, -1, -1);
    int[] pixels = pixels(image);
    for (int at = 0; at < pixels.length; at++) {
      if (pixels[at] != 0) {
        used.add(at % image.getWidth(), at / image.getWidth());
      }
    }
    if (used.width >= 0) {
      target.image(
          image.getSubimage(used.x, used.y, used.width + 1, used.height + 1),
          new Box(
              used.x / scale, used.y / scale, (used.width + 1) / scale, (used.height + 1) / scale));
    }
  }

  private static BufferedImage blank(Scene scene, double scale, int type) {
    double width = Math.max(1, Math.rint(scene.width() * scale));
    double height = Math.max(1, Math.rint(scene.height() * scale));
    Memory.requireArray(
        width * height,
        Integer.BYTES,
        "A picture of " + Numbers.exact(width) + " by " + Numbers.exact(height) + " pixels");
    return new BufferedImage((int) width, (int) height, type);
  }

  public static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  @Override
  public void fill(Shape shape, Colour colour) {
    use(colour);
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    use(pen.colour());
    boolean crisp = isUpright(shape) && pen.width() * scale < 3;
    double width =
        crisp && pen.width() * scale > 1 ? Math.rint(pen.width() * scale) / scale : pen.width();
    float[] dashes = pen.type().dashes(pen.width());
    graphics.setStroke(
        new BasicStroke(
            (float) width,
            pen.round() ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT,
            pen.round() ? BasicStroke.JOIN_ROUND : BasicStroke.JOIN_MITER,
            4,
            dashes.length == 0 ? null : dashes,
            0));
    graphics.draw(
        crisp && !pen.round() ? snapped(shape, Math.rint(width * scale) == 2 ? 0 : 0.5) : shape);
  }

  /** Whether a path has only horizontal and vertical segments, which look best on whole pixels. */
  private static boolean isUpright(Shape shape) {
    double[] to = new double[6];
    double x = 0;
    double y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(to);
      boolean slanted = kind == PathIterator.SEG_LINETO && to[0] != x && to[1] != y;
      if (slanted || kind == PathIterator.SEG_QUADTO || kind == PathIterator.SEG_CUBICTO) {
        return false;
      }
      x = to[0];
      y = to[1];
    }
    return true;
  }

  private Shape snapped(Shape shape, double phase) {
    var snapped = new Path2D.Double();
    double[] to = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(to);
      double x = (Math.floor(to[0] * scale - phase + 0.5) + phase) / scale;
      double y = (Math.floor(to[1] * scale - phase + 0.5) + phase) / scale;
      switch (kind) {
        case PathIterator.SEG_MOVETO -> snapped.moveTo(x, y);
        case PathIterator.SEG_LINETO -> snapped.lineTo(x, y);
        default -> snapped.closePath();
      }
    }
    return snapped;
  }

  @Override
  public void text(Text text) {
    TextStyle style = text.style();
    use(style.colour());
    AffineTransform page = graphics.getTransform();
    graphics.transform(text.placement());
    if (text.degrees() % 90 == 0 && Fonts.isSimple(text.shown(), style.face())) {
      graphics.setFont(Fonts.font(style));
      graphics.drawString(text.shown(), 0f, 0f);
    } else if (!text.shown().isEmpty()) {
      graphics.fill(Fonts.outline(text.shown(), style.face(), style.size()));
    }
    graphics.setTransform(page);
  }

  @Override
  public void image(BufferedImage picture, Box box) {
    var placement = AffineTransform.getTranslateInstance(box.left(), box.top());
    placement.scale(box.width() / picture.getWidth(), box.height() / picture.getHeight());
    graphics.drawImage(picture, placement, null);
  }

  @Override
  public void clipped(Shape clip, Runnable painter) {
    Shape outer = graphics.getClip();
    graphics.clip(clip);
    painter.run();
    graphics.setClip(outer);
  }

  @Override
  public void points(ShownPoints points, Scene scene) {
    if (points.isDense()) {
      Density.of(points, target(), stamps, theme).paint();
      return;
    }
    PixelTarget target = target();
    Points layer = points.points();
    points.forEach(
        position -> {
          PointLook look = points.look(position);
          stamp(
              target,
              layer.x(position),
              layer.y(position),
              look.withColour(look.colour().faded(points.opacity())));
        });
  }

  /** Paints one symbol straight to the pixels. */
  public void stamp(PixelTarget target, double x, double y, PointLook look) {
    stamps.paint(target, x, y, look, theme.adapt(look.colour()).argb());
  }

  /** The colour that is painted for one of the scene. */
  public Colour adapt(Colour colour) {
    return theme.adapt(colour);
  }

  /** The pixels inside the bounds of the clip. */
  public PixelTarget target() {
    var bounds = new Rectangle(image.getWidth(), image.getHeight());
    Shape clip = graphics.getClip();
    return new PixelTarget(
        pixels(image),
        image.getWidth(),
        clip == null
            ? bounds
            : bounds.intersection(graphics.getTransform().createTransformedShape(clip).getBounds()),
        image.getType() == BufferedImage.TYPE_INT_RGB);
  }

  private void use(Colour colour) {
    graphics.setColor(new Color(theme.adapt(colour).argb(), true));
  }

  @Override
  public void close() {
    graphics.dispose();
  }
}
