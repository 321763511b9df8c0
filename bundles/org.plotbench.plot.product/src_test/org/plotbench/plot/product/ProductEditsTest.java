package org.plotbench.plot.product;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.plotbench.lang.declare.Example;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Probe;

class ProductEditsTest {
  private static final String MOSAIC = "prodplot(Titanic, Freq ~ Survived + Class)";

  @Test
  void variablesAreAddedRemovedAndReordered() {
    Probe probe = Probe.of(MOSAIC);
    assertEquals("Sex × Survived × Class", probe.after("Add variable: Sex").figure().name());
    assertEquals("Class", probe.after("Remove variable: Survived").figure().name());
    assertEquals("Class × Survived", probe.after("Exchange Survived and Class").figure().name());
  }

  @Test
  void levelsAreReordered() {
    Probe probe = Probe.of("prodplot(Titanic, Freq ~ Class, 'hbar')");
    assertEquals(
        "Crew 3rd 1st 2nd", probe.after("Order of Class: By weight").cells("rects", "Class"));
    assertEquals(
        "3rd 2nd 1st Crew",
        probe.after("Order of Class: Reversed").after("Move Crew: Last").cells("rects", "Class"));
  }

  @Test
  void dividersAndBinWidthsChange() {
    assertEquals(
        325 / 885.0,
        Probe.of(MOSAIC).after("Divide Class by: hbar").numbers("rects", "t")[0],
        1e-12);
    assertEquals(
        "40 50 60 70 80 90",
        Probe.of("prodplot(faithful, ~ waiting, 'hbar')")
            .after("Bin width of waiting: 10")
            .cells("rects", "waiting.lo"));
  }

  @Test
  void zoomingGoesIntoANodeAndBack() {
    Probe crew = Probe.of(MOSAIC).after("Zoom into Crew");
    assertEquals("673 212", crew.cells("rects", "weight"));
    assertTrue(crew.texts().contains("Class: Crew"));
    assertEquals(12, crew.after("Zoom out").numbers("rects", "weight").length);
  }

  @Test
  void aLevelThatIsANumberIsNamedWithItsVariable() {
    Probe six = Probe.of("prodplot(mtcars, ~ factor(am) + factor(cyl))").after("Zoom into cyl 6");
    assertEquals("4 3", six.cells("rects", "weight"));
  }

  @Test
  void modelTermsAreAddedAndRemoved() {
    Probe richer =
        Probe.of("prodplot(HairEyeColor, Freq ~ Sex + Eye + Hair)")
            .after("Shade by residual")
            .after("Add Eye:Hair");
    assertEquals("15", richer.cells("fit", "df"));
    assertEquals("24", richer.after("Remove Eye:Hair").cells("fit", "df"));
  }

  @TestFactory
  Stream<DynamicTest> noEditOfAnExampleIsRefused() {
    Stream<String> further =
        Stream.of(
            "prodplot(mtcars, ~ am + wrap(carb), c('vspine', 'fluct'))",
            "prodplot(mtcars, ~ interaction(am, vs) + bin(mpg) | cyl, model=~ am.vs * mpg)",
            "prodplot(Titanic, Freq ~ Survived + Age + Class + Sex, c('fluct', 'fluct'), zoom=c('Male', '3rd'))",
            "prodplot(Titanic, Freq ~ Survived + Class, c('vspine', 'hbar'), offset=c(0, 0.1), levels=2, ylim=c(0, 500), fill=Class)");
    return Stream.concat(
            Bench.installation().plot("prodplot").orElseThrow().asSignature().examples().stream()
                .map(Example::script),
            further)
        .map(
            script ->
                DynamicTest.dynamicTest(
                    script,
                    () -> {
                      Set<String> kinds = new HashSet<>();
                      // Moves of levels are many and alike, so one of each kind will do.
                      Probe.of(script).actions().stream()
                          .filter(
                              action ->
                                  !action.menu().startsWith("Move") || kinds.add(action.label()))
                          .forEach(
                              action ->
                                  assertDoesNotThrow(
                                      () -> new Bench().run(action.call()), action.call()));
                    }));
  }
}
