package org.plotbench.plot.strip.internal.labels;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.ColumnType;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.scene.Action;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.BoundCall;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Frame;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.Variable;
import org.plotbench.plot.strip.internal.StripOptions;
import org.plotbench.plot.strip.internal.Symbols;
import org.plotbench.plot.strip.internal.ValueAxis;

/** {@code beforeafter}: two labelled charts back to back, with a segment for each row. */
public final class BeforeAfter implements Plot {
  private static final Parameter<Value.Vector> BEFORE =
      Parameter.required("before", Types.column(ColumnType.NUMBER), "The values on the left.")
          .labelled("Before");
  private static final Parameter<Value.Vector> AFTER =
      Parameter.required("after", Types.column(ColumnType.NUMBER), "The values on the right.")
          .labelled("After");
  private static final Parameter<List<String>> NAMES =
      Parameter.optional(
              "names",
              Types.TEXT.or(Types.NUMBER.map(Numbers::exact)).several("two headings", 2, 2),
              "The headings of the two columns; by default their expressions.")
          .labelled("Headings");

  @Override
  public PlotSignature signature() {
    return Symbols.declare(
            PlotSignature.of(
                    "Before and after",
                    "Two labelled columns of points on one axis, joined by a segment for each row.")
                .family("strip")
                .positional(BEFORE, AFTER, Labelling.LABELS, Labelling.DELTA)
                .positional(StripOptions.SPACING)
                .positional(NAMES, Parameter.DATA))
        .named(Common.YLIM)
        .options(List.of(SharedOptions.GROUP_COLOURS))
        .table(
            "pairs",
            "A line for each row: row, label, before, after, change, and the labels' before.position and after.position.")
        .example(
            "Telephones by region",
            "beforeafter(log10(y1951), log10(y1961), names=c(\"1951\", \"1961\"), ylab=\"log10(thousands of telephones)\", data=phones)")
        .example("Examination and education", "beforeafter(Examination, Education, data=swiss)")
        .suggest(
            Suggestion.of(
                "Before and after",
                20,
                "beforeafter({1}, {2}, data={data})",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER))
        .suggest(
            Suggestion.of(
                "Before and after",
                60,
                "beforeafter({1}, {2}, labels={3}, data={data})",
                Suggestion.Role.NUMBER,
                Suggestion.Role.NUMBER,
                Suggestion.Role.LABEL))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    List<Variable> given =
        Stream.of(BEFORE, AFTER).map(parameter -> call.variable(parameter).orElseThrow()).toList();
    Frame frame = frame(call, given.get(0), given.get(1));
    List<Variable> sides = given.stream().map(frame::get).toList();
    Labelling labelling = Labelling.of(call, frame, call.get(BEFORE), call.find(Labelling.DELTA));
    ValueAxis ticks =
        ValueAxis.of(
            call,
            sides.stream()
                .map(side -> Range.of(side.column().numbers()))
                .reduce(Range.EMPTY, Range::union),
            true,
            true,
            "");
    List<LabelColumn> columns =
        sides.stream().map(side -> LabelColumn.within(labelling, side, ticks)).toList();
    ValueAxis axis = ticks.holding(columns.get(0).extent().union(columns.get(1).extent()));
    axis.noteOutside(
        call.notes(),
        sides.stream()
            .flatMapToDouble(
                side ->
                    axis.limited() ? Arrays.stream(side.column().numbers()) : DoubleStream.empty())
            .toArray());
    List<String> names = call.find(NAMES).orElse(sides.stream().map(Variable::label).toList());
    Figure.Builder figure =
        call.figure()
            .rows(frame.rows())
            .name(String.join(" to ", names))
            .table("axis", axis::table)
            .table("pairs", () -> pairs(labelling, columns, axis));
    if (frame.size() == 0) {
      return figure.emptyPage("There are no values to show.").build();
    }
    BoundCall exchanged =
        call.arguments()
            .call()
            .with(BEFORE, call.arguments().expression(AFTER).orElseThrow())
            .with(AFTER, call.arguments().expression(BEFORE).orElseThrow())
            .with(
                NAMES,
                call.find(NAMES).isEmpty()
                    ? null
                    : Expr.call(
                        "c",
                        new Expr.TextLiteral(names.get(1)),
                        new Expr.TextLiteral(names.get(0))));
    var segments = new Segments(labelling, sides.get(0), sides.get(1), call.options());
    return figure
        .action(Action.edit("Exchange the sides", exchanged.call().source()))
        .page(
            new TwoColumns(labelling, columns, names, segments, axis)
                .drawing(SingleColumn.bottomTitle(call)),
            segments.legend())
        .build();
  }

  /** A row stays if it has either value. */
  private static Frame frame(PlotCall call, Variable before, Variable after) {
    before.requireNumbers();
    after.requireNumbers();
    if (before.column().size() != after.column().size()) {
      throw new Refusal(
          "before ("
              + before.name()
              + ") has "
              + Notes.count(before.column().size(), "value")
              + ", but after ("
              + after.name()
              + ") has "
              + Numbers.grouped(after.column().size())
              + ": the lengths must agree.");
    }
    Frame all = call.frame(List.of(before, after));
    Column first = all.get(before).column();
    Column second = all.get(after).column();
    int halves =
        RowSet.where(
                all.size(), position -> first.isPresent(position) != second.isPresent(position))
            .count();
    if (halves > 0) {
      call.notes()
          .add(
              Notes.count(halves, "row")
                  + " with a missing or infinite value shown on one side only.");
    }
    return all.keep(
        position -> first.isPresent(position) || second.isPresent(position),
        "missing or infinite " + before.name() + " and " + after.name());
  }

  private static DataSet pairs(Labelling labelling, List<LabelColumn> sides, ValueAxis axis) {
    NumberColumn before = finite(sides.get(0).variable().column());
    NumberColumn after = finite(sides.get(1).variable().column());
    Map<String, Column> columns = labelling.columns();
    columns.put("before", before);
    columns.put("after", after);
    columns.put(
        "change",
        NumberColumn.generate(
            before.size(), position -> after.number(position) - before.number(position)));
    columns.put("before.position", sides.get(0).positions(axis, sides));
    columns.put("after.position", sides.get(1).positions(axis, sides));
    return DataSet.of(columns);
  }

  private static NumberColumn finite(Column column) {
    return NumberColumn.generate(
        column.size(),
        position -> column.isPresent(position) ? column.number(position) : Double.NaN);
  }
}
