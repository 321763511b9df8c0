package org.plotbench.lang.extension;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plotbench.data.Spelling;

/** Everything that is installed. Only the platform implements it. */
public interface Catalogue {
  /** The contributions to a point, by bundle name and then as declared, without duplicates. */
  <T> List<Contribution<T>> all(ExtensionPoint<T> point);

  /** Reports a contribution that is skipped. */
  void report(String problem);

  /** The contribution with this name or alias. */
  default <T> Optional<Contribution<T>> find(ExtensionPoint<T> point, String name) {
    return all(point).stream()
        .filter(each -> each.name().equals(name) || each.aliases().contains(name))
        .findFirst();
  }

  /** The names of the contributions to a point. */
  default <T> List<String> names(ExtensionPoint<T> point) {
    return all(point).stream().map(Contribution::name).toList();
  }

  /** The instance with this name or alias; refuses with the nearest name if there is none. */
  default <T> T require(ExtensionPoint<T> point, String name) {
    return find(point, name)
        .orElseThrow(() -> Spelling.unknown(point.kind(), name, names(point)))
        .get();
  }

  /**
   * The instances of all contributions by name; one that cannot be loaded is reported and skipped.
   */
  default <T> Map<String, T> load(ExtensionPoint<T> point) {
    Map<String, T> loaded = new LinkedHashMap<>();
    for (Contribution<T> contribution : all(point)) {
      try {
        loaded.put(contribution.name(), contribution.get());
      } catch (PluginFault fault) {
        report(String.valueOf(fault.getMessage()));
      }
    }
    return loaded;
  }
}
