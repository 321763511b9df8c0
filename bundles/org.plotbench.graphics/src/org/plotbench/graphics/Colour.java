package org.plotbench.graphics;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A colour for a white page. The dark theme adapts colours when it paints, so plots need not.
 *
 * @param argb opacity, red, green and blue, a byte each
 */
public record Colour(int argb) {
  /** The page. */
  public static final Colour WHITE = rgb(0xFFFFFF);

  /** Text and strong lines. */
  public static final Colour INK = rgb(0x1F2429);

  /** Secondary text, such as tick labels and subtitles. */
  public static final Colour MUTED = rgb(0x505860);

  /** Axes, frames and leaders. */
  public static final Colour FRAME = rgb(0x868E96);

  /** Grid lines. */
  public static final Colour GRID = rgb(0xE6E9EC);

  /** Selected rows; no palette should come near it. */
  public static final Colour SELECTION = rgb(0xFF1F8F);

  /** Errors and warnings. */
  public static final Colour WARNING = rgb(0xC62828);

  private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{6})(\\p{XDigit}{2})?");
  private static final Pattern GREY = Pattern.compile("gr[ae]y(100|\\d\\d?)");

  /** An opaque colour from 0xRRGGBB. */
  public static Colour rgb(int rgb) {
    return new Colour(0xFF000000 | rgb);
  }

  /** The colour of a CSS name, {@code gray0} to {@code gray100}, #RRGGBB or #RRGGBBAA. */
  public static Optional<Colour> parse(String text) {
    Matcher hex = HEX.matcher(text);
    if (hex.matches()) {
      int opacity = hex.group(2) == null ? 255 : Integer.parseInt(hex.group(2), 16);
      return Optional.of(new Colour(opacity << 24 | Integer.parseInt(hex.group(1), 16)));
    }
    String name = text.toLowerCase(Locale.ROOT);
    Matcher grey = GREY.matcher(name);
    if (grey.matches()) {
      return Optional.of(rgb(0x010101 * (int) (Integer.parseInt(grey.group(1)) * 2.55 + 0.5)));
    }
    if (name.equals("transparent")) {
      return Optional.of(new Colour(0));
    }
    return Optional.ofNullable(Names.ALL.getProperty(name))
        .map(code -> rgb(Integer.parseInt(code, 16)));
  }

  /** From 0, transparent, to 1. */
  public double opacity() {
    return (argb >>> 24) / 255.0;
  }

  /** This colour with its opacity multiplied by a factor from 0 to 1. */
  public Colour faded(double factor) {
    return new Colour((int) Math.round((argb >>> 24) * factor) << 24 | argb & 0xFFFFFF);
  }

  /** This colour moved a share of the way to white. */
  public Colour paled(double share) {
    return towards(WHITE, share);
  }

  /** This colour moved a share of the way to another, keeping its opacity. */
  public Colour towards(Colour other, double share) {
    int mixed = argb & 0xFF000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = argb >> shift & 255;
      mixed |= (int) Math.round(from + ((other.argb >> shift & 255) - from) * share) << shift;
    }
    return new Colour(mixed);
  }

  /** How light it looks on a white page, from 0 to 1. */
  public double lightness() {
    double own =
        (0.299 * (argb >> 16 & 255) + 0.587 * (argb >> 8 & 255) + 0.114 * (argb & 255)) / 255;
    return own * opacity() + 1 - opacity();
  }

  /** Ink or white, whichever reads better on this colour. */
  public Colour contrasting() {
    return lightness() > 0.52 ? INK : WHITE;
  }

  /** #RRGGBB, without the opacity. */
  public String hex() {
    return "#" + Integer.toHexString(argb | 0xFF000000).substring(2).toUpperCase(Locale.ROOT);
  }

  private static final class Names {
    static final Properties ALL = new Properties();

    static {
      try (InputStream in = Colour.class.getResourceAsStream("colours.properties")) {
        ALL.load(in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
