package org.plotbench.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowSet;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;

/**
 * The rows that a plot or model works on: those of its variables, within {@code subset}, and
 * without the rows that the user has excluded. While no row is dropped, no column is copied.
 */
public final class Frame {
  private final RowIndex all;
  private final int @Nullable [] kept;
  private final RowIndex rows;
  private final Notes notes;

  private Frame(RowIndex all, int @Nullable [] kept, Notes notes) {
    this.all = all;
    this.kept = kept;
    this.rows = kept == null ? all : all.take(kept);
    this.notes = notes;
  }

  /**
   * The frame of some variables, which must be of equal length or single values. It obeys the
   * arguments {@link Parameter#DATA} and {@link Common#SUBSET}, if the function has them.
   */
  public static Frame of(Arguments arguments, List<Variable> variables) {
    Variable longest =
        variables.stream()
            .filter(each -> each.column().size() != 1)
            .findFirst()
            .orElse(variables.get(0));
    int size = longest.column().size();
    RowIndex all =
        Stream.concat(
                variables.stream().flatMap(each -> Stream.ofNullable(each.rows())),
                arguments.find(Parameter.DATA).map(DataSet::rows).stream())
            .filter(rows -> rows.size() == size)
            .findFirst()
            .orElseGet(() -> RowIndex.fresh(size));
    for (Variable variable : variables) {
      if (variable.column().size() != 1 && variable.column().size() != size) {
        throw new Refusal(
            "%s has %s, but %s has %s: the lengths must agree."
                .formatted(
                    variable.name(),
                    Notes.count(variable.column().size(), "value"),
                    longest.name(),
                    Numbers.grouped(size)));
      }
    }
    Frame frame = new Frame(all, null, arguments.notes());
    Optional<Value.Vector> subset = arguments.find(Common.SUBSET);
    if (subset.isPresent()) {
      RowSet chosen = subset.get().positionsAmong(size, "subset");
      Column index = subset.get().column();
      if (index instanceof NumberColumn
          && RowSet.where(index.size(), at -> index.number(at) >= 1).count() > chosen.count()) {
        throw new Refusal(
            "subset names a row more than once. To repeat rows, index the data: d[rows, ].");
      }
      frame = frame.keep(chosen::contains);
    }
    RowIndex rows = frame.rows;
    RowSet excluded = all.states().excluded();
    return excluded.isEmpty()
        ? frame
        : frame.keep(position -> !excluded.contains(rows.row(position)), "excluded");
  }

  /** The number of rows. */
  public int size() {
    return rows.size();
  }

  /** The rows. */
  public RowIndex rows() {
    return rows;
  }

  /** A variable, given on all rows or as a single value, on the rows of this frame. */
  public Variable get(Variable variable) {
    Column column = variable.column();
    int[] chosen = kept;
    if (column.size() == all.size()) {
      return new Variable(variable.name(), chosen == null ? column : column.take(chosen), rows);
    }
    if (column.size() != 1) {
      throw new Refusal(
          variable.name()
              + " has "
              + Notes.count(column.size(), "value")
              + " for "
              + Notes.count(all.size(), "row")
              + ": the lengths must agree.");
    }
    return new Variable(variable.name(), column.take(new int[size()]), rows);
  }

  /** The frame of the positions that pass a test. */
  public Frame keep(IntPredicate test) {
    RowSet passed = RowSet.where(size(), test);
    if (passed.count() == size()) {
      return this;
    }
    int[] positions = passed.toArray();
    int[] chosen = kept;
    if (chosen != null) {
      Arrays.setAll(positions, index -> chosen[positions[index]]);
    }
    return new Frame(all, positions, notes);
  }

  /** Likewise, with a note that counts the others: "3 rows left out: REASON." */
  public Frame keep(IntPredicate test, String reason) {
    Frame fewer = keep(test);
    if (fewer != this) {
      notes.add(Notes.count(size() - fewer.size(), "row") + " left out: " + reason + ".");
    }
    return fewer;
  }

  /** The frame of the rows in which none of some variables is missing or infinite, with a note. */
  public Frame complete(List<Variable> variables) {
    int[] chosen = kept;
    List<String> names = new ArrayList<>();
    RowSet absent = RowSet.EMPTY;
    for (Variable variable : variables) {
      Column column = variable.column();
      boolean single = column.size() == 1;
      RowSet own =
          RowSet.where(
              size(), at -> !column.isPresent(single ? 0 : chosen == null ? at : chosen[at]));
      if (!own.isEmpty()) {
        names.add(variable.name());
        absent = absent.union(own);
      }
    }
    RowSet dropped = absent;
    return dropped.isEmpty()
        ? this
        : keep(
            position -> !dropped.contains(position),
            "missing or infinite " + String.join(" or ", names));
  }
}
