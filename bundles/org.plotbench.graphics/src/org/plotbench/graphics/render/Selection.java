package org.plotbench.graphics.render;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;

/**
 * Selected rows, of any number of data sets.
 *
 * @param rows the rows by the data set as loaded
 */
public record Selection(Map<RowOrigin, RowSet> rows) {
  /** Nothing is selected. */
  public static final Selection NONE = new Selection(Map.of());

  /** Drops data sets without rows. */
  public Selection {
    var used = new LinkedHashMap<>(rows);
    used.values().removeIf(RowSet::isEmpty);
    rows = Collections.unmodifiableMap(used);
  }

  /** The selected rows of one data set. */
  public RowSet of(RowOrigin origin) {
    return rows.getOrDefault(origin, RowSet.EMPTY);
  }

  /** This selection with the rows of one data set replaced. */
  public Selection with(RowOrigin origin, RowSet replacement) {
    var changed = new LinkedHashMap<>(rows);
    changed.put(origin, replacement);
    return new Selection(changed);
  }

  /** This selection with the rows at some positions added. */
  public Selection plus(RowIndex index, RowSet positions) {
    return with(index.origin(), of(index.origin()).union(index.rowsAt(positions)));
  }
}
