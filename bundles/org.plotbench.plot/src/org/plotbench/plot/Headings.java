package org.plotbench.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.graphics.scene.Text;
import org.plotbench.graphics.scene.Viewport;

/** Keeps a title with its plot, where that takes up only the middle of the page. */
final class Headings {
  /** The gap, in lines of text, that still looks like an ordinary margin. */
  private static final double ORDINARY_GAP = 3;

  private Headings() {}

  /**
   * Moves the title and subtitle among a scene's first marks, which decorate it, up to the others,
   * which were given a box.
   */
  static Scene besideContent(Scene scene, int decorations, Box given) {
    List<Mark> marks = new ArrayList<>(scene.marks());
    int[] headings =
        IntStream.range(0, decorations).filter(index -> isHeading(marks.get(index))).toArray();
    // Points are too many to measure, so a viewport has to stand for them.
    if (headings.length == 0
        || !scene.all(Points.class).isEmpty() && scene.all(Viewport.class).isEmpty()) {
      return scene;
    }
    List<Box> content = marks.stream().skip(decorations).flatMap(Headings::bounds).toList();
    double line = scene.textStyle().height();
    double widest =
        Arrays.stream(headings)
            .mapToDouble(index -> ((Text) marks.get(index)).bounds().width())
            .max()
            .orElseThrow();
    double left = content.stream().mapToDouble(Box::left).min().orElse(0) - given.left();
    double above = content.stream().mapToDouble(Box::top).min().orElse(0) - given.top();
    double right =
        left > ORDINARY_GAP * line ? Math.max(0, Math.min(left, given.width() - widest)) : 0;
    double down = above > ORDINARY_GAP * line ? above - line : 0;
    for (int index : headings) {
      Text text = (Text) marks.get(index);
      marks.set(
          index,
          new Text(
              text.shown(),
              text.whole(),
              text.x() + right,
              text.y() + down,
              text.style(),
              text.across(),
              text.down(),
              text.degrees(),
              text.argument()));
    }
    return new Scene(
        scene.width(), scene.height(), scene.textStyle(), List.copyOf(marks), scene.notes());
  }

  private static boolean isHeading(Mark mark) {
    return mark instanceof Text text
        && List.of(Common.MAIN.name(), Common.SUB.name()).contains(text.argument());
  }

  private static Stream<Box> bounds(Mark mark) {
    if (mark instanceof Text text) {
      return Stream.of(text.bounds());
    }
    if (mark instanceof Viewport viewport) {
      return Stream.of(viewport.box());
    }
    if (mark instanceof Mark.Picture picture) {
      return Stream.of(picture.box());
    }
    if (mark instanceof Mark.Clipped clipped) {
      return clipped.marks().stream().flatMap(Headings::bounds);
    }
    if (mark instanceof Mark.Filled filled) {
      return Stream.of(Box.around(filled.shape()));
    }
    return mark instanceof Mark.Stroked stroked
        ? Stream.of(Box.around(stroked.shape()))
        : Stream.empty();
  }
}
