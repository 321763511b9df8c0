package org.plotbench.plot.swallowtail;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plotbench.data.Column;
import org.plotbench.testkit.Bench;

/** Arguments, tables, notes and refusals. The expected figures are worked by hand, or are R's. */
class NumbersTest {
  private static final String GAPS =
      "d <- data.frame(a=c(1, 2, 3, 4, NA, 6), b=c(2, 1, 4, 3, 9, Inf), c=c(1, NA, 2, 5, 3, 4)); ";

  private final Bench bench = new Bench();

  @Test
  void aLargeMeanCostsNoAccuracy() {
    double deviation = Math.sqrt(7.0 / 3);
    assertNumbers(
        "a <- 1e15 + c(1, 2, 4); stdlines(~a)",
        "scores",
        "z",
        -4 / 3.0 / deviation,
        -1 / 3.0 / deviation,
        5 / 3.0 / deviation);
    assertNumbers("a <- 1e15 + c(1, 2, 4); stdlines(~a)", "lines", "sd", deviation);
  }

  @Test
  void marksAreRealUnitsAndTiesGoToTheFirst() {
    assertNumbers("stdlines(27:1)", "marks", "value", 1, 7, 14, 21, 27);
    assertNumbers("stdlines(c(5, 1, 5, 1, 3, 5))", "marks", "row", 2, 2, 5, 1, 1);
    assertNumbers("stdlines(c(5, 1, 5, 1, 3, 5))", "marks", "ties", 1, 1, 0, 2, 2);
  }

  @Test
  void labelsAreGivenOrTheFirstDistinctTextOrTheRowNumbers() {
    String data = "d <- data.frame(g=c('u', 'u', 'v'), id=c('p', 'q', 'r'), x=c(3, 1, 2)); ";
    assertEquals("p q r", texts(data + "stdlines(d)", "scores", "label"));
    assertEquals("u u v", texts(data + "stdlines(d, labels=g)", "scores", "label"));
    assertEquals("1 2 3", texts(data + "stdlines(~x, data=d[, c('g', 'x')])", "scores", "label"));
    assertEquals("2 3", texts(data + "stdlines(~., data=d, subset=x < 3)", "scores", "row"));
  }

  @Test
  void allWaysToNameAPairAgree() {
    for (String call :
        List.of(
            "swallowtail(mpg ~ log(hp), data=mtcars)",
            "swallowtail(log(hp), mpg, data=mtcars)",
            "swallowtail(mpg ~ log(hp), mtcars)",
            "swallowtail(~log(hp) + mpg, data=mtcars)")) {
      assertEquals("log(hp)", texts(call, "angles", "xvar"));
      assertEquals(-0.8487707, bench.table(call, "angles").column("r").number(0), 1e-7);
    }
  }

  @Test
  void perfectCorrelationsGiveExactAnglesAndDuckTails() {
    assertNumbers(
        "a <- c(0.1, 0.7, 1.3, 9); swallowtail(a, 3 * a + 1, angle='cosine')",
        "angles",
        "degrees",
        0);
    assertNumbers("swallowtail(c(1, 2), c(5, 3), angle='cosine')", "angles", "degrees", 180);
    assertEquals("duck duck", texts("swallowtail(c(1, 2), c(5, 3))", "tails", "shape"));
  }

  @Test
  void anExtremeUnitBeyondTheOtherMeanMakesItsTailDegenerate() {
    String call = "swallowtail(1:5, c(4, 1, 2, 3, 5))";
    assertEquals("degenerate duck", texts(call, "tails", "shape"));
    assertEquals("xmin xmax ymin ymax", texts(call, "links", "link"));
    assertNumbers(call, "links", "row", 1, 5, 2, 5);
  }

  @Test
  void eachPlotTakesItsOwnRows() {
    assertNumbers(GAPS + "stdlines(d)", "lines", "n", 5, 5, 5);
    assertNumbers(GAPS + "swallowtail(b ~ a, data=d)", "lines", "mean", 2.5, 2.5);
    assertTrue(
        bench.notes().contains("2 rows left out: missing or infinite a or b"), bench.notes());
    assertNumbers(GAPS + "swallowmatrix(d)", "angles", "n", 3, 3, 3);
    assertNumbers(GAPS + "swallowmatrix(d, use='pairwise')", "angles", "n", 4, 4, 4);
    assertNumbers(GAPS + "swallowmatrix(d, use='pairwise')", "lines", "n", 5, 5, 5);
    assertEquals(
        0.6,
        bench.table(GAPS + "swallowmatrix(d, use='pairwise')", "angles").column("r").number(0),
        1e-12);
  }

  @Test
  void aPairWithoutCommonRowsLeavesTheOthers() {
    assertEquals(
        "a b",
        texts(
            "a <- c(1, 2, NA, NA); b <- c(NA, NA, 1, 2); z <- 1:4; swallowmatrix(~a + b + z, use='pairwise')",
            "angles",
            "xvar"));
    assertTrue(bench.notes().contains("The pair of a and b is left out"), bench.notes());
  }

  @Test
  void optionsServeAsDefaults() {
    String pair = "swallowtail(1:4, c(2, 1, 4, 3)";
    assertNumbers(
        "ploptions(swallowtail.angle='cosine'); " + pair + ")",
        "angles",
        "radians",
        Math.acos(0.6));
    assertNumbers(pair + ", angle='linear')", "angles", "degrees", 36);
  }

  @Test
  void missingGivesMissing() {
    assertNumbers("corrangle(c(NA, 0.5))", "angles", "reflex.degrees", Double.NaN, 315);
    assertNumbers("anglecorr(NA)", "angles", "cosine.r", Double.NaN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "swallowtail(Sepal.Width ~ Species, data=iris)|Species must be numeric",
        "one <- c(1, NA); stdlines(~one)|one has 1 usable row",
        "swallowtail(c(1, 1, 2), c(1, 2, NA))|c(1,1,2) is constant",
        "swallowmatrix(~mpg, data=mtcars)|at least two",
        "stdlines(iris[, c('Species', 'Species')])|numeric",
        "corrangle(1.01)|r must lie",
        "corrangle('a')|r must be numeric",
        "anglecorr(-1)|degrees must lie",
        "anglecorr(361)|degrees must lie",
        "swallowtail(1:3, 3:1, angle='sine')|angle must be",
        "swallowmatrix(swiss, diagonal='hist')|diagonal",
        "swallowmatrix(swiss, lower='all')|lower must be",
        "swallowmatrix(swiss, use='all')|use must be",
        "swallowtail(1:3, 1:4)|lengths must agree",
        "swallowtail(1:3, 3:1, labels='a')|labels has 1 value",
        "swallowtail(1:3)|needs x and y",
        "swallowtail(mpg ~ hp + wt, data=mtcars)|just two variables",
        "stdlines(mpg ~ hp, data=mtcars)|one-sided",
        "stdlines(swiss, xlim=c(9, NA))|xlim"
      })
  void refusals(String script, String words) {
    String message = bench.refusal(script);
    assertTrue(message.contains(words), message);
  }

  @Test
  void aMatrixHasAtMostAThousandPanels() {
    String terms =
        IntStream.rangeClosed(1, 32)
            .mapToObj(power -> "I(wt^" + power + ")")
            .collect(Collectors.joining("+"));
    assertTrue(
        bench.refusal("swallowmatrix(~" + terms + ", data=mtcars)").contains("1,024 panels"));
  }

  private void assertNumbers(String script, String table, String column, double... expected) {
    assertArrayEquals(expected, bench.table(script, table).column(column).numbers(), 1e-12);
  }

  private String texts(String script, String table, String name) {
    Column column = bench.table(script, table).column(name);
    return IntStream.range(0, column.size())
        .mapToObj(column::text)
        .collect(Collectors.joining(" "));
  }
}
