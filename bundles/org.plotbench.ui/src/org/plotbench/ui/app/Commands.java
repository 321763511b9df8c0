package org.plotbench.ui.app;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.RadioState;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.plotbench.data.Refusal;
import org.plotbench.project.Analysis;
import org.plotbench.project.Failures;
import org.plotbench.project.edit.Calls;
import org.plotbench.project.view.Gesture;
import org.plotbench.project.view.SelectionMode;
import org.plotbench.ui.data.DataActions;
import org.plotbench.ui.data.DataView;
import org.plotbench.ui.data.ModelDialog;
import org.plotbench.ui.form.OptionsPage;
import org.plotbench.ui.help.HelpView;
import org.plotbench.ui.plot.PlotView;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/** Carries out the workbench's commands, each named by the last part of its id. */
public final class Commands extends AbstractHandler {
  private static final String PREFIX = "org.plotbench.ui.";

  /** An entry for a context menu, with the command's name, icon and keys. */
  public static IContributionItem item(String name) {
    return new CommandContributionItem(
        new CommandContributionItemParameter(Ui.window(), null, PREFIX + name, SWT.PUSH));
  }

  @Override
  public Object execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
    String name = event.getCommand().getId().substring(PREFIX.length());
    String choice = event.getParameter(RadioState.PARAMETER_ID);
    try {
      if (choice == null) {
        run(name);
      } else {
        HandlerUtil.updateRadioState(event.getCommand(), choice);
        choose(name, choice);
      }
    } catch (Refusal refusal) {
      Ui.status(Failures.describe(refusal));
    }
    return null;
  }

  private static void choose(String name, String choice) {
    if (name.equals("tool")) {
      Workspace.get().setTool(Gesture.Tool.valueOf(choice));
    } else {
      Workspace.get().setMode(SelectionMode.valueOf(choice));
    }
  }

  private static void run(String name) {
    Analysis analysis = Workspace.analysis();
    switch (name) {
      case "new" -> ProjectFiles.get().startNew();
      case "open" -> ProjectFiles.get().chooseAndOpen();
      case "paste" -> ProjectFiles.get().paste();
      case "save" -> ProjectFiles.get().save(false);
      case "saveAs" -> ProjectFiles.get().save(true);
      case "exportScript" -> ProjectFiles.get().exportScript();
      case "reload" -> DataActions.reload(data());
      case "stop" -> Background.cancelVisible();
      case "addColumn" -> DataActions.addColumn(data());
      case "model" -> new ModelDialog(Ui.shell(), data(), DataView.selectedColumns(data())).open();
      case "undo" ->
          Ui.status(
              analysis
                  .undo()
                  .map(label -> "Undid " + label + ".")
                  .orElse("There is nothing to undo."));
      case "redo" ->
          Ui.status(
              analysis
                  .redo()
                  .map(label -> "Redid " + label + ".")
                  .orElse("There is nothing to redo."));
      case "export" -> plot().export();
      case "copyPicture" -> plot().copyPicture();
      case "duplicate" -> Workspace.get().plot(plot().script());
      case "editCall" -> plot().editCall();
      case "zoomIn" -> plot().zoom(0.7);
      case "zoomOut" -> plot().zoom(1 / 0.7);
      case "resetZoom" -> plot().resetZoom();
      case "nextPage" -> plot().turnPage(1);
      case "previousPage" -> plot().turnPage(-1);
      case "preferences" -> OptionsPage.openDialog();
      case "theme" -> Themes.toggle();
      case "reference" ->
          HelpView.open(
              Workspace.get()
                  .activePlot()
                  .flatMap(plot -> Calls.last(Workspace.installation(), plot.script()))
                  .map(call -> call.call().function())
                  .orElse(""));
      default -> RowActions.run(name);
    }
  }

  /** The name of the data set that commands apply to. */
  static String data() {
    return Workspace.get().currentData().orElseThrow(() -> new Refusal("Open some data first."));
  }

  private static PlotView plot() {
    return PlotViews.active().orElseThrow(() -> new Refusal("Open a plot first."));
  }
}
