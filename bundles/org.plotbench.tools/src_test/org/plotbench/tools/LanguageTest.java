package org.plotbench.tools;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.scene.Text;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.PlotChecks;

class LanguageTest {
  private static final List<String> PIECES =
      List.of(
          "", "(", ")", ",", "~", "NA", "NULL", "-", "1e308", "0", "\"", "[", "]", "$", "=", "|",
          "iris", "c()", "TRUE", ":", "`", "+");

  private final Bench bench = new Bench();

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¤',
      value = {
        "plyx(Sepal.Widht ~ Sepal.Length, data=iris)§line 1, column 6: Unknown name Sepal.Widht. Did you mean Sepal.Width?",
        "hist(1)§line 1, column 1: hist() is an R function that Plotbench calls do not have. See help(prodplot).",
        "plxy(1)§line 1, column 1: Unknown function plxy. Did you mean plyx?",
        "library(MASS)§line 1, column 1: library() is an R function that Plotbench calls do not have.",
        "1:2 + 1:3§line 1, column 5: 1:2+1:3 needs values of equal length, or single ones, but has lengths 2 and 3.",
        "round(1, digits=1, digits=2)§line 1, column 1: digits is given twice in the call of round.",
        "iris[151, ]§line 1, column 5: There is no row 151; the last is 150."
      })
  void aRefusalNamesItsCauseAndPlace(String script, String message) {
    assertEquals(message, bench.refusal(script));
  }

  @Test
  void dataHideVariablesWhichHideSamples() {
    assertEquals("3", bench.run("iris <- 3; iris").last().print());
    assertEquals(
        21,
        bench.table("mpg <- 1:32; plyx(mpg ~ wt, data=mtcars)", "points").column("y").number(0));
  }

  @Test
  void randomNumbersRepeatAfterASeed() {
    String draw = "set.seed(3); c(rnorm(2), runif(2, 5, 6))";
    String first = bench.run(draw).last().print();
    assertEquals(first, new Bench().run(draw).last().print());
    assertNotEquals(first, bench.run("c(rnorm(2), runif(2, 5, 6))").last().print());
  }

  @Test
  void excludedRowsAreLeftOutAndCountedOnThePage() {
    String script = "plyx(mpg ~ wt, data=rowstates(mtcars, excluded=c(1, 5)))";
    assertEquals(2, bench.table(script, "points").column("row").number(0));
    assertTrue(
        bench.scene(script).all(Text.class).stream()
            .anyMatch(text -> text.shown().equals("2 rows excluded")));
  }

  @Property(seed = "1", tries = 1500)
  void aMutatedCallGivesAResultOrARefusal(@ForAll long seed) {
    var random = new Random(seed);
    List<String> scripts =
        Bench.installation().plots().values().stream()
            .flatMap(plot -> plot.asSignature().examples().stream())
            .map(example -> example.script())
            .toList();
    List<String> words =
        new ArrayList<>(
            List.of(scripts.get(random.nextInt(scripts.size())).split("(?<=[^\\w.])|(?=[^\\w.])")));
    int place = random.nextInt(words.size());
    words.set(
        place,
        random.nextInt(4) == 0
            ? words.get(random.nextInt(words.size()))
            : PIECES.get(random.nextInt(PIECES.size())));
    String script = String.join("", words);
    assertDoesNotThrow(() -> drawOrRefuse(script), script);
  }

  private static void drawOrRefuse(String script) {
    try {
      new Bench()
          .run(script).pages().stream()
              .limit(1)
              .forEach(page -> PlotChecks.checkScene(page.layOut(500, 400), script));
    } catch (Refusal refusal) {
      assertFalse(refusal.getMessage().isBlank());
    }
  }
}
