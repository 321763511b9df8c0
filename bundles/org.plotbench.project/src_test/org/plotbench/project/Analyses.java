package org.plotbench.project;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.render.Format;
import org.plotbench.graphics.render.Selection;
import org.plotbench.lang.Host;
import org.plotbench.options.Style;
import org.plotbench.plot.Page;
import org.plotbench.testkit.Bench;

/** An analysis for a test, driven as the console drives one. */
public final class Analyses {
  /** A host without notes. */
  public static final Host HOST = new Host() {};

  private Analyses() {}

  /** A new analysis after a script. */
  public static Analysis of(String script) {
    var analysis = new Analysis(Bench.installation(), Style.EMPTY);
    run(analysis, script);
    return analysis;
  }

  /** Runs a script as one change. */
  public static void run(Analysis analysis, String script) {
    analysis.record("the call", HOST, value -> {}, recorder -> recorder.run(script));
  }

  /** Computes the plot at a place. */
  public static PlotResult plot(Analysis analysis, int place) {
    return analysis.compute(analysis.project().plots().get(place), HOST);
  }

  /** A page as SVG. */
  public static String svg(Page page) {
    var out = new ByteArrayOutputStream();
    assertDoesNotThrow(() -> Format.SVG.write(page.layOut(500, 400), Format.Quality.SCREEN, out));
    return out.toString(StandardCharsets.UTF_8);
  }

  /** Selects rows of a data set, counted from 0. */
  public static void select(Analysis analysis, String data, int... rows) {
    analysis.select(
        Selection.NONE.with(
            analysis.evaluate(HOST).dataSets().get(data).rows().origin(), RowSet.of(rows)));
  }
}
