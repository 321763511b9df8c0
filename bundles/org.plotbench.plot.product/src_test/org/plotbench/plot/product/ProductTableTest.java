package org.plotbench.plot.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Probe;

class ProductTableTest {
  @Test
  void missingValuesAreALastLevelUnlessRemoved() {
    String call =
        "a <- c('y', NA, 'x', 'x', 'x'); w <- c(1, 2, 3, 4, NA); prodplot(formula=w ~ a, divider='hbar'";
    Probe kept = Probe.of(call + ")");
    assertEquals("x y NA", kept.cells("rects", "a"));
    assertEquals("7 1 2", kept.cells("rects", "weight"));
    assertTrue(kept.notes().contains("1 row left out: missing weight"));
    assertEquals("0.875 0.125", Probe.of(call + ", na.rm=TRUE)").cells("margins", "share"));
  }

  @Test
  void everyConditioningCombinationGetsTheSameArea() {
    Probe probe =
        Probe.of(
            "d <- data.frame(a=c(1, 2, 1, 2), g=c(1, 1, 2, 2), w=c(1, 3, 50, 50)); prodcalc(w ~ a | g, data=d)");
    assertEquals("0.5 0.5 0.25 0.75 0.5 0.5", probe.cells("rects", "share"));
  }

  @Test
  void gapsTakeAtMostAQuarter() {
    Probe probe = Probe.of("prodplot(formula=~ factor(1:101), divider='hbar')");
    assertEquals(0.75 / 101 + 0.0025, probe.numbers("rects", "l")[1], 1e-12);
  }

  @Test
  void manyDistinctNumbersAreBinned() {
    Probe probe = Probe.of("prodplot(faithful, ~ waiting, 'hbar')");
    assertTrue(probe.notes().contains("taken as bin(waiting)"));
    assertEquals("4 22 33 24 14 10 27 54 55 23 5 1", probe.cells("rects", "n"));
  }

  @Test
  void binsFollowWidthOriginAndSide() {
    String start = "x <- c(1, 3, 3, 5, Inf); prodplot(formula=~ bin(x, width=2, origin=1";
    assertEquals("3 1 1", Probe.of(start + "))").cells("rects", "n"));
    assertEquals("[1,3) [3,5] NA", Probe.of(start + ", right=FALSE))").cells("rects", "x"));
    assertEquals("1 3 1", Probe.of(start + ", right=FALSE))").cells("rects", "n"));
  }

  @Test
  void aVariableGivesWayToTheColumnsOfItsTable() {
    assertEquals(
        "a b",
        Probe.of("weight <- c('a', 'b'); prodplot(formula=~ weight)").cells("rects", "weight.1"));
  }

  @Test
  void nestedDataNeverEnumerateAbsentCombinations() {
    String call =
        "a <- factor(1:3000); b <- a; z <- a; prodplot(formula=~ a + b + z, divider='tile'";
    assertEquals(9000, new Bench().table(call + ", drop=TRUE)", "rects").size());
    assertTrue(new Bench().refusal(call + ")").contains("drop=TRUE"));
    assertTrue(new Bench().refusal(call + ", drop=TRUE, shade=TRUE)").contains("million"));
  }

  @Test
  void polarArgumentsMapTheSquare() {
    String call = "prodplot(formula=c(1, 3) ~ c('a', 'b'), divider='vspine', coord='polar'";
    assertEquals("0.5 1", Probe.of(call + ")").cells("sectors", "outer"));
    assertEquals(
        "55 190", Probe.of(call + ", theta='y', start=10, arc=180)").cells("sectors", "to"));
    Probe linear = Probe.of(call + ", radius='linear')");
    assertEquals("0.25 1", linear.cells("sectors", "outer"));
    assertTrue(linear.texts().contains("Linear radius: areas are distorted."));
  }

  /** Expected values are 4, 6, 4, 6. */
  @Test
  void residualsAndCutoffsDecideTheShade() {
    String call =
        "d <- data.frame(a=c(1, 2, 1, 2), b=c(1, 1, 2, 2), w=c(8, 2, 0, 10)); prodplot(d, w ~ a + b, shade=TRUE";
    assertEquals("1 0 -1 0", Probe.of(call + ")").cells("cells", "shade"));
    Probe deviance = Probe.of(call + ", residuals='deviance', cutoffs=c(1, 2.5))");
    assertEquals(-Math.sqrt(8), deviance.numbers("cells", "residual")[2], 1e-9);
    assertEquals("1 -1 -2 1", deviance.cells("cells", "shade"));
    assertEquals("NA", Probe.of(call + ", model='saturated')").cells("fit", "p.G2"));
    assertEquals(0.4, Probe.of(call + ", area='expected')").numbers("rects", "share")[2], 1e-9);
  }

  @Test
  void theJointModelFreesTheFirstVariableOnly() {
    Probe probe = Probe.of("prodplot(HairEyeColor, Freq / 2 ~ Sex + Eye + Hair, model='joint')");
    assertEquals("15", probe.cells("fit", "df"));
    assertTrue(probe.notes().contains("assume counts"));
  }

  @Test
  void fourfoldStandardisesAsAsked() {
    String call =
        "d <- data.frame(a=c(1, 2, 1, 2), b=c(1, 1, 2, 2), w=c(9, 16, 27, 9)); fourfold(w ~ a + b, d, ";
    assertArrayEquals(
        new double[] {0.5, 0.8, Math.sqrt(0.75), 0.6},
        Probe.of(call + "margin=1)").numbers("quadrants", "radius"),
        1e-12);
    assertArrayEquals(
        new double[] {0.6, 0.8, Math.sqrt(0.75), 0.5},
        Probe.of(call + "margin=2)").numbers("quadrants", "radius"),
        1e-12);
    assertEquals(
        Math.sqrt(1 / 3.0),
        Probe.of(call + "std='ind.max')").numbers("quadrants", "radius")[0],
        1e-12);
    assertEquals("NA NA NA NA", Probe.of(call + "conf.level=0)").cells("quadrants", "ring.lower"));
    assertEquals(
        1,
        Arrays.stream(
                Probe.of("fourfold(Freq ~ Gender + Admit | Dept, UCBAdmissions, 'all.max')")
                    .numbers("quadrants", "radius"))
            .filter(radius -> radius == 1)
            .count());
  }

  @Test
  void noWeightGivesAMessageAndEmptyTables() {
    Probe probe = Probe.of("prodplot(Titanic, 0 * Freq ~ Sex + Age, shade=TRUE)");
    assertTrue(probe.texts().contains("All weights are 0, so there is nothing to show."));
    assertEquals(
        "",
        probe.cells("rects", "n") + probe.cells("margins", "weight") + probe.cells("fit", "df"));
  }

  @TestFactory
  Stream<DynamicTest> refusesByName() {
    return """
        Class ~ Sex => Class
        Freq / 0 ~ Sex => Freq/0
        ~ Sexx => Sexx
        ~ Sex + Sex => Sex
        ~ . => formula
        ~ Sex, 'pie' => divider
        ~ Sex, 'fluct' => divider
        ~ Sex, mosaic('up') => direction
        ~ Sex, offset=1 => offset
        ~ Sex + Age, offset=c(0, 0, 0) => offset
        ~ Sex, cascade=-1 => cascade
        ~ Sex, aspect=0 => aspect
        ~ bin(Freq, width=0) => width
        ~ bin(Freq, breaks=c(2, 1)) => breaks
        ~ Sex, coord='polar', arc=361 => arc
        ~ Sex, coord='polar', cascade=0.1 => cascade
        ~ Sex, 'hbar', coord='polar', rings=TRUE => rings
        ~ Sex + Age, model=~ Class => Class
        ~ Sex, coord='sphere' => coord
        ~ Sex, text='count' => text
        ~ Sex, fill='nocolour' => fill
        ~ Sex, levels=2 => levels
        ~ Sex, embed=log(Freq) => embed
        ~ Sex + Age, zoom='Baby' => zoom
        """
        .lines()
        .map(line -> line.split(" => "))
        .map(
            parts ->
                DynamicTest.dynamicTest(
                    parts[0],
                    () -> {
                      String message = new Bench().refusal("prodplot(Titanic, " + parts[0] + ")");
                      assertTrue(message.contains(parts[1]), message);
                    }));
  }

  @Test
  void fourfoldNeedsTwoLevels() {
    assertTrue(
        new Bench()
            .refusal("fourfold(Freq ~ Class + Sex, Titanic)")
            .contains("Class has 4 levels"));
  }
}
