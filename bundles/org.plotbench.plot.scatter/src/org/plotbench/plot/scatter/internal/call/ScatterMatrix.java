package org.plotbench.plot.scatter.internal.call;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.PanelGrid;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.scene.Action;
import org.plotbench.graphics.scene.Region;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Frame;
import org.plotbench.plot.Placement;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.scatter.Measurement;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.RowArguments;
import org.plotbench.plot.scatter.ScatterFigure;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.plot.scatter.ScatterPanel;

/** The plot {@code plmatrix}. */
public final class ScatterMatrix implements Plot {
  private static final Parameter<Value> X =
      Parameter.required(
              "x",
              Types.ANY.editedBy(new Editor.Formula("", "variables", "", false)),
              "The variables, as a data set or a formula such as ~a + b + c; with y, those of the columns.")
          .labelled("Variables");
  private static final Parameter<Value> Y =
      Parameter.optional("y", Types.ANY, "The variables of the rows, for a submatrix.")
          .labelled("Vertical");
  private static final Parameter<Integer> ROWS =
      Parameter.of("nrow", Types.whole(1, 100), "6", "The most rows on a page.")
          .labelled("Most rows");
  private static final Parameter<Integer> COLUMNS =
      Parameter.optional(
              "ncol", Types.whole(1, 100), "The most columns on a page; by default nrow.")
          .labelled("Most columns");
  private static final Parameter<Boolean> REDUCE =
      Parameter.of(
              "reduce",
              Types.LOGICAL,
              "TRUE",
              "Whether a full matrix leaves out the row of its first variable and the column of its last.")
          .labelled("Reduce");
  private static final int MOST_PANELS = 1000;
  private static final double GAP = 0.35;

  /** The cells of one page, by the indices of their variables. */
  private record Sheet(int firstRow, int rows, int firstColumn, int columns) {}

  @Override
  public PlotSignature signature() {
    return ScatterFigure.withTables(
            PlotSignature.of(
                "Scatterplot matrix",
                "Each variable against each other, or some against others, on as many pages as it takes."))
        .positional(X, Y, Parameter.DATA, ROWS, COLUMNS, REDUCE)
        .named(
            RowArguments.COLOUR,
            RowArguments.SYMBOL,
            RowArguments.SIZE,
            RowArguments.LABEL,
            RowArguments.GROUP)
        .named(ScatterOptions.SMOOTH)
        .named(
            RowArguments.SMOOTH_GROUP,
            RowArguments.SMOOTH_WEIGHTS,
            PanelFilling.TYPE,
            AxisArguments.LOG,
            AxisArguments.SCALE,
            AxisArguments.LABELS,
            Common.XLIM,
            Common.YLIM)
        .options(ScatterOptions.PANELS)
        .options(PanelFilling.OPTIONS)
        .example("All of the iris data", "plmatrix(iris, smooth.group=Species, pcol=Species)")
        .example(
            "Two responses against three inputs",
            "plmatrix(~Wind + Temp + Solar.R, ~Ozone + log10(Ozone), data=airquality)")
        .suggest(
            Suggestion.of(
                "Scatterplot matrix",
                82,
                "plmatrix(~{1}, data={data}, reduce=FALSE)",
                Suggestion.Role.NUMBERS))
        .suggest(
            Suggestion.of(
                "Scatterplot matrix by colour",
                82,
                "plmatrix(~{2}, data={data}, reduce=FALSE, pcol={1}, smooth.group={1})",
                Suggestion.Role.FACTOR,
                Suggestion.Role.NUMBERS))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    var terms = new Terms(call);
    terms.useAsData(X);
    terms.useAsData(Y);
    Value x = call.arguments().value(X);
    Value y = call.arguments().value(Y);
    boolean full =
        y instanceof Value.Null
            || x instanceof Value.Formula
                && y instanceof Value.Data
                && call.find(Parameter.DATA).isEmpty();
    List<Measurement> across = full ? variablesOfFull(terms, x) : terms.of(X);
    List<Measurement> down = full ? across : terms.of(Y);
    List<Measurement> all = full ? across : Stream.concat(across.stream(), down.stream()).toList();
    if (all.size() < 2 || across.isEmpty() || down.isEmpty()) {
      throw new Refusal(
          "plmatrix needs at least two variables in x and y, but has " + all.size() + ".");
    }
    Frame frame = terms.frame(all);
    PlotData data = smoothedByGroup(PlotData.of(call, terms.scope(), frame));
    var axes = new AxisArguments(call, data, frame, all);
    int dropped = full && call.get(REDUCE) ? 1 : 0;
    List<Sheet> sheets =
        sheets(call, down.size() - dropped, across.size() - dropped, full, dropped);
    List<PlotVariable> xs =
        axes.limited(
            axes.titled(axes.variables(across, true), Common.XLAB),
            Common.XLIM,
            across.size() == 1);
    List<PlotVariable> ys =
        axes.limited(
            axes.titled(axes.variables(down, false), Common.YLAB), Common.YLIM, down.size() == 1);
    var scatter = new ScatterFigure(data);
    sheets.forEach(sheet -> open(scatter, sheet, xs, ys));
    Omissions.report(scatter, xs, ys, Optional.empty());
    List<ScatterPanel> cells =
        scatter.panels().stream().filter(panel -> !isDiagonal(panel)).toList();
    cells.forEach(cell -> offerEnlarged(call, terms, cell));
    PanelFilling.fill(call, cells);
    Figure.Builder figure =
        call.figure()
            .name(
                "Matrix of "
                    + terms.dataExpression().map(Expr::label).orElse(all.size() + " variables"))
            .subtitle(terms.subtitle());
    Iterator<ScatterPanel> panels = scatter.panels().iterator();
    for (int page = 0; page < sheets.size(); page++) {
      figure.page(grid(sheets.get(page), page, panels));
    }
    scatter.finish(figure);
    PanelFilling.addActions(call, figure);
    return figure.build();
  }

  private static List<Measurement> variablesOfFull(Terms terms, Value x) {
    if (!(x instanceof Value.Formula formula)) {
      return terms.of(X);
    }
    if (formula.given() != null) {
      throw new Refusal("The formula of plmatrix takes no bar. Use group.");
    }
    return Stream.concat(
            terms.ofSide(formula.rightTerms(), formula.leftTerms()).stream(),
            terms.ofSide(formula.leftTerms(), formula.rightTerms()).stream())
        .toList();
  }

  private static PlotData smoothedByGroup(PlotData data) {
    return data.find(RowArguments.SMOOTH_GROUP).isPresent()
        ? data
        : data.find(RowArguments.GROUP)
            .map(group -> data.with(RowArguments.SMOOTH_GROUP, group))
            .orElse(data);
  }

  private static List<Sheet> sheets(
      PlotCall call, int rows, int columns, boolean full, int firstRow) {
    int high = stripSize(rows, call.get(ROWS));
    int wide = stripSize(columns, call.find(COLUMNS).orElse(call.get(ROWS)));
    List<Sheet> sheets = new ArrayList<>();
    for (int row = 0; row < rows; row += high) {
      for (int column = 0; column < columns; column += wide) {
        var sheet =
            new Sheet(
                firstRow + row,
                Math.min(high, rows - row),
                column,
                Math.min(wide, columns - column));
        if (!full || sheet.firstRow + sheet.rows - 1 > column) {
          sheets.add(sheet);
        }
      }
    }
    long panels = sheets.stream().mapToLong(sheet -> (long) sheet.rows * sheet.columns).sum();
    if (panels > MOST_PANELS) {
      throw new Refusal(
          "The variables of x make "
              + Notes.count(panels, "panel")
              + ", but a plot can have at most 1,000. Choose fewer.");
    }
    return sheets;
  }

  private static int stripSize(int count, int most) {
    int strips = (count + most - 1) / most;
    return (count + strips - 1) / strips;
  }

  private static void open(
      ScatterFigure scatter, Sheet sheet, List<PlotVariable> xs, List<PlotVariable> ys) {
    for (int row = sheet.firstRow; row < sheet.firstRow + sheet.rows; row++) {
      for (int column = sheet.firstColumn; column < sheet.firstColumn + sheet.columns; column++) {
        ScatterPanel panel =
            scatter
                .open(xs.get(column), List.of(ys.get(row)), Positions.all(scatter.data().size()))
                .inMatrix(row, column);
        if (isDiagonal(panel)) {
          panel.showingName();
        }
      }
    }
  }

  private static boolean isDiagonal(ScatterPanel panel) {
    return panel.x().name().equals(panel.y().name());
  }

  private static void offerEnlarged(PlotCall call, Terms terms, ScatterPanel panel) {
    terms
        .dataExpression()
        .flatMap(data -> enlarged(call, terms, data, panel))
        .ifPresent(
            action ->
                panel.add(
                    ScatterPanel.Depth.BACKGROUND,
                    (canvas, area) ->
                        canvas.add(Region.of(area.box().shape()).offering(() -> List.of(action)))));
  }

  /** The call of plyx for one cell, with the arguments that mean the same there. */
  private static Optional<Action> enlarged(
      PlotCall call, Terms terms, Expr data, ScatterPanel panel) {
    Set<String> own =
        Stream.of(X, Y, ROWS, COLUMNS, REDUCE, Parameter.DATA, RowArguments.GROUP, Common.MAIN)
            .flatMap(parameter -> parameter.names().stream())
            .collect(Collectors.toSet());
    return terms
        .expression(panel.x().name())
        .flatMap(
            x ->
                terms
                    .expression(panel.y().name())
                    .map(
                        y -> {
                          Expr.Call plyx =
                              Expr.call("plyx", Expr.join(Operator.TILDE, List.of(y, x)))
                                  .with("data", data);
                          Expr group = call.arguments().expression(RowArguments.GROUP).orElse(null);
                          plyx =
                              plyx.with(RowArguments.COLOUR.name(), group)
                                  .with(RowArguments.SMOOTH_GROUP.name(), group);
                          for (Expr.Argument argument :
                              call.arguments().call().call().arguments()) {
                            plyx =
                                argument.name().isEmpty() || own.contains(argument.name())
                                    ? plyx
                                    : plyx.with(argument.name(), argument.value());
                          }
                          return Action.open("Open this panel", plyx.source());
                        }));
  }

  private static PanelGrid grid(Sheet sheet, int page, Iterator<ScatterPanel> panels) {
    List<PanelSpec> specs = new ArrayList<>();
    for (int row = 0; row < sheet.rows; row++) {
      for (int column = 0; column < sheet.columns; column++) {
        ScatterPanel panel = panels.next();
        panel.placeAt(new Placement.Slot(page, row, column));
        PanelSpec spec = panel.spec();
        spec = row == sheet.rows - 1 ? spec : hidden(spec, Side.BOTTOM);
        specs.add(column == 0 ? spec : hidden(spec, Side.LEFT));
      }
    }
    return PanelGrid.of(sheet.rows, sheet.columns, specs).withGap(GAP);
  }

  private static PanelSpec hidden(PanelSpec spec, Side side) {
    return spec.with(side, spec.axes().get(side).withLabels(Axis.Labels.HIDDEN).titled(""));
  }
}
