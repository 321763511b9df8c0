package org.plotbench.graphics.internal.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.plotbench.data.Progress;
import org.plotbench.data.RowStates;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;

/** Walks a scene for any surface, so that all formats show the same. */
public final class ScenePainter {
  private static final int MOST_ROW_LABELS = 2000;

  private ScenePainter() {}

  public static void paint(Scene scene, Surface surface) {
    paint(scene.marks(), scene, surface);
    labelRows(scene, surface);
  }

  private static void paint(List<Mark> marks, Scene scene, Surface surface) {
    for (Mark mark : marks) {
      Progress.checkCancelled();
      if (mark instanceof Mark.Filled filled) {
        surface.fill(filled.shape(), filled.colour());
      } else if (mark instanceof Mark.Stroked stroked) {
        surface.stroke(stroked.shape(), stroked.pen());
      } else if (mark instanceof Text text) {
        surface.text(text);
      } else if (mark instanceof Mark.Picture picture) {
        surface.image(picture.image(), picture.box());
      } else if (mark instanceof Points points) {
        surface.points(new ShownPoints(points), scene);
      } else if (mark instanceof Mark.Clipped clipped && !clipped.marks().isEmpty()) {
        surface.clipped(clipped.clip(), () -> paint(clipped.marks(), scene, surface));
      }
    }
  }

  /** Paints a symbol with the surface's fills and strokes. */
  static void symbol(Surface surface, double x, double y, PointLook look, Scene scene) {
    var canvas = new Canvas(scene.textStyle());
    canvas.symbol(x, y, look);
    paint(canvas.toScene(0, 0).marks(), scene, surface);
  }

  /**
   * Names the rows that the user has labelled, each on the first side of its point that is free.
   */
  private static void labelRows(Scene scene, Surface surface) {
    List<Box> taken = new ArrayList<>();
    TextStyle style = scene.textStyle().scaled(0.8);
    Box page = new Box(0, 0, scene.width(), scene.height());
    for (Points points : scene.all(Points.class)) {
      RowStates states = points.rows().states();
      int[] labelled =
          points.rows().positionsOf(states.labelled().minus(states.hidden())).toArray();
      if (labelled.length > 0 && taken.isEmpty()) {
        scene.all(Text.class).forEach(text -> taken.add(text.bounds()));
      }
      for (int position : Arrays.copyOf(labelled, Math.min(labelled.length, MOST_ROW_LABELS))) {
        double x = points.x(position);
        double y = points.y(position);
        double gap = 0.55 * style.size();
        String name = points.label(position);
        Stream.of(
                Text.at(name, x + gap, y, style).anchored(0, 0.5),
                Text.at(name, x - gap, y, style).anchored(1, 0.5),
                Text.at(name, x, y - gap, style).anchored(0.5, 1),
                Text.at(name, x, y + gap, style).anchored(0.5, 0))
            .filter(text -> points.lookIndex(position) >= 0 && isFree(text.bounds(), page, taken))
            .findFirst()
            .ifPresent(
                text -> {
                  taken.add(text.bounds());
                  surface.text(text);
                });
      }
    }
  }

  private static boolean isFree(Box box, Box page, List<Box> taken) {
    return page.contains(box.left(), box.top())
        && page.contains(box.right(), box.bottom())
        && taken.stream().noneMatch(box::overlaps);
  }
}
