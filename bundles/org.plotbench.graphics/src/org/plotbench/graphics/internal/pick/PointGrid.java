package org.plotbench.graphics.internal.pick;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.data.RowSet;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.internal.paint.PixelTarget;
import org.plotbench.graphics.internal.paint.RasterSurface;
import org.plotbench.graphics.internal.paint.ShownPoints;
import org.plotbench.graphics.scene.Points;

/**
 * The device pixel of every point of a layer. A brush then compares two shorts for each row instead
 * of computing two scales, and a highlight counts selected rows straight into the pixels.
 */
public final class PointGrid {
  private static final int NOWHERE = -1;

  /** Up to so many selected points are stamped; more are shaded by their share. */
  private static final int STAMPED = 20_000;

  private static final double REACH = 5;

  private final Points points;
  private final int width;
  private final int height;
  private final double scale;
  private @Nullable Index index;
  private @Nullable ShareShading shading;

  /** Each place holds a point's line in its upper half and its column in the lower. */
  private record Index(ShownPoints shown, int[] places, Rectangle bounds) {}

  public PointGrid(Points points, int width, int height, double scale) {
    this.points = points;
    this.width = width;
    this.height = height;
    this.scale = scale;
  }

  /** The pixel that holds a point, counted line by line, or -1. */
  public static int pixel(double x, double y, int width, int height) {
    return x >= 0 && x < width && y >= 0 && y < height ? (int) y * width + (int) x : NOWHERE;
  }

  public Points points() {
    return points;
  }

  public void prepare() {
    if (index().shown().isDense()) {
      shading();
    }
  }

  private synchronized Index index() {
    Index known = index;
    if (known == null) {
      var shown = new ShownPoints(points);
      int[] places =
          new int[Memory.requireArray(shown.size(), Integer.BYTES, "Linking the points")];
      var bounds = new Rectangle(0, 0, -1, -1);
      Parallel.mapChunks(places.length, (from, to) -> place(shown, places, from, to))
          .forEach(bounds::add);
      known = new Index(shown, places, bounds);
      index = known;
    }
    return known;
  }

  private Rectangle place(ShownPoints shown, int[] places, int from, int to) {
    int left = width;
    int top = height;
    int right = -1;
    int bottom = -1;
    for (int position = from; position < to; position++) {
      double x = points.x(position) * scale;
      double y = points.y(position) * scale;
      places[position] = NOWHERE;
      if (shown.lookIndex(position) >= 0 && pixel(x, y, width, height) >= 0) {
        places[position] = (int) y << 16 | (int) x;
        left = Math.min(left, (int) x);
        right = Math.max(right, (int) x);
        top = Math.min(top, (int) y);
        bottom = Math.max(bottom, (int) y);
      }
    }
    return right < 0
        ? new Rectangle(0, 0, -1, -1)
        : new Rectangle(left, top, right - left + 1, bottom - top + 1);
  }

  /** The positions of the points inside an area. */
  RowSet positionsIn(Shape area) {
    Rectangle2D bounds = area.getBounds2D();
    if (index().shown().isDense() && area instanceof Rectangle2D) {
      return inPixels(bounds, 0);
    }
    RowSet near = inPixels(bounds, 1);
    if (!index().shown().isDense()) {
      return RowSet.where(
          index().places().length,
          p -> near.contains(p) && area.contains(points.x(p), points.y(p)));
    }
    var mask = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D graphics = mask.createGraphics();
    graphics.scale(scale, scale);
    graphics.fill(area);
    graphics.dispose();
    byte[] inside = ((DataBufferByte) mask.getRaster().getDataBuffer()).getData();
    int[] places = index().places();
    return RowSet.where(
        places.length,
        p -> near.contains(p) && inside[(places[p] >>> 16) * width + (places[p] & 0xFFFF)] != 0);
  }

  /** Without a branch in the loop, since a brush takes rows in no order that could be predicted. */
  private RowSet inPixels(Rectangle2D area, int slack) {
    int left = (int) Math.max(0, Math.rint(area.getMinX() * scale) - slack);
    int top = (int) Math.max(0, Math.rint(area.getMinY() * scale) - slack);
    int right = (int) Math.min(width, Math.rint(area.getMaxX() * scale) + slack) - 1;
    int bottom = (int) Math.min(height, Math.rint(area.getMaxY() * scale) + slack) - 1;
    if (!index().bounds().intersects(left, top, right - left + 1, bottom - top + 1)) {
      return RowSet.EMPTY;
    }
    int[] places = index().places();
    long[] words = new long[(places.length + 63) >>> 6];
    Parallel.forChunks(
        places.length,
        (from, to) -> {
          for (int start = from; start < to; start += 64) {
            long word = 0;
            for (int position = Math.min(to, start + 64) - 1; position >= start; position--) {
              int x = places[position] & 0xFFFF;
              int y = places[position] >>> 16;
              word = word << 1 | ~(x - left | right - x | y - top | bottom - y) >>> 31;
            }
            words[start >>> 6] = word;
          }
        });
    return RowSet.ofWords(words);
  }

  /** Points that lie together near the pointer, and how far from it. */
  record Hit(Points points, RowSet positions, double distance) {}

  /** The nearest point within reach, with those that coincide with it on the screen. */
  Optional<Hit> nearest(double x, double y) {
    double largest =
        points.looks().stream().mapToDouble(PointLook::size).max().orElse(0)
            * (points.hasSizes() ? 3 : 1);
    double reach = Math.max(REACH, largest / 2);
    int[] near =
        inPixels(new Rectangle2D.Double(x - reach, y - reach, 2 * reach, 2 * reach), 1).toArray();
    int best = -1;
    double shortest = Double.POSITIVE_INFINITY;
    for (int position : near) {
      double distance = Point2D.distance(x, y, points.x(position), points.y(position));
      if (distance < shortest
          && distance <= Math.max(REACH, index().shown().look(position).size() / 2)) {
        best = position;
        shortest = distance;
      }
    }
    if (best < 0) {
      return Optional.empty();
    }
    double bestX = points.x(best);
    double bestY = points.y(best);
    int[] pile =
        Arrays.stream(near)
            .filter(p -> Point2D.distance(bestX, bestY, points.x(p), points.y(p)) <= 0.75)
            .toArray();
    return Optional.of(new Hit(points, RowSet.of(pile), shortest));
  }

  /** Paints the selected points on top. */
  public void highlight(RowSet selected, RasterSurface surface, TextStyle text) {
    if (selected.isEmpty() || index().bounds().isEmpty()) {
      return;
    }
    ShownPoints shown = index().shown();
    int[] places = index().places();
    if (selected.count() > STAMPED) {
      shading().paint(selected, surface.target(), surface.adapt(Colour.SELECTION));
      return;
    }
    PixelTarget target = surface.target();
    boolean few = selected.count() < 2000;
    selected.forEach(
        position -> {
          if (places[position] != NOWHERE) {
            PointLook look = shown.look(position);
            double size = few ? Math.max(look.size() + 1, 0.36 * text.size()) : look.size();
            if (few) {
              surface.stamp(
                  target,
                  points.x(position),
                  points.y(position),
                  new PointLook(Symbol.DOT, Colour.WHITE.faded(0.8), size + 2));
            }
            surface.stamp(
                target,
                points.x(position),
                points.y(position),
                new PointLook(filled(look.symbol()), Colour.SELECTION, size));
          }
        });
  }

  private synchronized ShareShading shading() {
    ShareShading known = shading;
    if (known == null) {
      int radius =
          (int) Math.max(1, Math.min(4, index().shown().looks().get(0).size() * scale / 2));
      known = new ShareShading(index().places(), index().bounds(), radius);
      shading = known;
    }
    return known;
  }

  private static Symbol filled(Symbol symbol) {
    return switch (symbol.number()) {
      case 0, 15, 22 -> new Symbol(15);
      case 2, 17, 24 -> new Symbol(17);
      case 5, 18, 23 -> new Symbol(18);
      default -> Symbol.DOT;
    };
  }
}
