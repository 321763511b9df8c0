package org.plotbench.plot.scatter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plotbench.plot.scatter.Tables.IRIS;
import static org.plotbench.plot.scatter.Tables.cells;
import static org.plotbench.plot.scatter.Tables.distinct;
import static org.plotbench.plot.scatter.Tables.notes;
import static org.plotbench.plot.scatter.Tables.numbers;
import static org.plotbench.plot.scatter.Tables.requireIn;
import static org.plotbench.plot.scatter.Tables.shown;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.testkit.Bench;

class ScatterplotTest {
  @Test
  void readsEveryFormOfItsVariables() {
    assertEquals("x", cells("plyx(1:3, c(2, 5, 4))", "panels", "xvar"));
    assertEquals("sequence y", cells("plyx(c(2, 5, 4))", "ranges", "variable"));
    assertEquals("31 32", cells("plyx(~mpg, data=mtcars[31:32, ])", "points", "x"));
    assertEquals("cyl disp", cells("plyx(mpg ~ ., data=mtcars[, 1:3])", "panels", "xvar"));
    assertEquals("log10(wt)", cells("plyx(mpg ~ log10( wt ), data=mtcars)", "panels", "xvar"));
    assertEquals("mpg cyl mpg cyl", cells("plyx(mtcars[, 3:4], mtcars[, 1:2])", "panels", "yvar"));
  }

  @Test
  void dotLeavesOutWhatIsSubtracted() {
    assertEquals(
        "disp drat", cells("plyx(mpg ~ . - cyl - hp, data=mtcars[, 1:5])", "panels", "xvar"));
    assertEquals("hp-cyl", cells("plyx(mpg ~ hp - cyl, data=mtcars)", "panels", "xvar"));
  }

  @Test
  void infiniteColourOrSymbolIsMissing() {
    String script =
        "plyx(1:2, 1:2, pcol=c(2, Inf), pch=c(4, -Inf), colors=c('black', 'red'), basic.col='tan')";
    assertEquals("red tan", cells(script, "points", "col"));
    assertEquals("4 1", cells(script, "points", "pch"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    mpg ~ wt, type='l'          | basic.lty         | lty              | 2
    mpg ~ wt, type='l'          | basic.lwd         | lwd              | 3
    mpg ~ wt                    | basic.col         | col              | "red"
    mpg ~ wt                    | innerrange.factor | innerrangeFactor | 1
    mpg ~ wt, psize=hp          | plexttext         | plextext         | 0.3
    mpg ~ wt                    | refline           | reflines         | lm
    mpg + hp ~ wt               | ypch              | vpch             | 8
    Surv(mpg, event=am) ~ wt    | censored.cex      | censored.size    | 3
    """)
  void argumentAndItsAliasChangeThePictureAlike(
      String start, String name, String alias, String value) throws IOException {
    String call = "plyx(" + start + ", data=mtcars";
    String changed = Tables.svg(call + ", " + name + "=" + value + ")");
    assertNotEquals(Tables.svg(call + ")"), changed);
    assertEquals(changed, Tables.svg(call + ", " + alias + "=" + value + ")"));
  }

  @Test
  void storedPlotRangeAndNameAreKept() {
    String data =
        "d <- setvarattributes(mtcars, plrange=list(wt=c(0, 10)), varname=c(wt='weight')); ";
    assertEquals(10, numbers(data + "plyx(mpg ~ wt, data=d)", "ranges", "plothigh")[0]);
    assertEquals("weight", cells(data + "data.frame(name=attr(d$wt, 'varname'))", "rows", "name"));
  }

  @Test
  void numbersPanelsByVariableAndThenByGroup() {
    for (String grouped : List.of("wt + hp | am", "wt + hp, group=am", "wt + hp, by=am")) {
      String script = "plyx(mpg ~ " + grouped + ", data=mtcars)";
      assertEquals("wt wt hp hp", cells(script, "panels", "xvar"));
      assertEquals("19 13 19 13", cells(script, "panels", "n"));
    }
    assertEquals(
        "1 1 1 1 1 2 2 2 2 2",
        cells("plyx(Ozone ~ Wind + Temp | Month, data=airquality)", "panels", "gridrow"));
  }

  @Test
  void keepsTheFrameOfAGroupWithNothingToDraw() {
    String script = "plyx(c(1, 2, NA) ~ c(1, 2, 3), group=c('a', 'a', 'b'))";
    assertEquals("2 0", cells(script, "panels", "n"));
    requireIn("1 row left out", notes(script));
  }

  @Test
  void subsetKeepsRowNumbersAndPlottingDataShowTheArguments() {
    String script = "plyx(mpg ~ wt, data=mtcars, subset=hp > 250, psize=hp, pcol='red')";
    assertEquals("29 31", cells(script, "pldata", "row"));
    assertEquals(
        List.of("row", "wt", "mpg", "(psize)", "(pcol)"),
        new Bench().table(script, "pldata").names());
  }

  @Test
  void readsColoursAndSymbolsByTheirType() {
    String three = "plyx(1:3, 1:3, colors=c('black', 'red', 'tan'), ";
    assertEquals("tan black black", cells(three + "pcol=c(3, 4, NA))", "points", "col"));
    assertEquals(
        "navy teal navy", cells(three + "pcol=c('navy', 'teal', 'navy'))", "points", "col"));
    assertEquals(
        "red tan red", cells(three + "pcol=factor(c('navy', 'teal', 'navy')))", "points", "col"));
    assertEquals("97 43 97", cells(three + "pch=c('a', '+', 'a'))", "points", "pch"));
    assertEquals("1 2 1", cells(three + "pch=factor(c('a', 'b', 'a')))", "points", "pch"));
    assertEquals("0 25 5", cells(three + "pch=c(0, 25, NA), basic.pch=5)", "points", "pch"));
  }

  @Test
  void makesAreaProportionalToSizeUpToALimit() {
    assertArrayEquals(
        new double[] {0, 1.5, 3, 7.5, 3},
        numbers(
            "plyx(1:5, 1:5, psize=c(0, 1, 4, 400, NA), cex=2, basic.cex=1.5, psize.max=2.5)",
            "points",
            "size"),
        1e-12);
    assertArrayEquals(
        new double[] {1.5 / Math.log10(50), 1.5 / Math.log10(50), 1.5 / Math.log10(50)},
        numbers(IRIS + ", group=Species)", "panels", "cex"),
        1e-12);
    assertEquals("2", cells("plyx(1, 1)", "panels", "cex"));
  }

  @Test
  void labelsReplaceSymbolsWhereThereIsAText() {
    String script = "plyx(1:3, 1:3, plab=c('one', '', NA), cex=1, basic.cex.plab=0.5)";
    assertEquals("one NA NA", cells(script, "points", "label"));
    assertEquals("0.5 1 1", cells(script, "points", "size"));
    assertTrue(shown(script).contains("one"));
    assertEquals(
        "7 9", cells("plyx(mpg ~ wt, data=mtcars[c(7, 9), ], plab=TRUE)", "points", "label"));
  }

  @Test
  void marksExtremesByMeanRank() {
    String nine = "x <- 1:9; y <- c(5, 5, 1, 5, 9, 9, 5, 5, 5); plyx(y ~ x, markextremes=";
    assertEquals("1 NA 3 NA 5 6 NA NA 9", cells(nine + "NA)", "points", "label"));
    assertEquals("NA NA 3 NA NA NA NA NA NA", cells(nine + "list(y=0.1))", "points", "label"));
    assertEquals("1 2 NA NA NA NA NA 8 9", cells(nine + "list(TRUE, FALSE))", "points", "label"));
    assertEquals(
        "NA NA NA NA NA NA NA NA i",
        cells(
            nine + "c(0, 0.1), plab=c('a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i'))",
            "points",
            "label"));
  }

  @Test
  void censoredSymbolsPointToTheTrueValue() {
    String script =
        "plyx(Surv(1:4, c(1, 0, 1, 0)), Surv(1:4, c(TRUE, TRUE, FALSE, FALSE), type='left'), pch=16, cex=1, censored.cex=2, censored.pch=1:8)";
    assertEquals("16 1 6 7", cells(script, "points", "pch"));
    assertEquals("1 2 2 2", cells(script, "points", "size"));
    assertEquals("no no left left", cells(script, "points", "ycens"));
  }

  @Test
  void severalYTakeTheirLooksFromArgumentsThenAttributes() {
    String script =
        "d <- setvarattributes(mtcars, col=list(hp='tan'), pch=list(hp=7)); plyx(mpg + hp + disp ~ wt, data=d, pcol=factor(am), vcol=c(mpg='red'), ypch=c(disp=9), variables.col=c('red', 'tan', 'navy'), variables.pch=c(7, 4))";
    assertEquals("red tan navy", distinct(script, "points", "col"));
    assertEquals("4 7 9", distinct(script, "points", "pch"));
    requireIn("pcol is ignored", notes(script));
  }

  @Test
  void titlesAndLabelsAreShown() {
    assertTrue(
        shown(IRIS + ", main='Flowers', xlab='Long', varlabel=c(Sepal.Width='Wide'))")
            .containsAll(List.of("Flowers", "iris", "Long", "Wide")));
    assertFalse(
        shown(IRIS + ", sub=FALSE, ylab='Up')").stream()
            .anyMatch(List.of("iris", "Sepal.Width")::contains));
    assertTrue(
        shown(IRIS + ", project='Iris', step='first')").stream()
            .anyMatch(text -> text.endsWith("Iris · first")));
    assertTrue(
        shown(IRIS + ", main='" + "very long ".repeat(60) + "')").stream()
            .anyMatch(text -> text.endsWith("…")));
  }

  @Test
  void drawsGuidesOnlyInsideTheBox() {
    assertEquals("0", cells("plyx(1:9, -4:4, gridlines=FALSE)", "guides", "at"));
    assertEquals(
        "x y",
        cells("plyx(1:9, 1:9, gridlines=FALSE, zeroline=list(c(2, 20), 3))", "guides", "axis"));
    assertEquals("", cells("plyx(1:9, 1:9, log='xy', gridlines=FALSE)", "guides", "at"));
  }

  @Test
  void fitsALeastSquaresLineInEachPanel() {
    String script = "plyx(c(1, 3, 5, 2, 1, 0) ~ rep(1:3, 2), group=rep(1:2, each=3), refline=lm)";
    assertArrayEquals(new double[] {2, -1}, numbers(script, "reflines", "slope"), 1e-12);
    assertEquals(
        "1",
        cells(
            "plyx(1:3, 1:3, refline=list(list(x=1:2, y=2:3), c(1, 2)))", "reflines", "intercept"));
  }

  @Test
  void showsFactorsAsBoxesOrJitteredPoints() {
    String species = "plyx(Sepal.Width ~ Species, data=iris";
    assertEquals("multibox", cells(species + ")", "panels", "kind"));
    assertEquals("multibox", cells("plyx(Species ~ Sepal.Width, data=iris)", "panels", "kind"));
    for (String argument :
        List.of("jitter=c(Species=TRUE)", "factor.show='jitter'", "mbox.minnobs=51")) {
      assertEquals("points", cells(species + ", " + argument + ")", "panels", "kind"));
    }
    assertEquals("1 2 3", distinct(species + ", factor.show='asis')", "points", "px"));
    double[] shifted = numbers(species + ", jitter=TRUE, jitter.factor=0.2)", "points", "px");
    double widest =
        Arrays.stream(shifted).map(at -> Math.abs(at - Math.rint(at))).max().orElseThrow();
    assertTrue(widest > 0.09 && widest <= 0.1);
    assertArrayEquals(
        shifted, numbers(species + ", jitter=TRUE, jitter.factor=0.2)", "points", "px"));
    assertFalse(
        Arrays.equals(
            shifted,
            numbers(species + ", jitter=TRUE, jitter.factor=0.2, seed=2)", "points", "px")));
  }

  @Test
  void fillsTheGridOfPlmfgAcrossCalls() {
    String script =
        "plmfg(2, 2, byrow=FALSE); plyx(mpg ~ wt + hp, data=mtcars); " + IRIS + ", group=Species)";
    assertEquals("1 1 2", cells(script, "panels", "page"));
    assertEquals("1 2 1", cells(script, "panels", "gridrow"));
    assertEquals("2 2 1", cells(script, "panels", "gridcol"));
  }

  @Test
  void brushSelectsTheRowsOfItsPointsAndExcludedRowsLeave() {
    Scene scene = new Bench().scene("plyx(mpg ~ wt, data=mtcars[11:32, ], smooth=FALSE)");
    Points points = scene.all(Points.class).get(0);
    var around = new Box(points.x(9) - 1, points.y(9) - 1, 2, 2);
    assertEquals(
        RowSet.of(19),
        new LiveScene(scene, 1, Theme.LIGHT).rowsIn(around.shape()).of(points.rows().origin()));
    assertEquals(
        "30", cells("plyx(mpg ~ wt, data=rowstates(mtcars, excluded=c(1, 2)))", "panels", "n"));
  }

  @Test
  void loneOutlierAmongManyStaysVisibleAndCanBePicked() {
    Scene scene =
        new Bench()
            .scene(
                "set.seed(1); x <- rnorm(200000); y <- rnorm(200000); y[123456] <- 1e6; plyx(y ~ x, smooth=FALSE)");
    Points points = scene.all(Points.class).get(0);
    var live = new LiveScene(scene, 1, Theme.LIGHT);
    double x = points.x(123_455);
    double y = points.y(123_455);
    assertEquals(RowSet.of(123_455), live.rowsAt(x, y).of(points.rows().origin()));
    assertTrue(
        IntStream.rangeClosed(-2, 2)
            .anyMatch(
                step ->
                    new Colour(live.picture().getRGB((int) x + step, (int) y + 1)).lightness()
                        < 0.85));
  }
}
