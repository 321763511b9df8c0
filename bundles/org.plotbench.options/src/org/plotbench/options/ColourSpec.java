package org.plotbench.options;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Colour;

/**
 * A colour as it was written: a name, a hex code, or a position in the option {@code colors}.
 *
 * @param written the text
 */
public record ColourSpec(String written) {
  private static final Pattern POSITION = Pattern.compile("[1-9]\\d{0,8}");

  /** The colour that a text names, if it names one. */
  public static Optional<ColourSpec> parse(String text) {
    return Optional.of(new ColourSpec(text))
        .filter(spec -> spec.isPosition() || Colour.parse(text).isPresent());
  }

  /** Whether it is a position in the palette. */
  public boolean isPosition() {
    return POSITION.matcher(written).matches();
  }

  /** The colour; positions beyond the palette start again from its beginning. */
  public Colour resolve(List<ColourSpec> palette) {
    String name =
        isPosition()
            ? palette.get((Integer.parseInt(written) - 1) % palette.size()).written
            : written;
    return Colour.parse(name).orElseThrow(() -> new Refusal("\"" + name + "\" is no colour."));
  }
}
