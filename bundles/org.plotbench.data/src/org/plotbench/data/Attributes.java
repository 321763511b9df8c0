package org.plotbench.data;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Named remarks on a column, such as its axis label or its tick positions. Immutable. */
public final class Attributes {
  /** No attributes. */
  public static final Attributes NONE = new Attributes(new TreeMap<>());

  /** The name of the text that labels the column's axis. */
  public static final String LABEL = "varlabel";

  /** The name of a reader's sentence on the cell that kept a column from being numeric. */
  public static final String WHY_TEXT = "whytext";

  private static final Set<String> OF_THE_VALUES =
      Set.of("innerrange", "plrange", "axisat", "ticklabels", "nmod", "plcoord", WHY_TEXT);

  private static final Map<String, String> ALIASES =
      Map.of("ticksat", "axisat", "nouter", "nmod", "vcol", "col", "vlty", "lty", "vpch", "pch");

  private final SortedMap<String, Column> values;

  private Attributes(SortedMap<String, Column> values) {
    this.values = Collections.unmodifiableSortedMap(values);
  }

  /** All attributes, sorted by name. */
  public Map<String, Column> all() {
    return values;
  }

  /** The attribute of that name or alias. */
  public Optional<Column> find(String name) {
    return Optional.ofNullable(values.get(ALIASES.getOrDefault(name, name)));
  }

  /** The axis label. */
  public Optional<String> label() {
    return find(LABEL).filter(label -> label.size() > 0).map(label -> label.text(0));
  }

  /** These attributes with one added or replaced, or removed if the value is null. */
  public Attributes with(String name, @Nullable Column value) {
    var changed = new TreeMap<>(values);
    if (value == null) {
      changed.remove(name);
    } else {
      changed.put(name, value);
    }
    return new Attributes(changed);
  }

  /** What still holds after the column's values have changed: not its ranges and ticks. */
  public Attributes afterChange() {
    var kept = new TreeMap<>(values);
    kept.keySet().removeAll(OF_THE_VALUES);
    return new Attributes(kept);
  }
}
