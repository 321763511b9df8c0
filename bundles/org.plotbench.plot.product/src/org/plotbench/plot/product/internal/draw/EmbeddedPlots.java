package org.plotbench.plot.product.internal.draw;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.Spacing;
import org.plotbench.graphics.scene.Viewport;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Common;
import org.plotbench.plot.Frame;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.Variable;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.table.CrossTable;

/**
 * Draws another plot in each cell, from that cell's rows and on limits that hold those of all
 * cells.
 */
public final class EmbeddedPlots implements Filling {
  private static final double SMALLEST = 16;
  private static final int MOST_NOTES = 3;

  private final Map<Node, Drawing> plots = new HashMap<>();
  private final boolean headed;

  /** Computes the plots. A cell whose plot is refused says so; if all are, so is the call. */
  public EmbeddedPlots(
      PlotCall call, Expr.Call plot, CrossTable table, List<Node> nodes, boolean headed) {
    this.headed = headed;
    List<Node> occupied =
        nodes.stream().filter(node -> !node.isEmpty() && node.count() > 0).toList();
    Common.requireFewPanels("The table for embed", occupied.size());
    List<DataSet> parts = divide(data(call, plot, table.terms().frame()), table, occupied);
    Expr.Call limited = withCommonLimits(call, plot, parts);
    Set<String> notes = new LinkedHashSet<>();
    List<Refusal> refusals = new ArrayList<>();
    for (int index = 0; index < parts.size(); index++) {
      Node node = occupied.get(index);
      String name = node.terms().stream().map(node::nameIn).collect(Collectors.joining(", "));
      try {
        plots.put(
            node,
            call.embed(limited, parts.get(index), note -> notes.add("In " + name + ": " + note))
                .pages()
                .get(0)
                .content());
      } catch (Refusal refusal) {
        refusals.add(refusal);
        call.notes().add("embed has no plot for " + name + ": " + refusal.getMessage());
        plots.put(node, (canvas, box) -> canvas.message(box, "No plot", Colour.MUTED));
      }
    }
    if (!refusals.isEmpty() && refusals.size() == parts.size()) {
      throw refusals.get(0);
    }
    notes.stream().limit(MOST_NOTES).forEach(call.notes()::add);
    if (notes.size() > MOST_NOTES) {
      call.notes()
          .add(
              "The embedded plots have "
                  + Notes.count(notes.size() - MOST_NOTES, "further note")
                  + ".");
    }
  }

  /**
   * The data's columns, and the script's variables that the plot names and that have a value for
   * each row.
   */
  private static DataSet data(PlotCall call, Expr.Call plot, Frame frame) {
    int size = call.variable(Expr.parse("0")).column().size();
    Map<String, Column> columns = new LinkedHashMap<>();
    Stream.concat(
            call.find(Parameter.DATA).stream().flatMap(data -> data.names().stream()),
            plot.names().stream())
        .distinct()
        .forEach(
            name -> {
              if (call.arguments().scope().find(name).orElse(Value.NULL)
                      instanceof Value.Vector vector
                  && (vector.rows() != null
                      || vector.size() > size && vector.size() >= frame.size())) {
                columns.put(name, frame.get(Variable.of(name, vector)).column());
              }
            });
    return DataSet.of(columns, frame.rows());
  }

  private static List<DataSet> divide(DataSet data, CrossTable table, List<Node> nodes) {
    int[] nodeOfCell = new int[table.size()];
    Arrays.fill(nodeOfCell, -1);
    IntStream.range(0, nodes.size())
        .forEach(index -> nodes.get(index).cells().forEach(cell -> nodeOfCell[cell] = index));
    int[][] positions = nodes.stream().map(node -> new int[node.count()]).toArray(int[][]::new);
    int[] filled = new int[nodes.size()];
    for (int position = 0; position < data.size(); position++) {
      int node = nodeOfCell[table.cells().cellOf(position)];
      if (node >= 0) {
        positions[node][filled[node]++] = position;
      }
    }
    return Stream.of(positions).map(data::take).toList();
  }

  /**
   * The limits come from the cells, not from all rows together, since counts and piles would then
   * be far too high.
   */
  private static Expr.Call withCommonLimits(PlotCall call, Expr.Call plot, List<DataSet> parts) {
    Map<List<String>, Range> limits = new LinkedHashMap<>();
    parts.forEach(
        part ->
            viewports(call, plot, part)
                .forEach(
                    view -> {
                      Viewport.Limits x = view.x();
                      Viewport.Limits y = view.y();
                      if (x != null) {
                        limits.merge(
                            x.arguments(),
                            x.between(view.box().left(), view.box().right()),
                            Range::union);
                      }
                      if (y != null) {
                        limits.merge(
                            y.arguments(),
                            y.between(view.box().top(), view.box().bottom()),
                            Range::union);
                      }
                    }));
    Expr.Call limited = plot;
    for (var entry : limits.entrySet()) {
      List<String> names = entry.getKey();
      if (entry.getValue().length() > 0
          && plot.arguments().stream().noneMatch(given -> names.contains(given.name()))) {
        Expr low = new Expr.NumberLiteral(entry.getValue().low());
        Expr high = new Expr.NumberLiteral(entry.getValue().high());
        limited =
            names.size() == 1
                ? limited.with(names.get(0), Expr.call("c", low, high))
                : limited.with(names.get(0), low).with(names.get(1), high);
      }
    }
    return limited;
  }

  /** None for a cell that is refused, which is reported when its plot is computed for good. */
  private static List<Viewport> viewports(PlotCall call, Expr.Call plot, DataSet part) {
    try {
      return call.embed(plot, part, Notes.IGNORE)
          .pages()
          .get(0)
          .thumbnail(400, 300)
          .all(Viewport.class);
    } catch (Refusal refusal) {
      return List.of();
    }
  }

  @Override
  public void draw(Canvas canvas, List<Patch> cells) {
    Canvas small =
        canvas.bare().withTextStyle(canvas.textStyle().scaled(0.8)).withSpacing(Spacing.USUAL);
    for (Patch cell : cells) {
      Drawing plot = plots.get(cell.node());
      Box room = room(cell).inset(4).without(Side.TOP, headed ? canvas.textStyle().height() : 0);
      if (plot != null && Math.min(room.width(), room.height()) >= SMALLEST) {
        // The limits of the inner plot are no arguments of this call, so its viewports must go.
        var inner = new Canvas(small.textStyle()).bare();
        plot.draw(inner, room);
        List<Mark> marks =
            inner.toScene(0, 0).marks().stream()
                .filter(mark -> !(mark instanceof Viewport))
                .map(EmbeddedPlots::withoutActions)
                .toList();
        small.add(new Mark.Clipped(cell.shape(), marks));
      }
    }
  }

  private static Mark withoutActions(Mark mark) {
    if (mark instanceof Mark.Clipped clipped) {
      return new Mark.Clipped(
          clipped.clip(),
          clipped.marks().stream()
              .filter(each -> !(each instanceof Viewport))
              .map(EmbeddedPlots::withoutActions)
              .toList());
    }
    return mark instanceof Region region ? region.offering(List::of) : mark;
  }

  /** The cell itself, or a square in the middle of a sector. */
  private static Box room(Patch cell) {
    if (cell.projection() instanceof Projection.Flat) {
      return cell.bounds();
    }
    Shape shape = cell.shape();
    double side = Math.min(cell.width(), cell.height());
    Box square = new Box(cell.centre().getX(), cell.centre().getY(), 0, 0).inset(-side / 2);
    while (square.width() > SMALLEST && !shape.contains(square.shape())) {
      square = square.inset(0.05 * square.width());
    }
    return square;
  }
}
