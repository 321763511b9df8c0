package org.plotbench.graphics.internal.paint;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import org.plotbench.data.Memory;
import org.plotbench.data.Parallel;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.internal.pick.PointGrid;
import org.plotbench.graphics.render.Theme;
import org.plotbench.graphics.scene.Points;

/**
 * Paints a crowd of points by counting them. Every point adds its symbol's coverage to the pixels,
 * and a pixel is shaded by the logarithm of its sum, from the tint of a lone point to a deep tone.
 * So density shows where stamping would leave a blot, and no outlier vanishes. Sums are whole
 * numbers, so the picture does not depend on the number of cores.
 */
final class Density {
  private static final int FULL = 255;
  private static final double LONE_OPACITY = 0.42;
  private static final int SHADES = 1024;

  /** With more cores than this, adding up their grids costs more than it saves. */
  private static final int MOST_GRIDS = 4;

  private final PixelTarget target;
  private final int width;
  private final int height;
  private final long[] coverage;

  /** Red, green and blue by coverage, three to a pixel; empty if all points have one colour. */
  private final long[] mixture;

  private final int argb;

  private Density(PixelTarget target, boolean mixed, int argb) {
    this.target = target;
    this.argb = argb;

    width = target.width();
    height = target.height();
    Memory.require((mixed ? 32.0 : 8.0) * width * height, "Shading the points");
    coverage = new long[width * height];
    mixture = new long[mixed ? 3 * width * height : 0];
  }

  static Density of(ShownPoints points, PixelTarget target, Stamps stamps, Theme theme) {
    List<PointLook> looks = points.looks();
    int[] colours = looks.stream().mapToInt(look -> theme.adapt(look.colour()).argb()).toArray();
    var density = new Density(target, Arrays.stream(colours).distinct().count() > 1, colours[0]);
    if (points.points().hasSizes()
        || (long) looks.size() * target.pixels().length > 4L * points.size() + 2_000_000
            && looks.size() > 1) {
      density.addEach(points, stamps, colours);
      return density;
    }
    int[][] counts = density.count(points, stamps.scale());
    for (int look = 0; look < looks.size(); look++) {
      density.spread(
          counts[look],
          stamps.centred(looks.get(look).symbol(), looks.get(look).size()),
          colours[look]);
    }
    return density;
  }

  /** One pass over the rows, on several cores, into a grid of counts for each look. */
  private int[][] count(ShownPoints points, double scale) {
    int looks = points.looks().size();
    int parts = looks > 2 ? 1 : Math.min(MOST_GRIDS, Runtime.getRuntime().availableProcessors());
    Memory.require(4.0 * parts * looks * width * height, "Counting the points");
    int[][][] grids = new int[parts][looks][width * height];
    int rounds = (points.size() - 1) / (parts * Parallel.CHUNK * 8) + 1;
    for (int round = 0; round < rounds; round++) {
      long first = (long) round * parts;
      Parallel.forEach(
          parts, part -> count(points, scale, (first + part) * Parallel.CHUNK * 8, grids[part]));
    }
    for (int part = 1; part < parts; part++) {
      for (int look = 0; look < looks; look++) {
        int[] sum = grids[0][look];
        int[] more = grids[part][look];
        for (int at = 0; at < sum.length; at++) {
          sum[at] += more[at];
        }
      }
    }
    return grids[0];
  }

  private void count(ShownPoints points, double scale, long from, int[][] grids) {
    Points layer = points.points();
    int to = (int) Math.min(points.size(), from + Parallel.CHUNK * 8);
    for (int position = (int) Math.min(from, to); position < to; position++) {
      int look = points.lookIndex(position);
      int pixel =
          look < 0
              ? -1
              : PointGrid.pixel(
                  layer.x(position) * scale, layer.y(position) * scale, width, height);
      if (pixel >= 0) {
        grids[look][pixel]++;
      }
    }
  }

  /** For many looks or sizes, where a grid for each would cost more than it saves. */
  private void addEach(ShownPoints points, Stamps stamps, int[] colours) {
    Points layer = points.points();
    points.forEach(
        position -> {
          int pixel =
              PointGrid.pixel(
                  layer.x(position) * stamps.scale(),
                  layer.y(position) * stamps.scale(),
                  width,
                  height);
          if (pixel >= 0) {
            PointLook look = points.look(position);
            add(
                pixel % width,
                pixel / width,
                1,
                stamps.centred(look.symbol(), look.size()),
                colours[points.lookIndex(position)]);
          }
        });
  }

  private void spread(int[] counts, Stamps.Stamp stamp, int colour) {
    for (int line = 0; line < height; line++) {
      for (int column = 0, at = line * width; column < width; column++, at++) {
        if (counts[at] != 0) {
          add(column, line, counts[at], stamp, colour);
        }
      }
    }
  }

  private void add(int column, int line, long count, Stamps.Stamp stamp, int colour) {
    int[] cover = stamp.coverage();
    for (int index = 0; index < cover.length; index++) {
      int x = column + stamp.right()[index];
      int y = line + stamp.down()[index];
      if (x >= 0 && x < width && y >= 0 && y < height) {
        int at = y * width + x;
        long weight = count * cover[index];
        coverage[at] += weight;
        if (mixture.length > 0) {
          mixture[3 * at] += weight * (colour >> 16 & 255);
          mixture[3 * at + 1] += weight * (colour >> 8 & 255);
          mixture[3 * at + 2] += weight * (colour & 255);
        }
      }
    }
  }

  void paint() {
    long most = 8L * FULL;
    for (long sum : coverage) {
      most = Math.max(most, sum);
    }
    int[] opacities = new int[SHADES + 1];
    int[] tones = new int[SHADES + 1];
    for (int shade = 0; shade <= SHADES; shade++) {
      double depth = Math.pow((double) shade / SHADES, 1.6);
      opacities[shade] =
          (int) ((argb >>> 24) * Math.min(1, LONE_OPACITY + (1.15 - LONE_OPACITY) * depth));
      tones[shade] = (int) (256 * (1 - 0.45 * depth * depth));
    }
    double shadesPerLog = SHADES / (double) (roughLog(most) - roughLog(FULL));
    Rectangle clip = target.clip();
    for (int line = clip.y; line < clip.y + clip.height; line++) {
      for (int at = line * width + clip.x, end = at + clip.width; at < end; at++) {
        long sum = coverage[at];
        if (sum > FULL) {
          int shade = (int) ((roughLog(sum) - roughLog(FULL)) * shadesPerLog);
          target.blend(at, darkened(colourAt(at), tones[shade]), opacities[shade]);
        } else if (sum > 0) {
          target.blend(at, colourAt(at), (int) (sum * opacities[0] / FULL));
        }
      }
    }
  }

  /** The bits of a float rise like its logarithm, closely enough for shading and much faster. */
  private static int roughLog(long value) {
    return Float.floatToRawIntBits(value);
  }

  private int colourAt(int at) {
    if (mixture.length == 0) {
      return argb;
    }
    long sum = coverage[at];
    return (int)
        (mixture[3 * at] / sum << 16 | mixture[3 * at + 1] / sum << 8 | mixture[3 * at + 2] / sum);
  }

  private static int darkened(int rgb, int tone) {
    return (rgb & 0xFF00FF) * tone >>> 8 & 0xFF00FF | (rgb & 0xFF00) * tone >>> 8 & 0xFF00;
  }
}
