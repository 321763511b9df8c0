package org.plotbench.plot.product.internal;

import java.util.List;
import java.util.Optional;
import org.plotbench.lang.declare.Types;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Option;
import org.plotbench.options.OptionSet;
import org.plotbench.options.StyleTypes;
import org.plotbench.plot.product.internal.model.Residuals;

/** The matters of taste in product plots. */
public final class ProductOptions implements OptionSet {
  static final Option<List<Double>> OFFSET =
      Option.of(
              "product.offset",
              Types.NUMBER
                  .where("", gap -> gap >= 0 && gap < 1)
                  .orMissing()
                  .map(gap -> gap.orElse(Double.NaN))
                  .several("numbers from 0 to below 1, or NA", 1, 1000),
              "NA",
              "The gap between children as a share of their parent: one number, or one for each divider; NA is the divider's own.")
          .labelled("Gaps");
  static final Option<Boolean> SCALE_TO_LARGEST =
      Option.of(
              "product.scale_max",
              Types.LOGICAL,
              "TRUE",
              "Whether the largest bar or fluctuation of a level fills its place.")
          .labelled("Scale to largest");
  static final Option<Double> START =
      Option.of(
              "product.start",
              Types.NUMBER,
              "0",
              "Where a polar plot starts, in degrees clockwise from twelve o'clock.")
          .labelled("Start angle");
  static final Option<String> RADIUS =
      Option.of(
              "product.radius",
              Types.keyword("sqrt", "linear"),
              "'sqrt'",
              "Whether the radius is a root, which keeps areas true, or linear, which favours the outer parts.")
          .labelled("Radius");
  static final Option<Residuals> RESIDUALS =
      Option.of(
              "product.residuals",
              Types.keyword(Residuals.class),
              "'pearson'",
              "The kind of residual.")
          .labelled("Residuals");
  static final Option<List<Double>> CUTOFFS =
      Option.of(
              "product.cutoffs",
              Types.POSITIVE
                  .several("", 1, 20)
                  .where(
                      "up to 20 increasing numbers above 0",
                      cutoffs -> cutoffs.equals(cutoffs.stream().sorted().distinct().toList())),
              "c(2, 4)",
              "The sizes of residual at which the shading deepens.")
          .labelled("Shading cutoffs");
  static final Option<Boolean> MARGINS =
      Option.of(
              "product.margins",
              Types.LOGICAL,
              "FALSE",
              "Whether each variable gets a one-way spine with its totals along the edge.")
          .labelled("Marginal totals");
  static final Option<Double> OPACITY =
      Option.of("product.alpha", Types.between(0, 1), "1", "The opacity of the cells.")
          .labelled("Opacity");
  static final Option<Optional<ColourSpec>> BORDER =
      Option.of(
              "product.colour",
              StyleTypes.COLOUR.orMissing(),
              "NA",
              "The colour of borders; NA chooses one that suits the plot.")
          .labelled("Border colour");

  @Override
  public List<Option<?>> options() {
    return List.of(
        OFFSET, SCALE_TO_LARGEST, START, RADIUS, RESIDUALS, CUTOFFS, MARGINS, OPACITY, BORDER);
  }
}
