package org.plotbench.plot.product.internal.fourfold;

import java.awt.Shape;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Numbers;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.TextStyle;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Drawing;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Share;
import org.plotbench.graphics.scene.Text;
import org.plotbench.graphics.scene.Tint;
import org.plotbench.plot.product.internal.draw.Captions;
import org.plotbench.plot.product.internal.layout.Sector;
import org.plotbench.plot.product.internal.table.CrossTable;
import org.plotbench.plot.product.internal.table.Term;

/** The panels of a fourfold display, in the grid that makes them largest. */
final class FourfoldDrawing implements Drawing {
  private static final double[] START_ANGLES = {270, 180, 0, 90};

  private final CrossTable table;
  private final List<Term> terms;
  private final List<Quarters> panels;
  private final Colour colour;
  private final List<RowGroup> firstRows;
  private final List<RowGroup> secondRows;
  private final double reach;

  FourfoldDrawing(CrossTable table, List<Quarters> panels, Colour colour) {
    this.table = table;
    this.panels = panels;
    this.colour = colour;
    terms = table.terms().all();
    firstRows = table.rowsByLevel(terms.get(0));
    secondRows = table.rowsByLevel(terms.get(1));
    reach =
        panels.stream()
            .flatMap(panel -> Stream.of(panel.lower(), panel.upper()))
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .reduce(1, Math::max);
  }

  @Override
  public void draw(Canvas canvas, Box box) {
    int columns =
        IntStream.rangeClosed(1, panels.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    count -> Math.min(box.width() / count, 0.87 * box.height() / rows(count))))
            .orElseThrow();
    int rows = rows(columns);
    double size = Math.min(box.width() / columns, box.height() / rows);
    TextStyle style =
        canvas
            .textStyle()
            .scaled(Math.max(0.72, Math.min(1, size / canvas.textStyle().size() / 20)));
    double line = size < 7 * style.height() ? 0 : 1.15 * style.height();
    double headings = line * (terms.size() > 2 ? 2 : 1);
    double side =
        Math.max(
            0,
            Math.min(
                    box.width() / columns - 2.7 * line, box.height() / rows - 2.5 * line - headings)
                - 2);
    double width = side + 2.7 * line + 2;
    double height = side + 2.5 * line + headings + 2;
    for (int index = 0; index < panels.size(); index++) {
      double left = box.centreX() + (index % columns - columns / 2.0) * width;
      double top = box.centreY() + (index / columns - rows / 2.0) * height;
      var square = new Box(left + 1.35 * line + 1, top + headings + 1.2 * line + 1, side, side);
      drawQuarters(canvas, square, panels.get(index));
      if (line > 0) {
        label(canvas, square, panels.get(index), style, line);
      }
    }
  }

  private int rows(int columns) {
    return (panels.size() + columns - 1) / columns;
  }

  private void drawQuarters(Canvas canvas, Box square, Quarters panel) {
    double x = square.centreX();
    double y = square.centreY();
    double unit = square.width() / 2 / reach;
    Stratum stratum = panel.stratum();
    for (int cell = 0; cell < 4; cell++) {
      double start = START_ANGLES[cell];
      double radius = unit * panel.radii()[cell];
      var quarter = new Sector(start, start + 90, 0, 1);
      boolean favoured =
          stratum.oddsRatio() != 1 && stratum.oddsRatio() > 1 == Stratum.isOnDiagonal(cell);
      canvas.fill(quarter.shape(x, y, radius), colour.paled(favoured ? 0.25 : 0.72));
      RowGroup rows =
          table
              .cells()
              .group(IntStream.of(stratum.cells()[cell]).filter(known -> known >= 0).toArray());
      Function<Share, Shape> part = share -> quarter.shape(x, y, radiusOf(share, radius));
      Tint.fill(canvas, rows, part);
      for (double ring : new double[] {panel.lower()[cell], panel.upper()[cell]}) {
        if (Double.isFinite(ring)) {
          canvas.stroke(Sector.arc(x, y, unit * ring, start, start + 90), Pen.of(Colour.INK, 0.8));
        }
      }
      String tooltip = tooltip(panel, cell);
      canvas.add(
          Region.of(quarter.shape(x, y, Math.max(4, radius)), rows)
              .describedBy(() -> tooltip)
              .highlightedBy(
                  (above, share) -> above.fill(part.apply(share), Colour.SELECTION.faded(0.85))));
    }
    canvas.line(square.left(), y, square.right(), y, Pen.of(Colour.FRAME, 0.7));
    canvas.line(x, square.top(), x, square.bottom(), Pen.of(Colour.FRAME, 0.7));
    canvas.stroke(square.shape(), Pen.FRAME);
  }

  /** Any part of a quarter shows, and any rest too. */
  private static double radiusOf(Share share, double whole) {
    double exact = whole * Math.sqrt(share.fraction());
    return share.fraction() > 0 && share.fraction() < 1
        ? Math.max(1.5, Math.min(whole - 1, exact))
        : exact;
  }

  private String tooltip(Quarters panel, int cell) {
    return Stream.of(
            terms.get(0).label() + ": " + terms.get(0).levelName(cell % 2),
            terms.get(1).label() + ": " + terms.get(1).levelName(cell / 2),
            name(panel),
            table.terms().weightLabel() + " " + Captions.amount(panel.stratum().counts()[cell]),
            "Odds ratio " + ratio(panel))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private String name(Quarters panel) {
    return terms.stream()
        .skip(2)
        .map(
            term ->
                term.label() + ": " + term.levelName(table.level(panel.stratum().sample(), term)))
        .collect(Collectors.joining(", "));
  }

  private static String ratio(Quarters panel) {
    return Numbers.rounded(panel.stratum().oddsRatio(), 3)
        + (panel.limits().isEmpty()
            ? ""
            : " ("
                + Numbers.rounded(panel.limits().low(), 2)
                + " to "
                + Numbers.rounded(panel.limits().high(), 2)
                + ")");
  }

  /** A level's name, after that of its variable if there is room for both levels. */
  private static String sideName(Term term, int level, TextStyle style, double room) {
    String prefix = term.label() + ": ";
    return (style.widest(List.of(prefix + term.levelName(0), prefix + term.levelName(1))) <= room
            ? prefix
            : "")
        + term.levelName(level);
  }

  private void label(Canvas canvas, Box square, Quarters panel, TextStyle style, double line) {
    TextStyle small = style.small().withColour(Colour.MUTED);
    double room = square.width() + 2 * line;
    canvas.add(
        Text.at(name(panel), square.centreX(), square.top() - 2.6 * line, style.bold())
            .within(room));
    String ratio =
        Stream.of("Odds ratio ", "OR ")
            .map(prefix -> prefix + ratio(panel))
            .filter(text -> small.width(text) <= room)
            .findFirst()
            .orElse("OR " + Numbers.rounded(panel.stratum().oddsRatio(), 3));
    canvas.add(Text.at(ratio, square.centreX(), square.top() - 1.65 * line, small).within(room));
    for (int level = 0; level < 2; level++) {
      double out = (level - 0.5) * (square.width() + 1.1 * line);
      Text first =
          Text.at(
                  sideName(terms.get(0), level, style.small(), square.width()),
                  square.centreX(),
                  square.centreY() + out,
                  style.small())
              .within(square.width());
      Text second =
          Text.at(
                  sideName(terms.get(1), level, style.small(), square.width()),
                  square.centreX() + out,
                  square.centreY(),
                  style.small())
              .turned(90)
              .within(square.width());
      canvas.add(first);
      canvas.add(second);
      canvas.add(Region.name(first.outline(), first.whole(), firstRows.get(level)));
      canvas.add(Region.name(second.outline(), second.whole(), secondRows.get(level)));
    }
    Box inside = square.inset(3);
    for (int cell = 0; cell < 4; cell++) {
      String count = Captions.amount(panel.stratum().counts()[cell]);
      if (small.width(count) < inside.width() / 2 - 1 && small.height() < inside.height() / 2) {
        canvas.add(
            Text.at(
                    count,
                    cell < 2 ? inside.left() : inside.right(),
                    cell % 2 == 0 ? inside.top() : inside.bottom(),
                    style.small())
                .anchored(cell / 2, cell % 2));
      }
    }
  }
}
