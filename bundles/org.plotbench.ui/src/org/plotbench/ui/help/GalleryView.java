package org.plotbench.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.lang.Session;
import org.plotbench.lang.declare.Example;
import org.plotbench.project.Failures;
import org.plotbench.runtime.ScriptRun;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Picture;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/** A thumbnail of each example that the installed plots declare. A click opens it live. */
public final class GalleryView extends ViewPart {
  /** The id of the view. */
  public static final String ID = "org.plotbench.ui.gallery";

  private static final int WIDTH = 170;
  private static final int HEIGHT = 118;

  private final List<Tile> tiles = new ArrayList<>();
  private final Background painter = Background.quiet("Drawing the gallery");
  private ScrolledComposite scroller;

  private record Tile(Example example, Picture picture) {}

  @Override
  public void createPartControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.getVerticalBar().setIncrement(40);
    var body = new Composite(scroller, SWT.NONE);
    RowLayoutFactory.fillDefaults().wrap(true).margins(10, 10).spacing(10).applyTo(body);
    // Each plot's first example comes first, so that the first screen shows the whole range.
    List<List<Example>> byPlot =
        Workspace.get().plots().values().stream()
            .map(plot -> plot.asSignature().examples())
            .toList();
    for (int round = 0; round < byPlot.stream().mapToInt(List::size).max().orElse(0); round++) {
      for (List<Example> examples : byPlot) {
        examples.stream().skip(round).limit(1).forEach(example -> addTile(body, example));
      }
    }
    scroller.setContent(body);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
    scroller.addListener(SWT.Dispose, event -> painter.cancel());
    Themes.follow(scroller, this::paint);
    paint();
  }

  private void addTile(Composite parent, Example example) {
    var tile = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(tile);
    var picture = new Picture(tile, SWT.NONE);
    GridDataFactory.swtDefaults().hint(WIDTH, HEIGHT).applyTo(picture);
    var label = new Label(tile, SWT.WRAP);
    label.setText(Ui.literal(example.title()));
    GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(label);
    for (Control part : List.of(picture, label)) {
      part.setToolTipText(Ui.literal(example.script()));
      part.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      part.addListener(SWT.MouseUp, event -> Workspace.get().plot(example.script()));
    }
    picture.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR || event.character == ' ') {
            Workspace.get().plot(example.script());
          }
        });
    picture.addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    Stream.of(SWT.FocusIn, SWT.FocusOut)
        .forEach(kind -> picture.addListener(kind, event -> picture.redraw()));
    picture.addListener(
        SWT.Paint,
        event -> {
          event.gc.setForeground(
              Themes.color(picture.isFocusControl() ? Colour.rgb(0x0072B2) : Colour.rgb(0xD0D5DA)));
          event.gc.drawRectangle(0, 0, WIDTH - 1, HEIGHT - 1);
        });
    tiles.add(new Tile(example, picture));
  }

  private void paint() {
    Theme theme = Themes.current();
    double scale = tiles.isEmpty() ? 1 : tiles.get(0).picture.scale();
    painter.restart(
        host -> {
          for (Tile tile : tiles) {
            try {
              Scene scene =
                  ScriptRun.of(new Session(Workspace.installation(), host), tile.example.script())
                      .pages()
                      .get(0)
                      .thumbnail(1.4 * WIDTH, 1.4 * HEIGHT);
              ImageData data = Picture.data(new LiveScene(scene, scale / 1.4, theme).picture());
              Ui.later(tile.picture, () -> tile.picture.show(data, scale));
            } catch (CancellationException e) {
              throw e;
            } catch (RuntimeException | LinkageError e) {
              host.notes()
                  .add(
                      "The example \""
                          + tile.example.title()
                          + "\" fails: "
                          + Failures.describe(e));
            }
          }
        });
  }

  @Override
  public void setFocus() {
    scroller.setFocus();
  }
}
