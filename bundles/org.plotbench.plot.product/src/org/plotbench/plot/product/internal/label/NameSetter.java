package org.plotbench.plot.product.internal.label;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.graphics.TextStyle;
import org.plotbench.plot.product.internal.label.NameTier.Name;
import org.plotbench.stats.Separation;

/**
 * Finds places along a side at which names do not overlap. They are moved apart, wrapped, given for
 * one parent only, turned or shortened, and at last thinned.
 */
final class NameSetter {
  private static final int MOST_LINES = 3;
  private static final double FARTHEST_IN_LINES = 2.5;

  /** How far a name may stray from its stretch, in its own widths. */
  private static final double NEAR = 0.45;

  private static final double FAR = 1.5;

  /** The least width worth shortening a name to, in font sizes. */
  private static final double NARROWEST = 5;

  private final TextStyle style;
  private final double length;
  private final double room;
  private final double gap;

  /** Names with their lines, the places of their centres, and the width at which lines are cut. */
  record Setting(
      List<Name> names,
      List<List<String>> lines,
      double[] places,
      boolean outwards,
      double widest) {}

  /** For a side of some length, with some room out from it. */
  NameSetter(TextStyle style, double length, double room) {
    this.style = style;
    this.length = length;
    this.room = room;
    gap = 0.75 * style.size();
  }

  /** The first of the choices that fits, or else what can be kept of the last. */
  Setting set(List<List<Name>> choices, boolean horizontal) {
    for (List<Name> names : choices) {
      Optional<Setting> setting = horizontal ? lengthwise(names, NEAR) : outwards(names);
      if (setting.isPresent()) {
        return setting.get();
      }
    }
    List<Name> fewest = choices.get(choices.size() - 1);
    if (!horizontal) {
      return thinned(fewest, true);
    }
    // Names on longer leaders still read better than turned ones, and so do names that are cut
    // either way.
    Optional<Setting> turned = outwards(fewest);
    return lengthwise(fewest, FAR)
        .or(
            () ->
                turned.filter(
                    whole -> whole.lines().stream().allMatch(lines -> style.widest(lines) <= room)))
        .or(() -> shortened(fewest))
        .or(() -> turned)
        .orElseGet(() -> thinned(fewest, true));
  }

  private int mostLines() {
    return (int) Math.min(MOST_LINES, room / style.height());
  }

  private Optional<Setting> lengthwise(List<Name> names, double farthest) {
    return IntStream.rangeClosed(1, names.size() < length / style.size() ? mostLines() : 0)
        .mapToObj(
            count ->
                lengthwise(
                    names,
                    names.stream().map(name -> wrapEvenly(name, count)).toList(),
                    farthest,
                    length))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Setting> lengthwise(
      List<Name> names, List<List<String>> lines, double farthest, double widest) {
    double[] extents =
        lines.stream().mapToDouble(each -> Math.min(widest, style.widest(each)) + gap).toArray();
    return spread(
            names,
            extents,
            index -> farthest * Math.max(extents[index], farthest == FAR ? 3 * style.size() : 0))
        .map(places -> new Setting(names, lines, places, false, widest));
  }

  /** Wraps to the name's stretch, or as little wider as keeps the last line from sticking out. */
  private List<String> wrapEvenly(Name name, int count) {
    double width = Math.max(style.size(), (name.to() - name.from()) * length - gap);
    List<String> lines = style.wrap(name.text(), width, count);
    while (count > 1 && lines.size() == count && style.width(lines.get(count - 1)) > width) {
      width *= 1.1;
      lines = style.wrap(name.text(), width, count);
    }
    return lines;
  }

  /** Short names stay whole, and the others share the rest of the side equally. */
  private Optional<Setting> shortened(List<Name> names) {
    double[] widths =
        names.stream().mapToDouble(name -> style.width(name.text()) + gap).sorted().toArray();
    double rest = length - 1;
    int whole = 0;
    while (whole < widths.length - 1 && widths[whole] <= rest / (widths.length - whole)) {
      rest -= widths[whole++];
    }
    double widest = rest / (widths.length - whole) - gap;
    return widest < NARROWEST * style.size()
        ? Optional.empty()
        : lengthwise(
            names,
            names.stream().map(name -> style.wrap(name.text(), widest, mostLines())).toList(),
            FAR,
            widest);
  }

  private Optional<Setting> outwards(List<Name> names) {
    if (names.size() > length / style.height()) {
      return Optional.empty();
    }
    List<List<String>> lines =
        names.stream()
            .map(
                name ->
                    style.wrap(
                        name.text(),
                        room,
                        (int)
                            Math.max(
                                1,
                                Math.min(
                                    MOST_LINES,
                                    (name.to() - name.from()) * length / style.height()))))
            .toList();
    return spread(
            names,
            lines.stream().mapToDouble(each -> each.size() * style.height()).toArray(),
            index -> FARTHEST_IN_LINES * style.height())
        .map(places -> new Setting(names, lines, places, true, room));
  }

  /**
   * The places nearest to the names' centres at which none overlap. Empty if one would stray too
   * far from its stretch.
   */
  private Optional<double[]> spread(
      List<Name> names, double[] extents, IntToDoubleFunction farthest) {
    if (Arrays.stream(extents).sum() > length) {
      return Optional.empty();
    }
    double[] places =
        Separation.ofExtents(
            names.stream().mapToDouble(name -> name.centre() * length).toArray(),
            extents,
            new Range(0, length));
    boolean near =
        IntStream.range(0, places.length)
            .allMatch(
                index ->
                    Math.max(
                            names.get(index).from() * length - places[index],
                            places[index] - names.get(index).to() * length)
                        <= farthest.applyAsDouble(index));
    return near ? Optional.of(places) : Optional.empty();
  }

  /** The names of the widest stretches stay, where they are. */
  Setting thinned(List<Name> names, boolean outwards) {
    ToDoubleFunction<Name> extent =
        name -> outwards ? style.height() : style.width(name.text()) + 0.6 * style.size();
    TreeMap<Double, Name> kept = new TreeMap<>();
    for (Name name :
        names.stream()
            .sorted(Comparator.comparingDouble(each -> Math.rint(1e6 * (each.from() - each.to()))))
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
        kept.values().stream().map(name -> List.of(name.text())).toList(),
        kept.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        outwards,
        outwards ? room : length);
  }
}
