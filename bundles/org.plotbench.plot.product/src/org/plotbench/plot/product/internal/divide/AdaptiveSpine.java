package org.plotbench.plot.product.internal.divide;

import java.util.List;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.Division;
import org.plotbench.plot.product.Piece;

/** A spine that cuts across its parent's longer side. */
public final class AdaptiveSpine implements Divider {
  private static final Divider HORIZONTAL = new Lanes.HorizontalSpine();
  private static final Divider VERTICAL = new Lanes.VerticalSpine();

  @Override
  public List<Piece> divide(Division division) {
    return choose(division.width(), division.height()).divide(division);
  }

  @Override
  public Divider.Arrangement arrangement(double width, double height) {
    return choose(width, height).arrangement(width, height);
  }

  @Override
  public double defaultOffset() {
    return HORIZONTAL.defaultOffset();
  }

  @Override
  public boolean dependsOnShape() {
    return true;
  }

  private static Divider choose(double width, double height) {
    return width > height * (1 + 1e-9) ? HORIZONTAL : VERTICAL;
  }
}
