package org.plotbench.plot.scatter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plotbench.plot.scatter.Tables.cells;
import static org.plotbench.plot.scatter.Tables.distinct;
import static org.plotbench.plot.scatter.Tables.numbers;
import static org.plotbench.plot.scatter.Tables.shown;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Selection;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.testkit.Bench;

class BoxesAndMatrixTest {
  private static final String EIGHT = "y <- 1:8; g <- rep('a', 8); plmboxes(y ~ g, ";

  @Test
  void widthsFollowTheCountsAndTheHeights() {
    // The quartiles are 2.5, 4.5 and 6.5, and the median deviation is 2.
    assertEquals("2.5 4.5", cells(EIGHT + "probs=c(0.25, 0.5))", "boxes", "low"));
    double width = 1.4826 * 2 * 0.25 / 2;
    assertEquals(
        3 * width, numbers(EIGHT + "probs=c(0.25, 0.5), width=3)", "boxes", "width")[0], 1e-12);
    assertEquals("TRUE TRUE", cells(EIGHT + "probs=c(0.25, 0.5), width=3)", "boxes", "capped"));
    assertEquals(
        width / 2, numbers(EIGHT + "probs=c(0.25, 0.5), minheight=4)", "boxes", "width")[0], 1e-12);
    assertEquals(
        width * 2 / 7,
        numbers(EIGHT + "probs=c(0.25, 0.5), mbox.minheight=2)", "boxes", "width")[0],
        1e-12);
    assertEquals("4", cells(EIGHT + "probs=0.25)", "boxstats", "outliers"));
    assertEquals("0.1", cells(EIGHT + "probs=c(0.1, 0.7))", "boxes", "plow"));
  }

  @Test
  void groupOfOneValueHasOnlyItsMedian() {
    String script = "plmboxes(c(1, 2, 3, 5, 5, NA) ~ rep(c('a', 'b'), each=3))";
    assertEquals("a", distinct(script, "boxes", "level"));
    assertEquals("2 5", cells(script, "boxstats", "median"));
    assertEquals("0 1", cells(script, "boxstats", "missing"));
  }

  @Test
  void placesLevels() {
    assertEquals("1.5 1.5", cells("plmboxes(mpg ~ am, data=mtcars)", "boxstats", "at"));
    assertEquals(
        "both both", cells("plmboxes(mpg ~ am, data=mtcars, backback=FALSE)", "boxstats", "side"));
    assertEquals(
        "5 2", cells("plmboxes(mpg ~ cyl, data=mtcars, at=c(5, NA, 2))", "boxstats", "at"));
  }

  @Test
  void lyingBoxesNameLevelsOfOneLetter() {
    assertTrue(
        shown("plmboxes(breaks ~ tension, data=warpbreaks, horizontal=TRUE)")
            .containsAll(List.of("H", "L", "M")));
  }

  @Test
  void boxSelectsTheRowsBetweenItsQuantiles() {
    Scene scene = new Bench().scene(EIGHT + "probs=c(0.25, 0.5))");
    Region lower =
        scene.all(Region.class).stream()
            .filter(region -> region.tooltip().get().contains("25 to 50 %"))
            .findFirst()
            .orElseThrow();
    Box box = Box.around(lower.area());
    Selection picked =
        new LiveScene(scene, 1, Theme.LIGHT).rowsAt(box.centreX() + box.width() / 4, box.centreY());
    assertEquals(List.of(RowSet.of(2, 3)), List.copyOf(picked.rows().values()));
  }

  @Test
  void multiboxesLabelTheirExtremes() {
    assertTrue(
        shown("plyx(Ozone ~ factor(Month), data=airquality, markextremes=c(0, 0.01))")
            .contains("117"));
  }

  @Test
  void matrixPutsTheResponseLastAndNamesTheDiagonal() {
    String script = "plmatrix(mpg ~ wt + hp, data=mtcars";
    assertEquals("hp hp mpg mpg", cells(script + ")", "panels", "yvar"));
    assertEquals(
        "name points points points name points points points name",
        cells(script + ", reduce=FALSE)", "panels", "kind"));
  }

  @Test
  void matrixLeavesOutPagesAboveTheDiagonal() {
    String script = "plmatrix(mtcars[, 1:5], smooth=FALSE, nrow=2";
    assertEquals("1 1 1 1 2 2 2 2 3 3 3 3", cells(script + ")", "panels", "page"));
    assertEquals("1 2", distinct(script + ", ncol=4)", "panels", "page"));
  }

  @Test
  void matrixGroupSetsLooksAndSmoothsButMakesNoPanels() {
    String script = "plmatrix(iris[, 1:2], iris[, 3], group=iris$Species, group.pch=4:6)";
    assertEquals("150 150", cells(script, "panels", "n"));
    assertEquals("4 5 6", distinct(script, "points", "pch"));
    assertEquals("setosa versicolor virginica", distinct(script, "smooth", "group"));
  }
}
