package org.plotbench.plot.product.internal.label;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Text;

/**
 * The names of a variable's levels along a side, each centred on its cells. Where they would
 * overlap they are moved apart, wrapped, given for one parent only, turned, and at last thinned.
 *
 * @param side the side
 * @param title the variable's name
 * @param argument the argument that sets the title, or empty
 * @param choices the names for all parents on this side, then perhaps for just one
 * @param fixed whether they are numbers at the edges of bins, which must not move
 */
record NameTier(Side side, String title, String argument, List<List<Name>> choices, boolean fixed)
    implements Tier {
  private static final int MOST_LINES = 3;
  private static final double FARTHEST_IN_LINES = 2.5;

  /** How far a name may stray from its stretch, in its own widths. */
  private static final double NEAR = 0.45;

  private static final double FAR = 1.5;

  /** A name, and the stretch of the side that it stands for, from 0 to 1. */
  record Name(String text, double from, double to, @Nullable RowGroup rows) {
    double centre() {
      return (from + to) / 2;
    }
  }

  /** Names with their lines and the places of their centres. */
  private record Setting(
      List<Name> names, List<List<String>> lines, double[] places, boolean outwards) {}

  @Override
  public Tier.Fitted fit(Canvas canvas, double length, double mostDepth) {
    TextStyle style = canvas.textStyle().small().withColour(Colour.MUTED);
    double line = canvas.textStyle().height();
    boolean titled = !title.isEmpty() && !canvas.isBare() && mostDepth >= 2.7 * line;
    double room = mostDepth - 0.7 * line - (titled ? 1.25 * line : 0);
    if (room < style.height() || length < style.height()) {
      return Tier.Fitted.NOTHING;
    }
    Setting setting = choose(style, length, room);
    boolean led =
        fixed
            || IntStream.range(0, setting.names.size())
                .anyMatch(index -> hasMoved(setting, index, length));
    double stray =
        IntStream.range(0, setting.names.size())
            .mapToDouble(
                index ->
                    Math.abs(setting.places[index] - setting.names.get(index).centre() * length))
            .max()
            .orElse(0);
    double gap = led ? Math.max(0.7 * line, Math.min(0.3 * stray, 1.2 * line)) : 0.35 * line;
    double deep =
        setting.lines.stream()
            .mapToDouble(
                lines ->
                    setting.outwards
                        ? Math.min(room, style.widest(lines))
                        : lines.size() * style.height())
            .max()
            .orElse(0);
    return new Tier.Fitted(
        gap + deep + (titled ? 1.25 * line : 0),
        towards -> 0,
        (target, box) -> {
          IntStream.range(0, setting.names.size())
              .forEach(index -> draw(target, box, setting, index, style, gap, room));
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
        });
  }

  /**
   * The middle of the side, unless the names stand for one parent only; then the title stays with
   * them.
   */
  private static double titlePlace(Setting setting, double width, double length) {
    double from = setting.names.stream().mapToDouble(Name::from).min().orElse(0);
    double to = setting.names.stream().mapToDouble(Name::to).max().orElse(1);
    double half = Math.min(width, length) / 2;
    return to - from > 0.7
        ? length / 2
        : Math.max(half, Math.min(length - half, (from + to) / 2 * length));
  }

  private Setting choose(TextStyle style, double length, double room) {
    for (List<Name> names : fixed ? List.<List<Name>>of() : choices) {
      Optional<Setting> setting =
          side.isHorizontal()
              ? lengthwise(names, style, length, room, NEAR)
              : outwards(names, style, length, room);
      if (setting.isPresent()) {
        return setting.get();
      }
    }
    List<Name> fewest = choices.get(choices.size() - 1);
    if (fixed || !side.isHorizontal()) {
      return thinned(fewest, style, length);
    }
    // Names on longer leaders still read better than turned ones.
    return lengthwise(fewest, style, length, room, FAR)
        .or(() -> outwards(fewest, style, length, room))
        .orElseGet(() -> thinned(fewest, style, length));
  }

  private static Optional<Setting> lengthwise(
      List<Name> names, TextStyle style, double length, double room, double farthest) {
    for (int count = 1;
        count <= Math.min(MOST_LINES, room / style.height())
            && names.size() < length / style.size();
        count++) {
      int most = count;
      double gap = 0.75 * style.size();
      List<List<String>> lines =
          names.stream()
              .map(name -> style.wrap(name.text, (name.to - name.from) * length - gap, most))
              .toList();
      double[] extents = lines.stream().mapToDouble(each -> style.widest(each) + gap).toArray();
      Optional<double[]> places =
          spread(
              names,
              extents,
              length,
              index -> farthest * Math.max(extents[index], farthest == FAR ? 3 * style.size() : 0));
      if (places.isPresent()) {
        return Optional.of(new Setting(names, lines, places.get(), false));
      }
    }
    return Optional.empty();
  }

  private static Optional<Setting> outwards(
      List<Name> names, TextStyle style, double length, double room) {
    if (names.size() > length / style.height()) {
      return Optional.empty();
    }
    List<List<String>> lines =
        names.stream()
            .map(
                name ->
                    style.wrap(
                        name.text,
                        room,
                        (int)
                            Math.max(
                                1,
                                Math.min(
                                    MOST_LINES, (name.to - name.from) * length / style.height()))))
            .toList();
    return spread(
            names,
            lines.stream().mapToDouble(each -> each.size() * style.height()).toArray(),
            length,
            index -> FARTHEST_IN_LINES * style.height())
        .map(places -> new Setting(names, lines, places, true));
  }

  /**
   * The places nearest to the names' centres, in the least-squares sense, at which none overlap:
   * the isotonic regression of the centres less the room of all earlier names. Empty if one would
   * stray too far from its stretch.
   */
  private static Optional<double[]> spread(
      List<Name> names, double[] extents, double length, IntToDoubleFunction farthest) {
    int count = names.size();
    double[] packed = new double[count];
    double[] means = new double[count];
    int[] sizes = new int[count];
    double total = 0;
    int top = -1;
    for (int index = 0; index < count; index++) {
      packed[index] = total + extents[index] / 2;
      total += extents[index];
      means[++top] = names.get(index).centre() * length - packed[index];
      sizes[top] = 1;
      for (; top > 0 && means[top] < means[top - 1]; top--) {
        sizes[top - 1] += sizes[top];
        means[top - 1] += (means[top] - means[top - 1]) * sizes[top] / sizes[top - 1];
      }
    }
    int index = 0;
    for (int block = 0; block <= top; block++) {
      for (int member = 0; member < sizes[block]; member++, index++) {
        packed[index] += Math.max(0, Math.min(length - total, means[block]));
        if (total > length
            || Math.max(
                    names.get(index).from * length - packed[index],
                    packed[index] - names.get(index).to * length)
                > farthest.applyAsDouble(index)) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(packed);
  }

  /** The names of the widest stretches stay, where they are. */
  private Setting thinned(List<Name> names, TextStyle style, double length) {
    boolean outwards = !fixed || !side.isHorizontal();
    ToDoubleFunction<Name> extent =
        name -> outwards ? style.height() : style.width(name.text) + 0.6 * style.size();
    TreeMap<Double, Name> kept = new TreeMap<>();
    for (Name name :
        names.stream()
            .sorted(Comparator.comparingDouble(each -> Math.rint(1e6 * (each.from - each.to))))
            .toList()) {
      double own = extent.applyAsDouble(name);
      double place = Math.max(own / 2, Math.min(length - own / 2, name.centre() * length));
      if (own <= length
          && Stream.of(kept.floorEntry(place), kept.ceilingEntry(place))
              .filter(Objects::nonNull)
              .allMatch(
                  next ->
                      Math.abs(next.getKey() - place)
                          >= (own + extent.applyAsDouble(next.getValue())) / 2)) {
        kept.put(place, name);
      }
    }
    return new Setting(
        List.copyOf(kept.values()),
        kept.values().stream().map(name -> List.of(name.text)).toList(),
        kept.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        outwards);
  }

  private static boolean hasMoved(Setting setting, int index, double length) {
    Name name = setting.names.get(index);
    return Math.abs(setting.places[index] - name.centre() * length)
        > Math.max(2, 0.3 * (name.to - name.from) * length);
  }

  private void draw(
      Canvas canvas,
      Box box,
      Setting setting,
      int index,
      TextStyle style,
      double gap,
      double room) {
    Name name = setting.names.get(index);
    double length = side.isHorizontal() ? box.width() : box.height();
    double place = setting.places[index];
    if (fixed || hasMoved(setting, index, length)) {
      canvas.stroke(
          new Line2D.Double(
              Tier.at(box, side, name.centre() * length, 1.5),
              Tier.at(box, side, fixed ? name.centre() * length : place, gap - 2)),
          Pen.of(Colour.FRAME, 0.8));
    }
    List<String> lines = setting.lines.get(index);
    RowGroup rows = name.rows;
    for (int line = 0; line < lines.size(); line++) {
      Text text =
          setting.outwards
              ? outwardLine(lines, line, box, place, gap, style).within(room)
              : Tier.along(
                  lines.get(line),
                  box,
                  side,
                  place,
                  gap
                      + (0.5 + (side == Side.BOTTOM ? line : lines.size() - 1 - line))
                          * style.height(),
                  style);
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
