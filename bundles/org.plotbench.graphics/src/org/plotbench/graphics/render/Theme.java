package org.plotbench.graphics.render;

import org.plotbench.graphics.Colour;

/** Whether a picture is painted for a white page or a dark screen. Exports are always light. */
public enum Theme {
  /** Colours as the plot gives them. */
  LIGHT,
  /** Light and dark are exchanged while hues stay, so that every plot follows without knowing. */
  DARK;

  /** The colour that is painted for one of the scene. */
  public Colour adapt(Colour colour) {
    if (this == LIGHT) {
      return colour;
    }
    int argb = colour.argb();
    int red = argb >> 16 & 255;
    int green = argb >> 8 & 255;
    int blue = argb & 255;
    double lightness = Colour.rgb(argb).lightness();
    double inverted = 0.125 + 0.85 * (1 - lightness);
    // Strong colours read well on dark as they are; only dark ones are lifted.
    double strength =
        Math.min(
            1,
            (Math.max(red, Math.max(green, blue)) - Math.min(red, Math.min(green, blue))) / 140.0);
    double target =
        inverted + strength * (Math.max(lightness, Math.min(inverted, 0.55)) - inverted);
    int shift = (int) Math.round(255 * (target - lightness));
    return new Colour(
        argb & 0xFF000000
            | channel(red + shift) << 16
            | channel(green + shift) << 8
            | channel(blue + shift));
  }

  private static int channel(int value) {
    return Math.max(0, Math.min(255, value));
  }
}
