package org.plotbench.plot.swallowtail.internal.call;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Notes;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.PanelGrid;
import org.plotbench.graphics.chart.PanelSpec;
import org.plotbench.graphics.chart.Ticks;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Common;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.swallowtail.DiagonalPanel;
import org.plotbench.plot.swallowtail.Landmark;
import org.plotbench.plot.swallowtail.StandardLine;
import org.plotbench.plot.swallowtail.internal.diagonal.NameDiagonal;
import org.plotbench.plot.swallowtail.internal.draw.Look;
import org.plotbench.plot.swallowtail.internal.draw.MatrixPanels;
import org.plotbench.plot.swallowtail.internal.draw.PairPicture;
import org.plotbench.plot.swallowtail.internal.model.Pair;

/** The lines and pairs of a call of {@code swallowmatrix}, and their places. */
final class Matrix {
  private static final double GAP = 0.35;

  private final PlotCall call;
  private final Inputs inputs;
  private final List<Term> terms;
  private final boolean pairwise;
  private final Units units;
  private final List<Optional<Expr>> presence;
  private final List<StandardLine> lines;

  /** By row and column above the diagonal; a pair that cannot be standardised is absent. */
  private final Map<Place, PairPicture> pictures = new LinkedHashMap<>();

  private record Place(int row, int column) {}

  Matrix(PlotCall call, Inputs inputs, List<Term> terms) {
    this.call = call;
    this.inputs = inputs;
    this.terms = terms;
    presence = terms.stream().map(Term::presence).toList();
    pairwise = call.get(SwallowtailOptions.USE) == SwallowtailOptions.Use.PAIRWISE;
    units = pairwise ? inputs.units(terms) : inputs.units(terms).complete(terms);
    lines = pairwise ? units.ownLines(terms) : units.lines(terms);
    for (int row = 0; row < terms.size(); row++) {
      for (int column = row + 1; column < terms.size(); column++) {
        addPair(row, column);
      }
    }
    if (IntStream.range(0, terms.size()).mapToObj(call.options()::groupColour).distinct().count()
        < terms.size()) {
      call.notes().add("There are more variables than colours, so the colours repeat.");
    }
  }

  private void addPair(int row, int column) {
    List<StandardLine> both = List.of(lines.get(row), lines.get(column));
    if (both.stream().anyMatch(line -> line.size() < units.frame().size())) {
      Units shared = units.having(terms.get(row), terms.get(column));
      try {
        both = shared.lines(List.of(terms.get(row), terms.get(column)));
      } catch (Refusal refusal) {
        call.notes()
            .add(
                "The pair of "
                    + both.get(0).name()
                    + " and "
                    + both.get(1).name()
                    + " is left out: "
                    + refusal.getMessage());
        return;
      }
      if (both.get(0).size() < Math.min(lines.get(row).size(), lines.get(column).size())) {
        call.notes()
            .add(
                Notes.count(units.frame().size() - both.get(0).size(), "row")
                    + " left out of the pair of "
                    + both.get(0).name()
                    + " and "
                    + both.get(1).name()
                    + ".");
      }
    }
    Pair pair =
        Pair.of(
            both.get(0),
            both.get(1),
            call.get(SwallowtailOptions.ANGLE),
            call.get(SwallowtailOptions.QUARTILES));
    pictures.put(
        new Place(row, column),
        new PairPicture(pair, look(row), look(column), pair.x().label(), pair.y().label()));
  }

  private Look look(int variable) {
    return Look.of(
        call.options(), call.options().groupColour(variable), lines.get(variable).size());
  }

  List<StandardLine> lines() {
    return lines;
  }

  List<Pair> pairs() {
    return pictures.values().stream().map(PairPicture::pair).toList();
  }

  RowIndex rows() {
    return units.frame().rows();
  }

  /** One grid for both matrices, so that their rows line up. */
  PanelGrid grid(DiagonalPanel diagonal) {
    int size = lines.size();
    boolean beside = call.get(SwallowtailOptions.BESIDE);
    int columns = beside ? 2 * size : size;
    var kinds = new MatrixPanels(lines, pictures.values());
    Map<Integer, PanelSpec> panels = new HashMap<>();
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        int place = row * columns + column;
        Colour colour = look(row).colour();
        if (row == column) {
          panels.put(place, kinds.diagonal(lines.get(row), colour, diagonal, call.options()));
        } else if (row < column) {
          Action open = open(row, column);
          panels.put(place, panel(new Place(row, column), picture -> kinds.pair(picture, open)));
        } else if (call.get(SwallowtailOptions.LOWER) == SwallowtailOptions.Lower.SCATTER) {
          panels.put(place, scatter(row, column));
        }
        if (beside) {
          panels.put(
              place + size,
              row != column
                  ? scatter(row, column)
                  : kinds
                      .diagonal(lines.get(row), colour, new NameDiagonal(), call.options())
                      .with(Side.BOTTOM, axis(column, row == size - 1))
                      .with(Side.LEFT, axis(row, column == 0)));
        }
      }
    }
    return PanelGrid.placed(size, columns, panels).withGap(GAP);
  }

  private PanelSpec panel(Place place, Function<PairPicture, PanelSpec> kind) {
    return pictures.containsKey(place)
        ? kind.apply(pictures.get(place))
        : MatrixPanels.empty("Too few rows with different values");
  }

  /** The variable of the row against that of the column. */
  private PanelSpec scatter(int row, int column) {
    var place = new Place(Math.min(row, column), Math.max(row, column));
    Look look =
        Look.of(call.options(), call.colour(SharedOptions.BASIC_COLOUR), units.frame().size());
    return panel(
        place,
        picture ->
            MatrixPanels.scatter(
                picture.pair(),
                row < column,
                axis(column, row == lines.size() - 1),
                axis(row, column == 0),
                look,
                open(place.row(), place.column())));
  }

  private Axis axis(int variable, boolean shown) {
    StandardLine line = lines.get(variable);
    Range range =
        new Range(
                line.value(line.landmark(Landmark.Rank.MIN).position()),
                line.value(line.landmark(Landmark.Rank.MAX).position()))
            .padded(0.08);
    return Axis.of(range, Ticks.linear(range, 3, 3))
        .withLabels(shown ? Axis.Labels.NUMBERS : Axis.Labels.HIDDEN);
  }

  /**
   * The call of a panel's own plot, on the same rows and with the arguments that mean the same
   * there.
   */
  private Action open(int row, int column) {
    Arguments arguments = call.arguments();
    Expr.Call pair =
        Expr.call("swallowtail", terms.get(row).expression(), terms.get(column).expression());
    for (Parameter<?> parameter :
        List.of(
            Inputs.LABELS,
            call.parameterOf(SwallowtailOptions.ANGLE),
            call.parameterOf(SwallowtailOptions.QUARTILES),
            Common.PLOPTIONS)) {
      pair = pair.with(parameter.name(), arguments.expression(parameter).orElse(null));
    }
    pair =
        pair.with(Parameter.DATA.name(), inputs.dataExpression().orElse(null))
            .with(Common.SUBSET.name(), subset(row, column));
    return Action.open("Open this pair", pair.source());
  }

  /** The call's own subset, less the rows that the matrix has lost to other variables. */
  private @Nullable Expr subset(int row, int column) {
    List<Expr> conditions = new ArrayList<>();
    for (int other = 0; other < terms.size() && !pairwise; other++) {
      if (other != row && other != column) {
        conditions.addAll(presence.get(other).stream().toList());
      }
    }
    Optional<Expr> given = call.arguments().expression(Common.SUBSET);
    if (conditions.isEmpty() || inputs.hasSubsetByNumber()) {
      return given.orElse(null);
    }
    given.ifPresent(own -> conditions.add(0, new Expr.Group(own)));
    return Expr.join(Operator.AND, conditions);
  }
}
