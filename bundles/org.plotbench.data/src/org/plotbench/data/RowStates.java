package org.plotbench.data;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The lasting states of the rows of a data set as loaded. Selection is not among them: it changes
 * with every move of the mouse and never affects a computation.
 *
 * @param excluded rows that plots and models leave out
 * @param hidden rows that are not drawn as points but are still computed with
 * @param labelled rows whose points are labelled
 * @param colours disjoint sets of rows, by the name or hex code of their colour
 */
public record RowStates(
    RowSet excluded, RowSet hidden, RowSet labelled, Map<String, RowSet> colours) {
  /** All rows as they were loaded. */
  public static final RowStates NONE =
      new RowStates(RowSet.EMPTY, RowSet.EMPTY, RowSet.EMPTY, Map.of());

  /** Sorts the colours by name and drops those without rows. */
  public RowStates {
    var used = new TreeMap<>(colours);
    used.values().removeIf(RowSet::isEmpty);
    colours = Collections.unmodifiableMap(used);
  }

  /** These states with other rows excluded. */
  public RowStates withExcluded(RowSet rows) {
    return new RowStates(rows, hidden, labelled, colours);
  }

  /** These states with other rows hidden. */
  public RowStates withHidden(RowSet rows) {
    return new RowStates(excluded, rows, labelled, colours);
  }

  /** These states with other rows labelled. */
  public RowStates withLabelled(RowSet rows) {
    return new RowStates(excluded, hidden, rows, colours);
  }

  /** These states with some rows given a colour, or their own again if it is null. */
  public RowStates withColour(RowSet rows, @Nullable String colour) {
    var changed = new TreeMap<>(colours);
    changed.replaceAll((name, coloured) -> coloured.minus(rows));
    if (colour != null) {
      changed.put(colour, changed.getOrDefault(colour, RowSet.EMPTY).union(rows));
    }
    return new RowStates(excluded, hidden, labelled, changed);
  }
}
