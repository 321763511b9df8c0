package org.plotbench.plot.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Probe;

class ProductPictureTest {
  private static final String MOSAIC = "prodplot(Titanic, Freq ~ Survived + Class";
  private static final String SMALL =
      "d <- data.frame(a=c('p', 'p', 'q'), b='all', w=c(1, 3, 2), z=c(-4, 4, -1)); prodplot(d, w ~ a";

  private static List<Box> fills(Scene scene) {
    return scene.all(Mark.Filled.class).stream().map(fill -> Box.around(fill.shape())).toList();
  }

  private static Set<Colour> colours(Probe probe) {
    return probe.scene().all(Mark.Filled.class).stream()
        .map(Mark.Filled::colour)
        .collect(Collectors.toSet());
  }

  private static double area(Probe probe, int rgb) {
    return probe.scene().all(Mark.Filled.class).stream()
        .filter(fill -> fill.colour().equals(Colour.rgb(rgb)))
        .map(fill -> Box.around(fill.shape()))
        .mapToDouble(box -> box.width() * box.height())
        .sum();
  }

  @Test
  void lastingColoursFillTheirShareOfTheWeight() {
    String data =
        "d <- rowstates(data.frame(a=c('p', 'p', 'p', 'q'), b=c('u', 'u', 'u', 'v'), w=c(1, 3, 4, 2)), colours=list(blue=1, red=2)); ";
    Probe probe = Probe.of(data + "prodplot(d, w ~ a, 'hbar', text='weight')");
    Box bar =
        Box.around(
            probe.scene().all(Region.class).stream()
                .filter(Region::brushable)
                .findFirst()
                .orElseThrow()
                .area());
    double whole = bar.width() * bar.height();
    assertEquals(1 / 8.0, area(probe, 0x0000FF) / whole, 1e-6);
    assertEquals(3 / 8.0, (area(probe, 0xFF0000) - area(probe, 0x0000FF)) / whole, 1e-6);
    assertEquals(Colour.INK, probe.text("8").style().colour());
    assertEquals(0, area(Probe.of(data + "prodplot(d, w ~ a + b, shade=TRUE)"), 0x0000FF));
  }

  @Test
  void theDataMayBeLeftOut() {
    assertEquals(
        "2 1", Probe.of("a <- c('p', 'p', 'q'); prodplot(~ a, 'hbar')").cells("rects", "n"));
    assertEquals(
        "3 4",
        Probe.of("a <- c('p', 'p', 'q'); w <- c(1, 2, 4); prodplot(w ~ a)")
            .cells("rects", "weight"));
  }

  @Test
  void aSectorKeepsItsFigureWhenItsNameMustStandOutside() {
    Probe probe =
        Probe.of(
                "a <- paste(c(1, 1, 1, 2), 'a name that is far too long to stand inside a sector of a small pie'); prodplot(~ a, 'hspine', coord='polar', text='percent')")
            .at(400, 300);
    assertTrue(probe.texts().containsAll(List.of("75.0%", "25.0%")), probe.texts().toString());
  }

  @Test
  void fillAveragesLogicalsButNoDates() {
    assertEquals("0.75 0", Probe.of(SMALL + ", fill=z > 0)").cells("rects", "fill"));
    assertTrue(new Bench().refusal(SMALL + ", fill=as.Date(w))").contains("is a date"));
  }

  @Test
  void polarArgumentsAloneGetANote() {
    assertTrue(Probe.of(MOSAIC + ", arc=180)").notes().contains("arc has no effect"));
  }

  @Test
  void eachVariableIsNamedOnTheEdgeThatItDivides() {
    Probe probe = Probe.of("prodplot(Titanic, Freq ~ Age + Survived + Sex + Class, legend=FALSE)");
    Stream.of("Class", "Sex", "Survived", "Age", "Crew")
        .forEach(name -> assertEquals(1, Collections.frequency(probe.texts(), name), name));
    assertTrue(
        probe.text("Class").y() > 550
            && probe.text("Survived").y() < 100
            && probe.text("Sex").x() < 100
            && probe.text("Age").x() > 800);
    assertEquals(8, probe.click("Crew").length);
  }

  @Test
  void levelNamesArePlainText() {
    assertTrue(
        Probe.of("prodplot(formula=~ c('(0,5]', '<5 & up'), divider='hbar')")
            .texts()
            .containsAll(List.of("(0,5]", "<5 & up")));
  }

  @Test
  void aSelectionFillsItsShareOfTheWeightFromTheRightSide() {
    Map.of(
            "hbar",
            new double[] {1, 0.25},
            "hspine",
            new double[] {1, 0.25},
            "tile",
            new double[] {1, 0.25},
            "vbar",
            new double[] {0.25, 1},
            "vequal",
            new double[] {0.25, 1},
            "fluct",
            new double[] {0.5, 0.5})
        .forEach(
            (divider, expected) -> {
              Probe probe =
                  Probe.of(
                      SMALL + (divider.equals("fluct") ? " + b" : "") + ", '" + divider + "')");
              Box whole = fills(probe.highlight(1, 2)).get(0);
              Box part = fills(probe.highlight(1)).get(0);
              assertArrayEquals(
                  expected,
                  new double[] {part.width() / whole.width(), part.height() / whole.height()},
                  1e-9,
                  divider);
              assertArrayEquals(
                  new double[] {whole.left(), whole.bottom()},
                  new double[] {part.left(), part.bottom()},
                  1e-9,
                  divider);
            });
  }

  @Test
  void roundShapesAreFilledToTheRootOfTheShare() {
    for (String script :
        List.of(
            SMALL + ", 'hspine', coord='polar')",
            "fourfold(c(1, 3, 1, 1, 1) ~ c(1, 1, 1, 2, 2) + c(1, 1, 2, 1, 2))")) {
      Probe probe = Probe.of(script);
      assertEquals(
          0.5,
          fills(probe.highlight(1)).get(0).height() / fills(probe.highlight(1, 2)).get(0).height(),
          1e-6);
    }
  }

  @Test
  void anyPartShowsAndAnyRestToo() {
    Probe probe = Probe.of("prodplot(formula=c(1e-9, 1) ~ c('a', 'a'), divider='hbar')");
    assertEquals(1, fills(probe.highlight(1)).get(0).height(), 1e-6);
    assertEquals(
        1,
        fills(probe.highlight(1, 2)).get(0).height() - fills(probe.highlight(2)).get(0).height(),
        1e-6);
  }

  @Test
  void shadingShowsThroughASelection() {
    Probe probe = Probe.of(MOSAIC + ", shade=TRUE)");
    assertTrue(
        probe
            .texts()
            .containsAll(
                List.of("Pearson residual", "G² = 180.9", "X² = 190.4", "df = 3", "p < 0.0001")));
    assertTrue(
        probe.highlight(IntStream.rangeClosed(1, 32).toArray()).all(Mark.Stroked.class).stream()
            .anyMatch(line -> colours(probe).contains(line.pen().colour())));
  }

  @Test
  void emptyAndTinyCellsStayVisibleAndAreExplained() {
    Probe probe = Probe.of("prodplot(formula=c(1e6, 1, 0) ~ c('a', 'b', 'c'), divider='hbar')");
    assertTrue(probe.texts().containsAll(List.of("empty", "too thin to see, so drawn larger")));
    Box tiny =
        fills(probe.scene()).stream()
            .filter(box -> box.width() > 100 && box.height() < 10)
            .findFirst()
            .orElseThrow();
    assertEquals(2, tiny.height(), 1e-6);
    assertArrayEquals(new int[] {2}, probe.click(tiny.centreX(), tiny.centreY()));
  }

  @Test
  void cellsHoldTheirFiguresAndTooltipsAllOfThem() {
    Probe probe =
        Probe.of(
            MOSAIC + ", text=c('label', 'weight', 'percent', 'share', 'expected', 'residual'))");
    assertTrue(probe.texts().containsAll(List.of("673", "30.6%", "76.0%", "599.1", "3.0")));
    assertEquals(
        "Class: Crew\nSurvived: No\nFreq 673, 30.6% of the total\nShare 76.0%\nExpected 599.1, residual 3.0\n4 rows",
        probe.tooltip(probe.text("673").x(), probe.text("673").y()));
  }

  @Test
  void fillTakesANumberAKeywordOrAColour() {
    Probe means = Probe.of(SMALL + ", fill=z)");
    assertEquals("2 -1", means.cells("rects", "fill"));
    assertTrue(means.texts().contains("z"));
    assertTrue(Probe.of(MOSAIC + ", fill='weight')").texts().contains("Freq"));
    assertTrue(Probe.of(MOSAIC + ", fill='level', cascade=0.02)").texts().contains("Level"));
    Probe byClass = Probe.of(MOSAIC + ", fill=Class)");
    assertEquals(4, colours(byClass).size());
    assertEquals(1, Collections.frequency(byClass.texts(), "Crew"), "named on its edge alone");
    Probe plain = Probe.of(MOSAIC + ", fill='red', alpha=0.5, colour='lime')");
    assertEquals(Set.of(Colour.rgb(0xFF0000).faded(0.5)), colours(plain));
    assertTrue(
        plain.scene().all(Mark.Stroked.class).stream()
            .anyMatch(line -> line.pen().colour().hex().equals("#00FF00")));
  }

  @Test
  void levelsAndAspectShapeThePicture() {
    assertEquals(4, fills(Probe.of(MOSAIC + ", levels=-2)").scene()).size());
    Box frame =
        fills(Probe.of("prodplot(formula=~ 'one', divider='tile', aspect=2)").scene()).get(0);
    assertEquals(2, frame.width() / frame.height(), 1e-9);
  }

  @Test
  void marginsAndSievesSayWhatTheyCount() {
    assertTrue(
        Probe.of(MOSAIC + ", margins=TRUE)")
            .texts()
            .containsAll(List.of("Crew: 885", "No: 1,490")));
    assertTrue(
        Probe.of("prodplot(Titanic, 100 * Freq ~ Survived + Class, sieve=TRUE)").texts().stream()
            .anyMatch(text -> text.matches("A square stands for 100?\\.")));
  }

  @Test
  void picturesAreCroppedAndAnUnreadableOneIsNoted(@TempDir Path folder) throws IOException {
    ImageIO.write(
        new BufferedImage(40, 10, BufferedImage.TYPE_INT_RGB),
        "png",
        folder.resolve("wide.png").toFile());
    Files.writeString(folder.resolve("text.png"), "no picture");
    Probe probe =
        Probe.of(
            new Bench(folder),
            "prodplot(formula=~ c('a', 'b', 'c'), image=c('wide.png', 'text.png', 'absent.png'))");
    assertEquals(
        List.of(4L),
        probe.scene().all(Mark.Picture.class).stream()
            .map(picture -> Math.round(picture.box().width() / picture.box().height()))
            .toList());
    assertTrue(probe.notes().contains("2 pictures could not be read"));
  }

  @Test
  void embeddedPlotsShareTheirLimitsAndLink() {
    Probe probe =
        Probe.of(
            "d <- data.frame(g=c('a', 'a', 'a', 'a', 'b'), x=c(1, 1, 1, 1, 1)); prodplot(d, ~ g, 'hequal', embed=prodplot(~ x, 'hbar'))");
    Box one = fills(probe.highlight(5)).get(0);
    assertEquals(4, fills(probe.highlight(1, 2, 3, 4)).get(0).height() / one.height(), 1e-6);
    assertArrayEquals(new int[] {5}, probe.click(one.centreX(), one.centreY()));
  }
}
