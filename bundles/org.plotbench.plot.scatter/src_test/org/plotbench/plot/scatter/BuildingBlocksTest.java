package org.plotbench.plot.scatter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plotbench.data.Range;
import org.plotbench.graphics.scene.Text;
import org.plotbench.runtime.ScriptRun;
import org.plotbench.testkit.Cores;
import org.plotbench.testkit.Extensions;

/** Uses the exported pieces as a plug-in would. */
public class BuildingBlocksTest {
  private final List<String> notes = new ArrayList<>();

  /**
   * The usual content and a line at the height of the row's place in the matrix; fails in the
   * second panel.
   */
  public static final class Marked implements PanelContent {
    @Override
    public void fill(ScatterPanel panel) {
      panel.addUsualContent();
      panel.addReferenceLine(panel.y(), new ReferenceLines.Straight(panel.matrixColumn(), 0));
      if (panel.number() == 2) {
        throw new IllegalStateException("broken on purpose");
      }
    }
  }

  /** The first value everywhere. */
  public static final class First implements Smoother {
    @Override
    public Fitter prepare(Design design) {
      return y -> {
        double first = y.applyAsDouble(0);
        return x -> first;
      };
    }
  }

  private ScriptRun run(Path folder, String script) throws IOException {
    return ScriptRun.of(
        Extensions.session(
            folder,
            """
        <extension point="org.plotbench.plot.scatter.panels"><panel name="my.panel" class="%s"/></extension>
        <extension point="org.plotbench.plot.scatter.smoothers"><smoother name="first" class="%s"/></extension>
        """
                .formatted(Marked.class.getName(), First.class.getName()),
            notes::add),
        script);
  }

  @Test
  void panelThatThrowsSpoilsOnlyItsFrame(@TempDir Path folder) throws IOException {
    ScriptRun run = run(folder, "plmatrix(~wt + hp + disp, ~mpg, data=mtcars, panel=my.panel)");
    assertArrayEquals(new double[] {0, 2}, run.table("reflines").column("intercept").numbers());
    assertEquals(64, run.table("points").size());
    Tables.requireIn("Panel 2 could not be drawn", String.join("\n", notes));
    assertTrue(
        run.pages().get(0).layOut(1200, 400).all(Text.class).stream()
            .anyMatch(text -> text.whole().contains("purpose")));
  }

  @Test
  void smootherIsChosenByName(@TempDir Path folder) throws IOException {
    assertEquals(
        new Range(21, 21),
        Range.of(
            run(folder, "plyx(mpg ~ wt, data=mtcars, smooth.function='first')")
                .table("smooth")
                .column("y")
                .numbers()));
  }

  @Test
  void resultsDoNotDependOnTheNumberOfCores() throws Exception {
    Cores.check(
        "set.seed(1); x <- rnorm(150000); y <- x^2 + rnorm(150000); g <- cut(x, 4); plyx(y ~ x, markextremes=NA); plmatrix(~x + y + g)",
        "ranges",
        "boxes");
  }
}
