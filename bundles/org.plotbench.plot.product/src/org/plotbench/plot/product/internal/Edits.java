package org.plotbench.plot.product.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.declare.BoundCall;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.layout.Step;
import org.plotbench.plot.product.internal.model.Generators;
import org.plotbench.plot.product.internal.model.Model;
import org.plotbench.plot.product.internal.table.Split;
import org.plotbench.plot.product.internal.table.Term;

/** The changes of the call that a view offers. */
final class Edits {
  private static final int MOST_OFFERED = 40;
  private static final int MOST_MODEL_VARIABLES = 10;

  private final BoundCall call;
  private final Layout layout;
  private final List<Action> general = new ArrayList<>();
  private final FormulaEdits formula;

  Edits(PlotCall plot, Layout layout, Optional<Model> model) {
    this.call = plot.arguments().call();
    this.layout = layout;
    formula = new FormulaEdits(plot, layout);
    List<Term> zoomed = layout.root().terms();
    if (!zoomed.isEmpty()) {
      int kept =
          zoomed.size()
              - (int)
                  layout.rules().steps().get(layout.root().level() - 1).splits().stream()
                      .map(Split::term)
                      .distinct()
                      .count();
      general.add(
          edit(
              "Zoom out",
              call.with(
                  ProductArguments.ZOOM,
                  kept == 0 ? null : path(layout.root(), zoomed.subList(0, kept)))));
    }
    general.addAll(formula.all());
    if (!plot.get(ProductArguments.RINGS)) {
      offerDividers(plot.catalogue().load(Divider.POINT));
    }
    boolean shaded = plot.get(ProductArguments.SHADE);
    if (layout.table().terms().all().size() > 1) {
      general.add(
          edit(
                  shaded ? "Remove the shading" : "Shade by residual",
                  call.with(ProductArguments.SHADE, shaded ? null : Expr.Keyword.TRUE))
              .in("Model"));
    }
    model
        .map(fitted -> fitted.fit().generators())
        .filter(generators -> generators.terms().size() <= MOST_MODEL_VARIABLES)
        .ifPresent(this::offerTerms);
  }

  /** A level in a menu. A bare number or interval says nothing without its variable. */
  static String named(Term term, int level) {
    String name = term.levelName(level);
    return name.codePoints().anyMatch(Character::isLetter) ? name : term.name() + " " + name;
  }

  static Action edit(String label, BoundCall call) {
    return Action.edit(label, call.call().source());
  }

  /** Texts as they are written in a call. */
  static Expr texts(List<String> texts) {
    return texts.size() == 1
        ? new Expr.TextLiteral(texts.get(0))
        : Expr.call("c", texts.stream().map(Expr.TextLiteral::new).toArray(Expr[]::new));
  }

  private static Expr path(Node node, List<Term> terms) {
    return texts(terms.stream().map(node::nameIn).toList());
  }

  List<Action> forFigure() {
    return general;
  }

  /** Zooming into the node or its ancestors, the next level in first; and moving its levels. */
  List<Action> forNode(Node node) {
    List<Action> actions = new ArrayList<>();
    List<Term> terms = node.terms();
    for (Level level : layout.levels()) {
      Split last = level.step().inner();
      int depth = terms.indexOf(last.term()) + 1;
      if (depth > 0
          && last.part() != Split.Part.ROW
          && level.number() < layout.rules().steps().size()
          && !node.isEmpty()) {
        List<Term> outer = terms.subList(0, depth);
        actions.add(
            edit(
                "Zoom into "
                    + outer.stream()
                        .map(term -> named(term, node.levelOf(term)))
                        .collect(Collectors.joining(", ")),
                call.with(ProductArguments.ZOOM, path(node, outer))));
      }
    }
    general.stream().limit(layout.root().level() > 0 ? 1 : 0).forEach(actions::add);
    terms.forEach(term -> actions.addAll(formula.moves(term, node.levelOf(term))));
    return actions;
  }

  private void offerDividers(Map<String, Divider> installed) {
    List<Step> steps = layout.rules().steps();
    for (Step step : steps) {
      String menu =
          "Divide "
              + step.splits().stream()
                  .map(
                      split ->
                          split.term().label() + (split.part() == Split.Part.ROW ? " (rows)" : ""))
                  .collect(Collectors.joining(" and "))
              + " by";
      installed.forEach(
          (name, divider) -> {
            if (!name.equals(step.name()) && divider.variables() == step.splits().size()) {
              List<String> names =
                  steps.stream()
                      .map(each -> each == step ? name : each.name())
                      .collect(Collectors.toCollection(ArrayList::new));
              Collections.reverse(names);
              general.add(edit(name, call.with(ProductArguments.DIVIDER, texts(names))).in(menu));
            }
          });
    }
  }

  private void offerTerms(Generators model) {
    model.addable().stream()
        .limit(MOST_OFFERED)
        .forEach(
            set ->
                general.add(
                    edit(
                            "Add " + model.nameOf(set),
                            call.with(ProductArguments.MODEL, model.with(set).toExpr()))
                        .in("Model")));
    model.removable().stream()
        .limit(MOST_OFFERED)
        .forEach(
            set ->
                general.add(
                    edit(
                            "Remove " + model.nameOf(set),
                            call.with(ProductArguments.MODEL, model.without(set).toExpr()))
                        .in("Model")));
  }
}
