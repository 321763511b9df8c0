package org.plotbench.plot.scatter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.ValueType;

/**
 * A setting that may differ between variables: one value, values by position, or values by name.
 *
 * @param <T> the type of one value
 * @param ordered the values without names, which start again when they run out
 * @param named the values by the name of their variable
 */
public record ByVariable<T>(List<T> ordered, Map<String, T> named) {
  private static final int MOST_VALUES = 10_000;

  /** No value for any variable. */
  public static <T> ByVariable<T> none() {
    return new ByVariable<>(List.of(), Map.of());
  }

  /** The type that takes one value of an element type, or a vector or list of them. */
  public static <T> ValueType<ByVariable<T>> type(ValueType<T> element) {
    return ValueType.of(
        element.description() + "; or several, by position or named by variables",
        value -> read(value, element));
  }

  private static <T> Optional<ByVariable<T>> read(Value value, ValueType<T> element) {
    if (value instanceof Value.Vector vector && vector.size() > MOST_VALUES) {
      return Optional.empty();
    }
    Optional<T> whole = element.accept(value);
    if (whole.isPresent() && value.entries().stream().allMatch(entry -> entry.name().isEmpty())) {
      return Optional.of(new ByVariable<>(List.of(whole.get()), Map.of()));
    }
    List<T> ordered = new ArrayList<>();
    Map<String, T> named = new LinkedHashMap<>();
    for (Value.Entry entry : value.entries()) {
      Optional<T> accepted = element.accept(entry.value());
      if (accepted.isEmpty()) {
        return Optional.empty();
      }
      if (entry.name().isEmpty()) {
        ordered.add(accepted.get());
      } else {
        named.put(entry.name(), accepted.get());
      }
    }
    return Optional.of(new ByVariable<>(ordered, named));
  }

  /** The value for a variable, by its name or else by its position from 0. */
  public Optional<T> find(String name, int position) {
    if (named.containsKey(name)) {
      return Optional.of(named.get(name));
    }
    return ordered.isEmpty()
        ? Optional.empty()
        : Optional.of(ordered.get(position % ordered.size()));
  }

  /** These values; refuses a name that is none of some variables'. */
  public ByVariable<T> requireAmong(Collection<String> variables, String argument) {
    for (String name : named.keySet()) {
      if (!variables.contains(name)) {
        throw Spelling.unknown("variable in " + argument + ":", name, variables);
      }
    }
    return this;
  }
}
