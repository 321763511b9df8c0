package org.plotbench.ui.help;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.plotbench.graphics.render.LiveScene;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.lang.Host;
import org.plotbench.lang.Session;
import org.plotbench.lang.declare.Example;
import org.plotbench.project.Failures;
import org.plotbench.runtime.ScriptRun;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Picture;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/** The pictures of examples. Each is drawn, off the UI thread, when it is first asked for. */
final class Thumbnails {
  static final int WIDTH = 172;
  static final int HEIGHT = 124;

  /** Examples are laid out larger than they are shown, so that their text leaves room for the data. */
  private static final double REDUCTION = 1.4;

  private final Control owner;
  private final Background painter = Background.quiet("Drawing the gallery");
  private final Map<Example, Image> images = new HashMap<>();
  private final Set<Example> asked = new HashSet<>();
  private final Queue<Example> waiting = new ConcurrentLinkedQueue<>();

  Thumbnails(Control owner) {
    this.owner = owner;
    Themes.follow(owner, this::clear);
    owner.addListener(SWT.Dispose, event -> clear());
  }

  /** The picture, if it is ready; the owner is redrawn when it becomes so. */
  Optional<Image> of(Example example) {
    if (asked.add(example)) {
      waiting.add(example);
      Theme theme = Themes.current();
      double scale = Picture.scale(owner);
      painter.submit(host -> {
        for (Example next = waiting.poll(); next != null; next = waiting.poll()) {
          draw(next, theme, scale, host);
        }
      });
    }
    return Optional.ofNullable(images.get(example));
  }

  private void draw(Example example, Theme theme, double scale, Host host) {
    try {
      Scene scene = ScriptRun.of(new Session(Workspace.installation(), host), example.script()).pages().get(0).thumbnail(REDUCTION * WIDTH, REDUCTION * HEIGHT);
      ImageData data = Picture.data(new LiveScene(scene, scale / REDUCTION, theme).picture());
      Ui.later(owner, () -> {
        if (theme == Themes.current() && !images.containsKey(example)) {
          images.put(example, Picture.image(data, scale));
          owner.redraw();
        }
      });
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      Workspace.get().transcript().note("The example \"" + example.title() + "\" fails: " + Failures.describe(e));
    }
  }

  private void clear() {
    waiting.clear();
    painter.cancel();
    asked.clear();
    images.values().forEach(Image::dispose);
    images.clear();
    owner.redraw();
  }
}
