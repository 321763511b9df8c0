package org.plotbench.lang.declare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.DataSet;

/**
 * Something that a function or plot takes. Immutable; keep it in a constant and ask {@link
 * Arguments} for its value.
 *
 * @param <T> the Java form of its value
 */
public final class Parameter<T> {
  /** The data set in which the other arguments' names are sought first. */
  public static final Parameter<DataSet> DATA =
      optional("data", Types.DATA, "The data set in which names are sought first.")
          .labelled("Data");

  private final List<String> names;
  private final ValueType<T> type;
  private final String help;
  private final boolean required;
  private final @Nullable String defaultSource;
  private final String label;

  private Parameter(
      List<String> names,
      ValueType<T> type,
      String help,
      boolean required,
      @Nullable String defaultSource,
      String label) {
    this.names = names;
    this.type = type;
    this.help = help;
    this.required = required;
    this.defaultSource = defaultSource;
    this.label = label;
  }

  /** A parameter that every call must give. */
  public static <T> Parameter<T> required(String name, ValueType<T> type, String help) {
    return new Parameter<>(List.of(name), type, help, true, null, "");
  }

  /** A parameter without a default; read it with {@link Arguments#find}. */
  public static <T> Parameter<T> optional(String name, ValueType<T> type, String help) {
    return new Parameter<>(List.of(name), type, help, false, null, "");
  }

  /** A parameter with a default, written as in a call: {@code "TRUE"}, {@code "c(2, 4)"}. */
  public static <T> Parameter<T> of(
      String name, ValueType<T> type, String defaultSource, String help) {
    return new Parameter<>(List.of(name), type, help, false, defaultSource, "");
  }

  /** This parameter with further names. */
  public Parameter<T> alias(String... aliases) {
    return new Parameter<>(
        Stream.concat(names.stream(), Stream.of(aliases)).toList(),
        type,
        help,
        required,
        defaultSource,
        label);
  }

  /** This parameter with a word or two for forms, such as "Colour" for {@code pcol}. */
  public Parameter<T> labelled(String text) {
    return new Parameter<>(names, type, help, required, defaultSource, text);
  }

  /** What a form calls it; empty if that is its name. */
  public String label() {
    return label;
  }

  /** The main name. */
  public String name() {
    return names.get(0);
  }

  /** The main name, then the aliases. */
  public List<String> names() {
    return names;
  }

  /** The allowed values. */
  public ValueType<T> type() {
    return type;
  }

  /** A sentence on what it means. */
  public String help() {
    return help;
  }

  /** Whether every call must give it. */
  public boolean isRequired() {
    return required;
  }

  /** The default, as it is written in a call. */
  public Optional<String> defaultSource() {
    return Optional.ofNullable(defaultSource);
  }
}
