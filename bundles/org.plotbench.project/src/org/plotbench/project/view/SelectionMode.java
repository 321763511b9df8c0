package org.plotbench.project.view;

import java.util.Set;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.render.Selection;

/** How newly picked rows combine with those selected before. */
public enum SelectionMode {
  /** They are the selection. */
  REPLACE,
  /** They join it. */
  ADD,
  /** They change sides. */
  TOGGLE,
  /** They leave it. */
  SUBTRACT,
  /** Only they stay in it. */
  INTERSECT;

  /** The mode that modifier keys ask for, or this one if none is held. */
  public SelectionMode modifiedBy(boolean shift, boolean control, boolean alt) {
    if (shift) {
      return control ? INTERSECT : ADD;
    }
    return control ? TOGGLE : alt ? SUBTRACT : this;
  }

  /** The new selection. Data sets that the view does not show keep theirs. */
  public Selection apply(Selection before, Selection picked, Set<RowOrigin> shown) {
    Selection after = before;
    for (RowOrigin origin : shown) {
      RowSet old = before.of(origin);
      RowSet rows = picked.of(origin);
      after =
          after.with(
              origin,
              switch (this) {
                case REPLACE -> rows;
                case ADD -> old.union(rows);
                case TOGGLE -> old.toggle(rows);
                case SUBTRACT -> old.minus(rows);
                case INTERSECT -> old.intersect(rows);
              });
    }
    return after;
  }
}
