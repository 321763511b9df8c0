package org.plotbench.plot.product.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.ColourSpec;
import org.plotbench.options.Layer;
import org.plotbench.options.Options;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.Variable;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.internal.draw.Colouring;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.table.Term;

/**
 * The argument {@code fill}: a variable of the formula, a number to average, a keyword or a colour.
 */
final class Fill {
  private static final int MOST_COLOURED_LEVELS = 12;

  private final PlotCall call;
  private final Layout layout;
  private final Optional<Term> term;
  private String word = "";
  private String title = "";
  private double[] sums = {};
  private double[] weights = {};

  Fill(PlotCall call, Layout layout) {
    this.call = call;
    this.layout = layout;
    Optional<Expr> given = call.arguments().expression(ProductArguments.FILL);
    Optional<Term> written = given.flatMap(expression -> find(expression.label()));
    Value value = written.isPresent() ? Value.NULL : call.arguments().value(ProductArguments.FILL);
    Optional<String> named = Types.WORD.accept(value);
    term =
        written.or(
            () ->
                named
                    .filter(name -> !name.equals("weight") && !name.equals("level"))
                    .flatMap(this::find));
    if (term.isEmpty() && named.isPresent()) {
      word = named.get();
      if (!word.equals("weight") && !word.equals("level") && ColourSpec.parse(word).isEmpty()) {
        throw new Refusal(
            "fill must be a variable of the formula, a number, \"weight\", \"level\" or a colour, but is "
                + word
                + ".");
      }
    } else if (term.isEmpty() && !(value instanceof Value.Null)) {
      average(call.variable(ProductArguments.FILL).orElseThrow());
    }
  }

  private Optional<Term> find(String name) {
    List<Term> terms = layout.table().terms().all();
    return Stream.concat(
            terms.stream().filter(each -> each.expression().label().equals(name)),
            terms.stream().filter(each -> each.name().equals(name)))
        .findFirst();
  }

  private void average(Variable variable) {
    if (variable.column() instanceof FactorColumn) {
      throw new Refusal(
          "fill names "
              + variable.name()
              + ", which is neither numeric nor in the formula. Add it to the formula to colour by its levels.");
    }
    Variable shown = layout.table().terms().frame().get(variable);
    // The mean of a logical is a share, but the legend would give that of dates as a count of days.
    double[] values =
        shown.column() instanceof LogicalColumn ? shown.column().numbers() : shown.requireNumbers();
    title = variable.label();
    sums =
        layout.table().sums(position -> Double.isFinite(values[position]) ? values[position] : 0);
    weights = layout.table().sums(position -> Double.isFinite(values[position]) ? 1 : 0);
  }

  /** The weighted mean over a node's rows; NaN if there is nothing to average. */
  double mean(Node node) {
    return title.isEmpty()
        ? Double.NaN
        : node.cells().mapToDouble(cell -> sums[cell]).sum()
            / node.cells().mapToDouble(cell -> weights[cell]).sum();
  }

  /** A line for a node's tooltip, or nothing. */
  String describe(Node node) {
    return title.isEmpty() ? "" : "Mean " + title + " " + Numbers.rounded(mean(node), 4);
  }

  boolean isGiven() {
    return term.isPresent() || !word.isEmpty() || !title.isEmpty();
  }

  /** The colours of the levels that are filled. */
  Colouring colouring(List<Level> filled, boolean polar) {
    Options options = call.options();
    if (!title.isEmpty()) {
      return Colouring.byNumber(title, this::mean, filled, options);
    }
    return switch (word) {
      case "weight" ->
          Colouring.byNumber(layout.table().terms().weightLabel(), Node::weight, filled, options);
      case "level" -> Colouring.byDepth(filled, layout.rules().steps().size(), options);
      case "" ->
          term.or(() -> usual(filled.get(filled.size() - 1), polar))
              .map(shown -> Colouring.byLevel(layout, shown, options, call.notes()))
              .orElseGet(() -> Colouring.plain(call.colour(ProductArguments.COLOUR)));
      default -> Colouring.exactly(options.colour(ColourSpec.parse(word).orElseThrow()));
    };
  }

  /**
   * The innermost variable, if colours can tell its levels apart. Tiles and sectors have no axes,
   * so there the outermost will do too.
   */
  private Optional<Term> usual(Level innermost, boolean polar) {
    List<Term> shown = innermost.nodes().get(0).terms();
    if (shown.isEmpty()
        || call.options().layer(ProductArguments.COLOUR) != Layer.DEFAULT && shown.size() == 1) {
      return Optional.empty();
    }
    Stream<Term> inner =
        shown.size() > 1 || polar ? Stream.of(shown.get(shown.size() - 1)) : Stream.empty();
    Stream<Term> outer =
        shown.size() > 1 && (polar || innermost.arrangement() == Divider.Arrangement.FREE)
            ? Stream.of(shown.get(0))
            : Stream.empty();
    return Stream.concat(inner, outer)
        .filter(each -> each.size() <= MOST_COLOURED_LEVELS)
        .findFirst();
  }
}
