package org.plotbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.Test;
import org.plotbench.graphics.Colour;
import org.plotbench.options.Layer;
import org.plotbench.options.SharedOptions;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.console.ConsoleView;
import org.plotbench.ui.help.GalleryView;
import org.plotbench.ui.help.HelpView;
import org.plotbench.ui.plot.ExportDialog;
import org.plotbench.ui.plot.PlotView;
import org.plotbench.ui.support.Picture;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;
import org.plotbench.ui.table.NumbersView;
import org.plotbench.ui.table.TableView;

class PartsTest extends WorkbenchFixture {
  @Test
  void everyDeclaredViewOpensItsPlot() {
    List<String> ids =
        Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
            .map(IViewDescriptor::getId)
            .filter(id -> id.startsWith("org.plotbench.plot."))
            .toList();
    assertTrue(ids.size() >= 10, ids.toString());
    for (String id : ids) {
      Ui.show(id, null, IWorkbenchPage.VIEW_ACTIVATE);
      assertEquals("", view(0).failure(), id);
      clear();
    }
  }

  @Test
  void aCallTypedInTheConsoleOpensAPlotWhoseRowsTheTableSelects() {
    Ui.show(ConsoleView.ID, null, IWorkbenchPage.VIEW_ACTIVATE);
    Robot.settle();
    Robot.enter("plyx(mpg ~ wt, data=mtcars)");
    PlotView view = view(0);
    Ui.show(TableView.ID, null, IWorkbenchPage.VIEW_ACTIVATE);
    Robot.settle();
    Robot.xdotool("key", "Down", "key", "shift+Down");
    waitForSelection(1, 2);
    Robot.waitFor("the plot", () -> selected(shown(view).selection()).length == 2);
  }

  @Test
  void plotsFollowTheTheme() {
    PlotView view = plot("plyx(mpg ~ wt, data=mtcars)");
    for (boolean dark : List.of(true, false)) {
      Themes.toggle();
      Robot.waitFor(
          "the theme",
          () -> new Colour(shown(view).live().picture().getRGB(1, 1)).lightness() < 0.5 == dark);
    }
  }

  @Test
  void aPreferenceReachesOpenPlotsAndIsStored() {
    PlotView view = plot("plyx(mpg ~ wt, data=mtcars)");
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(
            Ui.shell(), "org.plotbench.options.All plots", null, null);
    dialog.setBlockOnOpen(false);
    dialog.open();
    Robot.xdotool("sleep", 0.5);
    Robot.click(Robot.field(dialog.getShell(), "Date stamp"));
    Robot.click(dialog.getShell().getDefaultButton());
    Robot.waitFor(
        "the plot",
        () -> shown(view).result().figure().options().layer(SharedOptions.STAMP) == Layer.USER);
    Robot.settle();
    assertEquals("stamp = FALSE\n", Workspace.preferences().get("options", ""));
  }

  @Test
  void theOtherPartsShowWithoutErrors() {
    PlotView view = plot("plyx(mpg ~ wt, data=mtcars)");
    var export = new ExportDialog(Ui.shell(), shown(view));
    export.setBlockOnOpen(false);
    export.open();
    Robot.waitFor(
        "the preview",
        () -> Robot.find(export.getShell(), Picture.class).anyMatch(Picture::hasImage));
    export.close();
    Ui.show(NumbersView.ID, null, IWorkbenchPage.VIEW_ACTIVATE);
    HelpView.open("plyx");
    Robot.waitFor(
        "the reference",
        () ->
            Robot.find(Ui.shell(), StyledText.class)
                .anyMatch(text -> text.getText().contains("innerrange.factor")));
    Ui.show(GalleryView.ID, null, IWorkbenchPage.VIEW_ACTIVATE);
    Robot.settle();
    Robot.xdotool("key", "Right", "key", "Return");
    assertEquals("", view(1).failure());
    Ui.window().getActivePage().hideView(Ui.window().getActivePage().findView(HelpView.ID));
  }

  @Test
  void brokenAndDuplicateContributionsAreReportedByName() {
    var console = new StringBuilder();
    Workspace.get().transcript().read(line -> console.append(line.text())).run();
    assertTrue(
        console.toString().contains("The plot plyx of org.plotbench.ui.tests is skipped"),
        console.toString());
    assertTrue(
        console
            .toString()
            .contains("The plot classless of org.plotbench.ui.tests cannot be loaded"));
  }
}
