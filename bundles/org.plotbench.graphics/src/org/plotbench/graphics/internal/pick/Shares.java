package org.plotbench.graphics.internal.pick;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.render.Selection;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Share;

/** One selection as a scene's marks see it; each row index and each division is visited once. */
public final class Shares {
  private final Selection selection;
  private final Map<RowIndex, RowSet> positions = new HashMap<>();
  private final Map<Cells, Cells.Tally> tallies = new HashMap<>();

  public Shares(Selection selection) {
    this.selection = selection;
  }

  public RowSet positions(RowIndex rows) {
    return positions.computeIfAbsent(
        rows, index -> index.positionsOf(selection.of(index.origin())));
  }

  /** How much of a region's rows is selected, if it has rows. */
  public Optional<Share> of(Region region) {
    if (region.rows() instanceof RowGroup.One one) {
      int selected =
          selection.of(one.rows().origin()).contains(one.rows().row(one.position())) ? 1 : 0;
      return Optional.of(new Share(selected, 1, selected));
    }
    if (!(region.rows() instanceof RowGroup.OfCells group)) {
      return Optional.empty();
    }
    Cells.Tally part =
        tallies.computeIfAbsent(group.cells(), cells -> cells.tally(positions(cells.rows())));
    return Optional.of(group.cells().share(part, group.members()));
  }
}
