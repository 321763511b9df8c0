package org.plotbench.project.edit;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.graphics.Colour;
import org.plotbench.io.Reading;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Layer;
import org.plotbench.options.Option;
import org.plotbench.options.Options;

/**
 * One line of a form.
 *
 * @param name the parameter or option
 * @param label what the form calls it
 * @param help what it means and takes
 * @param editor the kind of field
 * @param source the value in force as a call would write it, or empty
 * @param given whether this form's own layer sets it, so that it can be reset
 * @param common whether it is among those shown first
 * @param layers for an option, its value in each layer that has one, the strongest first
 */
public record Field(
    String name,
    String label,
    String help,
    Editor editor,
    String source,
    boolean given,
    boolean common,
    Map<Layer, String> layers) {
  private static final Map<String, String> USUAL_WORDS =
      Map.of("TRUE", "yes", "FALSE", "no", "NA", "automatic");

  /** The field of an option. */
  public static Field of(
      String name, Option<?> option, Options options, Layer own, boolean common) {
    Map<Layer, String> layers = new EnumMap<>(Layer.class);
    options.trace(option).forEach((layer, value) -> layers.put(layer, value.toExpr().source()));
    Layer layer = options.layer(option);
    return new Field(
        name,
        label(option.label(), name),
        help(name, option.help(), option.type()),
        option.type().editor(),
        layers.get(layer),
        layer.compareTo(own) <= 0,
        common,
        layers);
  }

  static String label(String declared, String name) {
    return declared.isEmpty() ? name : declared;
  }

  static String help(String name, String meaning, ValueType<?> type) {
    return name + ": " + meaning + (type == Types.ANY ? "" : " Takes " + type.description() + ".");
  }

  /** This field of a reader, showing what the reader has chosen and offering its alternatives. */
  public Field guessed(Reading.Choice choice) {
    List<String> offered =
        Stream.concat(choice.alternatives().stream(), Stream.of(choice.value()))
            .map(value -> value.toExpr().source())
            .distinct()
            .toList();
    return new Field(
        name,
        label,
        help,
        choice.alternatives().isEmpty()
            ? editor
            : new Editor.Choice(
                offered, editor instanceof Editor.Choice usual ? usual.words() : Map.of()),
        given ? source : choice.value().toExpr().source(),
        given,
        common,
        layers);
  }

  /** The layer that gave an option's value. */
  public Optional<Layer> layer() {
    return layers.keySet().stream().findFirst();
  }

  /** Whether a search finds it. */
  public boolean matches(String search) {
    return (label + " " + help).toLowerCase(Locale.ROOT).contains(search.toLowerCase(Locale.ROOT));
  }

  /** The value as the field shows it: text and keywords without their quotes. */
  public String shown() {
    return source.isEmpty() || source.equals("NULL") && !given ? "" : shown(Expr.parse(source));
  }

  /** How the field shows an expression. */
  public String shown(Expr value) {
    String word = words().get(value.source());
    if (word != null) {
      return word;
    }
    return value instanceof Expr.TextLiteral text
            && (takesBareText(text.value()) || text.value().isEmpty() && !given)
        ? text.value()
        : value.source();
  }

  /** The expression for what the user typed, or null if that is nothing. */
  public @Nullable Expr parse(String typed) {
    if (typed.isEmpty() || typed.isBlank() && editor != Editor.Simple.TEXT) {
      return null;
    }
    for (Map.Entry<String, String> word : words().entrySet()) {
      if (word.getValue().equals(typed)) {
        return Expr.parse(word.getKey());
      }
    }
    return takesBareText(typed) ? new Expr.TextLiteral(typed) : Expr.parse(typed);
  }

  /** The words for this field's choices, but for any that is a choice itself. */
  private Map<String, String> words() {
    Map<String, String> words = new HashMap<>();
    if (editor instanceof Editor.Choice choice) {
      words.putAll(USUAL_WORDS);
      words.putAll(choice.words());
      words
          .entrySet()
          .removeIf(
              word ->
                  !choice.sources().contains(word.getKey())
                      || choice.sources().contains(word.getValue())
                      || takesBareText(word.getValue()));
    }
    return words;
  }

  private boolean takesBareText(String text) {
    if (editor instanceof Editor.Choice choice) {
      return !text.isBlank() && choice.sources().contains(new Expr.TextLiteral(text).source());
    }
    if (editor == Editor.Simple.COLOUR || editor instanceof Editor.Columns) {
      return editor == Editor.Simple.COLOUR ? Colour.parse(text).isPresent() : text.startsWith("#");
    }
    return editor == Editor.Simple.TEXT
        ? !text.isEmpty() && !text.equals("FALSE")
        : editor instanceof Editor.Installed;
  }
}
