package org.plotbench.graphics.internal.paint;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.internal.Fonts;
import org.plotbench.graphics.render.Format;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;

/**
 * Writes scenes as the pages of a PDF, with the font embedded. Text in other scripts becomes
 * outlines.
 */
public final class PdfSurface implements Surface {
  private static final float POINTS_PER_PIXEL = 0.75f;

  private final PDDocument document;
  private final PDPageContentStream content;
  private final Format.Quality quality;
  private final Map<TextStyle.Face, PDType0Font> fonts;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();
  private double opacity = 1;

  private interface Step {
    void run() throws IOException;
  }

  private PdfSurface(
      PDDocument document,
      PDPageContentStream content,
      Format.Quality quality,
      Map<TextStyle.Face, PDType0Font> fonts) {
    this.document = document;
    this.content = content;
    this.quality = quality;
    this.fonts = fonts;
  }

  public static void write(List<Scene> scenes, Format.Quality quality, OutputStream out)
      throws IOException {
    try (var document = new PDDocument()) {
      // Otherwise the id comes from the clock, and no two files would be the same.
      document.setDocumentId(1L);
      Map<TextStyle.Face, PDType0Font> fonts = new EnumMap<>(TextStyle.Face.class);
      for (Scene scene : scenes) {
        float height = (float) scene.height() * POINTS_PER_PIXEL;
        var page = new PDPage(new PDRectangle((float) scene.width() * POINTS_PER_PIXEL, height));
        document.addPage(page);
        try (var content = new PDPageContentStream(document, page)) {
          content.transform(new Matrix(POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, height));
          content.setMiterLimit(4);
          ScenePainter.paint(scene, new PdfSurface(document, content, quality, fonts));
        }
      }
      document.save(out);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public void fill(Shape shape, Colour colour) {
    run(
        () -> {
          useOpacity(colour.opacity());
          content.setNonStrokingColor(new Color(colour.argb()));
          if (trace(shape)) {
            if (shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD) {
              content.fillEvenOdd();
            } else {
              content.fill();
            }
          }
        });
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    run(
        () -> {
          useOpacity(pen.colour().opacity());
          content.setStrokingColor(new Color(pen.colour().argb()));
          content.setLineWidth((float) pen.width());
          content.setLineCapStyle(pen.round() ? 1 : 0);
          content.setLineJoinStyle(pen.round() ? 1 : 0);
          content.setLineDashPattern(pen.type().dashes(pen.width()), 0);
          if (trace(shape)) {
            content.stroke();
          }
        });
  }

  @Override
  public void text(Text text) {
    TextStyle style = text.style();
    AffineTransform placement = text.placement();
    run(
        () -> {
          PDType0Font font = font(style.face());
          boolean embedded =
              text.shown()
                  .codePoints()
                  .allMatch(letter -> font.getCmapLookup().getGlyphId(letter) != 0);
          if (!embedded || !Fonts.isSimple(text.shown(), style.face())) {
            fill(
                placement.createTransformedShape(
                    Fonts.outline(text.shown(), style.face(), style.size())),
                style.colour());
            return;
          }
          placement.scale(1, -1);
          useOpacity(style.colour().opacity());
          content.setNonStrokingColor(new Color(style.colour().argb()));
          content.beginText();
          content.setFont(font, (float) style.size());
          content.setTextMatrix(new Matrix(placement));
          content.showText(text.shown());
          content.endText();
        });
  }

  @Override
  public void image(BufferedImage image, Box box) {
    var placement = new AffineTransform(box.width(), 0, 0, -box.height(), box.left(), box.bottom());
    run(
        () -> {
          useOpacity(1);
          content.drawImage(
              LosslessFactory.createFromImage(document, image), new Matrix(placement));
        });
  }

  @Override
  public void clipped(Shape clip, Runnable painter) {
    double outer = opacity;
    run(
        () -> {
          content.saveGraphicsState();
          if (trace(clip)) {
            content.clip();
            painter.run();
          }
          content.restoreGraphicsState();
        });
    opacity = outer;
  }

  @Override
  public void points(ShownPoints points, Scene scene) {
    if (points.isDense() && !quality.allVector()) {
      RasterSurface.embed(points, scene, quality.dpi(), this);
      return;
    }
    points.forEach(
        position -> {
          PointLook look = points.look(position);
          ScenePainter.symbol(
              this,
              points.points().x(position),
              points.points().y(position),
              look.withColour(look.colour().faded(points.opacity())),
              scene);
        });
  }

  private PDType0Font font(TextStyle.Face face) throws IOException {
    if (!fonts.containsKey(face)) {
      try (InputStream in = Fonts.open(face)) {
        PDType0Font font = PDType0Font.load(document, in);
        fonts.put(face, font);
      }
    }
    return fonts.get(face);
  }

  private void useOpacity(double wanted) throws IOException {
    if (wanted != opacity) {
      content.setGraphicsStateParameters(
          opacities.computeIfAbsent(
              wanted,
              key -> {
                var state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(key.floatValue());
                state.setNonStrokingAlphaConstant(key.floatValue());
                return state;
              }));
      opacity = wanted;
    }
  }

  /** Returns false for an empty path, which PDF cannot paint. */
  private boolean trace(Shape shape) throws IOException {
    float[] to = new float[6];
    float x = 0;
    float y = 0;
    boolean any = false;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(to);
      for (int index = 0; index < to.length; index++) {
        to[index] = Math.round(to[index] * 100) / 100f;
      }
      switch (kind) {
        case PathIterator.SEG_MOVETO -> content.moveTo(to[0], to[1]);
        case PathIterator.SEG_LINETO -> content.lineTo(to[0], to[1]);
        case PathIterator.SEG_QUADTO ->
            content.curveTo(
                (x + 2 * to[0]) / 3,
                (y + 2 * to[1]) / 3,
                (to[2] + 2 * to[0]) / 3,
                (to[3] + 2 * to[1]) / 3,
                to[2],
                to[3]);
        case PathIterator.SEG_CUBICTO -> content.curveTo(to[0], to[1], to[2], to[3], to[4], to[5]);
        default -> content.closePath();
      }
      int last = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      x = to[last];
      y = to[last + 1];
      any = true;
    }
    return any;
  }

  private static void run(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
