package org.plotbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plotbench.graphics.render.Format;
import org.plotbench.graphics.render.PageSize;
import org.plotbench.graphics.scene.Points;
import org.plotbench.ui.app.Docking;
import org.plotbench.ui.app.ProjectFiles;
import org.plotbench.ui.data.ImportDialog;
import org.plotbench.ui.data.ModelDialog;
import org.plotbench.ui.plot.ExportDialog;
import org.plotbench.ui.plot.PlotView;
import org.plotbench.ui.support.Ui;

/** From a file to a figure and a project, by pointer and keys. */
class StoryTest extends WorkbenchFixture {
  @TempDir Path folder;

  @Test
  void oddPointsAreFoundExcludedAndLeftOutOfTheExportedFigure() throws IOException {
    // The line y = 2x + 1 with a zigzag, and two rows far above it.
    String rows =
        IntStream.rangeClosed(1, 30)
            .mapToObj(
                x ->
                    x
                        + ";"
                        + (x == 3 || x == 4 ? 55 : 2 * x + 1)
                        + (x % 2 == 0 ? ",5" : ",0")
                        + "\n")
            .collect(Collectors.joining());
    Path file = Files.writeString(folder.resolve("trial.csv"), "dose;effect\n" + rows);
    Robot.confirm(new ImportDialog(Ui.shell(), file, "trial"));

    PlotView scatter = plotTheColumns();
    assertEquals("plyx(effect ~ dose, data=trial)", scatter.script());
    Robot.confirm(new ModelDialog(Ui.shell(), "trial", List.of("effect", "dose")));
    PlotView diagnostics = view(1);

    Points points = points(scatter);
    Robot.drag(
        scatter.canvas(), points.x(2) - 12, points.y(2) - 14, points.x(3) + 12, points.y(3) + 14);
    waitForSelection(2, 3);
    Robot.waitFor("the linked view", () -> selected(shown(diagnostics).selection()).length == 2);

    assertTrue(slope() < 1.6);
    Robot.xdotool("key", "ctrl+shift+x");
    Robot.waitFor("the refit", () -> Math.abs(slope() - 2) < 0.01);
    Robot.xdotool("key", "ctrl+z");
    Robot.waitFor("the undo", () -> slope() < 1.6);
    Robot.xdotool("key", "ctrl+y");
    Robot.waitFor(
        "the redo",
        () -> slope() > 1.9 && shown(scatter).result().notes().toString().contains("excluded"));

    Path figure = folder.resolve("figure.svg");
    ExportDialog.save(
        shown(scatter).result().pages(),
        PageSize.parse("180x120mm").orElseThrow(),
        Format.Quality.SCREEN,
        figure);
    Robot.settle();
    assertTrue(Files.readString(figure).contains(">2 rows excluded<"));

    Files.delete(file);
    reopen();
    assertEquals(2, slope(), 0.01);
    assertEquals("effect ~ dose", view(0).getPartName());
  }

  private static PlotView plotTheColumns() {
    Tree tree = Robot.find(Ui.shell(), Tree.class).findFirst().orElseThrow();
    Robot.waitFor(
        "the columns", () -> tree.getItemCount() == 1 && tree.getItem(0).getItemCount() == 2);
    Robot.click(tree, tree.getItem(0).getItem(0).getBounds());
    Robot.xdotool("keydown", "ctrl");
    Robot.click(tree, tree.getItem(0).getItem(1).getBounds());
    Robot.xdotool("keyup", "ctrl");
    Table offers = Robot.find(Ui.shell(), Table.class).findFirst().orElseThrow();
    Robot.waitFor("the offers", () -> tree.getSelectionCount() == 2 && offers.getItemCount() > 0);
    Robot.click(offers, offers.getItem(0).getBounds());
    return view(0);
  }

  private void reopen() {
    Path project = folder.resolve("trial.plotbench");
    List<String> before = stacks(Docking.capture().get(0));
    assertTrue(ProjectFiles.get().saveTo(project));
    clear();
    ProjectFiles.get().open(project, false);
    view(1);
    assertEquals(before, stacks(Docking.capture().get(0)));
    assertFalse(analysis().isDirty());
  }

  private static List<String> stacks(org.plotbench.project.file.Layout layout) {
    return layout.kind().equals("stack")
        ? List.of(layout.children().stream().map(part -> part.id()).toList().toString())
        : layout.children().stream().flatMap(child -> stacks(child).stream()).toList();
  }

  private static double slope() {
    return analysis()
        .evaluated()
        .variables()
        .get("model")
        .tables()
        .get("coefficients")
        .get()
        .column("estimate")
        .number(1);
  }
}
