package org.plotbench.plot.scatter.internal.call;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Frame;
import org.plotbench.plot.Placement;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.Variable;
import org.plotbench.plot.scatter.Measurement;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.ScatterFigure;
import org.plotbench.plot.scatter.ScatterOptions;

/** The plot {@code plyx}. */
public final class Scatterplot implements Plot {

  private static final Parameter<Value> X =
      Parameter.required(
              "x",
              Types.ANY.editedBy(new Editor.Formula("y", "x", "panels by", false)),
              "A formula such as y ~ x or y1 + y2 ~ x1 + x2 | group; or the horizontal variable, or a data set of them.")
          .labelled("Variables");
  private static final Parameter<Value> Y =
      Parameter.optional(
              "y",
              Types.ANY,
              "The vertical variable, or a data set of them, unless x is a formula.")
          .labelled("Vertical");
  private static final String SEQUENCE = "sequence";
  private static final int MOST_IN_A_ROW = 5;

  /** Without an x, the y are shown against the row number. */
  private record Sides(List<Measurement> xs, List<Measurement> ys, List<Expr> given) {}

  @Override
  public PlotSignature signature() {
    return suggesting(
            ScatterFigure.withTables(
                PlotSignature.of(
                    "Scatterplot",
                    "One or more y against one or more x, with a robust smooth and with outliers in the margins.")))
        .positional(X, Y, Parameter.DATA)
        .named(
            RowArguments.COLOUR,
            RowArguments.SYMBOL,
            RowArguments.SIZE,
            RowArguments.LABEL,
            RowArguments.GROUP)
        .named(ScatterOptions.SMOOTH)
        .named(RowArguments.SMOOTH_GROUP, PanelFilling.TYPE, AxisArguments.LOG)
        .named(ScatterOptions.INNER_RANGE, ScatterOptions.MARK_EXTREMES, ScatterOptions.REFERENCE)
        .named(
            Common.XLIM,
            Common.YLIM,
            AxisArguments.SCALE,
            AxisArguments.LABELS,
            RowArguments.SMOOTH_WEIGHTS,
            SeveralY.RESCALE,
            SeveralY.COLOURS,
            SeveralY.SYMBOLS,
            SeveralY.LINE_TYPES)
        .options(ScatterOptions.PANELS)
        .options(PanelFilling.OPTIONS)
        .options(
            List.of(
                ScatterOptions.VARIABLE_COLOURS,
                ScatterOptions.VARIABLE_SYMBOLS,
                ScatterOptions.VARIABLE_LINE_TYPES))
        .example(
            "Ozone and wind, with the outliers in a margin",
            "plyx(Ozone ~ Wind, data=airquality, innerrange.factor=3)")
        .example(
            "A smooth for each species",
            "plyx(Sepal.Width ~ Sepal.Length, data=iris, pcol=Species, pch=Species, smooth.group=Species)")
        .example(
            "Size and colour",
            "plyx(mpg ~ wt, data=mtcars, psize=hp, pcol=factor(cyl), pch=16, cex=1.6)")
        .example("A panel for each month", "plyx(Ozone ~ Temp | Month, data=airquality, log=\"y\")")
        .example(
            "Four indices, each on its own scale",
            "plyx(1:250, EuStockMarkets[1:250, ], type=\"l\", smooth=FALSE, xlab=\"Day\")")
        .example("Censored survival times", "plyx(Surv(time, status) ~ age, data=lung)")
        .build();
  }

  private static PlotSignature.Builder suggesting(PlotSignature.Builder plot) {
    return plot.suggest(
            Suggestion.of(
                "Scatterplot",
                90,
                "plyx({2} ~ {1}, data={data})",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER))
        .suggest(
            Suggestion.of(
                "Scatterplot by colour",
                88,
                "plyx({2} ~ {1}, data={data}, pcol={3}, smooth.group={3})",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER,
                Suggestion.Role.FACTOR))
        .suggest(
            Suggestion.of(
                "Scatterplots by group",
                65,
                "plyx({2} ~ {1} | {3}, data={data})",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER,
                Suggestion.Role.FACTOR))
        .suggest(
            Suggestion.of(
                "Labelled scatterplot",
                85,
                "plyx({2} ~ {1}, data={data}, plab={3}, markextremes=NA)",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER,
                Suggestion.Role.LABEL))
        .suggest(
            Suggestion.of(
                "Time series",
                90,
                "plyx({2} ~ {1}, data={data})",
                Suggestion.Role.DATE,
                Suggestion.Role.NUMBER))
        .suggest(
            Suggestion.of(
                "Several time series",
                88,
                "plyx({2} ~ {1}, data={data}, type=\"l\", smooth=FALSE)",
                Suggestion.Role.DATE,
                Suggestion.Role.NUMBERS))
        .suggest(
            Suggestion.of(
                "Values in their order", 35, "plyx(~{1}, data={data})", Suggestion.Role.NUMBER));
  }

  @Override
  public Figure compute(PlotCall call) {
    var terms = new Terms(call);
    Sides sides = read(call, terms);
    List<Measurement> all = Stream.concat(sides.xs.stream(), sides.ys.stream()).toList();
    Frame frame = terms.frame(all);
    PlotData data = grouped(PlotData.of(call, terms.scope(), frame), sides.given, terms, frame);

    var axes = new AxisArguments(call, data, frame, all);
    List<PlotVariable> free =
        sides.xs.isEmpty()
            ? List.of(
                data.variable(SEQUENCE, SEQUENCE, data.rows()::number, false)
                    .labelled(call.find(Common.XLAB).orElse(SEQUENCE), Common.XLAB.name()))
            : axes.titled(axes.variables(sides.xs, true), Common.XLAB);
    List<PlotVariable> xs = axes.limited(free, Common.XLIM, free.size() == 1);
    List<PlotVariable> ys = axes.variables(sides.ys, false);
    ys = SeveralY.arrange(call, data, axes, ys);

    var scatter = new ScatterFigure(data);
    open(scatter, xs, ys);
    Omissions.report(scatter, xs, ys, data.find(RowArguments.GROUP));
    yTitle(call, ys).ifPresent(title -> scatter.panels().forEach(panel -> panel.titledY(title)));
    PanelFilling.fill(call, scatter.panels());

    Figure.Builder figure =
        call.figure().name(labels(ys) + " ~ " + labels(xs)).subtitle(terms.subtitle());
    scatter.place(figure, placement(call, xs.size(), scatter.panels().size()), scatter.panels());
    scatter.finish(figure);
    PanelFilling.addActions(call, figure);
    return figure.build();
  }

  /** Several x by several groups read best as a table, with a row for each x. */
  private static Placement placement(PlotCall call, int xs, int panels) {
    Placement usual = Placement.next(call.arguments().session(), panels);
    int groups = panels / xs;
    boolean table = Math.min(xs, groups) > 1 && Math.max(xs, groups) <= MOST_IN_A_ROW;
    return table && !usual.isShared() ? Placement.own(xs, groups, panels) : usual;
  }

  private static Optional<String> yTitle(PlotCall call, List<PlotVariable> ys) {
    return ys.size() == 1
        ? Optional.empty()
        : call.find(Common.YLAB)
            .or(
                () ->
                    Optional.of(
                            ys.stream().map(PlotVariable::label).collect(Collectors.joining(", ")))
                        .filter(title -> !call.get(SeveralY.RESCALE)));
  }

  private static Sides read(PlotCall call, Terms terms) {
    Value x = call.arguments().value(X);
    Value y = call.arguments().value(Y);
    boolean alone = y instanceof Value.Null;
    if (x instanceof Value.Formula formula
        && (alone
            || y instanceof Value.Data
                && (formula.left() != null || call.find(Parameter.DATA).isEmpty()))) {
      terms.useAsData(Y);
      List<Measurement> right =
          terms.ofSide(
              formula.rightTerms(),
              Stream.concat(formula.leftTerms().stream(), formula.givenTerms().stream()).toList());
      return formula.left() == null
          ? new Sides(List.of(), right, formula.givenTerms())
          : new Sides(
              requireSome(right),
              requireSome(terms.ofSide(formula.leftTerms(), formula.rightTerms())),
              formula.givenTerms());
    }
    terms.useAsData(X);
    terms.useAsData(Y);
    if (alone) {
      return new Sides(
          List.of(),
          x instanceof Value.Data ? terms.of(X) : List.of(terms.ofVector(X, Y.name())),
          List.of());
    }
    return new Sides(requireSome(terms.of(X)), requireSome(terms.of(Y)), List.of());
  }

  private static List<Measurement> requireSome(List<Measurement> variables) {
    if (variables.isEmpty()) {
      throw new Refusal("plyx needs a variable for each axis, but one has none.");
    }
    return variables;
  }

  private static PlotData grouped(PlotData data, List<Expr> given, Terms terms, Frame frame) {
    if (given.isEmpty()) {
      return data;
    }
    if (given.size() > 1 || data.find(RowArguments.GROUP).isPresent()) {
      throw new Refusal(
          "plyx takes one group, after the bar or as group. Use paste() to combine several.");
    }
    return data.with(RowArguments.GROUP, frame.get(Variable.of(given.get(0), terms.scope())));
  }

  private static void open(ScatterFigure figure, List<PlotVariable> xs, List<PlotVariable> ys) {
    Positions all = Positions.all(figure.data().size());
    Optional<Variable> group = figure.data().find(RowArguments.GROUP);
    if (group.isEmpty()) {
      Common.requireFewPanels("x", xs.size());
      xs.forEach(x -> figure.open(x, ys, all));
      return;
    }
    FactorColumn factor = group.get().column().asFactor().withoutUnusedLevels();
    Common.requireFewPanels(group.get().name(), (long) factor.levels().size() * xs.size());
    List<Positions> parts = all.split(factor.levels().size(), factor::code);
    for (PlotVariable x : xs) {
      for (int part = 0; part < parts.size(); part++) {
        figure.open(x, ys, parts.get(part)).ofGroup(factor.levels().get(part));
      }
    }
  }

  private static String labels(List<PlotVariable> variables) {
    return variables.stream()
        .limit(3)
        .map(PlotVariable::label)
        .collect(Collectors.joining(" + ", "", variables.size() > 3 ? " …" : ""));
  }
}
