package org.plotbench.plot.product.internal.label;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Text;

/**
 * The names of a variable's levels along a side, each centred on its cells. If the cells are
 * coloured by that variable, a swatch beside each name makes the tier its legend.
 *
 * @param side the side
 * @param title the variable's name
 * @param argument the argument that sets the title, or empty
 * @param choices the names for all parents on this side, then perhaps for just one
 * @param fixed whether they are numbers at the edges of bins, which must not move
 */
record NameTier(Side side, String title, String argument, List<List<Name>> choices, boolean fixed)
    implements Tier {
  /** The side of a swatch, in lines of text. */
  private static final double SWATCH = 0.68;

  /** A name, and the stretch of the side that it stands for, from 0 to 1. */
  record Name(
      String text, double from, double to, @Nullable RowGroup rows, @Nullable Colour swatch) {
    double centre() {
      return (from + to) / 2;
    }
  }

  @Override
  public Tier.Fitted fit(Canvas canvas, double length, double mostDepth) {
    TextStyle style = canvas.textStyle().small().withColour(Colour.MUTED);
    double line = canvas.textStyle().height();
    boolean titled = !title.isEmpty() && !canvas.isBare() && mostDepth >= 2.7 * line;
    double swatches = keys().isEmpty() || canvas.isBare() ? 0 : (SWATCH + 0.25) * style.height();
    double room = mostDepth - 0.7 * line - swatches - (titled ? 1.25 * line : 0);
    if (room < style.height() || length < style.height()) {
      return Tier.Fitted.NOTHING.lacking(keys());
    }
    var setter = new NameSetter(style, length, room);
    NameSetter.Setting setting =
        fixed
            ? setter.thinned(choices.get(0), !side.isHorizontal())
            : setter.set(choices, side.isHorizontal());
    double leaders = leaderRoom(setting, length, line);
    double gap = leaders + swatches;
    double deep =
        setting.lines().stream()
            .mapToDouble(
                lines ->
                    setting.outwards()
                        ? Math.min(room, style.widest(lines))
                        : lines.size() * style.height())
            .max()
            .orElse(0);
    return new Tier.Fitted(
            gap + deep + (titled ? 1.25 * line : 0),
            towards -> 0,
            (target, box) -> {
              IntStream.range(0, setting.names().size())
                  .forEach(
                      index -> {
                        drawPointer(
                            target,
                            box,
                            setting,
                            index,
                            leaders,
                            swatches > 0 ? SWATCH * style.height() : 0);
                        drawName(target, box, setting, index, style, gap);
                      });
              if (titled) {
                target.add(
                    Tier.along(
                            title,
                            box,
                            side,
                            titlePlace(setting, target.textStyle().width(title), length),
                            gap + deep + 0.75 * line,
                            target.textStyle())
                        .within(length)
                        .editing(argument));
              }
            })
        .lacking(
            setting.names().stream().map(Name::text).distinct().count() < keys().size()
                ? keys()
                : List.of());
  }

  /** The depth of the ticks and leaders: more for names that have strayed far. */
  private double leaderRoom(NameSetter.Setting setting, double length, double line) {
    int count = setting.names().size();
    if (!fixed && IntStream.range(0, count).noneMatch(index -> hasMoved(setting, index, length))) {
      return 0.35 * line;
    }
    double stray =
        IntStream.range(0, count)
            .mapToDouble(
                index ->
                    Math.abs(
                        setting.places()[index] - setting.names().get(index).centre() * length))
            .max()
            .orElse(0);
    return Math.max(0.7 * line, Math.min(0.3 * stray, 1.2 * line));
  }

  /** What the swatches say, as keys of a legend. */
  private List<Legend.Key> keys() {
    Map<String, Legend.Key> keys = new LinkedHashMap<>();
    for (Name name : choices.get(0)) {
      Colour swatch = name.swatch;
      RowGroup rows = name.rows;
      if (swatch != null && rows != null) {
        keys.putIfAbsent(name.text, Legend.Key.fill(name.text, swatch).selecting(rows));
      }
    }
    return List.copyOf(keys.values());
  }

  /**
   * The middle of the side, unless the names stand for one parent only; then the title stays with
   * them.
   */
  private static double titlePlace(NameSetter.Setting setting, double width, double length) {
    double from = setting.names().stream().mapToDouble(Name::from).min().orElse(0);
    double to = setting.names().stream().mapToDouble(Name::to).max().orElse(1);
    double half = Math.min(width, length) / 2;
    return to - from > 0.7
        ? length / 2
        : Math.max(half, Math.min(length - half, (from + to) / 2 * length));
  }

  private static boolean hasMoved(NameSetter.Setting setting, int index, double length) {
    Name name = setting.names().get(index);
    return Math.abs(setting.places()[index] - name.centre() * length)
        > Math.max(2, 0.3 * (name.to - name.from) * length);
  }

  /** Draws what lies between a name and its cells: a tick or leader, and a swatch of some size. */
  private void drawPointer(
      Canvas canvas, Box box, NameSetter.Setting setting, int index, double gap, double size) {
    Name name = setting.names().get(index);
    double length = side.isHorizontal() ? box.width() : box.height();
    double place = setting.places()[index];
    if (fixed || hasMoved(setting, index, length)) {
      canvas.stroke(
          new Line2D.Double(
              Tier.at(box, side, name.centre() * length, 1.5),
              Tier.at(box, side, fixed ? name.centre() * length : place, gap - 2)),
          Pen.of(Colour.FRAME, 0.8));
    }
    Colour colour = name.swatch;
    RowGroup rows = name.rows;
    if (size > 0 && colour != null && rows != null) {
      Point2D centre = Tier.at(box, side, place, gap + size / 2);
      Shape swatch = new Box(centre.getX(), centre.getY(), 0, 0).inset(-size / 2).shape();
      canvas.fill(swatch, colour);
      canvas.add(Region.name(swatch, name.text, rows));
    }
  }

  private void drawName(
      Canvas canvas, Box box, NameSetter.Setting setting, int index, TextStyle style, double gap) {
    Name name = setting.names().get(index);
    double place = setting.places()[index];
    List<String> lines = setting.lines().get(index);
    RowGroup rows = name.rows;
    for (int line = 0; line < lines.size(); line++) {
      Text whole =
          setting.outwards()
              ? outwardLine(lines, line, box, place, gap, style)
              : Tier.along(
                  lines.get(line),
                  box,
                  side,
                  place,
                  gap
                      + (0.5 + (side == Side.BOTTOM ? line : lines.size() - 1 - line))
                          * style.height(),
                  style);
      Text text = whole.within(setting.widest());
      canvas.add(text);
      if (rows != null) {
        canvas.add(Region.name(text.outline(), name.text, rows));
      }
    }
  }

  private Text outwardLine(
      List<String> lines, int line, Box box, double place, double gap, TextStyle style) {
    double shift = (line - (lines.size() - 1) / 2.0) * style.height();
    Point2D point = Tier.at(box, side, place + (side.isHorizontal() ? shift : -shift), gap);
    return Text.at(lines.get(line), point.getX(), point.getY(), style)
        .anchored(side == Side.LEFT || side == Side.BOTTOM ? 1 : 0, 0.5)
        .turned(side.isHorizontal() ? 90 : 0);
  }
}
