package org.plotbench.plot;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plotbench.data.Notes;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Spacing;
import org.plotbench.graphics.scene.Text;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.options.Options;
import org.plotbench.options.SharedOptions;

/**
 * What every page has around its content: margins, title, subtitle, stamp and the count of
 * exclusions.
 */
record PageDecor(
    Options options,
    Optional<Side> legend,
    String title,
    String subtitle,
    String stamp,
    int excluded) {
  private static final double SHORTEST_DECORATED = 9;

  static PageDecor of(
      Options options, Optional<Side> legend, String title, String subtitle, int excluded) {
    String stamp =
        options.get(SharedOptions.STAMP)
            ? Stream.of(now(), options.get(SharedOptions.PROJECT), options.get(SharedOptions.STEP))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "))
            : "";
    return new PageDecor(options, legend, title, subtitle, stamp, excluded);
  }

  /** In UTC, so that a call gives the same bytes in any time zone. */
  private static String now() {
    String fixed = System.getenv("SOURCE_DATE_EPOCH");
    long seconds =
        fixed != null && fixed.matches("\\d{1,11}")
            ? Long.parseLong(fixed)
            : System.currentTimeMillis() / 1000;
    return LocalDateTime.ofEpochSecond(seconds / 60 * 60, 0, ZoneOffset.UTC)
            .toString()
            .replace('T', ' ')
        + " UTC";
  }

  PageDecor titled(String otherTitle, String otherSubtitle) {
    return new PageDecor(options, legend, otherTitle, otherSubtitle, stamp, excluded);
  }

  Canvas canvas(double width, double height) {
    double suited =
        Math.max(7, Math.min(12, 10.5 * Math.pow(Math.min(width / 900, height / 600), 0.3)));
    double size =
        options.get(SharedOptions.FONT_SIZE).orElse(Math.rint(2 * suited) / 2)
            * TextStyle.PIXELS_PER_POINT;
    List<Double> distances = options.get(SharedOptions.AXIS_DISTANCES);
    return new Canvas(new TextStyle(size, TextStyle.Face.REGULAR, Colour.INK))
        .withSpacing(
            new Spacing(
                options.get(SharedOptions.PANEL_MARGINS),
                distances.get(0),
                distances.get(1),
                distances.get(2)));
  }

  /** Draws around the edge of a page, and returns the box that is left. */
  Box draw(Canvas canvas, Box page) {
    double line = canvas.textStyle().height();
    double usual = Math.min(0.8 * line, 0.04 * Math.min(page.width(), page.height()));
    Box box = page;
    for (Side side : Side.values()) {
      double given = options.get(SharedOptions.PAGE_MARGINS).get(side.ordinal()) * line;
      box = box.without(side, Double.isNaN(given) ? usual : given);
    }
    if (box.height() < SHORTEST_DECORATED * line) {
      return box.height() < 5 * line
          ? box
          : heading(canvas, box, title, canvas.textStyle().bold(), Common.MAIN);
    }
    List<Double> sizes = options.get(SharedOptions.TITLE_SIZES);
    double top = box.top();
    box = heading(canvas, box, title, canvas.textStyle().scaled(sizes.get(0)).bold(), Common.MAIN);
    box =
        heading(
            canvas,
            box,
            subtitle,
            canvas
                .textStyle()
                .scaled(sizes.size() > 1 ? sizes.get(1) : 0.8 * sizes.get(0))
                .withColour(Colour.MUTED),
            Common.SUB);
    box = box.without(Side.TOP, box.top() > top ? 0.45 * line : 0);
    return footer(canvas, box, Math.min(usual / 2, page.bottom() - box.bottom()));
  }

  private Box heading(
      Canvas canvas, Box box, String text, TextStyle largest, Parameter<String> argument) {
    List<String> lines = text.lines().limit(3).toList();
    double smallest =
        Math.min(
            largest.size(), options.get(SharedOptions.SMALLEST_TITLE) * canvas.textStyle().size());
    TextStyle style =
        largest.scaled(
            Math.max(
                smallest / largest.size(),
                Math.min(1, box.width() / Math.max(1, largest.widest(lines)))));
    Box rest = box;
    for (String line : lines) {
      if (style.height() < rest.height() / 2) {
        canvas.add(
            Text.at(line, rest.left(), rest.top(), style)
                .anchored(0, 0)
                .within(rest.width())
                .editing(argument.name()));
        rest = rest.without(Side.TOP, 1.1 * style.height());
      }
    }
    return rest;
  }

  private Box footer(Canvas canvas, Box box, double intoMargin) {
    if (stamp.isEmpty() && excluded == 0) {
      return box;
    }
    TextStyle style = canvas.textStyle().scaled(excluded > 0 ? 0.8 : 0.62).withColour(Colour.FRAME);
    double bottom = box.bottom() + intoMargin;
    String exclusions = excluded == 0 ? "" : Notes.count(excluded, "row") + " excluded";
    canvas.add(
        Text.at(exclusions, box.left(), bottom, style.withColour(Colour.MUTED))
            .anchored(0, 1)
            .within(box.width()));
    canvas.add(
        Text.at(
                stamp,
                box.right(),
                bottom,
                canvas.textStyle().scaled(0.62).withColour(Colour.FRAME))
            .anchored(1, 1)
            .within(box.width() - style.width(exclusions) - style.size()));
    return box.without(Side.BOTTOM, Math.max(0, style.height() - intoMargin) + 1);
  }
}
