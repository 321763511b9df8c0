package org.plotbench.ui.app;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.plotbench.data.DataSet;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.data.RowStates;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.render.Selection;
import org.plotbench.lang.Scope;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Style;
import org.plotbench.project.Analysis;
import org.plotbench.project.PlotEntry;
import org.plotbench.project.edit.DataEdits;
import org.plotbench.project.view.SelectionMode;
import org.plotbench.ui.data.ExpressionPrompt;
import org.plotbench.ui.support.Ui;

/** The commands on rows: selecting them, giving them states, and keeping a selection. */
public final class RowActions {
  private static final List<String> COLOURS =
      List.of("crimson", "darkorange", "gold", "forestgreen", "dodgerblue", "blueviolet", "gray70");

  private static volatile String lastCondition = "";

  private RowActions() {}

  /** Adds the commands on selected rows to a context menu. */
  public static void fill(IMenuManager menu) {
    if (!Workspace.analysis().selection().rows().isEmpty()) {
      Stream.of("exclude", "hide", "label").forEach(name -> menu.add(Commands.item(name)));
      var colours = new MenuManager("Colour");
      for (String colour : COLOURS) {
        IAction entry = Ui.action(colour, () -> colour(colour));
        entry.setImageDescriptor(Ui.swatch(Colour.parse(colour).orElseThrow()));
        colours.add(entry);
      }
      colours.add(Commands.item("colour"));
      menu.add(colours);
    }
    if (Workspace.analysis().project().steps().stream()
        .anyMatch(step -> !step.states().equals(RowStates.NONE))) {
      menu.add(Commands.item("restore"));
    }
    menu.add(new Separator());
  }

  static void run(String name) {
    switch (name) {
      case "selectAll" -> select((all, selected) -> all);
      case "invert" -> select(RowSet::minus);
      case "selectNone" -> Workspace.analysis().select(Selection.NONE);
      case "selectWhere" -> selectWhere();
      case "selectExcluded" -> select((all, selected) -> rows().states().excluded());
      case "exclude" ->
          change(
              "excluding rows",
              (states, rows) -> states.withExcluded(states.excluded().union(rows)));
      case "hide" ->
          change("hiding rows", (states, rows) -> states.withHidden(states.hidden().union(rows)));
      case "label" ->
          change(
              "labelling rows",
              (states, rows) ->
                  states.withLabelled(
                      rows.minus(states.labelled()).isEmpty()
                          ? states.labelled().minus(rows)
                          : states.labelled().union(rows)));
      case "colour" -> {
        requireSelection();
        Ui.askColour(Ui.shell(), "Colour of the Selected Rows", COLOURS.get(0))
            .ifPresent(RowActions::colour);
      }
      case "restore" ->
          Workspace.analysis().changeStates("clearing row states", RowActions::cleared);
      case "toDataSet" ->
          keep("New Data Set", "Name of the data set:", "selected", DataEdits::subset);
      case "toColumn" ->
          keep(
              "New Column",
              "Name of the logical column:",
              "selected",
              (column, data, rows) -> DataEdits.flag(data, column, rows));
      default -> throw new IllegalArgumentException(name);
    }
  }

  private static RowStates cleared(RowStates states, RowSet rows) {
    return rows.isEmpty()
        ? RowStates.NONE
        : new RowStates(
                states.excluded().minus(rows),
                states.hidden().minus(rows),
                states.labelled().minus(rows),
                states.colours())
            .withColour(rows, null);
  }

  private static void colour(String colour) {
    change("colouring rows", (states, rows) -> states.withColour(rows, colour));
    Workspace.analysis().select(Selection.NONE);
  }

  private static void change(String label, BiFunction<RowStates, RowSet, RowStates> change) {
    requireSelection();
    Workspace.analysis().changeStates(label, change);
  }

  private static void requireSelection() {
    if (Workspace.analysis().selection().rows().isEmpty()) {
      throw new Refusal("Select some rows first.");
    }
  }

  private static RowIndex rows() {
    Optional<RowIndex> ofPlot =
        Workspace.get()
            .activePlot()
            .flatMap(plot -> Workspace.get().result(plot.id()))
            .flatMap(result -> result.figure().rows());
    return ofPlot
        .filter(rows -> Workspace.get().chosenVariable().isEmpty())
        .map(rows -> RowIndex.of(rows.origin()).withStates(rows.states()))
        .orElseGet(() -> Workspace.analysis().evaluated().dataSets().get(Commands.data()).rows());
  }

  private static void select(BinaryOperator<RowSet> fromAllAndSelected) {
    RowIndex rows = rows();
    Selection selection = Workspace.analysis().selection();
    Workspace.analysis()
        .select(
            selection.with(
                rows.origin(),
                fromAllAndSelected.apply(
                    rows.rowsAt(RowSet.all(rows.size())), selection.of(rows.origin()))));
  }

  private static void selectWhere() {
    String name = Commands.data();
    Analysis analysis = Workspace.analysis();
    DataSet data = analysis.evaluated().dataSets().get(name);
    SelectionMode mode = Workspace.get().mode();
    new ExpressionPrompt(
            "Select Where",
            "Select the rows of " + name + " that meet a condition.",
            data,
            (condition, host) -> {
              Scope scope =
                  analysis
                      .evaluate(host)
                      .session(PlotEntry.LATEST, Style.EMPTY, host)
                      .scope()
                      .with(data);
              Value.Vector test = scope.vector(Expr.parse(condition));
              if (!(test.column() instanceof LogicalColumn)) {
                throw new Refusal(
                    condition
                        + " is no condition. Compare it with something, as in x > 3 or g == \"a\".");
              }
              Selection picked =
                  Selection.NONE.plus(data.rows(), test.positionsAmong(data.size(), condition));
              analysis.select(
                  mode.apply(analysis.selection(), picked, Set.of(data.rows().origin())));
              lastCondition = condition;
            })
        .open(lastCondition);
  }

  private interface Keeper {
    String statement(String name, String data, RowSet positions);
  }

  private static void keep(String title, String prompt, String initial, Keeper keeper) {
    String data = Commands.data();
    RowIndex rows = Workspace.analysis().evaluated().dataSets().get(data).rows();
    RowSet positions = rows.positionsOf(Workspace.analysis().selection().of(rows.origin()));
    if (positions.isEmpty()) {
      throw new Refusal("Select some rows of " + data + " first.");
    }
    Ui.ask(title, prompt, Workspace.analysis().project().freeName(initial), name -> {})
        .ifPresent(
            name ->
                Workspace.get()
                    .run("keeping the selection", keeper.statement(name, data, positions)));
  }
}
