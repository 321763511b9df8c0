package org.plotbench.project.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plotbench.data.DataSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Viewport;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Layer;
import org.plotbench.options.Options;
import org.plotbench.options.Style;
import org.plotbench.project.Analyses;
import org.plotbench.project.Evaluation;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Probe;

class CallEditsTest {
  private static final String PLOT = "plyx(mpg ~ wt, data=mtcars)";

  private static CallForm form(String script, Style user) {
    return CallForm.of(Bench.installation(), script, Options.BUILT_IN.with(Layer.USER, user))
        .orElseThrow();
  }

  private static Field field(CallForm form, String name) {
    return form.fields().stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aFieldShowsItsLayerAndWhatThatHidesAndResetClearsTheCall() {
    CallForm form =
        form(
            "plyx(mpg ~ wt, data=mtcars, basic.pch=5, ploptions=list(basic.pch=4))",
            new Style(Map.of("basic.pch", Value.of(3))));
    Field symbol = field(form, "basic.pch");
    assertEquals(
        Map.of(Layer.ARGUMENT, "5", Layer.CALL, "4", Layer.USER, "3", Layer.DEFAULT, "1"),
        symbol.layers());
    assertEquals(Optional.of(Layer.ARGUMENT), symbol.layer());
    assertEquals(PLOT, form.with("basic.pch", null));
  }

  @Test
  void whatIsTypedAsATitleStaysText() {
    CallForm form = form(PLOT, Style.EMPTY);
    assertEquals(
        "plyx(mpg ~ wt, data=mtcars, main=\"a \\\"b\\\")\")",
        form.with("main", field(form, "main").parse("a \"b\")")));
  }

  @Test
  void aFormulaIsEditedSideBySide() {
    FormulaSides sides = FormulaSides.of("y ~ x", new Editor.Formula("y", "x", "by", false));
    assertEquals("y ~ x + z | g", sides.plus(1, "z").with(2, "g").toExpr().source());
    assertTrue(sides.with(1, "").writes("y ~ ."));
    assertEquals("y ~ z", sides.with(1, "").plus(1, "z").toExpr().source());
  }

  @Test
  void zoomingWritesLimitsAndResettingTakesThemOut() {
    Scene scene =
        new Bench().scene("plyx(mpg ~ wt, data=mtcars, xlim=c(0, 8), ylim=c(0, 40), plext=0)");
    Viewport panel = Zoom.zoomable(scene).findFirst().orElseThrow();
    Box half = Zoom.scaled(panel.box(), panel.box().centreX(), panel.box().centreY(), 0.5);
    String zoomed = Zoom.showing(Bench.installation(), PLOT, panel, half);
    assertEquals("plyx(mpg ~ wt, data=mtcars, xlim=c(2, 6), ylim=c(10, 30))", zoomed);
    Probe plot = Probe.of(zoomed);
    assertEquals(PLOT, Zoom.reset(Bench.installation(), zoomed, plot.figure(), plot.scene()));
  }

  @Test
  void functionsArgumentsAndColumnsAreCompleted() {
    Function<String, List<String>> offered =
        typed ->
            Completion.of(typed, Bench.installation(), Analyses.of("data(mtcars)").evaluated())
                .stream()
                .map(Completion::text)
                .toList();
    assertEquals(List.of("plyx("), offered.apply("ply"));
    assertEquals(List.of("pcol="), offered.apply("plyx(mpg ~ wt, pco"));
    assertEquals(List.of("plyx("), offered.apply("PLY"));
    assertEquals(List.of("disp", "drat"), offered.apply("mtcars$d"));
  }

  @Test
  void aListOfCompletionsEndsWithItsWord() {
    Evaluation cars = Analyses.of("data(mtcars)").evaluated();
    Predicate<String> finished =
        typed -> Completion.isFinished(typed, Completion.of(typed, Bench.installation(), cars));
    assertEquals(
        List.of(), Stream.of("mtcars$", "mtcars$d", "mtcars$dis").filter(finished).toList());
    assertTrue(Stream.of("mtcars$disp", "mean(mtcars$disp)", "mtcars$d ").allMatch(finished));
  }

  @Test
  void aConditionCompletesTheColumnsOfItsData() {
    DataSet cars = Bench.installation().sample("mtcars").orElseThrow();
    assertEquals(
        List.of(new Completion(9, "qsec", "A number column.")),
        Completion.amongColumns("wt > 3 & qse", Bench.installation(), cars));
  }

  @Test
  void aDropDownHasWordsForCrypticValuesUnlessTheyAreValuesThemselves() {
    var choices =
        new Editor.Choice(List.of("TRUE", "FALSE", "\"no\"", "\"\\t\""), Map.of("\"\\t\"", "tab"));
    var field = new Field("a", "a", "", choices, "TRUE", true, true, Map.of());
    List<String> shown =
        choices.sources().stream().map(source -> field.shown(Expr.parse(source))).toList();
    assertEquals(List.of("yes", "FALSE", "no", "tab"), shown);
    assertEquals(
        choices.sources(), shown.stream().map(word -> field.parse(word).source()).toList());
  }

  @Test
  void importedDataGetANameThatNeedsNoBackticks() {
    assertEquals(
        List.of("trial_2_final", "data2024", "dataTRUE", "data", "Größe"),
        Stream.of("trial-2 (final)", "2024", "TRUE", "--", "Größe")
            .map(DataEdits::plainName)
            .toList());
  }

  @Test
  void theBestOfferForTwoNumbersIsAScatterplot() {
    DataSet cars = Bench.installation().sample("mtcars").orElseThrow();
    assertEquals(
        PLOT,
        Offer.forColumns(
                Bench.installation().plots().values(), "mtcars", cars, List.of("wt", "mpg"))
            .get(0)
            .call());
  }

  @Test
  void fewRepeatedWholeNumbersAreAlsoOfferedAsAFactor() {
    DataSet cars = Bench.installation().sample("mtcars").orElseThrow();
    Function<String, List<String>> offered =
        column ->
            Offer.forColumns(
                    Bench.installation().plots().values(), "mtcars", cars, List.of("mpg", column))
                .stream()
                .map(Offer::call)
                .toList();
    assertTrue(offered.apply("cyl").contains("plmboxes(mpg ~ factor(cyl), data=mtcars)"));
    assertTrue(offered.apply("cyl").contains("plyx(cyl ~ mpg, data=mtcars)"));
    assertTrue(offered.apply("hp").stream().noneMatch(call -> call.contains("factor")));
  }

  @Test
  void plotsFollowARenamedColumn() {
    assertEquals(
        "plyx(`miles per gallon` ~ wt, data=mtcars)",
        Calls.withColumnRenamed(PLOT, "mtcars", "mpg", "miles per gallon"));
  }
}
