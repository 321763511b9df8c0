package org.plotbench.ui.table;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.IMenuManager;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.RowStates;
import org.plotbench.project.view.TableRows;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.data.DataActions;

/** The rows of a data set. */
public final class TableView extends GridView {
  /** The id of the view. */
  public static final String ID = "org.plotbench.ui.table";

  private DataSet shown;
  private String name = "";

  @Override
  void refresh() {
    Map<String, DataSet> sets = Workspace.analysis().evaluated().dataSets();
    name = Workspace.get().currentData().orElse("");
    offer(List.copyOf(sets.keySet()), name);
    DataSet data = sets.get(name);
    if (data != shown) {
      shown = data;
      show(
          TableRows.of(data == null ? DataSet.of(Map.of()) : data),
          data == null ? "" : describe(data));
    }
  }

  private static String describe(DataSet data) {
    RowStates states = data.rows().states();
    return Notes.count(data.size(), "row")
        + (states.excluded().isEmpty()
            ? ""
            : ", " + Numbers.grouped(states.excluded().count()) + " excluded")
        + (states.hidden().isEmpty()
            ? ""
            : ", " + Numbers.grouped(states.hidden().count()) + " hidden");
  }

  @Override
  void chosen(String data) {
    Workspace.get().choose(data);
  }

  @Override
  void fillMenu(IMenuManager menu, String column) {
    if (shown != null) {
      DataActions.fill(menu, name, column);
    }
  }
}
