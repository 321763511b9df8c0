package org.plotbench.lang.declare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;

/**
 * The values that a parameter or option allows, and their Java form. Checking, messages, help and
 * forms all come from it. {@link Types} has the usual ones.
 *
 * @param <T> the Java form
 */
public final class ValueType<T> {
  private final String description;
  private final Editor editor;
  private final boolean takesWords;
  private final Function<Value, Optional<T>> converter;

  private ValueType(
      String description,
      Editor editor,
      boolean takesWords,
      Function<Value, Optional<T>> converter) {
    this.description = description;
    this.editor = editor;
    this.takesWords = takesWords;
    this.converter = converter;
  }

  /**
   * A new type.
   *
   * @param description completes "x must be ...", such as "a number above 0"
   * @param converter gives the Java form, or nothing for a value that is not allowed
   */
  public static <T> ValueType<T> of(String description, Function<Value, Optional<T>> converter) {
    return new ValueType<>(description, Editor.Simple.EXPRESSION, false, converter);
  }

  /** What is allowed, completing "x must be ...". */
  public String description() {
    return description;
  }

  /** The field that edits it. */
  public Editor editor() {
    return editor;
  }

  /** The Java form of a value, if it is allowed. */
  public Optional<T> accept(Value value) {
    return converter.apply(value);
  }

  /** The Java form of a value; refuses, naming the argument, one that is not allowed. */
  public T convert(Value value, String argument) {
    return accept(value)
        .orElseThrow(
            () ->
                new Refusal(
                    argument + " must be " + description + ", but is " + value.describe() + "."));
  }

  /**
   * Evaluates an argument of this type, for which an unbound name may stand for itself, in a list
   * too.
   */
  public Value evaluate(Expr expression, Scope scope) {
    if (takesWords && expression instanceof Expr.Name name && scope.find(name.name()).isEmpty()) {
      return new Value.Word(name.name());
    }
    Scope withWords = scope;
    if (takesWords && expression instanceof Expr.Call list && list.function().equals("list")) {
      for (Expr element : list.children()) {
        if (element instanceof Expr.Name word && scope.find(word.name()).isEmpty()) {
          withWords = withWords.with(word.name(), new Value.Word(word.name()));
        }
      }
    }
    return withWords.evaluate(expression);
  }

  /** The same values in another Java form. */
  public <U> ValueType<U> map(Function<T, U> mapper) {
    return new ValueType<>(description, editor, takesWords, value -> accept(value).map(mapper));
  }

  /** Only the values that pass a test. */
  public ValueType<T> where(String narrower, Predicate<T> test) {
    return new ValueType<>(narrower, editor, takesWords, value -> accept(value).filter(test));
  }

  /** The values of this type, or else those of another. */
  public ValueType<T> or(ValueType<T> other) {
    return new ValueType<>(
        description + ", or " + other.description,
        Editor.Simple.EXPRESSION,
        takesWords || other.takesWords,
        value -> accept(value).or(() -> other.accept(value)));
  }

  /** The values of this type, or NA, which gives an empty result. */
  public ValueType<Optional<T>> orMissing() {
    return new ValueType<>(
        description + ", or NA",
        editor == Editor.Simple.TOGGLE ? new Editor.Choice(List.of("TRUE", "FALSE", "NA")) : editor,
        takesWords,
        value ->
            Types.isMissing(value)
                ? Optional.of(Optional.<T>empty())
                : accept(value).map(Optional::of));
  }

  /** Vectors or lists of {@code fewest} to {@code most} values of this type. */
  public ValueType<List<T>> several(String plural, int fewest, int most) {
    return new ValueType<>(
        plural,
        Editor.Simple.EXPRESSION,
        takesWords,
        value -> {
          if (value instanceof Value.Vector vector && vector.size() > most) {
            return Optional.empty();
          }
          List<Value.Entry> entries = value.entries();
          List<T> elements =
              entries.stream().flatMap(entry -> accept(entry.value()).stream()).toList();
          boolean allowed =
              elements.size() == entries.size()
                  && entries.size() >= fewest
                  && entries.size() <= most;
          return allowed ? Optional.of(elements) : Optional.empty();
        });
  }

  /** The same type with another description. */
  public ValueType<T> describedAs(String replacement) {
    return new ValueType<>(replacement, editor, takesWords, converter);
  }

  /** The same type with another field. */
  public ValueType<T> editedBy(Editor replacement) {
    return new ValueType<>(description, replacement, takesWords, converter);
  }

  /** The same type, with a drop-down of these values as they are written in a call. */
  public ValueType<T> offering(String... sources) {
    return editedBy(new Editor.Choice(List.of(sources)));
  }

  /** The same type, whose drop-down shows a word for each of its first values, in their order. */
  public ValueType<T> shownAs(String... words) {
    if (!(editor instanceof Editor.Choice choice) || words.length > choice.sources().size()) {
      throw new IllegalStateException("There are more words than values on offer.");
    }
    Map<String, String> bySource = new HashMap<>();
    for (String word : words) {
      bySource.put(choice.sources().get(bySource.size()), word);
    }
    return editedBy(new Editor.Choice(choice.sources(), Map.copyOf(bySource)));
  }

  /** The same type, for which an unbound name arrives as a {@link Value.Word}. */
  public ValueType<T> takingWords() {
    return new ValueType<>(description, editor, true, converter);
  }
}
