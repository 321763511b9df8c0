package org.plotbench.graphics.scene;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.PointLook;

/**
 * A layer of points, one for each position of a row index. It refers to the columns through
 * functions, which must be pure since all cores call them, so ten million points are one small
 * object. Painting, picking, highlighting and the row states come with it. Many points are shaded
 * by density.
 */
public final class Points implements Mark {
  private final RowIndex rows;
  private final IntToDoubleFunction x;
  private final IntToDoubleFunction y;
  private List<PointLook> looks;
  private IntUnaryOperator lookOf = position -> 0;
  private @Nullable IntToDoubleFunction sizeFactor;
  private IntFunction<String> description = position -> "";
  private IntFunction<String> label;

  private Points(
      RowIndex rows, IntToDoubleFunction x, IntToDoubleFunction y, List<PointLook> looks) {
    this.rows = rows;
    this.x = x;
    this.y = y;
    this.looks = looks;
    this.label = position -> rows.origin().name(rows.row(position));
  }

  /**
   * Points of one look, at pixels given by position. A point with a NaN coordinate is not drawn.
   */
  public static Points of(
      RowIndex rows, IntToDoubleFunction x, IntToDoubleFunction y, PointLook look) {
    return new Points(rows, x, y, List.of(look));
  }

  /** These points, each with one of a few looks; a point whose look is -1 is not drawn. */
  public Points withLooks(List<PointLook> palette, IntUnaryOperator lookOfPosition) {
    Points copy = copy();
    copy.looks = List.copyOf(palette);
    copy.lookOf = lookOfPosition;
    return copy;
  }

  /** These points, each with its look's size multiplied by a factor. */
  public Points withSizes(IntToDoubleFunction factorOfPosition) {
    Points copy = copy();
    copy.sizeFactor = factorOfPosition;
    return copy;
  }

  /** These points with their values for the tooltip, such as "Wind 7.4, Ozone 41". */
  public Points describedBy(IntFunction<String> values) {
    Points copy = copy();
    copy.description = values;
    return copy;
  }

  /** These points with names other than those of their rows, for tooltips and labelled rows. */
  public Points labelledBy(IntFunction<String> names) {
    Points copy = copy();
    copy.label = names;
    return copy;
  }

  /** The rows. */
  public RowIndex rows() {
    return rows;
  }

  /** A point's x in pixels. */
  public double x(int position) {
    return x.applyAsDouble(position);
  }

  /** A point's y in pixels. */
  public double y(int position) {
    return y.applyAsDouble(position);
  }

  /** The looks in use. */
  public List<PointLook> looks() {
    return looks;
  }

  /** A point's place in {@link #looks}, or -1. */
  public int lookIndex(int position) {
    return lookOf.applyAsInt(position);
  }

  /** Whether points have sizes of their own. */
  public boolean hasSizes() {
    return sizeFactor != null;
  }

  /** The factor on the size of a point's look. */
  public double sizeFactor(int position) {
    IntToDoubleFunction factor = sizeFactor;
    return factor == null ? 1 : factor.applyAsDouble(position);
  }

  /** A point's values, for the tooltip. */
  public String description(int position) {
    return description.apply(position);
  }

  /** A point's name. */
  public String label(int position) {
    return label.apply(position);
  }

  private Points copy() {
    var copy = new Points(rows, x, y, looks);
    copy.lookOf = lookOf;
    copy.sizeFactor = sizeFactor;
    copy.description = description;
    copy.label = label;
    return copy;
  }
}
