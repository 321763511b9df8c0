package org.plotbench.plot.scatter.internal.call;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.plot.Variable;
import org.plotbench.plot.scatter.InnerRange;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ScatterFigure;

/** Tells the user of rows that a figure does not show. */
final class Omissions {
  private static final int MOST_PAIRS = 6;

  private Omissions() {}

  /**
   * Refuses a figure without a drawn row, and otherwise counts the rows that are missing or beyond
   * the limits.
   */
  static void report(
      ScatterFigure figure,
      List<PlotVariable> xs,
      List<PlotVariable> ys,
      Optional<Variable> group) {
    PlotData data = figure.data();
    List<PlotVariable> all = Stream.concat(xs.stream(), ys.stream()).toList();
    if (figure.panels().stream()
        .allMatch(panel -> panel.ys().stream().allMatch(y -> panel.count(y) == 0))) {
      throw new Refusal(
          "There is no row to draw: "
              + (data.size() == 0
                  ? "the data, after any subset, have none."
                  : "none has a value in all of "
                      + Stream.concat(
                              all.stream().map(PlotVariable::name),
                              group.map(Variable::name).stream())
                          .distinct()
                          .collect(Collectors.joining(", "))
                      + "."));
    }
    List<List<PlotVariable>> sets =
        xs.size() * ys.size() <= MOST_PAIRS
            ? xs.stream().flatMap(x -> ys.stream().map(y -> List.of(x, y))).toList()
            : all.stream().map(List::of).toList();
    Optional<Variable> gappy = group.filter(variable -> variable.column().missingCount() > 0);
    for (List<PlotVariable> set : sets) {
      PlotVariable[] incomplete =
          set.stream().filter(variable -> !variable.isComplete()).toArray(PlotVariable[]::new);
      if (incomplete.length > 0 || gappy.isPresent()) {
        int count =
            RowSet.where(
                    data.size(),
                    position ->
                        isMissing(incomplete, position)
                            || gappy.isPresent() && gappy.get().column().isMissing(position))
                .count();
        data.notes()
            .add(
                Notes.count(count, "row")
                    + " left out: missing or infinite "
                    + Stream.concat(
                            Stream.of(incomplete).map(PlotVariable::name),
                            gappy.map(Variable::name).stream())
                        .distinct()
                        .collect(Collectors.joining(" or "))
                    + ".");
      }
      reportLimits(data, set.toArray(PlotVariable[]::new));
    }
  }

  private static void reportLimits(PlotData data, PlotVariable[] set) {
    PlotVariable[] limited =
        Stream.of(set)
            .filter(
                variable ->
                    variable.range().low() == InnerRange.End.LIMIT
                        || variable.range().high() == InnerRange.End.LIMIT)
            .toArray(PlotVariable[]::new);
    int count =
        limited.length == 0
            ? 0
            : RowSet.where(
                    data.size(),
                    position ->
                        !isMissing(set, position)
                            && (isBeyond(limited[0], position)
                                || isBeyond(limited[limited.length - 1], position)))
                .count();
    if (count > 0) {
      data.notes()
          .add(
              Notes.count(count, "point")
                  + " not shown: beyond the limits of "
                  + Stream.of(limited)
                      .map(
                          variable ->
                              variable.name()
                                  + (variable.scale().transforms()
                                      ? " (which are on the scale " + variable.scale().name() + ")"
                                      : ""))
                      .distinct()
                      .collect(Collectors.joining(" or "))
                  + ".");
    }
  }

  private static boolean isBeyond(PlotVariable variable, int position) {
    return Double.isNaN(variable.range().coordinate(variable.value(position)));
  }

  private static boolean isMissing(PlotVariable[] variables, int position) {
    for (PlotVariable variable : variables) {
      if (Double.isNaN(variable.value(position))) {
        return true;
      }
    }
    return false;
  }
}
