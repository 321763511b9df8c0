package org.plotbench.graphics.scene;

import java.util.List;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.data.RowStates;
import org.plotbench.graphics.Colour;

/**
 * What the row states ask of a mark that stands for one row, such as a label or a segment. A layer
 * of {@link Points} follows them by itself.
 */
public final class RowLooks {
  private final RowIndex rows;
  private final List<RowSet> coloured;
  private final List<Colour> colours;

  private RowLooks(RowIndex rows) {
    this.rows = rows;
    coloured = List.copyOf(rows.states().colours().values());
    colours =
        rows.states().colours().keySet().stream()
            .map(
                name ->
                    Colour.parse(name)
                        .orElseThrow(
                            () ->
                                new Refusal("colours names the unknown colour \"" + name + "\".")))
            .toList();
  }

  /** The looks of some rows, by position. */
  public static RowLooks of(RowIndex rows) {
    return new RowLooks(rows);
  }

  /** Whether a row is not to be drawn. */
  public boolean isHidden(int position) {
    return rows.states().hidden().contains(rows.row(position));
  }

  /** The lasting colours that are in use, in the order of {@link RowStates#colours}. */
  public List<Colour> colours() {
    return colours;
  }

  /** The lasting colour of a row, or else the usual one. */
  public Colour colour(int position, Colour usual) {
    for (int index = 0; index < colours.size(); index++) {
      if (coloured.get(index).contains(rows.row(position))) {
        return colours.get(index);
      }
    }
    return usual;
  }
}
