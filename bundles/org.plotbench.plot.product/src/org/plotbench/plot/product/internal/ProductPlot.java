package org.plotbench.plot.product.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Value;
import org.plotbench.options.Layer;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.product.internal.draw.Captions;
import org.plotbench.plot.product.internal.draw.Colouring;
import org.plotbench.plot.product.internal.draw.Look;
import org.plotbench.plot.product.internal.draw.ProductDrawing;
import org.plotbench.plot.product.internal.draw.Sieve;
import org.plotbench.plot.product.internal.label.Edges;
import org.plotbench.plot.product.internal.label.PolarScale;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.layout.Polar;
import org.plotbench.plot.product.internal.layout.Step;
import org.plotbench.plot.product.internal.model.Generators;
import org.plotbench.plot.product.internal.model.LogLinearFit;
import org.plotbench.plot.product.internal.model.Model;
import org.plotbench.plot.product.internal.table.CrossTable;
import org.plotbench.plot.product.internal.table.Term;
import org.plotbench.plot.product.internal.table.Terms;

/** {@code prodplot}: reads the call, and joins table, model, layout and picture. */
public final class ProductPlot implements Plot {
  private static final PlotSignature SIGNATURE = ProductArguments.signature();

  @Override
  public PlotSignature signature() {
    return SIGNATURE;
  }

  @Override
  public Figure compute(PlotCall call) {
    Value.Formula formula = call.get(ProductArguments.FORMULA);
    var table =
        new CrossTable(Terms.read(call, formula, call.get(ProductArguments.WITHOUT_MISSING)));
    List<Step> steps =
        Step.of(
            call.get(ProductArguments.DIVIDER).apply(table.splits().size()),
            call.get(ProductOptions.OFFSET),
            call.get(ProductArguments.COORDINATES).equals("polar"),
            table.splits(),
            call.catalogue());
    Optional<Polar> polar = polar(call, steps);
    List<Captions.Item> text = call.find(ProductArguments.TEXT).orElse(List.of());
    boolean byExpected =
        call.get(ProductArguments.AREA).equals("expected") | call.get(ProductArguments.SIEVE);
    Optional<Model> model =
        model(
            call,
            table,
            byExpected
                || text.contains(Captions.Item.EXPECTED)
                || text.contains(Captions.Item.RESIDUAL));
    var layout =
        new Layout(
            table,
            new Layout.Rules(
                steps,
                zoom(call, table),
                call.get(ProductArguments.DROP),
                call.get(ProductOptions.SCALE_TO_LARGEST),
                call.get(ProductArguments.CASCADE),
                call.get(ProductArguments.ASPECT),
                model.map(Model::fit),
                byExpected));
    var fill = new Fill(call, layout);
    var edits = new Edits(call, layout, model);
    Figure.Builder figure =
        call.figure()
            .rows(table.cells().rows())
            .zoomedBy(ProductArguments.ZOOM)
            .name(table.terms().all().stream().map(Term::label).collect(Collectors.joining(" × ")));
    ProductTables.addTo(figure, layout, polar, model, fill::mean);
    edits.forFigure().forEach(figure::action);
    if (layout.root().isEmpty()) {
      return figure
          .emptyPage(
              layout.root().count() == 0
                  ? "There are no rows to show."
                  : "All weights are 0, so there is nothing to show.")
          .build();
    }
    Look look = Looks.of(call, layout, polar, model, fill);
    Edges edges = edges(call, layout, look, polar.isPresent());
    if (!edges.explainsColours() && !namesEachColour(call, look, polar, fill)) {
      look.colouring().legends().forEach(figure::legend);
    }
    if (call.get(ProductArguments.SIEVE)) {
      figure.legend(Sieve.legend());
    }
    model.ifPresent(fitted -> figure.legend(Colouring.describe(fitted.fit())));
    return figure
        .subtitle(subtitle(layout, look, edges))
        .page(
            new ProductDrawing(
                layout,
                look,
                new Captions(table, model, text, fill::describe, edits::forNode),
                polar,
                edges,
                polar.flatMap(disc -> PolarScale.of(layout, disc, call.options()))))
        .build();
  }

  private static Edges edges(PlotCall call, Layout layout, Look look, boolean polar) {
    boolean keepsShape =
        call.arguments().expression(ProductArguments.ASPECT).isPresent()
            || layout.rules().steps().stream().anyMatch(step -> step.divider().dependsOnShape());
    return new Edges(
        call,
        layout,
        look,
        polar,
        keepsShape && !polar ? layout.rules().aspect() : Double.NaN,
        call.get(ProductOptions.MARGINS));
  }

  /** Every sector of a single variable is named, so its colours need a legend only on request. */
  private static boolean namesEachColour(
      PlotCall call, Look look, Optional<Polar> polar, Fill fill) {
    return polar.isPresent()
        && !fill.isGiven()
        && look.colouring().term().isPresent()
        && look.innermost().nodes().get(0).terms().size() == 1
        && call.options().layer(SharedOptions.LEGEND) == Layer.DEFAULT;
  }

  private static Optional<Polar> polar(PlotCall call, List<Step> steps) {
    var polar =
        new Polar(
            call.get(ProductArguments.THETA).equals("x"),
            call.get(ProductOptions.START),
            call.get(ProductArguments.ARC),
            call.get(ProductArguments.RINGS),
            call.get(ProductOptions.RADIUS).equals("linear"));
    if (call.get(ProductArguments.COORDINATES).equals("cartesian")) {
      if (polar.rings()) {
        throw new Refusal("rings needs coord=\"polar\".");
      }
      Stream.of(
              ProductArguments.THETA,
              ProductArguments.ARC,
              call.parameterOf(ProductOptions.START),
              call.parameterOf(ProductOptions.RADIUS))
          .filter(parameter -> call.arguments().expression(parameter).isPresent())
          .forEach(
              parameter ->
                  call.notes().add(parameter.name() + " has no effect without coord=\"polar\"."));
      return Optional.empty();
    }
    if (call.get(ProductArguments.CASCADE) > 0) {
      throw new Refusal(
          "cascade cannot be used in polar coordinates; rings=TRUE shows the parents there.");
    }
    String spine = polar.angleFromX() ? "hspine" : "vspine";
    if (polar.rings() && !steps.stream().allMatch(step -> step.name().equals(spine))) {
      throw new Refusal(
          "rings needs every divider to be \"" + spine + "\", the spine along the angle.");
    }
    return Optional.of(polar);
  }

  private static Optional<Model> model(PlotCall call, CrossTable table, boolean needed) {
    Optional<Function<List<Term>, Generators>> given = call.find(ProductArguments.MODEL);
    if (!call.get(ProductArguments.SHADE) && !needed && given.isEmpty()) {
      return Optional.empty();
    }
    List<Term> terms = table.terms().all();
    Generators generators =
        given.map(model -> model.apply(terms)).orElseGet(() -> Generators.named(terms, "mutual"));
    return Optional.of(
        new Model(
            new LogLinearFit(table, generators, call.notes()),
            call.get(ProductOptions.RESIDUALS),
            call.get(ProductOptions.CUTOFFS)));
  }

  private static List<Integer> zoom(PlotCall call, CrossTable table) {
    List<String> path = call.find(ProductArguments.ZOOM).orElse(List.of());
    List<Term> terms = table.terms().outermostFirst();
    if (path.size() >= terms.size()) {
      throw new Refusal("zoom must leave at least one variable to show.");
    }
    List<Integer> codes = new ArrayList<>();
    for (int depth = 0; depth < path.size(); depth++) {
      Term term = terms.get(depth);
      List<String> names = IntStream.range(0, term.size()).mapToObj(term::levelName).toList();
      int level = names.indexOf(path.get(depth));
      if (level < 0) {
        throw Spelling.unknown("level of " + term.name() + " in zoom:", path.get(depth), names);
      }
      table.splits().stream()
          .filter(split -> split.term() == term)
          .forEach(split -> codes.add(split.codeOf(level)));
    }
    return codes;
  }

  /**
   * Says what no axis says: the node zoomed into, the variables named inside, and what area stands
   * for.
   */
  private static String subtitle(Layout layout, Look look, Edges edges) {
    Terms terms = layout.table().terms();
    List<String> parts = new ArrayList<>();
    layout
        .root()
        .terms()
        .forEach(term -> parts.add(term.label() + ": " + layout.root().nameIn(term)));
    if (!edges.unnamed().isEmpty()) {
      Node cell = look.innermost().nodes().get(0);
      parts.add(
          terms.weightLabel()
              + " by "
              + terms.all().stream()
                  .filter(term -> layout.root().levelOf(term) < 0 && cell.levelOf(term) >= 0)
                  .map(Term::label)
                  .collect(Collectors.joining(" within ")));
    }
    if (layout.rules().byExpected()) {
      parts.add("Areas show what the model expects");
    }
    return String.join(" · ", parts);
  }
}
