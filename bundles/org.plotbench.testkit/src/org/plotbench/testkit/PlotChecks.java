package org.plotbench.testkit;

import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.plotbench.data.DataSet;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.render.Format;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Selection;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.syntax.Parser;
import org.plotbench.options.Option;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Options;
import org.plotbench.plot.Page;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.runtime.ScriptRun;

/**
 * The checks that any plot must pass. Each throws an {@link AssertionError} that says what is
 * wrong.
 */
public final class PlotChecks {
  private static final int[][] SIZES = {
    {20, 20}, {160, 120}, {400, 300}, {900, 650}, {1400, 300}, {320, 900}
  };

  /** Lines of text include some leading, which may overlap. */
  private static final double LEADING = 0.12;

  private PlotChecks() {}

  /** Checks a plot's declaration, its examples, and the calls that it suggests on awkward data. */
  public static void checkPlot(String name) {
    PlotSignature plot =
        Bench.installation()
            .plot(name)
            .orElseThrow(() -> new AssertionError("No plot is named " + name));
    Signature signature = plot.asSignature();
    require(!signature.examples().isEmpty(), name + " has no example");
    signature
        .parameters()
        .forEach(
            each ->
                require(
                    each.help().endsWith("."),
                    name + ": the help of " + each.name() + " is no sentence"));
    OptionRegistry registry = OptionRegistry.of(Bench.installation().catalogue());
    for (Option<?> option : plot.options().values()) {
      require(
          registry.find(option.name()).isPresent(),
          name + ": no set of options declares " + option.name());
      Options.BUILT_IN.get(option);
    }
    signature.examples().forEach(example -> checkScript(new Bench(), example.script()));
    for (Suggestion suggestion : plot.suggestions()) {
      AwkwardData.all().forEach((kind, data) -> checkAwkward(suggestion, kind, data));
    }
  }

  private static void checkAwkward(Suggestion suggestion, String kind, DataSet data) {
    String call =
        suggestion
            .callFor("d", AwkwardData.ORDINARY, AwkwardData.columnsFor(suggestion.roles()))
            .orElseThrow();
    try {
      checkScript(new Bench().with("d", data), call);
    } catch (Refusal refusal) {
      require(
          data != AwkwardData.ORDINARY,
          call + " is refused on ordinary data: " + refusal.getMessage());
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("On data that are " + kind + ", " + call + " fails: " + e, e);
    }
  }

  /** Runs a script, computes its tables, and checks its pages at sizes from 20 by 20 pixels up. */
  public static void checkScript(Bench bench, String script) {
    ScriptRun run = bench.run(script);
    require(!run.figures().isEmpty(), script + " draws nothing");
    run.figures().forEach(figure -> figure.tables().values().forEach(Supplier::get));
    for (Page page : run.pages().stream().limit(3).toList()) {
      for (int[] size : SIZES) {
        checkScene(page.layOut(size[0], size[1]), script + " at " + size[0] + "x" + size[1]);
      }
      page.thumbnail(200, 140);
      checkPainting(page, script);
    }
  }

  /** Checks that no panel has failed and that no text overlaps other text or leaves the page. */
  public static void checkScene(Scene scene, String what) {
    scene
        .notes()
        .forEach(note -> require(!note.contains("could not be drawn"), what + ": " + note));
    Box page = new Box(0, 0, scene.width(), scene.height()).inset(-1);
    List<Text> texts = scene.all(Text.class);
    List<Shape> inks = texts.stream().map(PlotChecks::ink).toList();
    List<Box> bounds = inks.stream().map(Box::around).toList();
    for (int one = 0; one < texts.size(); one++) {
      Box box = bounds.get(one);
      require(
          page.contains(box.left(), box.top()) && page.contains(box.right(), box.bottom()),
          what + ": \"" + texts.get(one).shown() + "\" is cut off");
      for (int other = 0; other < one; other++) {
        if (box.overlaps(bounds.get(other)) && intersect(inks.get(one), inks.get(other))) {
          throw new AssertionError(
              what
                  + ": \""
                  + texts.get(one).shown()
                  + "\" overlaps \""
                  + texts.get(other).shown()
                  + "\"");
        }
      }
    }
  }

  private static void checkPainting(Page page, String script) {
    Scene scene = page.layOut(400, 300);
    require(
        Arrays.equals(svg(scene), svg(page.layOut(400, 300))),
        script + " gives another picture each time");
    var live = new LiveScene(scene, 1, Theme.LIGHT);
    Selection all = live.rowsIn(new Box(0, 0, 400, 300).shape());
    BufferedImage lit = live.highlight(all, Selection.NONE);
    require(
        all.rows().isEmpty() || !Arrays.equals(pixels(lit), pixels(live.picture())),
        script + " does not show selected rows");
    for (Region region : scene.all(Region.class).stream().limit(50).toList()) {
      region.tooltip().get();
      region.actions().get().forEach(action -> Parser.parse(action.call()));
    }
  }

  private static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  private static byte[] svg(Scene scene) {
    var bytes = new ByteArrayOutputStream();
    try {
      Format.SVG.write(scene, Format.Quality.SCREEN, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static Shape ink(Text text) {
    double size = text.style().size();
    return text.placement()
        .createTransformedShape(
            new Rectangle2D.Double(
                0.2,
                (LEADING - 0.85) * size,
                text.style().width(text.shown()) - 0.4,
                (1 - LEADING) * size));
  }

  private static boolean intersect(Shape one, Shape other) {
    var common = new Area(one);
    common.intersect(new Area(other));
    return !common.isEmpty();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
