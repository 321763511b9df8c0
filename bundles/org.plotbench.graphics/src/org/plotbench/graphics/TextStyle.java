package org.plotbench.graphics;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.plotbench.graphics.internal.Fonts;

/**
 * How text is set in the bundled font, and how much room it takes.
 *
 * @param size the font size in pixels
 * @param face its weight or slant
 * @param colour its colour
 */
public record TextStyle(double size, Face face, Colour colour) {
  /** Pixels per typographic point. */
  public static final double PIXELS_PER_POINT = 96.0 / 72;

  private static final String ELLIPSIS = "…";

  /** The faces of the bundled font. */
  public enum Face {
    /** Upright. */
    REGULAR,
    /** Bold. */
    BOLD,
    /** Italic. */
    ITALIC
  }

  /** This style, larger or smaller by a factor. */
  public TextStyle scaled(double factor) {
    return new TextStyle(size * factor, face, colour);
  }

  /** The style of tick labels, legends and other secondary text. */
  public TextStyle small() {
    return scaled(0.9);
  }

  /** This style in bold. */
  public TextStyle bold() {
    return new TextStyle(size, Face.BOLD, colour);
  }

  /** This style in italics. */
  public TextStyle italic() {
    return new TextStyle(size, Face.ITALIC, colour);
  }

  /** This style in another colour. */
  public TextStyle withColour(Colour other) {
    return new TextStyle(size, face, other);
  }

  /** The height of a line. */
  public double height() {
    return 1.15 * size;
  }

  /** The width of a line. */
  public double width(String text) {
    return Fonts.width(text, face) * size;
  }

  /** The width of the widest of some lines. */
  public double widest(Collection<String> texts) {
    return texts.stream().mapToDouble(this::width).max().orElse(0);
  }

  /** The text, cut with "…" if it is wider than the room; empty if not one letter fits. */
  public String shorten(String text, double room) {
    if (width(text) <= room + 1e-6) {
      return text;
    }
    int fits = 0;
    int tooMany = Math.min(text.codePointCount(0, text.length()), 2000);
    while (tooMany - fits > 1) {
      int middle = (fits + tooMany) / 2;
      if (width(start(text, middle) + ELLIPSIS) <= room) {
        fits = middle;
      } else {
        tooMany = middle;
      }
    }
    return fits == 0 ? "" : start(text, fits).stripTrailing() + ELLIPSIS;
  }

  /** The text broken between words into at most so many lines; a line may still be too wide. */
  public List<String> wrap(String text, double room, int mostLines) {
    List<String> lines = new ArrayList<>();
    var line = new StringBuilder();
    for (String word : text.split("(?<=[\\s/-])")) {
      boolean full = line.indexOf("\n") >= 0 || width((line + word).strip()) > room;
      if (line.length() > 0 && lines.size() + 1 < mostLines && full) {
        lines.add(line.toString().strip());
        line.setLength(0);
      }
      line.append(word);
    }
    lines.add(line.toString().strip());
    return lines;
  }

  private static String start(String text, int letters) {
    return text.substring(0, text.offsetByCodePoints(0, letters));
  }
}
