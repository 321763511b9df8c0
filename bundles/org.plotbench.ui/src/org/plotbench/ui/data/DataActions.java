package org.plotbench.ui.data;

import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Refusal;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.project.PlotEntry;
import org.plotbench.project.edit.Calls;
import org.plotbench.project.edit.DataEdits;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Ui;

/** What the mouse does to data sets and columns. Each is recorded as a call. */
public final class DataActions {
  private DataActions() {}

  /** Adds the edits of a data set, and of one of its columns unless that is empty, to a menu. */
  public static void fill(IMenuManager menu, String name, String column) {
    DataSet data = data(name);
    if (!column.isEmpty()) {
      menu.add(Ui.action("Rename Column…", () -> rename(name, column)));
      var types = new MenuManager("Change Type");
      for (ColumnType type : ColumnType.values()) {
        if (type != data.column(column).type()) {
          types.add(
              Ui.action(
                  type.label(),
                  () ->
                      Workspace.get()
                          .run("the change of type", DataEdits.convert(name, data, column, type))));
        }
      }
      menu.add(types);
      if (data.column(column) instanceof FactorColumn factor) {
        menu.add(
            Ui.action(
                "Reorder Levels…",
                () ->
                    LevelsDialog.ask(column, factor)
                        .ifPresent(
                            levels ->
                                Workspace.get()
                                    .run(
                                        "the order of levels",
                                        DataEdits.reorder(name, column, levels)))));
      }
    }
    menu.add(Ui.action("Add Computed Column…", () -> addColumn(name)));
  }

  /** Reads the source of a data set again. */
  public static void reload(String name) {
    if (Workspace.analysis().project().steps().stream()
        .noneMatch(step -> step.loaded() != null && step.variable().equals(name))) {
      throw new Refusal(name + " is computed from other data; reload those.");
    }
    Workspace.get().perform("Reloading " + name, host -> Workspace.analysis().reload(name, host));
  }

  /** Asks for a name and an expression, and adds that column. */
  public static void addColumn(String name) {
    DataSet data = data(name);
    Function<String, String> statement =
        typed -> {
          if (Expr.parse(typed) instanceof Expr.Assignment assignment) {
            return DataEdits.compute(
                name, data, assignment.variable(), assignment.value().source());
          }
          return DataEdits.compute(name, data, Expr.parse(typed).label(), typed);
        };
    new ExpressionPrompt(
            "Add Computed Column",
            "Write NAME = EXPRESSION, such as ratio = a / b.",
            data,
            (typed, host) -> Workspace.get().run("the new column", statement.apply(typed), host))
        .open("");
  }

  /** Open plots of the data follow the new name. */
  private static void rename(String name, String column) {
    Consumer<String> mustBeFree =
        text -> {
          if (!text.strip().equals(column) && data(name).find(text.strip()).isPresent()) {
            throw new Refusal(name + " already has a column " + text.strip() + ".");
          }
        };
    Ui.ask("Rename Column", "New name of " + column + ":", column, mustBeFree)
        .filter(text -> !text.equals(column))
        .ifPresent(
            renamed ->
                Workspace.get()
                    .perform(
                        "Renaming",
                        host -> {
                          String statement = DataEdits.rename(name, column, renamed);
                          Workspace.analysis().announce(statement);
                          Workspace.analysis()
                              .record(
                                  "renaming " + column,
                                  host,
                                  value -> {},
                                  recorder -> recorder.run(statement));
                          Workspace.analysis()
                              .amend(
                                  project ->
                                      project.mapPlots(
                                          plot ->
                                              plot.stepsSeen() == PlotEntry.LATEST
                                                  ? plot.withScript(
                                                      Calls.withColumnRenamed(
                                                          plot.script(), name, column, renamed))
                                                  : plot));
                        }));
  }

  private static DataSet data(String name) {
    return Workspace.analysis().evaluated().dataSets().get(name);
  }
}
