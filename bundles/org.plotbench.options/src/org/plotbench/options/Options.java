package org.plotbench.options;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plotbench.data.DataSet;
import org.plotbench.data.TableBuilder;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Pen;
import org.plotbench.lang.Session;
import org.plotbench.lang.Setting;
import org.plotbench.lang.Value;
import org.plotbench.lang.extension.Catalogue;

/** The options in force: each comes from the first of the four layers that has it. Immutable. */
public final class Options {
  /** The user's settings in a session. */
  public static final Setting<Style> USER = new Setting<>(Style.class, Style.EMPTY);

  /** What a script has laid over the defaults. */
  public static final Setting<Style> SCRIPT_DEFAULTS = new Setting<>(Style.class, Style.EMPTY);

  /** The built-in defaults alone. */
  public static final Options BUILT_IN = new Options(Map.of());

  private final Map<Layer, Style> layers;

  private Options(Map<Layer, Style> layers) {
    this.layers = layers;
  }

  /** The layers {@code user} and {@code default} of a session as it is now. */
  public static Options of(Session session) {
    Catalogue catalogue = session.library().catalogue();
    // Without a house style the other bundles' options need not be loaded.
    Style house =
        catalogue.all(OptionRegistry.STYLES).isEmpty()
            ? Style.EMPTY
            : OptionRegistry.of(catalogue).houseStyle();
    return BUILT_IN
        .with(Layer.DEFAULT, house.with(session.get(SCRIPT_DEFAULTS).values()))
        .with(Layer.USER, session.get(USER));
  }

  /** These options with one layer replaced by checked settings. */
  public Options with(Layer layer, Style settings) {
    var changed = new HashMap<>(layers);
    changed.put(layer, settings);
    return new Options(changed);
  }

  /** The settings of one layer. */
  public Style settings(Layer layer) {
    return layers.getOrDefault(layer, Style.EMPTY);
  }

  /** The value of an option. */
  public <T> T get(Option<T> option) {
    return option.type().convert(value(option), option.name());
  }

  /** The value of an option as it was written. */
  public Value value(Option<?> option) {
    Value set = settings(layer(option)).values().get(option.name());
    return set != null ? set : option.builtIn(this);
  }

  /** The layer that answers for an option. */
  public Layer layer(Option<?> option) {
    return Stream.of(Layer.values())
        .filter(layer -> settings(layer).values().containsKey(option.name()))
        .findFirst()
        .orElse(Layer.DEFAULT);
  }

  /** The value in each layer that has one, strongest first: the first hides the others. */
  public Map<Layer, Value> trace(Option<?> option) {
    Map<Layer, Value> trace = new EnumMap<>(Layer.class);
    trace.put(Layer.DEFAULT, option.builtIn(this));
    layers.forEach(
        (layer, style) ->
            Optional.ofNullable(style.values().get(option.name()))
                .ifPresent(value -> trace.put(layer, value)));
    return trace;
  }

  /** The colour that a setting stands for, with the palette in force. */
  public Colour colour(ColourSpec spec) {
    return spec.resolve(spec.isPosition() ? get(SharedOptions.COLOURS) : List.of());
  }

  /** The colour of level 0, 1, and so on; they repeat when the list runs out. */
  public Colour groupColour(int level) {
    List<ColourSpec> colours = get(SharedOptions.GROUP_COLOURS);
    return colour(colours.get(level % colours.size()));
  }

  /** A pen whose width is adjusted so that all line types look equally strong. */
  public Pen pen(Colour colour, double width, LineType type) {
    return Pen.of(colour, width * get(SharedOptions.LINE_WIDTHS).get(type.ordinal()))
        .withType(type);
  }

  /** The table {@code options}: name, value and layer, sorted by name. */
  public DataSet table(Collection<Option<?>> options) {
    var table = new TableBuilder("option", "value", "layer");
    options.stream()
        .sorted(Comparator.comparing(Option::name))
        .forEach(
            option -> table.add(option.name()).add(cell(value(option))).add(layer(option).label()));
    return table.build();
  }

  private static String cell(Value value) {
    if (value instanceof Value.Vector || value instanceof Value.ListValue) {
      return value.entries().stream()
          .map(
              entry ->
                  (entry.name().isEmpty() ? "" : entry.name() + "=")
                      + (value instanceof Value.Vector
                          ? ((Value.Vector) entry.value()).column().text(0)
                          : cell(entry.value())))
          .collect(Collectors.joining(value instanceof Value.Vector ? " " : "; "));
    }
    return value.describe();
  }
}
