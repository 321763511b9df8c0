package org.plotbench.plot.product.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.plotbench.data.ColumnType;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Numbers;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Option;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Common;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.product.internal.divide.Template;
import org.plotbench.plot.product.internal.draw.Captions;
import org.plotbench.plot.product.internal.model.Generators;
import org.plotbench.plot.product.internal.table.Term;

/** What {@code prodplot} takes. */
final class ProductArguments {
  static final Parameter<Value.Formula> FORMULA =
      Parameter.required(
              "formula",
              Types.FORMULA.editedBy(new Editor.Formula("weights", "variables", "given", false)),
              "weights ~ a + b | given. The variable written last is split first; weights and conditions are optional.")
          .labelled("Variables");
  static final Parameter<IntFunction<List<String>>> DIVIDER =
      Parameter.of(
              "divider",
              dividerType(),
              "mosaic()",
              "A template, or the names of dividers in the order of the formula.")
          .labelled("Divider");
  static final Parameter<Double> CASCADE =
      Parameter.of(
              "cascade",
              Types.between(0, 1000).describedAs("a number of 0 or more"),
              "0",
              "How far children are moved right and up, so that their parents show behind them.")
          .labelled("Cascade");
  static final Parameter<Boolean> WITHOUT_MISSING =
      Parameter.of(
              "na.rm",
              Types.LOGICAL,
              "FALSE",
              "Whether rows with a missing value are left out, rather than shown as the level NA.")
          .labelled("Omit missing");
  static final Parameter<List<Optional<Integer>>> LEVELS =
      Parameter.optional(
              "levels",
              Types.whole(Integer.MIN_VALUE, Integer.MAX_VALUE)
                  .orMissing()
                  .several("whole numbers, or NA", 1, 1000),
              "The levels of the plot to draw: 1 is the outermost, -1 the innermost, and NA all.")
          .labelled("Levels drawn");
  static final Parameter<Boolean> DROP =
      Parameter.of(
              "drop",
              Types.LOGICAL,
              "FALSE",
              "Whether combinations without rows take no room, as suits nested data.")
          .labelled("Drop unused");
  static final Parameter<Double> ASPECT =
      Parameter.of(
              "aspect",
              Types.POSITIVE,
              "1",
              "The ratio of width to height of a plot with tile or spine, or of any plot for which it is given.")
          .labelled("Aspect ratio");
  static final Parameter<String> COORDINATES =
      Parameter.of(
              "coord",
              Types.keyword("cartesian", "polar"),
              "'cartesian'",
              "Whether cells are rectangles or sectors.")
          .labelled("Coordinates");
  static final Parameter<String> THETA =
      Parameter.of(
              "theta",
              Types.keyword("x", "y"),
              "'x'",
              "The direction that becomes the angle of a polar plot.")
          .labelled("Angle from");
  static final Parameter<Double> ARC =
      Parameter.of(
              "arc",
              Types.POSITIVE.where("a number above 0, up to 360", arc -> arc <= 360),
              "360",
              "The degrees that a polar plot spans.")
          .labelled("Arc");
  static final Parameter<Boolean> RINGS =
      Parameter.of(
              "rings",
              Types.LOGICAL,
              "FALSE",
              "Whether each level of a polar plot gets a ring of its own.")
          .labelled("Rings");
  static final Parameter<Function<List<Term>, Generators>> MODEL =
      Parameter.optional(
              "model",
              modelType(),
              "The log-linear model; by default the variables are independent, given the conditioning ones.")
          .labelled("Model");
  static final Parameter<String> AREA =
      Parameter.of(
              "area",
              Types.keyword("observed", "expected"),
              "'observed'",
              "Whether areas show the weights, or what the model expects.")
          .labelled("Area shows");
  static final Parameter<Boolean> SHADE =
      Parameter.of("shade", Types.LOGICAL, "FALSE", "Whether cells are coloured by their residual.")
          .labelled("Shade residuals");
  static final Parameter<Boolean> SIEVE =
      Parameter.of(
              "sieve",
              Types.LOGICAL,
              "FALSE",
              "Whether cells have their expected area, ruled into as many squares as were observed.")
          .labelled("Sieve");
  static final Parameter<Value> FILL =
      Parameter.optional(
              "fill",
              Types.ANY.takingWords().editedBy(Types.column().editor()),
              "What colours the cells: a variable of the formula, a number to average, \"weight\", \"level\", or a colour.")
          .labelled("Fill");
  static final Parameter<List<Captions.Item>> TEXT =
      Parameter.optional(
              "text",
              Types.keyword(Captions.Item.class)
                  .several(
                      "some of \"label\", \"weight\", \"percent\", \"share\", \"expected\", \"residual\"",
                      0,
                      6)
                  .editedBy(Types.keyword(Captions.Item.class).editor()),
              "What is written in each cell, where it fits.")
          .labelled("Text in cells");
  static final Parameter<Value.Vector> IMAGE =
      Parameter.optional(
              "image",
              Types.column(ColumnType.FACTOR)
                  .where(
                      "text that names picture files",
                      paths -> paths.column() instanceof FactorColumn),
              "Paths of picture files; a cell shows that of its first row.")
          .labelled("Pictures");
  static final Parameter<Value> EMBED =
      Parameter.optional(
              "embed",
              Types.ANY,
              "A plot call without data, which is drawn in each cell from that cell's rows.")
          .labelled("Plot in cells");
  static final Parameter<List<String>> ZOOM =
      Parameter.optional(
              "zoom",
              Types.TEXT.or(Types.NUMBER.map(Numbers::exact)).several("names of levels", 0, 1000),
              "The node that fills the plot, as its levels of the outermost variables, outermost first.")
          .labelled("Zoom into");
  static final Option<ColourSpec> COLOUR = SharedOptions.BASIC_COLOUR.withDefault("2");

  private ProductArguments() {}

  private static ValueType<IntFunction<List<String>>> dividerType() {
    ValueType<IntFunction<List<String>>> template =
        Types.instance("", Template.class)
            .or(Types.keyword(Template.Kind.class).map(Template::of))
            .map(rule -> rule::dividers);
    return template
        .or(Types.WORD.several("", 1, 1000).<IntFunction<List<String>>>map(names -> count -> names))
        .describedAs("a template such as mosaic(), or the names of dividers")
        .offering(
            "mosaic()",
            "mosaic(\"h\")",
            "stacked()",
            "stacked(\"v\")",
            "nested()",
            "ddecker()",
            "flucts()",
            "equalbins()",
            "\"hbar\"",
            "\"vbar\"",
            "\"hspine\"",
            "\"vspine\"",
            "\"spine\"",
            "\"tile\"");
  }

  private static ValueType<Function<List<Term>, Generators>> modelType() {
    ValueType<String> named = Types.keyword("mutual", "joint", "saturated");
    return named
        .<Function<List<Term>, Generators>>map(name -> terms -> Generators.named(terms, name))
        .or(
            Types.FORMULA
                .describedAs("a formula such as ~ a*b + c")
                .<Function<List<Term>, Generators>>map(
                    formula -> terms -> Generators.parse(terms, formula)))
        .editedBy(named.editor());
  }

  static PlotSignature signature() {
    PlotSignature.Builder builder =
        PlotSignature.of(
                "Product plot",
                "Bars, histograms, mosaics, treemaps and pies: a rectangle is divided once for each variable, so that area shows weight.")
            .family("product")
            .positional(Parameter.DATA, FORMULA, DIVIDER, CASCADE)
            .positional(ProductOptions.SCALE_TO_LARGEST)
            .positional(WITHOUT_MISSING, LEVELS)
            .positional(ProductOptions.OFFSET)
            .positional(DROP, ASPECT, COORDINATES, THETA)
            .positional(ProductOptions.START)
            .positional(ARC, RINGS)
            .positional(ProductOptions.RADIUS)
            .positional(MODEL, AREA, SHADE, SIEVE)
            .positional(ProductOptions.RESIDUALS, ProductOptions.CUTOFFS)
            .positional(FILL, TEXT, IMAGE, EMBED)
            .positional(ProductOptions.MARGINS, ProductOptions.OPACITY, ProductOptions.BORDER)
            .positional(Common.MAIN)
            .named(ZOOM, Common.XLIM, Common.YLIM)
            .options(List.of(COLOUR, SharedOptions.GROUP_COLOURS, SharedOptions.TICK_INTERVALS))
            .options(SharedOptions.GRID_LINES)
            .table(
                "rects",
                "A line for each node: level, its variables, n, weight, share, the sides l, r, b, t in the unit square, and the mean for fill.")
            .table(
                "sectors",
                "In polar coordinates, a line for each node: level, its variables, from and to in degrees, the radii inner and outer, and area.")
            .table(
                "margins",
                "A line for each level of each variable: variable, category, weight, share.")
            .table(
                "cells",
                "With a model, a line for each cell: its variables, observed, expected, residual, shade.")
            .table("fit", "With a model, its tests: G2, X2, df, p.G2, p.X2, zeros, converged.")
            .table("params", "With a model, its parameters: term, category, estimate.");
    return ProductExamples.addTo(builder).build();
  }
}
