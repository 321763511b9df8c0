package org.plotbench.options;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.internal.Constants;

/**
 * The settings of one layer, and the content of a style file.
 *
 * @param values by the options' main names; names that no installed option has are kept as they are
 */
public record Style(Map<String, Value> values) {
  /** No settings. */
  public static final Style EMPTY = new Style(Map.of());

  /** Sorts the settings by name, and drops those that are NULL. */
  public Style {
    var sorted = new TreeMap<>(values);
    sorted.values().removeIf(Value.Null.class::isInstance);
    values = Collections.unmodifiableMap(sorted);
  }

  /**
   * The value of a literal, a bare name, or {@code c}, {@code list} and {@code :} of those. Runs
   * nothing.
   */
  public static Value constant(Expr expression) {
    return Constants.of(expression);
  }

  /** These settings with some changed; NULL removes one. */
  public Style with(Map<String, Value> changes) {
    var changed = new HashMap<>(values);
    changed.putAll(changes);
    return new Style(changed);
  }

  /** The text of a style file. */
  public String toText() {
    var text = new StringBuilder();
    values.forEach(
        (name, value) ->
            text.append(Expr.name(name).source())
                .append(" = ")
                .append(value.toExpr().source())
                .append('\n'));
    return text.toString();
  }
}
