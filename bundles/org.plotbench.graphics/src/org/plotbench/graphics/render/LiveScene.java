package org.plotbench.graphics.render;

import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;
import org.plotbench.data.RowOrigin;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.internal.paint.RasterSurface;
import org.plotbench.graphics.internal.paint.ScenePainter;
import org.plotbench.graphics.internal.pick.Picker;
import org.plotbench.graphics.internal.pick.PointGrid;
import org.plotbench.graphics.internal.pick.Shares;
import org.plotbench.graphics.scene.Action;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Scene;

/**
 * A scene on the screen. The picture without selection is painted once; a selection only repaints
 * what lies above it. Safe for several threads, none of which should be the UI thread.
 */
public final class LiveScene {
  private final Scene scene;
  private final double scale;
  private final Theme theme;
  private final BufferedImage base;
  private final List<PointGrid> layers;
  private final Picker picker;

  /** Paints a scene with so many device pixels to each of its own. */
  public LiveScene(Scene scene, double scale, Theme theme) {
    this.scene = scene;
    this.scale = scale;
    this.theme = theme;
    base = RasterSurface.paint(scene, scale, theme);
    layers =
        scene.all(Points.class).stream()
            .map(points -> new PointGrid(points, base.getWidth(), base.getHeight(), scale))
            .toList();
    picker = new Picker(scene, layers);
  }

  /** The scene. */
  public Scene scene() {
    return scene;
  }

  /** The picture without selection, of type {@code TYPE_INT_RGB}. Do not write to it. */
  public BufferedImage picture() {
    return base;
  }

  /** The data sets whose rows the scene shows. */
  public Set<RowOrigin> origins() {
    return picker.origins();
  }

  /** Builds the indexes now that the first brush would otherwise wait for. */
  public void prepare() {
    layers.forEach(PointGrid::prepare);
    picker.prepare();
  }

  /** Whether the picture changes with the row under the pointer. */
  public boolean followsHover() {
    return scene.all(Mark.Overlay.class).stream().anyMatch(Mark.Overlay::followsHover);
  }

  /** A new picture with the selected rows, and those under the pointer, highlighted. */
  public BufferedImage highlight(Selection selected, Selection hovered) {
    if (origins().stream()
        .allMatch(origin -> selected.of(origin).isEmpty() && hovered.of(origin).isEmpty())) {
      return base;
    }
    var image = new BufferedImage(base.getWidth(), base.getHeight(), BufferedImage.TYPE_INT_RGB);
    System.arraycopy(
        RasterSurface.pixels(base),
        0,
        RasterSurface.pixels(image),
        0,
        base.getWidth() * base.getHeight());
    var shares = new Shares(selected);
    var canvas = new Canvas(scene.textStyle());
    highlight(scene.marks(), canvas, shares, hovered);
    try (var surface = new RasterSurface(image, scale, theme)) {
      ScenePainter.paint(canvas.toScene(scene.width(), scene.height()), surface);
      for (PointGrid layer : layers) {
        layer.highlight(shares.positions(layer.points().rows()), surface, scene.textStyle());
      }
    }
    return image;
  }

  private static void highlight(List<Mark> marks, Canvas canvas, Shares shares, Selection hovered) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Clipped clipped) {
        canvas.clipped(
            clipped.clip(), inside -> highlight(clipped.marks(), inside, shares, hovered));
      } else if (mark instanceof Region region) {
        shares
            .of(region)
            .filter(share -> share.selected() > 0)
            .ifPresent(share -> region.highlight().accept(canvas, share));
      } else if (mark instanceof Mark.Overlay overlay) {
        RowSet pointed =
            overlay.followsHover() ? hovered.of(overlay.rows().origin()) : RowSet.EMPTY;
        RowSet positions =
            shares.positions(overlay.rows()).union(overlay.rows().positionsOf(pointed));
        if (!positions.isEmpty()) {
          overlay.painter().accept(canvas, positions);
        }
      }
    }
  }

  /** The rows of the points inside an area and of the regions that it touches. */
  public Selection rowsIn(Shape area) {
    return picker.rowsIn(area);
  }

  /** The rows of what a click at a point would take. */
  public Selection rowsAt(double x, double y) {
    return picker.rowsAt(x, y);
  }

  /** What lies at a point, in a few lines; empty if nothing does. */
  public String tooltipAt(double x, double y, Selection selected) {
    return picker.tooltipAt(x, y, new Shares(selected));
  }

  /** The actions of the topmost region at a point that has any. */
  public List<Action> actionsAt(double x, double y) {
    return picker.actionsAt(x, y);
  }
}
