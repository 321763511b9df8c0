package org.plotbench.plot.ivy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.plotbench.data.DataSet;
import org.plotbench.data.NumberColumn;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;
import org.plotbench.graphics.scene.Viewport;
import org.plotbench.runtime.ScriptRun;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.Probe;

class IvyPlotTest {
  private static final String THIRTEEN = "IVYplot(c(rep(1, 13), 2, 2)";

  private static List<Mark.Stroked> leaves(Scene scene) {
    return scene.all(Mark.Stroked.class).stream().filter(mark -> mark.pen().round()).toList();
  }

  private static int leaflets(Mark.Stroked stack) {
    int count = 0;
    for (PathIterator path = stack.shape().getPathIterator(null); !path.isDone(); path.next()) {
      count += path.currentSegment(new double[6]) == PathIterator.SEG_MOVETO ? 1 : 0;
    }
    return count;
  }

  @Test
  void drawsALeafletForEachObservation() {
    for (String shape : List.of("ivy", "tally")) {
      assertEquals(
          List.of(13, 2),
          leaves(Probe.of(THIRTEEN + ", leaf=" + shape + ")").scene()).stream()
              .map(IvyPlotTest::leaflets)
              .toList());
    }
  }

  @Test
  void theTitlesSayWhatALeafletIs() {
    assertTrue(Probe.of(THIRTEEN + ")").texts().contains("A leaflet is one observation"));
    Probe probe = Probe.of("IVYplot(waiting, data=faithful, multiple=3, delta=5, xlab='minutes')");
    assertTrue(
        probe
            .texts()
            .containsAll(
                List.of(
                    "IVY plot of waiting (n = 272)",
                    "minutes",
                    "A leaflet is 3 observations, the top one of a stack possibly fewer; rounded to the nearest 5")));
  }

  @Test
  void frequenciesCanBeSizedColouredAndLeftOut() {
    double usual = Probe.of(THIRTEEN + ")").text("13").style().size();
    Text larger = Probe.of(THIRTEEN + ", freqSize=2, freqCol='red')").text("13");
    assertEquals(2 * usual, larger.style().size(), 1e-9);
    assertEquals("#FF0000", larger.style().colour().hex());
    assertFalse(Probe.of(THIRTEEN + ", showFreq=FALSE)").texts().contains("13"));
    assertFalse(Probe.of(THIRTEEN + ", ploptions=list(showFreq=FALSE))").texts().contains("13"));
    assertFalse(
        Probe.of("ploptions(ivy.showFreq=FALSE); " + THIRTEEN + ")").texts().contains("13"));
  }

  @Test
  void frequenciesKeepClearOfBothLines() {
    for (double size : new double[] {0.5, 1, 3}) {
      Probe probe = Probe.of(THIRTEEN + ", freqSize=" + size + ")");
      Box number = probe.text("13").bounds();
      probe.scene().all(Mark.Stroked.class).stream()
          .map(mark -> Box.around(mark.shape()))
          .filter(box -> box.width() > 500)
          .forEach(
              line ->
                  assertTrue(
                      Math.abs(line.top() - number.centreY()) >= 0.8 * number.height() - 1e-6));
    }
  }

  @Test
  void crowdedFrequenciesAlternateAndThenTurn() {
    Function<Integer, List<Text>> numbers =
        stacks ->
            Probe.of("IVYplot(rep(1:" + stacks + ", 1234))").scene().all(Text.class).stream()
                .filter(text -> text.whole().equals("1234"))
                .toList();
    assertEquals(1, numbers.apply(20).stream().map(Text::y).distinct().count());
    assertEquals(2, numbers.apply(40).stream().map(Text::y).distinct().count());
    assertEquals(
        Collections.nCopies(65, 90.0), numbers.apply(65).stream().map(Text::degrees).toList());
  }

  @Test
  void groupsShareTheMultipleAndKeepEmptyLevels() {
    Probe probe =
        Probe.of(
            "g <- factor(c(rep('a', 250), 'b', NA), levels=c('a', 'none', 'b')); IVYplot(c(rep(1, 250), 2, 3) ~ g)");
    assertEquals("a b", probe.cells("stacks", "group"));
    assertEquals("84 1", probe.cells("stacks", "leaflets"));
    assertEquals("1", probe.cells("summary", "missing"));
    assertTrue(
        probe.text("a").y() < probe.text("none").y()
            && probe.text("none").y() < probe.text("b").y());
    assertTrue(probe.texts().containsAll(List.of("n = 250", "n = 0", "n = 1")));
    assertArrayEquals(new int[] {251}, probe.click("b"));
  }

  @Test
  void aSelectionColoursTheLowestLeaflets() {
    Probe probe = Probe.of(THIRTEEN + ", multiple=2)");
    assertArrayEquals(IntStream.rangeClosed(1, 13).toArray(), probe.click("13"));
    Scene lit = probe.highlight(2, 5, 7);
    assertEquals(List.of(2), leaves(lit).stream().map(IvyPlotTest::leaflets).toList());
    assertTrue(lit.all(Text.class).stream().anyMatch(text -> text.whole().equals("3/13")));
  }

  @Test
  void theTooltipGivesTheBin() {
    Probe probe = Probe.of("x <- c(rep(0.9, 13), 3); IVYplot(x, delta=1)");
    assertEquals(
        "x 0.5 to below 1.5\n13 rows",
        probe.tooltip(probe.text("13").x(), probe.text("13").y() - 40));
  }

  @Test
  void notesWhatIsHiddenOrHardToRead() {
    assertTrue(Probe.of(THIRTEEN + ", limA=1.5)").notes().contains("13 observations hidden"));
    assertTrue(
        Probe.of(THIRTEEN + ", limA=5, limB=6)")
            .texts()
            .contains("No stack lies within the limits."));
    assertTrue(Probe.of("IVYplot(1:5000, delta=1)").notes().contains("5,000 stacks"));
  }

  @Test
  void aSingleStackIsCentredAndNoneGivesAMessage() {
    assertEquals(450, Probe.of("IVYplot(rep(5, 13))").text("13").x(), 1);
    Probe empty = Probe.of("IVYplot(c(NA, Inf))");
    assertTrue(empty.texts().contains("There are no values to show."));
    assertEquals(
        "0 2 1",
        empty.cells("summary", "n")
            + " "
            + empty.cells("summary", "missing")
            + " "
            + empty.cells("summary", "multiple"));
    assertEquals("", empty.cells("leaves", "leaf"));
  }

  @Test
  void stacksAreLabelledAtEvenStepsAndWithTrueDigits() {
    assertTrue(Probe.of("IVYplot(log(1:3))").texts().containsAll(List.of("0.00", "0.69", "1.10")));
    assertTrue(
        Probe.of("IVYplot(c(0, 1, 2.5) * 1e250)")
            .texts()
            .containsAll(List.of("0", "1.0e250", "2.5e250")));
    List<String> texts = Probe.of("IVYplot(seq(100, 290, 2), showFreq=FALSE)").texts();
    assertEquals(
        IntStream.rangeClosed(10, 29).mapToObj(step -> step + "0").toList(),
        texts.stream().filter(text -> text.matches("\\d+")).toList());
  }

  @Test
  void aLimitBeyondAllStacksIsOnTheAxis() {
    assertTrue(Probe.of("IVYplot(1:4, limA=100)").texts().contains("100"));
    assertTrue(Probe.of("dotplot(1:4, limB=-100)").texts().contains("−100.0"));
  }

  @Test
  void lastingColoursTakeTheLowestLeaflets() {
    Scene scene =
        Probe.of(
                "d <- rowstates(data.frame(x=rep(1, 13)), colours=list(blue=1:2, red=c(5, 9, 13))); IVYplot(x, data=d)")
            .scene();
    assertEquals(
        List.of("13 #1B6B45", "5 #FF0000", "2 #0000FF"),
        leaves(scene).stream()
            .map(stack -> leaflets(stack) + " " + stack.pen().colour().hex())
            .toList());
  }

  @Test
  void unevenStacksGetAllTheLabelsThatFit() {
    assertTrue(
        Probe.of("IVYplot(c(0.1, 0.2, 3.3, 3.8, 4.3, 7.7, 9.9))")
            .texts()
            .containsAll(List.of("3.3", "3.8", "4.3", "7.7", "9.9")));
  }

  @Test
  void theTitleStaysWithShortStacks() {
    Probe probe = Probe.of("x <- 1:3; IVYplot(x)");
    Box subtitle = probe.text("A leaflet is one observation").bounds();
    double gap = probe.scene().all(Viewport.class).get(0).box().top() - subtitle.bottom();
    assertTrue(gap > 0 && gap < 3 * subtitle.height(), "A gap of " + gap);
  }

  @Test
  void aSmallMultipleIsObeyed() {
    assertEquals(
        "200000", Probe.of("IVYplot(rep(1, 200000), multiple=1)").cells("stacks", "leaflets"));
  }

  @Test
  void switchesToTheDotPlotAndBack() {
    Probe dots =
        Probe.of("IVYplot(mpg ~ am, FALSE, delta=2, limB=30, data=mtcars, subset=cyl > 4)")
            .after("Show as dot plot");
    assertEquals("Dot plot of mpg by am", dots.figure().name());
    assertEquals("21 30", dots.cells("summary", "n") + " " + dots.cells("summary", "limB"));
    assertEquals("30", dots.after("Show as IVY plot").cells("summary", "limB"));
    assertEquals(
        "5", Probe.of("IVYplot(mpg, data=mtcars)").after("Round to: 5").cells("summary", "delta"));
  }

  @Test
  void refusesByName() {
    Map.of(
            "delta=0",
            "delta",
            "delta=Inf",
            "delta",
            "delta=1e-320",
            "delta",
            "freqSize=-1",
            "freqSize",
            "multiple=1.5",
            "multiple",
            "multiple=0",
            "multiple",
            "limA=3, limB=2",
            "limA",
            "leaf='oak'",
            "oak")
        .forEach(
            (argument, word) ->
                assertTrue(
                    new Bench().refusal(THIRTEEN + ", " + argument + ")").contains(word),
                    argument));
    assertTrue(new Bench().refusal("g <- 1:2; IVYplot(1:3 ~ g)").contains("lengths"));
    assertTrue(new Bench().refusal("g <- 1:20000; IVYplot(g ~ g)").contains("20,000 levels"));
  }

  @Property(tries = 60, seed = "1")
  void stacksCountEveryValueWithinHalfAWidth(
      @ForAll @Size(min = 1, max = 300)
          List<@IntRange(min = -5000, max = 5000) Integer> hundredths) {
    double[] values = hundredths.stream().mapToDouble(value -> value / 100.0).toArray();
    ScriptRun run =
        new Bench()
            .with("d", DataSet.of(Map.of("x", NumberColumn.of(values))))
            .run("IVYplot(x, data=d)");
    double delta = run.table("summary").column("delta").number(0);
    assertEquals(Set.copyOf(hundredths).size() <= 100, Double.isNaN(delta));
    assertTrue(run.table("stacks").size() <= 100);
    assertEquals(values.length, Arrays.stream(run.table("stacks").column("freq").numbers()).sum());
    assertArrayEquals(
        values,
        run.table("members").column("value").numbers(),
        Double.isNaN(delta) ? 0 : delta / 2 + 1e-9);
  }
}
