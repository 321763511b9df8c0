package org.plotbench.plot.strip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;
import org.plotbench.graphics.scene.Viewport;
import org.plotbench.testkit.Bench;
import org.plotbench.testkit.PlotChecks;
import org.plotbench.testkit.Probe;

class LabelledChartsTest {
  private static final String ISLANDS = "labelchart(log10(area), data=islands";

  @Test
  void separateGivesPositionsInsideAnExpression() {
    DataSet result =
        new Bench().table("p <- separate(c(5, NA, 5, 9), 2); data.frame(p=p + 0)", "rows");
    assertArrayEquals(new double[] {4, Double.NaN, 6, 9}, result.column("p").numbers());
    assertEquals(
        "3 1 2",
        Probe.of("separate(c(3, 3, 3) - c(0, 1, 1), 1, upper=3)").cells("separate", "position"));
  }

  @Test
  void aHundredThousandValuesAreSeparatedAndDrawn() {
    double[] positions = Probe.of("separate(rep(0, 100000), 1)").numbers("separate", "position");
    assertArrayEquals(
        IntStream.range(0, 100_000).mapToDouble(rank -> rank - 49_999.5).toArray(),
        positions,
        1e-6);
  }

  @Test
  void labelsComeFromTheArgumentTheDataOrTheRows() {
    assertEquals(
        "x y", Probe.of("labelchart(c(1, NA, 3), c('x', 'gone', 'y'))").cells("labels", "label"));
    assertTrue(Probe.of(ISLANDS + ")").cells("labels", "label").startsWith("Africa Antarctica"));
    assertEquals("3 4", Probe.of("labelchart(mpg, data=mtcars[3:4, ])").cells("labels", "label"));
  }

  @Test
  void equalValuesSpreadBySpacingWithTheEarlierRowLower() {
    for (int height : new int[] {300, 900}) {
      Probe probe =
          Probe.of("labelchart(c(5, 5, 0, 10), c('first', 'second', 'a', 'b'), spacing=2)")
              .at(600, height);
      Text first = probe.text("first");
      assertEquals(2 * first.style().height(), first.y() - probe.text("second").y(), 1e-6);
      assertEquals(
          probe.scene().all(Points.class).get(0).y(0),
          (first.y() + probe.text("second").y()) / 2,
          1e-6);
    }
  }

  @Test
  void typeShrinksToSixPointsAndThenLabelsAreThinned() {
    Probe probe = Probe.of(ISLANDS + ")");
    assertEquals("", probe.at(900, 500).notes());
    assertTrue(
        probe.at(900, 500).text("Asia").style().size()
            < probe.at(900, 900).text("Asia").style().size());
    Probe small = probe.at(400, 250);
    assertEquals(8, small.text("Asia").style().size(), 1e-9);
    assertTrue(small.texts().contains("Vancouver") && small.notes().contains("of the 48 labels"));
    FactorColumn names = probe.figure().tables().get("labels").get().column("label").asFactor();
    int thinned =
        IntStream.range(0, 48)
            .filter(row -> !small.texts().contains(names.text(row)))
            .findFirst()
            .orElseThrow();
    Scene lit = small.highlight(thinned + 1);
    assertTrue(
        lit.all(Text.class).stream().anyMatch(text -> text.whole().equals(names.text(thinned))));
    PlotChecks.checkScene(lit, "with a selection");
  }

  @Test
  void aLargeDeltaGrowsTheFrameAndZeroMovesNothing() {
    Probe wide = Probe.of("labelchart(c(1, 2, 3), c('a', 'b', 'c'), 10)");
    assertEquals("-8 2 12", wide.cells("labels", "position"));
    assertTrue(
        wide.scene()
            .all(Viewport.class)
            .get(0)
            .box()
            .contains(wide.text("c").x(), wide.text("c").bounds().top()));
    Probe still = Probe.of(ISLANDS + ", delta=0)");
    assertEquals(still.cells("labels", "value"), still.cells("labels", "position"));
  }

  @Test
  void zoomingPlacesTheLabelsAnew() {
    Probe probe = Probe.of(ISLANDS + ", ylim=c(3, 5))");
    assertTrue(probe.texts().contains("Asia") && !probe.texts().contains("Cuba"));
    assertTrue(probe.notes().contains("41 values beyond ylim"));
  }

  @Test
  void labelAndLeaderStandForTheirRow() {
    Probe probe = Probe.of(ISLANDS + ")");
    assertArrayEquals(new int[] {12}, probe.click("Cuba"));
    assertEquals(
        "Cuba\nlog10(area) 1.633468\nRow 12",
        probe.tooltip(probe.text("Cuba").x() + 5, probe.text("Cuba").y()));
    assertEquals(1, probe.highlight(12).all(Mark.Stroked.class).size());
    assertEquals("Cuba", probe.highlight(12).all(Text.class).get(0).whole());
  }

  @Test
  void aRowWithOneValueAppearsOnThatSideAlone() {
    Probe probe =
        Probe.of(
            "beforeafter(c(1, 2, 3, Inf, NA), c(2, 2, 1, 4, NA), c('up', 'same', 'down', 'new', 'none'), delta=0.1, names=c('then', 'now'))");
    assertEquals("1 0 -2 NA", probe.cells("pairs", "change"));
    assertEquals("1 2 3 NA", probe.cells("pairs", "before.position"));
    assertEquals(1, Collections.frequency(probe.texts(), "new"));
    assertTrue(probe.texts().containsAll(List.of("rises (1)", "stays level (1)", "falls (1)")));
    assertTrue(probe.notes().contains("one side only") && probe.notes().contains("1 row left out"));
    assertArrayEquals(new int[] {3}, probe.click("falls (1)"));
    assertEquals(2, probe.highlight(3).all(Text.class).size());
    assertEquals(1, probe.highlight(3).all(Mark.Stroked.class).size());
    Probe exchanged = probe.after("Exchange the sides");
    assertEquals("-1 0 2 NA", exchanged.cells("pairs", "change"));
    assertTrue(
        probe.text("then").x() < probe.text("now").x()
            && exchanged.text("now").x() < exchanged.text("then").x());
  }

  @Test
  void labelsAndListedValuesFollowTheRowStates() {
    String data =
        "d <- rowstates(data.frame(id=c('a', 'b', 'c', 'e'), x=c(1.5, 2.5, 3.5, 4.5)), excluded=1, hidden=2, labelled=3, colours=list(red=4)); ";
    for (String call : List.of("labelchart(x, data=d)", "beforeafter(x, -x, data=d)")) {
      Probe probe = Probe.of(data + call);
      assertEquals(
          List.of("c", "e"),
          Stream.of("a", "b", "c", "e").filter(probe.texts()::contains).toList());
      assertEquals("#FF0000", probe.text("e").style().colour().hex());
      // The labelled row has its label already.
      assertTrue(probe.scene().all(Points.class).get(0).rows().states().labelled().isEmpty());
    }
    Probe listing = Probe.of(data + "listvalues(x, data=d)");
    assertEquals(
        List.of("3.5", "4.5"),
        listing.texts().stream().filter(text -> text.matches("\\d\\.5")).toList());
    assertEquals("#FF0000", listing.text("4.5").style().colour().hex());
  }

  @Test
  void theTitleStartsAboveANarrowChart() {
    Probe probe = Probe.of(ISLANDS + ", main='Land')").at(1400, 900);
    assertEquals(probe.text("log10(area)").bounds().left(), probe.text("Land").bounds().left(), 1);
  }

  @Test
  void manyRowsShareTheirSegments() {
    assertTrue(Probe.of("beforeafter(1:50000, 50000:1)").scene().all(Region.class).size() < 1000);
  }

  @Test
  void refusesByName() {
    Map.of(
            "separate(1:3)",
            "delta",
            "separate(1:3, -1)",
            "delta",
            "separate(1:3, 1e308)",
            "delta",
            "separate(1, 1, lower=2, upper=1)",
            "delta",
            "labelchart(1:3, delta=Inf)",
            "delta",
            "labelchart(1:3, spacing=0)",
            "spacing",
            "labelchart(1:3, c('a', 'b'))",
            "lengths",
            "beforeafter(1:3, 1)",
            "lengths",
            "beforeafter(1:3, 1:3, names='a')",
            "names",
            "beforeafter(y1951, region, data=phones)",
            "region")
        .forEach((script, word) -> assertTrue(new Bench().refusal(script).contains(word), script));
  }

  @Property(tries = 80, seed = "1")
  void labelsNeverOverlapOrLeaveThePage(
      @ForAll @Size(min = 1, max = 150) List<@IntRange(min = -40, max = 40) Integer> values,
      @ForAll @IntRange(min = 20, max = 900) int height,
      @ForAll @IntRange(min = 0, max = 4) int choice) {
    Bench bench =
        new Bench()
            .with(
                "d",
                DataSet.of(
                    Map.of(
                        "x",
                        NumberColumn.of(values.stream().mapToDouble(value -> value).toArray()))));
    String distance =
        List.of("delta=0", "delta=0.3", "delta=5", "spacing=0.3", "spacing=1").get(choice);
    for (String call : List.of("labelchart(x, ", "beforeafter(x, -x, ")) {
      PlotChecks.checkScene(
          bench.run(call + distance + ", data=d)").pages().get(0).layOut(500, height),
          call + distance);
    }
  }
}
