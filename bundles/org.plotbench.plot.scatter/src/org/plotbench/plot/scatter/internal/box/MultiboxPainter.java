package org.plotbench.plot.scatter.internal.box;

import java.awt.Shape;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plotbench.data.Dates;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.RowIndex;
import org.plotbench.graphics.Box;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.Pen;
import org.plotbench.graphics.PointLook;
import org.plotbench.graphics.Side;
import org.plotbench.graphics.Symbol;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Canvas;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.graphics.scene.Points;
import org.plotbench.graphics.scene.Region;
import org.plotbench.graphics.scene.RowGroup;
import org.plotbench.graphics.scene.Text;
import org.plotbench.graphics.scene.Tint;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.scatter.AxisScale;
import org.plotbench.plot.scatter.PanelArea;
import org.plotbench.plot.scatter.PanelPainter;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.ScatterOptions;

/**
 * Draws multiboxes. Each box stands for the rows between its quantiles, and each dash for its
 * outlier.
 */
public final class MultiboxPainter implements PanelPainter {
  /** The room that the box of missing values needs below the plot range, as a share of that. */
  public static final double ROOM_FOR_MISSING = 0.09;

  private static final double MISSING_HEIGHT = 0.06;

  private final Multiboxes boxes;
  private final boolean upright;
  private final RowIndex rows;
  private final Cells cells;
  private final int cellsPerGroup;
  private final Range[] usual;
  private final List<Colour> colours;
  private final Colour ink;

  public MultiboxPainter(Multiboxes boxes, PlotData data, boolean upright) {
    this.boxes = boxes;
    this.upright = upright;
    rows = boxes.rows().pick(data.rows());
    // A cell for each box, one for the other values, and one for the missing ones.
    cellsPerGroup = boxes.probabilities().length + 1;
    usual = boxes.batches().stream().map(Batch::usual).toArray(Range[]::new);
    cells = Cells.of(rows, cellsPerGroup * usual.length, this::cellAt);
    colours =
        data.options().get(ScatterOptions.BOX_COLOURS).stream()
            .map(data.options()::colour)
            .toList();
    ink = data.options().colour(data.options().get(SharedOptions.BASIC_COLOUR));
  }

  /** The fill of the central boxes on one side; those on the right of a second factor differ. */
  public static Colour fill(Colour central, boolean second) {
    return second ? Colour.rgb(0xF5CFA0) : central;
  }

  private int cellAt(int index) {
    int position = boxes.rows().at(index);
    int group = boxes.groupAt(position);
    double value = boxes.number().value(position);
    if (group < 0 || Double.isNaN(value)) {
      return group < 0 ? -1 : (group + 1) * cellsPerGroup - 1;
    }
    if (!usual[group].contains(value)) {
      return (group + 1) * cellsPerGroup - 2;
    }
    double[] quantiles = boxes.batches().get(group).quantiles();
    int box = 0;
    while (box + 2 < quantiles.length && value > quantiles[box + 1]) {
      box++;
    }
    return group * cellsPerGroup + box;
  }

  @Override
  public void paint(Canvas canvas, PanelArea area) {
    canvas.clipped(
        area.box().shape(),
        inside -> {
          var view = new View(inside, upright ? area.x() : area.y(), upright ? area.y() : area.x());
          IntStream.range(0, usual.length).forEach(view::group);
          if (boxes.style().outliers()) {
            view.outliers();
          }
        });
    if (boxes.style().missing()) {
      Scale along = upright ? area.y() : area.x();
      double middle = along.pixelOfCoordinate(missingSpan().low() + missingSpan().length() / 2);
      Text label =
          upright
              ? Text.at(
                      "NA",
                      area.box().left() + 4,
                      middle,
                      canvas.textStyle().scaled(0.8).withColour(Colour.MUTED))
                  .anchored(0, 0.5)
              : Text.at(
                      "NA",
                      middle,
                      area.box().bottom() - 2,
                      canvas.textStyle().scaled(0.8).withColour(Colour.MUTED))
                  .anchored(0.5, 1);
      if (area.reserve(label)) {
        canvas.add(label);
      }
    }
  }

  private Range missingSpan() {
    Range plot = boxes.number().range().plot();
    double top = plot.low() - (ROOM_FOR_MISSING - MISSING_HEIGHT) / 2 * plot.length();
    return new Range(top - MISSING_HEIGHT * plot.length(), top);
  }

  /** The multiboxes at one size. */
  private final class View {
    private final Canvas canvas;
    private final Scale across;
    private final Scale along;
    private final Pen outline;

    View(Canvas canvas, Scale across, Scale along) {
      this.canvas = canvas;
      this.across = across;
      this.along = along;
      outline = Pen.of(ink, Math.abs(across.pixel(2) - across.pixel(1)) < 40 ? 0.6 : 0.9);
    }

    void group(int group) {
      Batch batch = boxes.batches().get(group);
      if (boxes.style().missing() && batch.missing() > 0) {
        Range span = missingSpan();
        box(
            group,
            along.pixelOfCoordinate(span.low()),
            along.pixelOfCoordinate(span.high()),
            boxes.area(batch.missing()) / span.length(),
            colours.get(2),
            cellsPerGroup - 1,
            () -> "missing values");
      }
      if (batch.count() == 0) {
        return;
      }
      stroke(rectangle(group, pixel(batch.range().low()), pixel(batch.range().high()), 0), outline);
      double widest = 0;
      double[] probabilities = boxes.probabilities();
      for (int box = 0; box < boxes.boxCount(group); box++) {
        boolean central = probabilities[box] >= 0.25 && probabilities[box + 1] <= 0.75;
        double low = batch.quantiles()[box];
        double high = batch.quantiles()[box + 1];
        double lacking = Math.max(0, boxes.leastHeight() - (high - low)) / 2;
        String shares =
            Numbers.rounded(100 * probabilities[box], 4)
                + " to "
                + Numbers.rounded(100 * probabilities[box + 1], 4)
                + " %: ";
        Colour fill =
            central
                ? fill(colours.get(0), boxes.style().sides().isPresent() && group % 2 == 1)
                : Colour.WHITE;
        box(
            group,
            pixel(low - lacking),
            pixel(high + lacking),
            boxes.width(group, box),
            fill,
            box,
            () -> shares + text(low) + " to " + text(high));
        widest =
            central ? Math.max(widest, Math.min(boxes.width(group, box), boxes.cap())) : widest;
      }
      median(group, batch, Math.max(1.3 * widest, 0.3 * boxes.cap()));
    }

    private void median(int group, Batch batch, double length) {
      Box line = rectangle(group, pixel(batch.median()), pixel(batch.median()), length);
      Pen pen = Pen.of(colours.get(1), 2.6 * outline.width());
      stroke(line, pen);
      Supplier<String> tooltip = () -> boxes.name(group) + "\nmedian " + text(batch.median());
      Shape area = line.inset(-2).shape();
      // Without boxes the median line is all that can stand for the rows.
      canvas.add(
          (boxes.boxCount(group) == 0
                  ? Region.of(area, cells.group(group * cellsPerGroup))
                  : Region.name(
                      area,
                      "",
                      cells.group(
                          IntStream.range(group * cellsPerGroup, (group + 1) * cellsPerGroup - 1)
                              .toArray())))
              .describedBy(tooltip));
    }

    private void box(
        int group,
        double from,
        double to,
        double width,
        Colour fill,
        int cell,
        Supplier<String> tooltip) {
      double cap = boxes.cap();
      Box whole = rectangle(group, from, to, Math.min(width, cap));
      canvas.fill(whole.shape(), width > cap ? Colour.INK : fill);
      if (width > cap) {
        canvas.fill(rectangle(group, from, to, cap * cap / width).shape(), fill);
      }
      boolean fromFarSide = boxes.facing(group) == Multiboxes.Facing.LEFT;
      Side base =
          upright ? (fromFarSide ? Side.RIGHT : Side.LEFT) : (fromFarSide ? Side.TOP : Side.BOTTOM);
      RowGroup rows = cells.group(group * cellsPerGroup + cell);
      Tint.fill(canvas, rows, whole, base);
      canvas.stroke(whole.shape(), outline);
      canvas.add(
          Region.of(whole, rows, base).describedBy(() -> boxes.name(group) + "\n" + tooltip.get()));
    }

    void outliers() {
      // Thousands of full dashes would outweigh the boxes.
      int most = boxes.batches().stream().mapToInt(Batch::outliers).max().orElse(0);
      double size =
          Math.min(
              Math.max(0.35, Math.min(1.1, 2.2 / Math.log10(10.0 + most) - 0.2))
                  * canvas.symbolSize(),
              0.25 * Math.abs(across.pixel(2) - across.pixel(1)));
      double[] centres =
          IntStream.range(0, usual.length)
              .mapToDouble(
                  group ->
                      across.pixel(boxes.position(group))
                          + (upright ? 0.5 : -0.5)
                              * size
                              * switch (boxes.facing(group)) {
                                case BOTH -> 0;
                                case LEFT -> -1;
                                case RIGHT -> 1;
                              })
              .toArray();
      Positions positions = boxes.rows();
      IntToDoubleFunction aside =
          index -> {
            int group = boxes.groupAt(positions.at(index));
            return group < 0 || usual[group].contains(boxes.number().value(positions.at(index)))
                ? Double.NaN
                : centres[group];
          };
      IntToDoubleFunction height = index -> along.pixel(boxes.number().value(positions.at(index)));
      canvas.add(
          Points.of(
                  rows,
                  upright ? aside : height,
                  upright ? height : aside,
                  new PointLook(new Symbol(upright ? '_' : '|'), ink, size))
              .describedBy(
                  index ->
                      boxes.name(boxes.groupAt(positions.at(index)))
                          + ", "
                          + boxes.number().describe(positions.at(index))));
    }

    /** Beyond a fixed limit a box runs on, and is cut off at the panel's edge. */
    private double pixel(double value) {
      double warped = along.pixel(value);
      return Double.isNaN(warped)
          ? Math.max(-1e5, Math.min(1e5, along.pixelOfCoordinate(value)))
          : warped;
    }

    private Box rectangle(int group, double from, double to, double width) {
      double start =
          boxes.position(group)
              - width
                  * switch (boxes.facing(group)) {
                    case BOTH -> 0.5;
                    case LEFT -> 1;
                    case RIGHT -> 0;
                  };
      return upright
          ? Box.between(across.pixel(start), from, across.pixel(start + width), to)
          : Box.between(from, across.pixel(start), to, across.pixel(start + width));
    }

    private void stroke(Box line, Pen pen) {
      canvas.line(line.left(), line.top(), line.right(), line.bottom(), pen);
    }

    private String text(double value) {
      AxisScale scale = boxes.number().scale();
      return scale == AxisScale.DATE ? Dates.iso(value) : Numbers.rounded(scale.invert(value), 5);
    }
  }
}
