package org.plotbench.ui.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowOrigin;
import org.plotbench.lang.Value;
import org.plotbench.plot.Figure;
import org.plotbench.project.Evaluation;
import org.plotbench.project.PlotResult;
import org.plotbench.project.view.TableRows;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Ui;

/** The tables of the active plot, or of the model chosen in the data view. */
public final class NumbersView extends GridView {
  /** The id of the view. */
  public static final String ID = "org.plotbench.ui.numbers";

  private final Background computer =
      Background.visible("Computing a table", Notes.IGNORE, Ui::status);
  private Value shown;
  private String shownTable = "";
  private String wanted = "";

  @Override
  void refresh() {
    if (!grid().isVisible()) {
      return;
    }
    Workspace workspace = Workspace.get();
    Evaluation evaluated = Workspace.analysis().evaluated();
    String model = workspace.chosenVariable();
    Optional<Figure> figure =
        workspace.activePlot().flatMap(plot -> workspace.result(plot.id())).map(PlotResult::figure);
    boolean ofModel = evaluated.models().contains(model);
    Value value =
        ofModel
            ? evaluated.variables().get(model)
            : figure.<Value>map(each -> each).orElse(Value.NULL);
    List<String> names = List.copyOf(value.tables().keySet());
    String table = names.contains(wanted) ? wanted : names.stream().findFirst().orElse("");
    offer(names, table);
    if (value == shown && table.equals(shownTable)) {
      return;
    }
    shown = value;
    shownTable = table;
    Optional<RowOrigin> origin =
        ofModel
            ? ((Value.Custom) value).rows().map(RowIndex::origin)
            : figure.flatMap(Figure::rows).map(RowIndex::origin);
    String owner = ofModel ? model : figure.map(Figure::name).orElse("");
    computer.restart(
        host -> {
          DataSet data = table.isEmpty() ? DataSet.of(Map.of()) : value.tables().get(table).get();
          Ui.later(
              grid(),
              () ->
                  show(
                      TableRows.of(data, origin),
                      table.isEmpty()
                          ? "Open a plot to see the numbers behind it."
                          : owner + ": " + Notes.count(data.size(), "line")));
        });
  }

  @Override
  void chosen(String table) {
    wanted = table;
    refresh();
  }

  @Override
  void fillMenu(IMenuManager menu, String column) {
    // A plot's tables follow from its call, so their columns cannot be edited.
  }
}
