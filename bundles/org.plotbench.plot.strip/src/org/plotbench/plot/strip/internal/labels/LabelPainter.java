package org.plotbench.plot.strip.internal.labels;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Mark;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.strip.internal.ValueAxis;

/** A column of points with their labels and leaders, at one size. */
final class LabelPainter {
  private static final Pen LEADER = Pen.of(Colour.FRAME, 0.6);
  private static final double STILL = 0.75;

  private final Labelling labelling;
  private final LabelColumn column;
  private final ValueAxis axis;
  private final Scale scale;
  private final TextStyle style;
  private final double symbol;
  private final RowSet labelled;
  private final List<LabelColumn.Place> places;

  /**
   * Where the parts stand across the panel; {@code side} is 1 for labels on the right, and -1 on
   * the left.
   */
  private record Across(double point, int side, double lead, double room) {}

  LabelPainter(
      Canvas canvas,
      Labelling labelling,
      LabelColumn column,
      ValueAxis axis,
      Scale scale,
      TextStyle style) {
    this.labelling = labelling;
    this.column = column;
    this.axis = axis;
    this.scale = scale;
    this.style = style;
    symbol = Math.min(labelling.symbols().size(canvas), Math.max(4, 0.8 * scale.length()));
    labelled = labelling.rows().positionsOf(labelling.rows().states().labelled());
    places =
        scale.length() < style.height() ? List.of() : column.place(scale, axis, style, labelled);
  }

  /**
   * The distance from points to labels: the farther labels have moved, the longer, so that leaders
   * can be told apart.
   */
  double lead() {
    double farthest =
        places.stream().mapToDouble(place -> Math.abs(place.y() - pointY(place))).max().orElse(0);
    return symbol / 2
        + 0.6 * style.size()
        + (farthest < STILL ? 0 : Math.min(20 * style.size(), style.size() + 0.7 * farthest));
  }

  /** The room that leaders and labels would like. */
  double width() {
    return lead()
        + style.widest(places.stream().map(place -> labelling.label(place.position())).toList())
        + style.size();
  }

  private double pointY(LabelColumn.Place place) {
    return scale.pixel(column.values()[place.position()]);
  }

  /** Draws the points at some x, and their labels towards an edge of the box. */
  void draw(Canvas canvas, Box box, double x, Side towards) {
    double room = Math.abs(box.edge(towards) - x);
    double lead =
        Math.max(Math.min(lead(), lead() + room - width()), Math.min(lead(), 0.25 * room));
    var across =
        new Across(x, towards == Side.LEFT ? -1 : 1, lead, room - lead - 0.3 * style.size());
    drawLabels(canvas, across, places, RowSet.EMPTY);
    if (places.size() < column.count()) {
      canvas.note(
          "Only "
              + Numbers.grouped(places.size())
              + " of the "
              + Notes.count(column.count(), "label")
              + " of "
              + column.variable().name()
              + " fit; selected rows show theirs.");
      Box cover =
          Box.between(
              x + across.side * (symbol / 2 + 1),
              box.top() + 1,
              box.edge(towards) - across.side,
              box.bottom() - 1);
      canvas.add(
          new Mark.Overlay(
              labelling.rows(),
              (above, selected) -> {
                if (!places.isEmpty()
                    && !selected
                        .minus(
                            RowSet.of(
                                places.stream().mapToInt(LabelColumn.Place::position).toArray()))
                        .isEmpty()) {
                  above.fill(cover.shape(), Colour.WHITE);
                  drawLabels(
                      above,
                      across,
                      column.place(scale, axis, style, selected.union(labelled)),
                      selected);
                }
              },
              false));
    }
    canvas.add(
        labelling
            .symbols()
            .points(labelling.rowsOfPoints(), position -> x, scale.pixels(column.values()), symbol)
            .labelledBy(labelling::label)
            .describedBy(column.variable()::describe));
  }

  private void drawLabels(
      Canvas canvas, Across across, List<LabelColumn.Place> shown, RowSet selected) {
    for (LabelColumn.Place place : shown) {
      int position = place.position();
      if (labelling.looks().isHidden(position)) {
        continue;
      }
      RowGroup row = RowGroup.of(labelling.rows(), position);
      Supplier<String> tooltip =
          () -> labelling.label(position) + "\n" + column.variable().describe(position);
      double start = across.point + across.side * across.lead;
      boolean lit = selected.contains(position);
      Function<TextStyle, Text> label =
          ink ->
              Text.at(labelling.label(position), start, place.y(), ink)
                  .anchored(across.side < 0 ? 1 : 0, 0.5)
                  .within(across.room);
      Text text =
          label.apply(
              style.withColour(
                  lit ? Colour.SELECTION : labelling.looks().colour(position, style.colour())));
      canvas.add(text);
      // Lines stand closer than their full height, so a label's area must not reach into its
      // neighbours.
      Shape area =
          text.bounds()
              .without(Side.TOP, 0.11 * style.size())
              .without(Side.BOTTOM, 0.11 * style.size())
              .shape();
      canvas.add(
          Region.of(area, row)
              .describedBy(tooltip)
              .highlightedBy(
                  (above, share) -> {
                    above.fill(area, Colour.SELECTION.paled(0.9));
                    above.add(label.apply(style.withColour(Colour.SELECTION)));
                  }));
      // Across a wide gap, even a label that has not moved needs its leader.
      if (Math.abs(place.y() - pointY(place)) >= STILL || across.lead > 3.5 * style.size()) {
        Shape leader =
            new Line2D.Double(
                across.point + across.side * (symbol / 2 + 1),
                pointY(place),
                start - across.side * 2,
                place.y());
        canvas.stroke(leader, lit ? Pen.of(Colour.SELECTION, 1.2) : LEADER);
        canvas.add(Region.of(leader, LEADER, row).describedBy(tooltip));
      }
    }
  }
}
