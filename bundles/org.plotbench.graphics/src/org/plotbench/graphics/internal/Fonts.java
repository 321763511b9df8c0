package org.plotbench.graphics.internal;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.text.Bidi;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.plotbench.graphics.TextStyle;

/**
 * The bundled font, Liberation Sans, whose widths are Arial's, so that an SVG file is laid out
 * right wherever it is opened. Text in a script that it lacks is set in an installed font.
 */
public final class Fonts {
  public static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

  private static final float MEASURED_AT = 1000;
  private static final Map<TextStyle.Face, Font> BUNDLED = new ConcurrentHashMap<>();
  private static final Map<Integer, Font> BY_LETTER = new ConcurrentHashMap<>();

  private Fonts() {}

  public static InputStream open(TextStyle.Face face) {
    String name = face.name().charAt(0) + face.name().substring(1).toLowerCase(Locale.ROOT);
    return Fonts.class.getResourceAsStream("fonts/LiberationSans-" + name + ".ttf");
  }

  /** Whether the bundled font sets this text letter by letter, from left to right. */
  public static boolean isSimple(String text, TextStyle.Face face) {
    return bundled(face).canDisplayUpTo(text) < 0
        && !Bidi.requiresBidi(text.toCharArray(), 0, text.length());
  }

  /** The width of a line at font size 1. */
  public static double width(String text, TextStyle.Face face) {
    String line = printable(text);
    if (isSimple(line, face)) {
      return bundled(face).getStringBounds(line, CONTEXT).getWidth() / MEASURED_AT;
    }
    return layout(line, face).getAdvance() / MEASURED_AT;
  }

  /** The outlines of a line that starts at the origin. */
  public static Shape outline(String text, TextStyle.Face face, double size) {
    return layout(text, face)
        .getOutline(AffineTransform.getScaleInstance(size / MEASURED_AT, size / MEASURED_AT));
  }

  public static Font font(TextStyle style) {
    return bundled(style.face()).deriveFont((float) style.size());
  }

  /** The text with blanks for control characters and for whatever else XML forbids. */
  public static String printable(String text) {
    if (text.chars().noneMatch(Fonts::isUnprintable)) {
      return text;
    }
    var clean = new StringBuilder();
    text.codePoints()
        .forEach(letter -> clean.appendCodePoint(isUnprintable(letter) ? ' ' : letter));
    return clean.toString();
  }

  private static boolean isUnprintable(int letter) {
    return Character.isISOControl(letter)
        || letter >= 0xD800 && letter <= 0xDFFF
        || letter == 0xFFFE
        || letter == 0xFFFF;
  }

  private static TextLayout layout(String text, TextStyle.Face face) {
    var styled = new AttributedString(text);
    Font main = bundled(face);
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int letter = text.codePointAt(at);
      Font font =
          main.canDisplay(letter) ? main : BY_LETTER.computeIfAbsent(letter, Fonts::installed);
      styled.addAttribute(TextAttribute.FONT, font, at, text.offsetByCodePoints(at, 1));
    }
    return new TextLayout(styled.getIterator(), CONTEXT);
  }

  private static Font installed(int letter) {
    var logical = new Font(Font.SANS_SERIF, Font.PLAIN, (int) MEASURED_AT);
    if (logical.canDisplay(letter)) {
      return logical;
    }
    return Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
        .filter(font -> font.canDisplay(letter))
        .findFirst()
        .map(font -> font.deriveFont(MEASURED_AT))
        .orElse(logical);
  }

  private static Font bundled(TextStyle.Face face) {
    return BUNDLED.computeIfAbsent(face, Fonts::load);
  }

  private static Font load(TextStyle.Face face) {
    // A cancelled job must not make the font unreadable for all later ones.
    boolean interrupted = Thread.interrupted();
    try (InputStream in = open(face)) {
      return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(MEASURED_AT);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("The bundled font cannot be read", e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
