package org.plotbench.plot.swallowtail.internal.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Text;
import org.plotbench.plot.swallowtail.Landmark;
import org.plotbench.plot.swallowtail.StandardLine;

/**
 * A horizontal line in a box of its own, with the marked units named above it and their ranks
 * below.
 */
public record Lane(StandardLine line, Look look) {
  private static final List<String> RANKS = List.of("min", "Q1", "median", "Q3", "max");

  /** Draws the line on a scale of z, and tells whether there was room for all names. */
  public boolean draw(Canvas canvas, Box box, Scale z) {
    TextStyle style = canvas.textStyle().small().withColour(look.ink());
    double zoom = Look.zoom(canvas, box.width());
    double lines = box.height() / style.height();
    boolean named = lines >= 2.2 && !canvas.isBare();
    boolean ranked = named && lines >= 4.2;
    double rise = Math.min(1.25, 0.75 + 0.3 * (lines - 2.2)) * style.height();
    double y =
        named ? Math.max(box.centreY(), box.top() + rise + 1.05 * style.height()) : box.centreY();
    var painter = new LinePainter(line, look, Ray.along(z, y), zoom);
    canvas.clipped(box.inset(-1).shape(), inside -> painter.drawLine(inside, 1.3));
    List<Landmark> marks =
        line.landmarks().stream()
            .filter(
                mark ->
                    box.contains(pixel(z, mark), y) && LinePainter.isShown(line, mark.position()))
            .toList();
    List<Landmark> fitting = fitting(marks, box.width(), style);
    if (named) {
      drawNames(
          canvas,
          withLabelled(fitting.stream().map(this::label).distinct().toList(), box, z, style),
          z,
          new Box(box.left(), y - rise, box.width(), rise - 0.6 * zoom * canvas.symbolSize()),
          style);
    }
    var below = new Box(box.left(), y + 0.6 * style.height(), box.width(), 0);
    if (ranked && !drawRanks(canvas, fitting, z, below)) {
      drawRanks(
          canvas, fitting.stream().filter(mark -> mark.rank().isExtreme()).toList(), z, below);
    }
    painter.drawUnits(canvas, box, line::describe);
    return named && fitting.size() == marks.size();
  }

  private double pixel(Scale z, Landmark mark) {
    return z.pixel(line.z(mark.position()));
  }

  /** Rather than be cut to stubs, the inner marks go first, and then all. */
  private List<Landmark> fitting(List<Landmark> marks, double room, TextStyle style) {
    double needed =
        marks.stream().mapToDouble(mark -> label(mark).width(style) + style.size()).sum();
    return needed <= room
        ? marks
        : marks.stream()
            .filter(mark -> room >= (mark.rank().isExtreme() ? 13 : 28) * style.size())
            .toList();
  }

  private UnitLabel label(Landmark mark) {
    return new UnitLabel(line, mark.position(), mark.ties());
  }

  /**
   * Adds as many of the units that the user has labelled as the row has room for, from the left.
   */
  private List<UnitLabel> withLabelled(List<UnitLabel> marks, Box box, Scale z, TextStyle style) {
    List<UnitLabel> all = new ArrayList<>(marks);
    for (int position : LinePainter.labelled(line)) {
      if (6 * style.size() * (all.size() + 1) <= box.width()
          && box.contains(z.pixel(line.z(position)), box.centreY())
          && marks.stream().noneMatch(mark -> mark.position() == position)) {
        all.add(new UnitLabel(line, position, 0));
      }
    }
    all.sort(Comparator.comparingDouble(label -> line.z(label.position())));
    return all;
  }

  /** The names stand on the top of a strip, which their leaders cross. */
  private void drawNames(
      Canvas canvas, List<UnitLabel> labels, Scale z, Box strip, TextStyle style) {
    double[] wanted =
        labels.stream().mapToDouble(label -> z.pixel(line.z(label.position()))).toArray();
    LabelRow row =
        LabelRow.of(
            wanted,
            labels.stream().mapToDouble(label -> label.width(style)).toArray(),
            strip,
            0.8 * style.size());
    for (int index = 0; index < wanted.length; index++) {
      Text text =
          labels
              .get(index)
              .text(row.centres()[index], strip.top() - 0.5 * style.height(), style, row.longest());
      double half = Math.max(0, (text.bounds().width() - style.size()) / 2);
      if (!text.shown().isEmpty()) {
        canvas.line(
            wanted[index],
            strip.bottom(),
            Math.max(text.x() - half, Math.min(text.x() + half, wanted[index])),
            strip.top() + 1,
            Pen.FRAME.withWidth(0.8));
        labels.get(index).add(canvas, text, line::describe);
      }
    }
  }

  /** They have no leaders, so they are drawn only if all can stand under their marks. */
  private boolean drawRanks(Canvas canvas, List<Landmark> marks, Scale z, Box strip) {
    TextStyle style = canvas.textStyle().scaled(0.75).withColour(Colour.MUTED);
    Map<Integer, List<Landmark>> byUnit =
        marks.stream()
            .collect(
                Collectors.groupingBy(Landmark::position, LinkedHashMap::new, Collectors.toList()));
    List<String> names =
        byUnit.values().stream()
            .map(
                same ->
                    same.stream()
                        .map(mark -> RANKS.get(mark.rank().ordinal()))
                        .collect(Collectors.joining(" = ")))
            .toList();
    double[] wanted =
        byUnit.keySet().stream().mapToDouble(position -> z.pixel(line.z(position))).toArray();
    LabelRow row =
        LabelRow.of(
            wanted, names.stream().mapToDouble(style::width).toArray(), strip, 0.5 * style.size());
    boolean fit =
        IntStream.range(0, wanted.length)
            .allMatch(
                index ->
                    Math.abs(row.centres()[index] - wanted[index])
                        <= style.width(names.get(index)) / 2);
    for (int index = 0; fit && index < wanted.length; index++) {
      canvas.add(
          Text.at(names.get(index), row.centres()[index], strip.top(), style)
              .anchored(0.5, 0)
              .within(row.longest()));
    }
    return fit;
  }
}
