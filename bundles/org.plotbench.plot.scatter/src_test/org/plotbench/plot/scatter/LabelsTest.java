package org.plotbench.plot.scatter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Text;
import org.plotbench.testkit.Bench;

class LabelsTest {
  private static List<Text> numbers(String script, int width, int height, int least) {
    return new Bench()
        .run(script).pages().get(0).layOut(width, height).all(Text.class).stream()
            .filter(text -> text.shown().matches("\\d+") && Integer.parseInt(text.shown()) >= least)
            .toList();
  }

  @Test
  void smallPanelNamesOnlyItsOutermostPoints() {
    String script =
        "set.seed(1); x <- rnorm(400); y <- rnorm(400); y[7] <- 50; plyx(x, y, plab=1001:1400, markextremes=0.05)";
    List<String> few = numbers(script, 200, 160, 1000).stream().map(Text::shown).toList();
    assertTrue(few.contains("1007") && few.size() <= 6, few::toString);
    assertTrue(numbers(script, 900, 650, 1000).size() > 50);
  }

  @Test
  void crowdNamesADozenPointsAndKeepsAllSymbols() {
    String script =
        "set.seed(1); plyx(rnorm(6000), rnorm(6000), plab=1001:7000, markextremes=NA, smooth=FALSE)";
    int named = numbers(script, 900, 650, 1000).size();
    assertTrue(named >= 8 && named <= 12);
    assertEquals(1, new Bench().scene(script).all(Points.class).size());
  }

  @Test
  void labelAtTheEdgeMovesInsideAndStillCoversItsPoint() {
    Text label = numbers("plyx(1:2, 1:2, plab=c(1001, NA), plext=0.012)", 900, 650, 1000).get(0);
    assertTrue(label.across() < 0.5 && label.bounds().contains(label.x(), label.y()));
  }

  @Test
  void keysOfSizesAreRoundAndFarApart() {
    assertTrue(
        Tables.shown("plyx(11:13, 11:13, psize=c(0.0021, 0.005, 0.014))")
            .containsAll(List.of("0.002", "0.005", "0.01")));
  }
}
