package org.plotbench.options;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.lang.syntax.Expr;

/**
 * A matter of taste that can be set for one call, by the user, or by a branded product. Immutable;
 * keep it in a constant, list it in an {@link OptionSet}, and ask {@link Options} for its value.
 *
 * @param <T> the Java form of its value
 */
public final class Option<T> {
  private final List<String> names;
  private final ValueType<T> type;
  private final String help;
  private final Function<Options, Value> builtIn;

  private final String label;

  private Option(
      List<String> names,
      ValueType<T> type,
      String help,
      Function<Options, Value> builtIn,
      String label) {
    this.names = names;
    this.type = type;
    this.help = help;
    this.builtIn = builtIn;
    this.label = label;
  }

  /**
   * An option whose default is a constant, written as in a call: {@code "TRUE"}, {@code "c(7, 4)"}.
   * A family's own options start with its name, as {@code ivy.showFreq}.
   */
  public static <T> Option<T> of(
      String name, ValueType<T> type, String defaultSource, String help) {
    return derived(name, type, constant(defaultSource), help);
  }

  /**
   * Parsed when it is first asked for: most options never are, and some are at every line drawn.
   */
  private static Function<Options, Value> constant(String source) {
    var parsed = new AtomicReference<Optional<Value>>(Optional.empty());
    return options ->
        parsed
            .updateAndGet(known -> known.or(() -> Optional.of(Style.constant(Expr.parse(source)))))
            .orElseThrow();
  }

  /** An option whose default follows the values of others. */
  public static <T> Option<T> derived(
      String name, ValueType<T> type, Function<Options, Value> builtIn, String help) {
    return new Option<>(List.of(name), type, help, builtIn, "");
  }

  /** This option with further names. */
  public Option<T> alias(String... aliases) {
    return new Option<>(
        Stream.concat(names.stream(), Stream.of(aliases)).toList(), type, help, builtIn, label);
  }

  /** This option with a word or two for forms, such as "Symbol size" for {@code cex}. */
  public Option<T> labelled(String text) {
    return new Option<>(names, type, help, builtIn, text);
  }

  /** What a form calls it; empty if that is its name. */
  public String label() {
    return label;
  }

  /** The same option with another built-in default, for the plots that list this variant. */
  public Option<T> withDefault(String defaultSource) {
    return new Option<>(names, type, help, constant(defaultSource), label);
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

  Value builtIn(Options options) {
    return builtIn.apply(options);
  }
}
