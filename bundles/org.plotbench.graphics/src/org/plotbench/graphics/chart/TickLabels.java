package org.plotbench.graphics.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Text;

/** Decides how the labels of an axis give way to each other at one length, and draws them. */
final class TickLabels {
  private static final double DIAGONAL = Math.sqrt(0.5);

  private final Axis axis;
  private final Side side;
  private final TextStyle style;
  private final Scale trial;
  private final List<Integer> candidates = new ArrayList<>();
  private double degrees;
  private int lines = 1;
  private double room = Double.POSITIVE_INFINITY;
  private double depth;

  TickLabels(Axis axis, Side side, TextStyle style, double length, double mostDepth) {
    this.axis = axis;
    this.side = side;
    this.style = style;
    this.trial = axis.scale(Side.BOTTOM, new Box(0, 0, length, 0));
    boolean labelled = axis.labels() != Axis.Labels.NONE && axis.labels() != Axis.Labels.HIDDEN;
    for (int tick = 0; labelled && tick < axis.ticks().size(); tick++) {
      if (!label(tick).isEmpty() && isOn(trial, pixel(trial, tick))) {
        candidates.add(tick);
      }
    }
    candidates.sort(Comparator.comparingDouble(tick -> pixel(trial, tick)));
    double widest = style.widest(candidates.stream().map(this::label).toList());
    if (axis.labels() == Axis.Labels.NUMBERS) {
      depth = side.isHorizontal() ? style.height() : widest;
      depth = side.isHorizontal() && widest > length ? Double.POSITIVE_INFINITY : depth;
    } else {
      arrangeNames(widest, mostDepth);
    }
    if (candidates.isEmpty()
        || depth > mostDepth + 1e-6
        || room < Math.min(widest, style.size())
        || length < style.height()) {
      candidates.clear();
      depth = 0;
    }
  }

  static boolean isOn(Scale scale, double pixel) {
    return pixel >= Math.min(scale.start(), scale.end()) - 0.01
        && pixel <= Math.max(scale.start(), scale.end()) + 0.01;
  }

  private void arrangeNames(double widest, double mostDepth) {
    double slot = trial.length();
    for (int index = 1; index < candidates.size(); index++) {
      slot =
          Math.min(
              slot, pixel(trial, candidates.get(index)) - pixel(trial, candidates.get(index - 1)));
    }
    if (!side.isHorizontal()) {
      room = Math.min(widest, mostDepth);
      lines = Math.max(1, Math.min(3, (int) (slot / style.height())));
      depth = Math.min(room, style.widest(wrapped()));
      return;
    }
    boolean perpendicular = axis.labels() == Axis.Labels.PERPENDICULAR_NAMES;
    room = slot - 0.5 * style.size();
    lines = Math.max(1, Math.min(3, (int) (mostDepth / style.height())));
    if (!perpendicular
        && (style.widest(wrapped()) <= room || room > Math.max(mostDepth, 6 * style.size()))) {
      depth =
          style.height() * candidates.stream().mapToInt(tick -> wrap(tick).size()).max().orElse(0);
      return;
    }
    lines = 1;
    degrees = perpendicular || side == Side.TOP || slot < 1.5 * style.height() ? 90 : 45;
    room =
        Math.min(
            widest,
            degrees == 90
                ? mostDepth
                : Math.min(trial.length() / 2, mostDepth / DIAGONAL - style.height() / 2));
    depth = degrees == 90 ? room : (room + style.height() / 2) * DIAGONAL;
  }

  double depth() {
    return depth;
  }

  double overhang(boolean atHighEnd) {
    double most = 0;
    for (int tick : thinned(trial)) {
      double reach =
          degrees != 45
              ? extent(tick) / 2
              : atHighEnd ? style.height() / 2 : (width(tick) + style.height() / 2) * DIAGONAL;
      most =
          Math.max(
              most, reach - (atHighEnd ? trial.length() - pixel(trial, tick) : pixel(trial, tick)));
    }
    return most;
  }

  void draw(Canvas canvas, Scale scale, double across) {
    for (int tick : thinned(scale)) {
      List<String> parts = wrap(tick);
      for (int line = 0; line < parts.size(); line++) {
        Text text =
            place(parts.get(line), pixel(scale, tick), across, line, parts.size()).within(room);
        canvas.add(text);
        RowGroup rows = axis.rowsOf(tick);
        if (rows != null) {
          canvas.add(Region.name(text.outline(), label(tick), rows));
        }
      }
    }
  }

  private Text place(String text, double along, double across, int line, int lineCount) {
    if (!side.isHorizontal()) {
      double y = along + (line - (lineCount - 1) / 2.0) * style.height();
      return Text.at(text, across, y, style).anchored(side == Side.LEFT ? 1 : 0, 0.5);
    }
    if (degrees != 0) {
      return Text.at(text, along, across, style)
          .anchored(side == Side.BOTTOM ? 1 : 0, 0.5)
          .turned(degrees);
    }
    return Text.at(
            text,
            along,
            across + (side == Side.BOTTOM ? line : line - lineCount) * style.height(),
            style)
        .anchored(0.5, 0);
  }

  /** Every k-th label for the smallest k that fits, starting so that the roundest number stays. */
  private List<Integer> thinned(Scale scale) {
    int roundest = 0;
    for (int index = 1;
        axis.labels() == Axis.Labels.NUMBERS && index < candidates.size();
        index++) {
      roundest = roundness(index) < roundness(roundest) ? index : roundest;
    }
    for (int stride = 1; stride < candidates.size(); stride++) {
      int start = roundest % stride + stride < candidates.size() ? roundest % stride : 0;
      int step = stride;
      List<Integer> kept =
          IntStream.iterate(start, i -> i < candidates.size(), i -> i + step)
              .mapToObj(candidates::get)
              .toList();
      if (IntStream.range(1, kept.size())
          .allMatch(i -> areApart(scale, kept.get(i - 1), kept.get(i)))) {
        return kept;
      }
    }
    return candidates.isEmpty() ? List.of() : List.of(candidates.get(roundest));
  }

  private double roundness(int candidate) {
    double value = axis.ticks().get(candidates.get(candidate)).value();
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return value == 0
        ? Double.NEGATIVE_INFINITY
        : decimal.scale() - (decimal.unscaledValue().longValue() % 5 == 0 ? 0.5 : 0);
  }

  private boolean areApart(Scale scale, int one, int other) {
    double gap = side.isHorizontal() && degrees == 0 ? 0.45 * style.size() : 0;
    return Math.abs(pixel(scale, one) - pixel(scale, other)) + 1e-6
        >= (extent(one) + extent(other)) / 2 + gap;
  }

  private double extent(int tick) {
    if (side.isHorizontal() && degrees == 0) {
      return width(tick);
    }
    return degrees == 45 ? style.height() / DIAGONAL : style.height() * wrap(tick).size();
  }

  private double width(int tick) {
    return Math.min(room, style.widest(wrap(tick)));
  }

  private List<String> wrapped() {
    return candidates.stream().flatMap(tick -> wrap(tick).stream()).toList();
  }

  private List<String> wrap(int tick) {
    return lines == 1 ? List.of(label(tick)) : style.wrap(label(tick), room, lines);
  }

  private String label(int tick) {
    return axis.ticks().get(tick).label();
  }

  private double pixel(Scale scale, int tick) {
    return scale.pixel(axis.ticks().get(tick).value());
  }
}
