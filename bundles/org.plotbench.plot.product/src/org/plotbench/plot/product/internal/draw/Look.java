package org.plotbench.plot.product.internal.draw;

import java.util.List;
import java.util.Optional;
import org.plotbench.graphics.Colour;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.model.Model;

/**
 * How a layout is painted.
 *
 * @param drawn the levels that are drawn, outermost first
 * @param allFilled whether the outer ones are filled too, rather than outlined
 * @param colouring the colours
 * @param opacity their opacity
 * @param border the colour of borders, if one is asked for
 * @param shadedBy the model whose residuals the colours show, if they do
 * @param fillings what the innermost cells hold besides
 */
public record Look(
    List<Level> drawn,
    boolean allFilled,
    Colouring colouring,
    double opacity,
    Optional<Colour> border,
    Optional<Model> shadedBy,
    List<Filling> fillings) {
  /** The colour of the room that is set aside for a node. */
  public static final Colour PLACE = Colour.rgb(0xF3F5F6);

  /** The innermost level that is drawn. */
  public Level innermost() {
    return drawn.get(drawn.size() - 1);
  }

  public boolean isFilled(Node node) {
    return allFilled || node.level() == innermost().number();
  }

  public Colour colourOf(Node node) {
    return colouring.colourOf().apply(node).faded(opacity);
  }

  /** Whether the cells hold plots, which then show the selection themselves. */
  public boolean hasPlots() {
    return fillings.stream().anyMatch(EmbeddedPlots.class::isInstance);
  }
}
