package org.plotbench.tools.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Parallel;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Selection;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Viewport;
import org.plotbench.lang.Host;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Style;
import org.plotbench.plot.Page;
import org.plotbench.project.Analysis;
import org.plotbench.project.PlotEntry;
import org.plotbench.project.Step;
import org.plotbench.project.edit.Zoom;
import org.plotbench.project.view.PlotPipeline;
import org.plotbench.project.view.SelectionMode;
import org.plotbench.stats.OrderStatistics;
import org.plotbench.testkit.Bench;

/** Times interaction in four linked views, through the code that the workbench runs. */
public final class Benchmarks {
  private static final List<String> PLOTS =
      List.of(
          "plyx(y ~ x, data=d)",
          "plyx(z ~ w, data=d)",
          "prodplot(d, ~ sex + grade + region)",
          "stripchart(z ~ region, data=d, method='jitter')");
  private static final PlotPipeline.Screen SCREEN =
      new PlotPipeline.Screen(900, 650, 1, Theme.LIGHT);
  private static final Host HOST = new Host() {};
  private static final int STEPS = 40;

  /** A brush of this size, moved along the ridge of the cloud, holds about a tenth of the rows. */
  private static final double BRUSH_WIDTH = 0.3;

  private static final double BRUSH_HEIGHT = 3.4;

  private final Analysis analysis = new Analysis(Bench.installation(), Style.EMPTY);
  private final List<PlotPipeline> views = PLOTS.stream().map(plot -> new PlotPipeline()).toList();
  private final DataSet data;
  private final List<Page> pages;

  /** Results end here, so that the compiler cannot drop the work. */
  private long sink;

  private Benchmarks(int rows) throws IOException {
    data =
        Types.DATA.convert(
            new Bench()
                .run(
                    "n <- " + rows + "\n" + Files.readString(Path.of("releng/survey.plot")) + "\nd")
                .last(),
            "d");
    analysis.record(
        "",
        HOST,
        value -> {},
        recorder -> {
          recorder.bind(Step.load("d", Expr.call("read"), data));
          PLOTS.forEach(recorder::run);
        });
    pages =
        analysis.project().plots().stream()
            .map(plot -> analysis.compute(plot, HOST).pages().get(0))
            .toList();
    IntStream.range(0, views.size()).forEach(view -> live(view).prepare());
  }

  /** Takes the numbers of rows; by default a million and ten million. */
  public static void main(String[] arguments) throws IOException {
    double ratio = 0;
    for (String rows : arguments.length == 0 ? new String[] {"1e6", "1e7"} : arguments) {
      ratio = new Benchmarks((int) Double.parseDouble(rows)).report();
    }
    System.out.println("brush/scan " + Numbers.fixed(ratio, 2));
  }

  private double report() {
    System.gc();
    double scan = medianMillis(STEPS, this::scan);
    double brush = medianMillis(STEPS, this::brush);
    System.out.println(
        Notes.count(data.size(), "row")
            + ", "
            + Math.round(
                100.0 * analysis.selection().of(data.rows().origin()).count() / data.size())
            + "% selected");
    print("brush step (" + Math.round(1000 / brush) + " a second)", brush);
    print("plain scan", scan);
    print(
        "hover",
        medianMillis(
            STEPS,
            step -> sink += live(0).tooltipAt(400 + step, 330, analysis.selection()).length()));
    print(
        "resize",
        medianMillis(
            5,
            step ->
                paint(
                    views
                        .get(0)
                        .show(
                            pages.get(0),
                            new PlotPipeline.Screen(901 + step, 650, 1, Theme.LIGHT)))));
    print("zoom", medianMillis(3, this::zoom));
    return brush / scan;
  }

  private static void print(String what, double millis) {
    System.out.printf(Locale.ROOT, "  %-28s %8.1f ms%n", what, millis);
  }

  /** After as many steps again, in which the compiler warms up. */
  private static double medianMillis(int steps, IntConsumer step) {
    double[] millis = new double[steps];
    for (int index = 0; index < 2 * steps; index++) {
      long start = System.nanoTime();
      step.accept(index % steps);
      millis[index % steps] = (System.nanoTime() - start) / 1e6;
    }
    return OrderStatistics.of(millis).median();
  }

  /** The brush at a step, in the units of x and y. */
  private static Box brushAt(int step) {
    double x = -0.5 + (double) step / STEPS;
    return new Box(x - BRUSH_WIDTH / 2, 2 + 2 * x - BRUSH_HEIGHT / 2, BRUSH_WIDTH, BRUSH_HEIGHT);
  }

  private void scan(int step) {
    Box brush = brushAt(step);
    double left = brush.left();
    double right = brush.right();
    double low = brush.top();
    double high = brush.bottom();
    double[] x = data.column("x").numbers();
    double[] y = data.column("y").numbers();
    int inside = 0;
    for (int row = 0; row < x.length; row++) {
      if (x[row] >= left && x[row] <= right && y[row] >= low && y[row] <= high) {
        inside++;
      }
    }
    sink += inside;
  }

  private void brush(int step) {
    LiveScene brushed = live(0);
    analysis.select(
        SelectionMode.REPLACE.apply(
            Selection.NONE, brushed.rowsIn(inPixels(brushAt(step)).shape()), brushed.origins()));
    // In the workbench each view paints in a job of its own.
    Parallel.forEach(views.size(), view -> paint(live(view)));
  }

  private void zoom(int step) {
    PlotEntry plot = analysis.project().plots().get(0);
    Viewport panel = panel();
    String zoomed =
        Zoom.showing(
            analysis.installation(),
            plot.script(),
            panel,
            Zoom.scaled(panel.box(), 450, 325, 0.8 - 0.05 * step));
    paint(
        new PlotPipeline()
            .show(analysis.compute(plot.withScript(zoomed), HOST).pages().get(0), SCREEN));
  }

  private LiveScene live(int view) {
    return views.get(view).show(pages.get(view), SCREEN);
  }

  private void paint(LiveScene live) {
    sink += PlotPipeline.bytes(live.highlight(analysis.selection(), Selection.NONE)).length;
  }

  private Viewport panel() {
    return Zoom.zoomable(live(0).scene()).findFirst().orElseThrow();
  }

  private Box inPixels(Box values) {
    Viewport panel = panel();
    DoubleUnaryOperator x = pixelOf(panel.x(), panel.box().centreX());
    DoubleUnaryOperator y = pixelOf(panel.y(), panel.box().centreY());
    return Box.between(
        x.applyAsDouble(values.left()),
        y.applyAsDouble(values.top()),
        x.applyAsDouble(values.right()),
        y.applyAsDouble(values.bottom()));
  }

  /** The scales are linear in the middle of the panel. */
  private static DoubleUnaryOperator pixelOf(Viewport.@Nullable Limits limits, double middle) {
    DoubleUnaryOperator valueAt = Objects.requireNonNull(limits).valueAt();
    double perPixel = valueAt.applyAsDouble(middle + 1) - valueAt.applyAsDouble(middle);
    return value -> middle + (value - valueAt.applyAsDouble(middle)) / perPixel;
  }
}
