package org.plotbench.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plotbench.project.Analyses.HOST;
import static org.plotbench.project.Analyses.plot;
import static org.plotbench.project.Analyses.run;
import static org.plotbench.project.Analyses.select;
import static org.plotbench.project.Analyses.svg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.render.Selection;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Position;
import org.plotbench.lang.syntax.ScriptError;
import org.plotbench.options.SharedOptions;
import org.plotbench.options.Style;
import org.plotbench.project.edit.DataEdits;
import org.plotbench.testkit.Bench;

class AnalysisTest {
  private static final String PLOT = "plyx(mpg ~ wt, data=mtcars)";

  private static int points(Analysis analysis, int place) {
    return plot(analysis, place).figure().tables().get("points").get().size();
  }

  private static void exclude(Analysis analysis) {
    analysis.changeStates("excluding", (states, rows) -> states.withExcluded(rows));
  }

  @Test
  void anExclusionReachesPlotsOfSubsetsAndIsUndone() {
    Analysis analysis =
        Analyses.of(PLOT + "; six <- subset(mtcars, cyl == 6); plyx(hp ~ wt, data=six)");
    select(analysis, "six", 0, 2);
    exclude(analysis);
    assertEquals(List.of(30, 6), List.of(points(analysis, 0), points(analysis, 1)));
    assertEquals(Optional.of("excluding"), analysis.undo());
    assertEquals(32, points(analysis, 0));
    analysis.redo();
    assertEquals(30, points(analysis, 0));
  }

  @Test
  void undoCoversCallsOptionsAndClosing() {
    Analysis analysis = Analyses.of(PLOT);
    Project start = analysis.project();
    String id = start.plots().get(0).id();
    analysis.setScript(id, "plyx(hp ~ wt, data=mtcars)");
    analysis.setStyle(new Style(Map.of("stamp", Value.of(false))));
    analysis.edit("closing", project -> project.withoutPlot(id));
    IntStream.range(0, 3).forEach(step -> analysis.undo());
    assertEquals(start, analysis.project());
  }

  @Test
  void theExportedScriptGivesTheSameFigures() {
    Analysis analysis =
        Analyses.of(
            "ploptions(stamp=FALSE, basic.col='navy'); mtcars$power <- mtcars$hp / mtcars$wt; plyx(mpg ~ power, data=mtcars)");
    select(analysis, "mtcars", 0, 1, 2, 30);
    exclude(analysis);
    select(analysis, "mtcars", 7);
    analysis.changeStates(
        "marking", (states, rows) -> states.withLabelled(rows).withColour(rows, "#FF0000"));
    String script = ScriptExport.of(analysis.project(), Bench.installation());
    assertTrue(script.contains("excluded=c(1:3, 31)"), script);
    assertEquals(
        svg(plot(analysis, 0).pages().get(0)), svg(new Bench().run(script).pages().get(0)));
  }

  @Test
  void onlyPlotsWhoseInputsChangeAreComputedAgain() {
    Analysis analysis = Analyses.of(PLOT);
    PlotResult before = plot(analysis, 0);
    run(analysis, "other <- 1:3");
    assertSame(before, plot(analysis, 0));
    run(analysis, "mtcars$wt <- 2 * mtcars$wt");
    assertEquals(
        5.24, plot(analysis, 0).figure().tables().get("points").get().column("x").number(0));
  }

  @Test
  void aScriptsPlotsKeepTheDataAndOptionsOfTheirMoment() {
    Analysis analysis =
        Analyses.of(
            "d <- head(mtcars, 10); ploptions(basic.pch=3); plyx(mpg ~ wt, data=d); d <- mtcars; ploptions(basic.pch=4); plyx(mpg ~ wt, data=d)");
    assertEquals(List.of(10, 32), List.of(points(analysis, 0), points(analysis, 1)));
    assertEquals(
        new Symbol(3), plot(analysis, 0).figure().options().get(SharedOptions.BASIC_SYMBOL));
  }

  @Test
  void whatCameBeforeARefusalStays() {
    Analysis analysis = Analyses.of("");
    ScriptError error =
        assertThrows(ScriptError.class, () -> run(analysis, "a <- 1\nplyx(mgp~wt,data=mtcars)"));
    assertEquals(new Position(2, 6), error.position());
    assertEquals(Set.of("a"), analysis.evaluate(HOST).variables().keySet());
  }

  @Test
  void aCancelledPlotIsNotKept() {
    Analysis analysis = Analyses.of("data(mtcars)");
    assertThrows(
        CancellationException.class,
        () ->
            analysis.record(
                "",
                HOST,
                value -> {},
                recorder -> {
                  Thread.currentThread().interrupt();
                  recorder.run("plyx(mpg ~ wt, data=mtcars)");
                }));
    Thread.interrupted();
    assertEquals(List.of(), analysis.project().plots());
  }

  @Test
  void reloadingReadsTheFileAgain(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("d.csv"), "x,y\n1,2\n2,3\n");
    Analysis analysis = Analyses.of("plyx(y ~ x, data=read('" + file + "'))");
    Files.writeString(file, "x,y\n1,2\n2,3\n3,9\n");
    assertEquals(2, points(analysis, 0));
    analysis.reload("d", HOST);
    assertEquals(3, points(analysis, 0));
  }

  @Test
  void theSelectionGoesWithItsData() {
    Analysis analysis = Analyses.of("data(mtcars)");
    RowOrigin cars = analysis.evaluated().dataSets().get("mtcars").rows().origin();
    analysis.select(Selection.NONE.with(cars, RowSet.of(1, 2)));
    analysis.changeStates("excluding", (states, rows) -> states.withExcluded(rows));
    analysis.evaluate(HOST);
    assertEquals(RowSet.of(1, 2), analysis.selection().of(cars));
    analysis.undo();
    analysis.undo();
    analysis.evaluate(HOST);
    assertEquals(Selection.NONE, analysis.selection());
  }

  @Test
  void editsOfDataKeepOddNamesAndLevelsAsText() {
    Analysis analysis = Analyses.of("d <- data.frame(`a b`=1:3, g=c('x\")', 'y', 'y'))");
    DataSet data = analysis.evaluate(HOST).dataSets().get("d");
    run(analysis, DataEdits.compute("d", data, "twice`", "2 * `a b`"));
    run(analysis, DataEdits.reorder("d", "g", List.of("y", "x\")")));
    run(analysis, DataEdits.convert("d", data, "a b", ColumnType.FACTOR));
    run(analysis, DataEdits.rename("d", "g", "the group"));
    run(analysis, DataEdits.flag("d", "picked", RowSet.of(0, 2)));
    run(analysis, DataEdits.subset("part", "d", RowSet.of(0, 2)));
    DataSet part = analysis.evaluate(HOST).dataSets().get("part");
    assertEquals(List.of("a b", "the group", "twice`", "picked"), part.names());
    assertEquals(List.of("y", "x\")"), part.column("the group").asFactor().levels());
    assertArrayEquals(new double[] {2, 6}, part.column("twice`").numbers());
    assertArrayEquals(new double[] {1, 1}, part.column("picked").numbers());
    assertEquals(ColumnType.FACTOR, part.column("a b").type());
    assertEquals(3, part.rows().number(1));
  }
}
