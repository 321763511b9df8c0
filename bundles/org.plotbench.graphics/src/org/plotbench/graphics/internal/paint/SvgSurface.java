package org.plotbench.graphics.internal.paint;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.internal.Fonts;
import org.plotbench.graphics.render.Format;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;

/** Writes a scene as SVG. Text stays text, escaped; each look of a point is defined once. */
public final class SvgSurface implements Surface {
  private final PrintWriter out;
  private final Format.Quality quality;
  private final Map<PointLook, String> symbols = new HashMap<>();
  private int clips;

  private SvgSurface(PrintWriter out, Format.Quality quality) {
    this.out = out;
    this.quality = quality;
  }

  public static void write(Scene scene, Format.Quality quality, OutputStream stream)
      throws IOException {
    var out =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
    String width = number(scene.width());
    String height = number(scene.height());
    out.print("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.print(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
    out.print(
        " width=\""
            + width
            + "\" height=\""
            + height
            + "\" viewBox=\"0 0 "
            + width
            + " "
            + height
            + "\"");
    out.print(
        " font-family=\"'Liberation Sans', Arial, Helvetica, sans-serif\" style=\"font-kerning:none\" xml:space=\"preserve\">\n");
    var surface = new SvgSurface(out, quality);
    surface.fill(new Box(0, 0, scene.width(), scene.height()).shape(), Colour.WHITE);
    ScenePainter.paint(scene, surface);
    out.print("</svg>\n");
    if (out.checkError()) {
      throw new IOException("the disk may be full");
    }
  }

  @Override
  public void fill(Shape shape, Colour colour) {
    boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
    out.print(
        "<path d=\""
            + path(shape)
            + "\""
            + paint("fill", colour)
            + (evenOdd ? " fill-rule=\"evenodd\"" : "")
            + "/>\n");
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    out.print(
        "<path d=\""
            + path(shape)
            + "\" fill=\"none\""
            + paint("stroke", pen.colour())
            + " stroke-width=\""
            + number(pen.width())
            + "\"");
    var dashes = new StringJoiner(" ", " stroke-dasharray=\"", "\"").setEmptyValue("");
    for (float dash : pen.type().dashes(pen.width())) {
      dashes.add(number(dash));
    }
    out.print(
        dashes
            + (pen.round() ? " stroke-linecap=\"round\" stroke-linejoin=\"round\"" : "")
            + "/>\n");
  }

  @Override
  public void text(Text text) {
    // Anchored as in the scene, so that it stays aligned when it is edited or set in another font.
    double across = text.across() == 0.5 || text.across() == 1 ? text.across() : 0;
    Point2D at =
        text.placement()
            .transform(new Point2D.Double(across * text.style().width(text.shown()), 0), null);
    String x = number(at.getX());
    String y = number(at.getY());
    out.print(
        "<text x=\""
            + x
            + "\" y=\""
            + y
            + "\" font-size=\""
            + number(text.style().size())
            + "\""
            + paint("fill", text.style().colour()));
    out.print(across == 0 ? "" : across == 1 ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
    out.print(
        switch (text.style().face()) {
          case REGULAR -> "";
          case BOLD -> " font-weight=\"bold\"";
          case ITALIC -> " font-style=\"italic\"";
        });
    out.print(
        text.degrees() == 0
            ? ""
            : " transform=\"rotate(" + number(-text.degrees()) + " " + x + " " + y + ")\"");
    String whole = Fonts.printable(text.whole());
    String title = whole.equals(text.shown()) ? "" : "<title>" + escaped(whole) + "</title>";
    out.print(">" + escaped(text.shown()) + title + "</text>\n");
  }

  @Override
  public void image(BufferedImage image, Box box) {
    var bytes = new ByteArrayOutputStream();
    try {
      PngWriter.write(image, 96, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.print(
        "<image x=\""
            + number(box.left())
            + "\" y=\""
            + number(box.top())
            + "\" width=\""
            + number(box.width())
            + "\" height=\""
            + number(box.height()));
    out.print(
        "\" preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,"
            + Base64.getEncoder().encodeToString(bytes.toByteArray())
            + "\"/>\n");
  }

  @Override
  public void clipped(Shape clip, Runnable painter) {
    String id = "clip" + ++clips;
    out.print(
        "<clipPath id=\""
            + id
            + "\"><path d=\""
            + path(clip)
            + "\"/></clipPath>\n<g clip-path=\"url(#"
            + id
            + ")\">\n");
    painter.run();
    out.print("</g>\n");
  }

  @Override
  public void points(ShownPoints points, Scene scene) {
    if (points.isDense() && !quality.allVector()) {
      RasterSurface.embed(points, scene, quality.dpi(), this);
      return;
    }
    points.forEach(
        position -> {
          PointLook exact = points.look(position);
          var look =
              new PointLook(
                  exact.symbol(),
                  exact.colour().faded(points.opacity()),
                  Math.rint(exact.size() * 10) / 10);
          if (symbols.putIfAbsent(look, "point" + symbols.size()) == null) {
            out.print("<defs><g id=\"" + symbols.get(look) + "\">");
            ScenePainter.symbol(this, 0, 0, look, scene);
            out.print("</g></defs>\n");
          }
          out.print(
              "<use xlink:href=\"#"
                  + symbols.get(look)
                  + "\" x=\""
                  + number(points.points().x(position))
                  + "\" y=\""
                  + number(points.points().y(position))
                  + "\"/>\n");
        });
  }

  private static String paint(String kind, Colour colour) {
    return " "
        + kind
        + "=\""
        + colour.hex()
        + "\""
        + (colour.opacity() == 1
            ? ""
            : " " + kind + "-opacity=\"" + number(colour.opacity()) + "\"");
  }

  private static String path(Shape shape) {
    var text = new StringBuilder();
    double[] to = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int kind = path.currentSegment(to);
      text.append("MLQCZ".charAt(kind));
      int numbers = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
      for (int index = 0; index < numbers; index++) {
        text.append(index == 0 ? "" : " ").append(number(to[index]));
      }
    }
    return text.toString();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
