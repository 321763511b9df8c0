package org.plotbench.graphics.scene;

import java.util.ArrayList;
import java.util.List;
import org.plotbench.graphics.TextStyle;

/**
 * A picture laid out at one size, which the screen and every file format paint alike.
 *
 * @param width in pixels of 1/96 inch
 * @param height likewise
 * @param textStyle its ordinary text
 * @param marks from back to front
 * @param notes what had to give way at this size
 */
public record Scene(
    double width, double height, TextStyle textStyle, List<Mark> marks, List<String> notes) {
  /** The marks of one kind from back to front, those inside clips too. */
  public <M extends Mark> List<M> all(Class<M> kind) {
    List<M> found = new ArrayList<>();
    collect(marks, kind, found);
    return found;
  }

  private static <M extends Mark> void collect(List<Mark> marks, Class<M> kind, List<M> found) {
    for (Mark mark : marks) {
      if (kind.isInstance(mark)) {
        found.add(kind.cast(mark));
      }
      if (mark instanceof Mark.Clipped clipped) {
        collect(clipped.marks(), kind, found);
      }
    }
  }
}
