package org.plotbench.plot.swallowtail.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.plotbench.plot.swallowtail.Landmark;
import org.plotbench.plot.swallowtail.StandardLine;
import org.plotbench.stats.Moments;

/**
 * Two standardised variables on the same units.
 *
 * @param r their correlation
 * @param angle from the x line to the y line, counter-clockwise, in radians
 * @param tails the left one, then the right one
 * @param quartileLinks those that were asked for
 */
public record Pair(
    StandardLine x,
    StandardLine y,
    double r,
    double angle,
    List<Tail> tails,
    List<Link> quartileLinks) {
  private static final double NEGATIVE = -1e-12;
  private static final double BEYOND_THE_MEAN = -1e-9;

  public static Pair of(StandardLine x, StandardLine y, AngleRule rule, boolean quartiles) {
    double r = correlation(x, y);
    int sign = r < NEGATIVE ? -1 : 1;
    List<Link> links = new ArrayList<>();
    for (boolean ofX : quartiles ? List.of(true, false) : List.<Boolean>of()) {
      for (Landmark.Rank rank : List.of(Landmark.Rank.Q1, Landmark.Rank.Q3)) {
        links.add(new Link(ofX, rank, (ofX ? x : y).landmark(rank).position(), false));
      }
    }
    List<Tail> tails =
        Stream.of(-1, 1)
            .map(
                side ->
                    new Tail(
                        side,
                        extreme(true, x, side, y, side * sign),
                        extreme(false, y, side * sign, x, side)))
            .toList();
    return new Pair(x, y, r, rule.angle(r), tails, links);
  }

  /**
   * Near ±1 it comes from the distance between the scores, since there the arc cosine magnifies the
   * least error.
   */
  private static double correlation(StandardLine x, StandardLine y) {
    int size = x.size();
    double r = Moments.sum(size, at -> x.z(at) * y.z(at)) / (size - 1);
    double sign = Math.signum(r);
    return Math.abs(r) < 0.99
        ? r
        : sign
            * (1
                - Moments.sum(size, at -> Math.pow(x.z(at) - sign * y.z(at), 2))
                    / (2.0 * (size - 1)));
  }

  /**
   * The link at one end of a line; among ties, of the unit that is farthest out in the other
   * variable.
   */
  private static Link extreme(
      boolean ofX, StandardLine own, int side, StandardLine other, int otherSide) {
    Landmark end = own.landmark(side < 0 ? Landmark.Rank.MIN : Landmark.Rank.MAX);
    int best = end.position();
    for (int at = best + 1; end.ties() > 0 && at < own.size(); at++) {
      if (own.value(at) == own.value(best)
          && otherSide * other.value(at) > otherSide * other.value(best)) {
        best = at;
      }
    }
    return new Link(ofX, end.rank(), best, otherSide * other.z(best) < BEYOND_THE_MEAN);
  }

  /** The links of the smallest and largest x, likewise of y, and then of the quartiles. */
  public List<Link> links() {
    Stream<Link> extremes =
        tails.stream()
            .flatMap(tail -> Stream.of(tail.ofX(), tail.ofY()))
            .sorted(Comparator.comparing((Link link) -> !link.ofX()).thenComparing(Link::rank));
    return Stream.concat(extremes, quartileLinks.stream()).toList();
  }

  public StandardLine line(boolean ofX) {
    return ofX ? x : y;
  }

  /** Both values of a unit and both z, for a tooltip. */
  public String describe(int position) {
    return x.describe(position) + ", " + y.describe(position);
  }
}
