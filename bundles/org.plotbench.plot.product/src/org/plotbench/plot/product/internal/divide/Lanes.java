package org.plotbench.plot.product.internal.divide;

import java.util.ArrayList;
import java.util.List;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.Division;
import org.plotbench.plot.product.Piece;
import org.plotbench.plot.product.Rect;

/** The dividers that set children in a line: spines, bars and equal bins, in either direction. */
public abstract class Lanes implements Divider {
  private final Kind kind;
  private final boolean sideBySide;

  private enum Kind {
    SPINE,
    BARS,
    BINS
  }

  private Lanes(Kind kind, boolean sideBySide) {
    this.kind = kind;
    this.sideBySide = sideBySide;
  }

  @Override
  public List<Piece> divide(Division division) {
    List<Piece> pieces = new ArrayList<>();
    double start = 0;
    for (Division.Child child : division.children()) {
      double end =
          start
              + division.room()
                  * (kind == Kind.SPINE ? child.share() : child.breadth() / division.columns());
      double length =
          kind == Kind.BARS ? child.share() / child.breadth() / division.largestShare() : 1;
      var area = new Rect(start, end, 0, length);
      var place = new Rect(start, end, 0, 1);
      pieces.add(
          sideBySide
              ? new Piece(area, place, Piece.Growth.UPWARDS)
              : new Piece(area.transposed(), place.transposed(), Piece.Growth.RIGHTWARDS));
      start = end + division.gap();
    }
    return pieces;
  }

  @Override
  public Arrangement arrangement(double width, double height) {
    return sideBySide ? Arrangement.COLUMNS : Arrangement.ROWS;
  }

  @Override
  public double defaultOffset() {
    return kind == Kind.SPINE ? 0.01 : 0.02;
  }

  @Override
  public boolean isBar() {
    return kind == Kind.BARS;
  }

  /** Full height, with widths by share. */
  public static final class HorizontalSpine extends Lanes {
    public HorizontalSpine() {
      super(Kind.SPINE, true);
    }
  }

  /** Full width, with heights by share. */
  public static final class VerticalSpine extends Lanes {
    public VerticalSpine() {
      super(Kind.SPINE, false);
    }
  }

  /** Side by side, rising by share. */
  public static final class HorizontalBars extends Lanes {
    public HorizontalBars() {
      super(Kind.BARS, true);
    }
  }

  /** One above another, growing to the right by share. */
  public static final class VerticalBars extends Lanes {
    public VerticalBars() {
      super(Kind.BARS, false);
    }
  }

  /** Equal columns. */
  public static final class HorizontalBins extends Lanes {
    public HorizontalBins() {
      super(Kind.BINS, true);
    }
  }

  /** Equal rows. */
  public static final class VerticalBins extends Lanes {
    public VerticalBins() {
      super(Kind.BINS, false);
    }
  }
}
